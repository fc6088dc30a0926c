"""What a mapping file may say."""

import re
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from loader.rules.model import Section
from loader.text import fold, tidy

INBOX_CODE = "INBOX"


def _free_code(code: str) -> str:
    if not re.fullmatch(r"[\w.-]+", code):
        raise ValueError("takes only letters, digits and the signs _ . -")
    if code == INBOX_CODE or re.fullmatch(r"[IB][0-9A-F]{15}|.+\.[IB][0-9A-F]{10}", code):
        raise ValueError(f"{code} has the form of a code that statload gives out itself")
    return code


def _worded(text: str) -> str:
    if not fold(text) and "*" not in text:
        raise ValueError("needs at least one word")
    return tidy(text)


Words = Annotated[str, AfterValidator(_worded)]
_REPORT = "Only in reports with this id, or whose id ends with this path. * stands for any text."


class Indicator(Section):
    code: Annotated[str, AfterValidator(_free_code)]
    name: Words
    parent: str = Field(default="", description="The code of the indicator above it.")
    unit: str = Field(default="", description="Values bound to it are converted to this unit.")


class Binding(Section):
    """In a path, * stands for any text within a step, and ** for any number of steps."""

    path: Words | None = Field(default=None, description="A leaf's printed path, its steps joined by ' / '.")
    subtree: Words | None = Field(default=None, description="A printed path, bound with everything under it.")
    unit: str | None = Field(default=None, description="Only leaves printed in this unit.")
    report: str | None = Field(default=None, description=_REPORT)
    to: str = Field(description="The code of an indicator.")
    factor: float | None = Field(
        default=None, gt=0, allow_inf_nan=False, description="Multiplies the values, whatever the units say."
    )

    @model_validator(mode="after")
    def _says_what_to_bind(self) -> Self:
        if (self.path is None) == (self.subtree is None):
            raise ValueError("each takes either 'path' or 'subtree'")
        return self


class Alias(Section):
    name: Words = Field(description="A label that names no known territory, as printed.")
    within: str | None = Field(
        default=None, description="Only in reports on this territory, or on a part of it."
    )
    report: str | None = Field(default=None, description=_REPORT)
    to: str = Field(description="The code of a territory, or a name that the rule packs know.")


class Moved(Section):
    """A leaf that goes on under the path and the code that an earlier reading gave it."""

    path: str = Field(min_length=1, description="Its whole path as it is read now, without wildcards.")
    unit: str | None = Field(default=None, description="Only the leaf that is now read in this unit.")
    was: Annotated[str, Field(min_length=1)] | Annotated[tuple[str, ...], Field(min_length=1)] = Field(
        description="The path that it had, or the list of its steps."
    )
    was_unit: str | None = Field(default=None, description="The unit that it had, if that was another.")
    report: str | None = Field(default=None, description=_REPORT)


class SuggestedBinding(Binding):
    score: int = 0


class SuggestedAlias(Alias):
    score: int = 0


class Statements(Section):
    """The part of a mapping that takes effect."""

    inbox: Words | None = Field(default=None, description="The name of the branch for unmapped leaves.")
    indicators: tuple[Indicator, ...] = ()
    bindings: tuple[Binding, ...] = ()
    aliases: tuple[Alias, ...] = ()
    moved: tuple[Moved, ...] = ()


class MappingFile(Statements):
    """A statload mapping. Every section is optional."""

    suggested_bindings: tuple[SuggestedBinding, ...] = Field(default=(), description="Idle until accepted.")
    suggested_aliases: tuple[SuggestedAlias, ...] = Field(default=(), description="Idle until accepted.")


def mapping_schema() -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **MappingFile.model_json_schema()}
