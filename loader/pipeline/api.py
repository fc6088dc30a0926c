"""The public functions. Each imports what it needs when called, so that `import loader` is instant."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from loader.errors import DocumentError
from loader.results import Listener, LoadResult, PublishResult

if TYPE_CHECKING:
    import pandas as pd

    from loader.project import Project

AnyPath = str | PathLike[str]
Paths = AnyPath | Iterable[AnyPath]
Filter = str | int | Iterable[str | int] | None


def load(
    paths: Paths,
    db: str | None = None,
    *,
    territory: str | None = None,
    rules: Paths = (),
    jobs: int | None = None,
    force: bool = False,
    config: AnyPath | None = None,
    password: str | None = None,
    cluster: str | None = None,
    language: str | None = None,
) -> LoadResult:
    """Load files and folders. A document that fails is listed in the result, and the others still load."""
    from loader.pipeline.loading import Loader

    loader = Loader(_project(config, db), jobs, force, password=password, cluster=cluster)
    return loader.load(_paths(paths), Listener(), territory, _paths(rules), language)


def run(
    db: str | None = None,
    *,
    jobs: int | None = None,
    force: bool = False,
    config: AnyPath | None = None,
    cluster: str | None = None,
) -> LoadResult:
    """Load what has changed among the project's sources, then fill its targets."""
    from loader.pipeline.loading import Loader
    from loader.pipeline.running import run_project

    return run_project(Loader(_project(config, db), jobs, force, cluster=cluster), Listener())


def publish(
    db: str | None = None, *, dry_run: bool = False, config: AnyPath | None = None
) -> list[PublishResult]:
    """Fill the project's targets. Gives a result for each table, with its changes."""
    from loader.pipeline import publishing

    return publishing.publish(_project(config, db), Listener(), dry_run=dry_run)


def remove(report: AnyPath, db: str | None = None, *, config: AnyPath | None = None) -> list[str]:
    """Take a report, or a folder of them, out of the views. Gives their ids."""
    from loader.pipeline import removal

    return removal.remove(_project(config, db), str(report))


def restore(report: AnyPath, db: str | None = None, *, config: AnyPath | None = None) -> list[str]:
    """Bring back what `remove` took out. Gives the reports' ids."""
    from loader.pipeline import removal

    return removal.restore(_project(config, db), str(report))


def extract(
    path: AnyPath, *, rules: Paths = (), password: str | None = None, language: str | None = None
) -> list[dict[str, Any]]:
    """One document's tables, as `statload extract --format json` lists them."""
    import json

    from loader.export import tables_to_json
    from loader.pipeline.extracting import reading_options
    from loader.pipeline.stages import read_document
    from loader.project.documents import Document, absolute

    project, document = _project(), Document(absolute(Path(path)), 0, expected=True)
    packs = project.rules(_paths(rules))
    options = reading_options(project, [document], password, packs, language)[document]
    try:
        reading = read_document(document.path, packs, options)
    except DocumentError as error:
        raise DocumentError(error.cause, error.remedy, str(path), error.place, error.cell) from None
    return list(json.loads(tables_to_json(reading.tables))["tables"])


def observations(
    db: str | None = None,
    *,
    indicator: Filter = None,
    territory: Filter = None,
    period: Filter = None,
    vintages: bool = False,
    config: AnyPath | None = None,
) -> "pd.DataFrame":
    """The view `observations`, or with `vintages` every edition's figures.

    Each filter takes one item or several: an indicator's code or a part of its path; a territory's
    code, ISO code, name or level; a period in SDMX notation. One that matches nothing, or several
    things, gives a warning.
    """
    from loader.export.frames import view_frame

    view = "vintages" if vintages else "observations"
    return view_frame(_project(config, db).db, view, _texts(indicator), _texts(territory), _texts(period))


def panel(
    indicators: str | Iterable[str] | Mapping[str, str],
    db: str | None = None,
    *,
    territory: Filter = None,
    period: Filter = None,
    config: AnyPath | None = None,
) -> "pd.DataFrame":
    """A row for each territory and year, and a column for each indicator.

    An indicator is a code, a name or words that only one has. Its column is called as it was given, or
    by its key in a dictionary. `territory` also takes a level, such as "subjects", and `period` a range
    of years, such as "2015..2020". A value on 31 December, or on 1 January of the next, is that year's.
    """
    from loader.export.frames import panel_frame
    from loader.export.selection import Filters

    named = indicators if isinstance(indicators, Mapping) else {t: t for t in _texts(indicators) or ()}
    filters = Filters(list(named.values()), _texts(territory) or (), _texts(period) or ())
    return panel_frame(_project(config, db).db, filters, list(named))


def _project(config: AnyPath | None = None, db: str | None = None) -> "Project":
    from loader.project import open_project

    return open_project(None if config is None else Path(config), db)


def _paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else [Path(path) for path in paths]


def _texts(items: Filter) -> list[str] | None:
    if items is None:
        return None
    return (
        list(map(str, items)) if isinstance(items, Iterable) and not isinstance(items, str) else [str(items)]
    )
