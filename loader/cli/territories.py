"""`statload territories`."""

from pathlib import Path
from typing import Annotated

import typer

from loader.cli.options import Config, Db

app = typer.Typer(help="Add territories from a classifier.", no_args_is_help=True, rich_markup_mode=None)

Files = Annotated[
    list[Path],
    typer.Argument(metavar="FILE...", help="OKTMO, or a table of code, name and parent. A later file wins."),
]
Within = Annotated[
    str | None, typer.Option(metavar="NAME_OR_CODE", help="The territory that the top rows lie in.")
]
Columns = Annotated[str, typer.Option(metavar="CODE,NAME[,PARENT]", help="The heads of the table's columns.")]
Prefix = Annotated[
    str, typer.Option(metavar="TEXT", help="Put before each code, if another classifier has the same.")
]


@app.command("import")
def import_(
    files: Files,
    config: Config = None,
    db: Db = None,
    within: Within = None,
    columns: Columns = "",
    prefix: Prefix = "",
) -> None:
    """Import territories from a classifier: OKTMO, FIPS, GSS, NUTS, КАТО or your own."""
    from loader.mapping.classifier import classified, read_classifier
    from loader.mapping.oktmo import is_oktmo, read_oktmo
    from loader.project import open_project
    from loader.writer.load.store import open_store
    from loader.writer.load.territories import (
        import_classified,
        import_municipalities,
        rename,
        resolve_provisional,
    )

    project = open_project(config, db)
    rules, heads = project.rules(), [head.strip() for head in columns.split(",") if head.strip()]
    oktmo = [file for file in files if not heads and is_oktmo(file)]
    names = {code: name for file in oktmo for code, name in read_oktmo(file).items()}
    rows = {
        code: row for file in files if file not in oktmo for code, row in read_classifier(file, heads).items()
    }
    top = rules.territories.resolve(within) if within is not None else None
    others = classified(rows, rules.territories, top, prefix) if rows else []
    counts = {}
    with open_store(project.db) as store:
        store.save_territories(rules.territories.all(project.config.territory_language))
        with store.transaction("write") as connection:
            if oktmo:
                counts["Municipalities"] = import_municipalities(connection, names)
            if rows:
                counts["Territories"] = import_classified(connection, others)
            resolved = resolve_provisional(connection, rules)
            rename(connection, rules, project.config.territory_language)
    for what, count in counts.items():
        print(f"{what}: {count.added:,} added, {count.changed:,} changed, {count.unchanged:,} unchanged")
    if any(resolved):
        left = f"{resolved.unmatched:,} not found, {len(resolved.doubts):,} ambiguous"
        print(f"Provisional territories: {resolved.matched:,} resolved, {left}")
    for code, doubt in resolved.doubts.items():
        print(f"  {code}: {doubt}")
