"""The public functions. Each imports what it needs when called, so that `import loader` is instant."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from loader.errors import DocumentError
from loader.results import Listener, LoadResult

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
    """Load what has changed among the project's sources."""
    from loader.pipeline.loading import Loader
    from loader.pipeline.running import run_project

    return run_project(Loader(_project(config, db), jobs, force, cluster=cluster), Listener())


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
    code, ISO code or name; a period in SDMX notation.
    """
    from loader.writer.queries import read_view

    view = "vintages" if vintages else "observations"
    return read_view(_project(config, db).db, view, _texts(indicator), _texts(territory), _texts(period))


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
