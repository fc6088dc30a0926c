"""The `statload` command. Each subcommand imports its machinery when it runs."""

import atexit
import errno
import gc
import io
import os
import signal
import sys
from typing import Annotated

import typer

from loader.cli import (
    browse,
    explain,
    export,
    extract,
    init,
    load,
    mapping,
    news,
    publish,
    remove,
    review,
    run,
    schedule,
    status,
    territories,
)
from loader.cli.history import commands as history
from loader.errors import StatloadError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,  # Rich would double the time that --help takes
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _command in (
    *(load.load, extract.extract, explain.explain, init.init),
    *(run.run, publish.publish, schedule.schedule, status.status),
    *(history.rerun, history.rollback, history.history, history.diff, remove.remove, remove.restore),
    *(status.check, news.news, browse.tree, browse.search, browse.trace, export.export, review.review),
):
    app.command()(_command)
app.add_typer(mapping.app, name="mapping")
app.add_typer(territories.app, name="territories")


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
    _leave_ascii()
    gc.set_threshold(100_000)  # imports and rules make many objects and little garbage
    atexit.register(gc.freeze)  # the last collection would take a fifth of a second, to no purpose
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # stop the workers on the way
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            app(prog_name="statload")
        finally:
            _flush()
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except StatloadError as error:
        _fail(error)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        _fail(StatloadError(error.strerror or "", "free some space", str(error.filename or "")))


def _leave_ascii() -> None:
    """Under the C locale with Python's UTF-8 mode off, no Cyrillic argument or output would be right."""
    if sys.getfilesystemencoding() == "ascii" and sys.executable and len(sys.orig_argv) > 1:
        command = [sys.executable, "-X", "utf8", *sys.orig_argv[1:]]
        os.execve(sys.executable, command, os.environ | {"PYTHONUTF8": "1"})


def _flush() -> None:
    """Now, while a failure can be reported. The rest is dropped, or the exit would try again."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno != errno.EPIPE:
            raise


def _fail(error: StatloadError) -> None:
    print(f"error: {error}", file=sys.stderr)
    sys.exit(2)
