"""What config.yaml may say."""

import os
import re
from datetime import UTC, date, datetime
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from loader.errors import ConfigError
from loader.limits import DEFAULTS, Limits
from loader.project.targets import Target
from loader.yamlfile import did_you_mean

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_PLACEHOLDERS = ("path", "folder", "name", "stem")
_VARIABLE = re.compile(r"\$\{(\w+)\}")


def _year_as_day(value: object) -> object:
    return f"{value}-01-01" if re.fullmatch(r"\d{4}", str(value)) else value


Text = Annotated[str, Field(min_length=1)]
Day = Annotated[date, BeforeValidator(_year_as_day, json_schema_input_type=date | int)]
Code = Annotated[Text, BeforeValidator(lambda value: value, json_schema_input_type=str | int)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Source(_Keys):
    """Documents to load, and what is known about them."""

    path: Text | None = Field(default=None, description="A file, a folder, a glob or a ZIP archive.")
    url: Text | None = Field(default=None, description="The HTTP(S) address of a file or a ZIP archive.")
    id: Code | None = Field(
        default=None, description="The report's id; for several files, a prefix or a template."
    )
    edition: Day | None = Field(default=None, description="When it was published. The latest edition wins.")
    territory: Code | None = Field(default=None, description="Whose report it is: a name or a code.")
    period: Code | None = Field(default=None, description="The period of values that state none.")
    language: Text | None = Field(
        default=None, description="Its language, such as de, or two: ru+en. Default: detected."
    )
    rules: tuple[Text, ...] = Field(default=(), description="Rule packs for this source alone.")
    exclude: tuple[Text, ...] = Field(
        default=(), description="Patterns of files or archive members to leave out."
    )
    layout: dict[str, Any] = Field(default_factory=dict)  # checked by layouts.Source
    password: Text | None = Field(
        default=None, description="${NAME}: the environment variable that holds the files' password."
    )

    @field_validator("password")
    @classmethod
    def _only_a_variable(cls, text: str) -> str:
        if not _VARIABLE.fullmatch(text):
            raise ValueError("keep it out of the file; write ${NAME}, and set that environment variable")
        return text

    @field_validator("id")
    @classmethod
    def _known_placeholders(cls, template: str) -> str:
        for name in PLACEHOLDER.findall(template):
            if name not in _PLACEHOLDERS:
                remedy = did_you_mean(name, _PLACEHOLDERS) or f"use {', '.join(_PLACEHOLDERS)}"
                raise ValueError(f"unknown placeholder {{{name}}}; {remedy}")
        return template

    @model_validator(mode="after")
    def _one_location(self) -> Self:
        if (self.path is None) == (self.url is None):
            raise ValueError("a source takes either 'path' or 'url'")
        if self.path and "://" in self.path:
            raise ValueError("an address goes under 'url', not 'path'")
        if self.url and not self.url.lower().startswith(("http://", "https://", "${")):
            raise ValueError("'url' must begin with http:// or https://")
        if self.url and re.search(r"://[^/?#]*[/?#].*@", self.url):  # where the password ends is then unclear
            raise ValueError("'url' has a stray @; write it as %40, and / ? # in a password as %2F %3F %23")
        return self


class Strict(_Keys):
    """What keeps a report out of the database."""

    mapping: bool = Field(default=False, description="A leaf that no mapping binds.")
    checks: bool = Field(default=False, description="A failed check.")


class Http(_Keys):
    """How URLs are fetched."""

    timeout: float = Field(default=30, gt=0, le=3600, description="Seconds to wait for a silent server.")
    retries: int = Field(default=3, ge=0, le=10, description="Further tries after a passing fault.")
    ca_bundle: Text | None = Field(
        default=None, description="A PEM file of more certificate authorities to trust."
    )


class Config(_Keys):
    """A statload project's config.yaml. Paths are relative to its folder."""

    database: Text = Field(default="sqlite:///statload.db", description="A SQLite or PostgreSQL URL.")
    db_schema: Text | None = Field(
        default=None, alias="schema", description="The PostgreSQL schema of statload's own tables."
    )
    sources: tuple[Source, ...] = ()
    targets: tuple[Target, ...] = ()
    strict: Strict = Strict()
    http: Http = Http()
    limits: Limits = DEFAULTS
    schedule: Text | None = Field(default=None, description="A cron expression for `statload schedule`.")
    timezone: Text | None = Field(
        default=None, description="The schedule's time zone. Default: the machine's."
    )
    settle: float = Field(
        default=2, ge=0, le=3600, description="Seconds for which a file must have lain unchanged."
    )
    summary: Text = Field(
        default=".statload/last-run.json", description="Where a run writes its JSON summary."
    )
    territory_language: str | None = Field(
        default=None,
        pattern="^[a-z]{2,3}$",
        description="The language of known territories' names, such as en. Default: each country's own.",
    )
    jobs: int | None = Field(default=None, ge=1, description="Documents to read at once.")
    cluster: Text | None = Field(
        default=None, description="The address of a Dask scheduler, whose workers read the documents."
    )

    @field_validator("schedule")
    @classmethod
    def _cron(cls, expression: str) -> str:
        from loader.project.cron import next_time

        next_time(expression, datetime.now(UTC))
        return expression

    @field_validator("timezone")
    @classmethod
    def _zone(cls, name: str) -> str:
        from zoneinfo import ZoneInfo, available_timezones

        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            remedy = did_you_mean(name, available_timezones()) or "write it as Europe/Moscow"
            raise ValueError(f"unknown time zone '{name}'; {remedy}") from None
        return name


def with_variables(text: str) -> str:
    """`${NAME}` filled in from the environment, which keeps passwords out of the file."""
    for name in _VARIABLE.findall(text):
        if name not in os.environ:
            raise ConfigError(f"the environment variable {name} is not set")
    return _VARIABLE.sub(lambda match: os.environ[match[1]], text)
