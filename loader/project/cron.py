"""Cron expressions, read as cron reads them: 0 and 7 are Sunday."""

from datetime import datetime

from cronsim import CronSim, CronSimError

_SHORTHANDS = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
}


def next_time(expression: str, after: datetime) -> datetime:
    try:
        return next(CronSim(_SHORTHANDS.get(expression, expression), after))
    except CronSimError as error:
        raise ValueError(f"{error}; write minute, hour, day, month and weekday, as in '30 6 * * 1'") from None
    except StopIteration:
        raise ValueError("that time never comes") from None
