"""`statload territories`."""

from pathlib import Path
from typing import Annotated

import typer

from loader.cli.options import Config, Db

app = typer.Typer(help="Add territories from a classifier.", no_args_is_help=True, rich_markup_mode=None)


@app.command("import")
def import_(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="OKTMO as CSV. A later file wins.")],
    config: Config = None,
    db: Db = None,
) -> None:
    """Import municipalities from the OKTMO classifier."""
    from loader.mapping.oktmo import read_oktmo
    from loader.project import open_project
    from loader.writer.store import open_store
    from loader.writer.territories import import_municipalities, resolve_provisional

    project = open_project(config, db)
    names = {code: name for file in files for code, name in read_oktmo(file).items()}
    with open_store(project.db) as store:
        store.save_territories(project.rules().territories.all())
        with store.transaction("write") as connection:
            counts = import_municipalities(connection, names)
            resolved = resolve_provisional(connection, project.rules())
    print(
        f"Municipalities: {counts.added:,} added, {counts.changed:,} changed, {counts.unchanged:,} unchanged"
    )
    if any(resolved):
        left = f"{resolved.unmatched:,} not found, {len(resolved.doubts):,} ambiguous"
        print(f"Provisional territories: {resolved.matched:,} resolved, {left}")
    for code, doubt in resolved.doubts.items():
        print(f"  {code}: {doubt}")
