"""`statload init`."""

from pathlib import Path
from typing import Annotated

import typer


def init(
    folder: Annotated[Path, typer.Argument(metavar="[FOLDER]", help="Default: the working folder.")] = Path(),
) -> None:
    """Start a project: a commented config.yaml and its folders. Nothing is overwritten."""
    from loader.project.template import create_project

    for path, created in create_project(folder):
        print(f"{'created' if created else 'kept':<8}{path}")
    print(f"Put documents in {folder / 'data'}, then run `statload run`.")
