"""`statload schedule`."""

import signal
import sys
import time
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.news import announce
from loader.cli.options import Config, Db
from loader.cli.reporting import Troubles, complain, summary
from loader.errors import ConfigError, StatloadError

if TYPE_CHECKING:
    from loader.project import Project

_NAP_SECONDS = 30  # the clock may be set, or the machine suspended, during a long sleep


def schedule(
    config: Config = None,
    db: Db = None,
    now: Annotated[bool, typer.Option("--now", help="Begin with a run, then keep to the schedule.")] = False,
    show: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=1000, help="Print the next N times and exit.")
    ] = None,
) -> None:
    """Run the project on its cron expression, until stopped."""
    from loader.pipeline.running import check_sources
    from loader.project import open_project

    project = open_project(config, db)
    check_sources(project)
    due = _next(project, time.time())
    if show:
        for _ in range(show):
            print(_stamp(due))
            due = _next(project, due.timestamp())
        return
    for number in signal.SIGTERM, signal.SIGINT:  # the exit unwinds: a load under way is rolled back
        signal.signal(number, lambda *_: sys.exit(0))
    if now:
        project = _run(project, db)
    done = 0.0
    while True:
        due = _next(project, max(time.time(), done))  # a clock that is set back must not repeat a run
        complain(f"next run: {_stamp(due)}")
        while (left := due.timestamp() - time.time()) > 0:
            time.sleep(min(left, _NAP_SECONDS))
        project, done = _run(project, db), due.timestamp()


def _run(last: "Project", db: str | None) -> "Project":
    """Reads the config afresh. A failed run does not end the schedule, nor does a broken config."""
    from loader.pipeline.loading import Loader
    from loader.pipeline.running import run_project
    from loader.project import open_project

    try:
        project = open_project(last.file, db)
        _next(project, time.time())
        last = project
        lines = summary(result := run_project(Loader(project), Troubles())).splitlines()
        complain("; ".join(": ".join(line.split(maxsplit=1)) for line in lines))
        announce(project, result, quiet=True)
    except (StatloadError, OSError) as error:
        complain(f"error: {error}")
    return last


def _next(project: "Project", after: float) -> datetime:
    from zoneinfo import ZoneInfo

    from tzlocal import get_localzone

    from loader.project.cron import next_time

    config = project.config
    if config.schedule is None:
        raise ConfigError(
            "there is no schedule", "add one, such as schedule: '30 6 * * 1'", str(project.file)
        )
    try:
        zone = ZoneInfo(config.timezone) if config.timezone else get_localzone()
    except (KeyError, ValueError):
        raise ConfigError(
            "this machine's time zone is unknown", "set 'timezone'", str(project.file)
        ) from None
    return next_time(config.schedule, datetime.fromtimestamp(after, zone))


def _stamp(moment: datetime) -> str:
    return f"{moment:%a %Y-%m-%d %H:%M:%S %Z}"
