"""From a target as the config words it to a request for values: codes, territories and periods."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.fni import FniField, read_fni
from loader.export.selection import Tell, find_periods, find_territories, listed
from loader.mapping.binder import Binder
from loader.mapping.files import stored_mapping
from loader.project import Project
from loader.project.targets import Target
from loader.records.relation import PATH_SEPARATOR
from loader.writer.load.dimensions import stored_territories
from loader.writer.load.rebinding import applied_content
from loader.writer.queries.stream import Selection
from loader.writer.targets.indicators import Indicators
from loader.writer.targets.values import SOURCES, Field, Request
from loader.yamlfile import did_you_mean


@contextmanager
def at_target(project: Project, number: int, *keys: str) -> Iterator[None]:
    """Points an error that names no file at the target's line in the config."""
    try:
        yield
    except ConfigError as error:
        if error.file:
            raise
        raise project.error_at(["targets", number, *keys], error) from None


class Resolver:
    def __init__(self, project: Project, connection: Connection) -> None:
        self._project, self._connection = project, connection
        self._indicators = Indicators(connection)

    def request(self, number: int, tell: Tell) -> Request:
        """`tell` hears of a level or a period that holds nothing."""
        project, target = self._project, self._project.config.targets[number]
        for column, source in target.key.items():
            with at_target(project, number, "key", column):
                _check_source(source)
        fields = list(self._fields(number, target))
        with at_target(project, number, "indicators"):
            codes = self._codes(target, fields)
        with at_target(project, number, "territories"):
            territories = find_territories(self._connection, target.territories or ["all"], tell)
        with at_target(project, number, "periods"):
            periods = find_periods(self._connection, target.periods, tell) if target.periods else None
        return Request(
            target.key, fields, Selection(codes, territories, periods), target.doubted, target.overwrite
        )

    def _fields(self, number: int, target: Target) -> Iterator[Field]:
        """An FNI file's fields are columns themselves, unless `fields` gives some of them to columns."""
        named = {each.name: each for each in read_fni(self._project.path(target.fni))} if target.fni else {}
        said = dict(target.fields)
        if not any(text.partition(":")[0].strip() in named for text in said.values()):
            said = {name: name for name in named} | said
        for column, text in said.items():
            code, _, source = (part.strip() for part in text.partition(":"))
            with at_target(self._project, number, "fields", column):
                if (
                    code in SOURCES
                    and not source
                    and code not in named
                    and code not in self._indicators.units
                ):
                    yield Field(column, code)
                    continue
                _check_source(source := source or "value")
                if code in named:
                    yield Field(column, source, *self._bound(named[code], target))
                else:
                    yield Field(column, source, self._known(code, *named, *SOURCES))

    def _codes(self, target: Target, fields: list[Field]) -> list[str]:
        own = [field.indicator for field in fields if field.indicator]
        own += self._indicators.under([self._known(code) for code in target.indicators])
        if own:
            return list(dict.fromkeys(own))
        if not {"indicator_code", "indicator_path"}.intersection(target.key.values()):
            remedy = "give a field an indicator's code, or put indicator_code in the key of a long table"
            raise ConfigError("the target names no indicator", remedy)
        if not (declared := self._binder.mapping.tree):
            raise ConfigError("no indicator is mapped", "map some, or list codes under `indicators`")
        return self._indicators.under(declared)

    def _known(self, code: str, *other_words: str) -> str:
        if code in self._indicators.units:
            return code
        if mapped := self._indicators.printed_as(code):
            raise ConfigError(f"{code} is now mapped to {listed(mapped)}", "write that code")
        words = [*self._indicators.units, *other_words]
        alike = [f"did you mean '{word}'?" for word in words if word.casefold() == code.casefold()]
        remedy = next(iter(alike), "") or did_you_mean(code, words)
        raise ConfigError(f"no indicator has the code '{code}'", remedy or "declare it in the mapping")

    def _bound(self, field: FniField, target: Target) -> tuple[str, float]:
        """Its indicator, by code or else by path, and the factor that gives the field's unit."""
        units = self._indicators.units
        found = [field.code] if field.code in units else self._indicators.printed_as(field.code)
        found = found or self._indicators.at(field.path)
        factors = {
            code: self._binder.factor(units[code], field.unit) if field.unit else 1.0 for code in found
        }
        fitting = [(code, factor) for code, factor in factors.items() if factor]
        fitting = [pair for pair in fitting if pair[1] == 1] or fitting
        if len(fitting) == 1:
            return fitting[0]
        if fitting:
            cause, remedy = f"may be {listed([code for code, _ in fitting])}", "write the right code"
        elif found:
            cause = f"is in '{field.unit}', but {found[0]} is in '{units[found[0]]}'"
            remedy = "correct the unit, or leave it empty to take the indicator's"
        else:
            cause = f"names no indicator ({field.code or PATH_SEPARATOR.join(field.path)})"
            remedy = did_you_mean(field.code, units) or "`statload search` finds codes"
        file = str(self._project.path(target.fni or ""))
        raise ConfigError(f"the field {field.name} {cause}", remedy, file, f"line {field.line}")

    @cached_property
    def _binder(self) -> Binder:
        mapping = stored_mapping(applied_content(self._connection), self._project.rules())
        return Binder(mapping, stored_territories(self._connection))


def _check_source(source: str) -> None:
    if source not in SOURCES:
        remedy = did_you_mean(source, SOURCES) or f"use one of {', '.join(SOURCES)}"
        raise ConfigError(f"'{source}' is not a column of observations", remedy)
