"""`statload mapping`."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from loader.cli.options import Config, Db
from loader.cli.reporting import complain, printable
from loader.errors import ConfigError

if TYPE_CHECKING:
    from loader.mapping import Mapping
    from loader.mapping.model import Alias, Binding
    from loader.mapping.survey import Change, Survey
    from loader.writer.load.store import Store
    from loader.writer.load.stored_leaves import Clash
    from loader.writer.queries.preview import Preview

app = typer.Typer(
    help="Bind printed leaves to your indicators and territories.",
    no_args_is_help=True,
    rich_markup_mode=None,
)

File = Annotated[
    Path | None,
    typer.Option("--file", metavar="FILE", help="The mapping file to edit. Default: mappings/mapping.yaml."),
]
Words = Annotated[
    list[str] | None, typer.Argument(metavar="[TEXT]...", help="Only those with all these words.")
]
MinScore = Annotated[int, typer.Option(metavar="N", min=0, max=100, help="The lowest score to take.")]
New = Annotated[bool, typer.Option("--new", help="Only what the newest editions have added or reworded.")]
Limit = Annotated[int, typer.Option(metavar="N", min=0, help="Lines to show of each list; 0 shows all.")]


class _Unbound(NamedTuple):
    text: str
    fields: dict[str, str]  # of the rule that would bind it
    values: int


@app.command()
def unmapped(
    words: Words = None,
    new: New = False,
    as_yaml: Annotated[
        bool, typer.Option("--yaml", help="Print them as bindings and aliases, to paste and give a code.")
    ] = False,
    limit: Limit = 0,
    config: Config = None,
    db: Db = None,
) -> None:
    """List the leaves that no binding claims, and the labels that name no known territory."""
    from loader.mapping.paths import written

    found = _survey(config, db, new)
    leaves = [
        _Unbound(_leaf(written(u.path), u.unit), {"path": written(u.path), "unit": u.unit}, u.values)
        for u in found.unmapped()
    ]
    labels = [
        _Unbound(f"{u.name} (within {u.within})", {"name": u.name, "within": u.within}, u.values)
        if u.within
        else _Unbound(u.name, {"name": u.name}, u.values)
        for u in found.unknown_territories()
    ]
    for title, key, unbound in (
        ("Unmapped leaves", "bindings", leaves),
        ("Unknown territories", "aliases", labels),
    ):
        chosen = [each for each in unbound if _has(each.text, words)]
        if as_yaml:
            _show_rules(key, chosen[: limit or None])
        else:
            _show(title, [f"{each.text}  {_values(each.values)}" for each in chosen], limit)


@app.command()
def unused(config: Config = None, db: Db = None) -> None:
    """List the bindings and aliases that have no effect."""
    _show("Unused rules", [f"{u.file}: {u.rule}: {u.reason}" for u in _survey(config, db).unused()], 0)


@app.command()
def moved(
    everything: Annotated[
        bool, typer.Option("--all", help="Also the unmapped series whose codes changed.")
    ] = False,
    write: Annotated[bool, typer.Option("--write", help="Add the entries to the mapping file.")] = False,
    file: File = None,
    config: Config = None,
    db: Db = None,
) -> None:
    """Print the YAML that keeps the series which a new reading of their cells has moved."""
    from loader.mapping.binder import Binder
    from loader.mapping.editing import add_moved
    from loader.mapping.moves.text import proposals, yaml_lines
    from loader.writer.history.moves import pending_moves
    from loader.writer.load.dimensions import stored_territories

    with _opened(config, db) as (store, mapping), store.transaction("snapshot") as connection:
        moves = pending_moves(connection, Binder(mapping, stored_territories(connection)))
    proposed = proposals([move for move in moves if everything or move.old.is_mapped])
    for line in yaml_lines(proposed):
        print(printable(line))
    if not proposed:
        complain(f"No {'' if everything else 'mapped '}series has moved.")
    elif write:
        added = add_moved(target := mapping_file(file, config), proposed)
        complain(f"Added {added:,} to {target}: run `statload mapping apply`.")


@app.command()
def suggest(
    words: Words = None,
    min_score: MinScore = 60,
    file: File = None,
    config: Config = None,
    db: Db = None,
) -> None:
    """Write ranked suggestions into the mapping file. They do nothing until accepted."""
    from loader.mapping import editing
    from loader.mapping.suggest import suggest as rank
    from loader.writer.history.overlaps import figure_reader
    from loader.writer.queries.preview import survey

    with _opened(config, db) as (store, mapping), store.transaction("snapshot") as connection:
        ranked = rank(survey(connection, mapping), min_score, figure_reader(connection))
    found = [each for each in ranked if _has(_about(each.rule), words)]
    target = mapping_file(file, config)
    editing.write_suggestions(target, found)
    _show(f"Suggestions in {target}", [f"{s.rule.score:>3}  {_about(s.rule)}" for s in found], 20)
    if found:
        complain("Delete the wrong ones from the file, then run `statload mapping accept`.")
    elif not mapping.tree:
        complain(f"Leaves are matched with your own indicators: declare some under `indicators` in {target}.")


@app.command()
def accept(words: Words = None, min_score: MinScore = 0, file: File = None, config: Config = None) -> None:
    """Turn the suggestions left in the mapping file into bindings and aliases."""
    from loader.mapping import editing

    target = mapping_file(file, config)
    chosen = [r for r in editing.pending(target) if r.score >= min_score and _has(_about(r), words)]
    editing.accept(target, chosen)
    _show("Accepted", [_about(rule) for rule in chosen], 20)
    if chosen:
        complain("Run `statload mapping apply` to bind them.")


@app.command()
def preview(limit: Limit = 20, config: Config = None, db: Db = None) -> None:
    """Show what applying the mapping would do. Nothing is written."""
    from loader.writer.queries.preview import preview as try_out

    with _opened(config, db) as (store, mapping), store.transaction("read") as connection:
        found = try_out(connection, mapping)
    _report(found, limit)
    print(
        "This mapping is applied."
        if found.survey.is_applied
        else "Not applied yet: run `statload mapping apply`."
    )


@app.command()
def apply(limit: Limit = 20, config: Config = None, db: Db = None) -> None:
    """Bind every stored load by the mapping, in one transaction and without reading a document."""
    from loader.writer.load.rebinding import apply_mapping
    from loader.writer.queries.preview import preview as try_out

    with _opened(config, db) as (store, mapping):
        with store.transaction("write") as connection:
            found = try_out(connection, mapping)
            apply_mapping(connection, mapping)
        store.refresh_statistics()
    _report(found, limit)
    print("Applied.")


@contextmanager
def _opened(config: Path | None, db: str | None) -> Iterator[tuple["Store", "Mapping"]]:
    from loader.mapping import load_mapping
    from loader.project import open_project
    from loader.writer.load.store import open_store

    project = open_project(config, db)
    mapping = load_mapping(project.mapping_files(), project.rules())
    with open_store(project.db, create=False) as store:
        yield store, mapping


def _survey(config: Path | None, db: str | None, only_new: bool = False) -> "Survey":
    from loader.pipeline.news import find_news
    from loader.project import open_project
    from loader.writer.queries.preview import survey

    with _opened(config, db) as (store, mapping), store.transaction("snapshot") as connection:
        found = survey(connection, mapping)
        if not only_new:
            return found
        news = find_news(open_project(config, db), connection)
    if not news.old:
        complain("No report has an earlier edition, so nothing counts as new.")
    fresh = news.changes.new_leaves()
    return replace(found, bound=[each for each in found.bound if each.leaf_id in fresh])


def mapping_file(file: Path | None, config: Path | None) -> Path:
    from loader.project import open_project

    project = open_project(config)
    folder = project.mapping_file.parent
    if file and (file.parent.resolve() != folder.resolve() or file.suffix.lower() not in (".yaml", ".yml")):
        raise ConfigError("a mapping there would never be read", f"name a .yaml file in {folder}", str(file))
    return file or project.mapping_file


def _report(found: "Preview", limit: int) -> None:
    for title, codes in (("added", found.added), ("removed", found.removed), ("redefined", found.redefined)):
        if codes:
            _show(f"Indicators {title}", codes, limit)
    _show("Leaves rebound", list(map(_change, found.survey.changes())), limit)
    _show("Clashes", list(map(_clash, found.clashes)), limit)
    print(f"Unmapped leaves: {len(found.survey.unmapped()):,}")
    print(f"Unknown territories: {len(found.survey.unknown_territories()):,}")
    _show("Unused rules", [f"{u.rule}: {u.reason}" for u in found.survey.unused()], limit)


def _change(change: "Change") -> str:
    parts = [change.new_code if change.mapped else "unmapped"]
    parts += [f"times {change.factor:.15g}"] if change.factor != 1 else []
    parts += [f"territory {change.territory}"] if change.territory else []
    return f"{_leaf(change.path, change.unit)} -> {', '.join(parts)}  {_values(change.values)}"


def _clash(clash: "Clash") -> str:
    one, other = (
        f"{f.value:.15g} from '{f.path}' ({f.report}, {f.place}, {f.cell})" for f in (clash.one, clash.other)
    )
    key = f"{clash.territory_code}, {clash.period}"
    return f"{clash.indicator_code}: {clash.figures:,} figures differ, as for {key}: {one} and {other}"


def _about(rule: "Binding | Alias") -> str:
    said = rule.model_dump()
    subject = said.get("name") or _leaf(said["path"] or said["subtree"], said["unit"])
    return f"{subject} -> {said['to']}"


def _leaf(path: str, unit: str | None) -> str:
    return f"{path} [{unit}]" if unit else path


def _values(count: int) -> str:
    return f"{count:,} value{'s' * (count != 1)}"


def _show_rules(key: str, unbound: Sequence[_Unbound]) -> None:
    from loader.mapping.yaml_editor import flow

    if unbound:
        print(f"{key}:")
    for each in unbound:
        print(printable(f"  - {flow(each.fields | {'to': 'CODE'})}  # {_values(each.values)}"))


def _has(line: str, words: list[str] | None) -> bool:
    from loader.text import fold

    return all(fold(word) in fold(line) for word in words or ())


def _show(title: str, lines: Sequence[str], limit: int) -> None:
    print(f"{title}: {len(lines):,}")
    for line in lines[: limit or None]:
        print(f"  {line}")
    if 0 < limit < len(lines):
        print(f"  and {len(lines) - limit:,} more")
