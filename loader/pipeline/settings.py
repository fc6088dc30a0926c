"""What the user says about a report, read into the normaliser's terms."""

from loader.errors import ConfigError
from loader.normaliser import Context
from loader.normaliser.territories.given import territory_line
from loader.records.relation import Period
from loader.rules import Rules
from loader.rules.periods.dates import from_sdmx


def report_context(rules: Rules, territory: str | None) -> Context:
    if territory is None:
        return Context()
    own, *parents = territory_line(territory, rules)
    return Context(territory=own, parents=tuple(parents))


def read_period(rules: Rules, text: str) -> Period:
    """The period that a text names, in SDMX notation, or as a table would print it."""
    period, reader = from_sdmx(text), rules.periods
    if period is None and reader.is_period(text):
        period = reader.resolve([reader.peel(text).time])
    if period is None:
        raise ConfigError(f"'{text}' is not a period", "write it as 2020, 2020-Q1, 2020-03 or 2020-01-01/P9M")
    return period
