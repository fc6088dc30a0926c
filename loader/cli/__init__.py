"""The `statload` command. Each subcommand imports its machinery when it runs."""

import gc
import io
import signal
import sys
from typing import Annotated

import typer

from loader.cli.extract import extract
from loader.cli.load import load
from loader.errors import StatloadError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,  # Rich would double the time that --help takes
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(load)
app.command()(extract)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"statload {version('statload')}")
        raise typer.Exit


@app.callback()
def _statload(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version and exit.", callback=_print_version)
    ] = False,
) -> None:
    """Load statistical yearbooks into a relational database, each number with its source cell."""


def main() -> None:
    gc.set_threshold(100_000)  # imports and rules make many objects and little garbage
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # stop the workers on the way
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="statload")
    except StatloadError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
