"""The errors statload raises on purpose. Each prints as one line."""


class StatloadError(Exception):
    """Something statload could not do: where, why, and what to do about it."""

    def __init__(self, cause: str, remedy: str = "", file: str = "", place: str = "", cell: str = "") -> None:
        super().__init__(cause, remedy, file, place, cell)  # all five, so that it survives pickling
        self.cause, self.remedy = cause, remedy
        self.file, self.place, self.cell = file, place, cell

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place, self.cell) if part)
        what = "; ".join(part for part in (self.cause, self.remedy) if part)
        return " ".join((f"{where}: {what}" if where else what).splitlines())


class DocumentError(StatloadError):
    """A document cannot be loaded. The others still can."""


class ConfigError(StatloadError):
    """An argument, the configuration or a rule file is wrong."""


class DatabaseError(StatloadError):
    """The database cannot be reached or used."""


def install(extra: str) -> str:
    """The remedy for a missing extra."""
    return f"in statload's folder, run: pip install '.[{extra}]'"
