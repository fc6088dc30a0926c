"""Cron expressions, read as cron reads them: 0 and 7 are Sunday."""

from datetime import datetime

from cronsim import CronSim, CronSimError

_SHORTHANDS = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@midnight": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
    "@annually": "0 0 1 1 *",
}


def next_time(expression: str, after: datetime) -> datetime:
    """A fixed time that the clocks repeat comes once, and one that they skip comes right after the jump."""
    try:
        times = CronSim(_SHORTHANDS.get(expression, expression), after)
        # In the repeated hour CronSim offers the first of the two, which is past.
        return next(moment for moment in times if moment.timestamp() > after.timestamp())
    except CronSimError as error:
        raise ValueError(f"{error}; write minute, hour, day, month and weekday, as in '30 6 * * 1'") from None
    except StopIteration:
        raise ValueError("that time never comes") from None
