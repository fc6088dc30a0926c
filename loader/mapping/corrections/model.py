"""What a corrections file may say."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, field_validator, model_validator

from loader.errors import DocumentError
from loader.records.finding import Finding
from loader.records.table import Status
from loader.yamlfile import error_at

Kind = Literal["value", "text", "row", "table", "area"]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Points = Annotated[float, Field(allow_inf_nan=False)]

ACTIONS: dict[Kind, tuple[str, ...]] = {
    "value": ("value", "status", "drop"),
    "text": ("text",),
    "row": ("level", "cutin"),
    "table": ("title", "unit", "period", "territory", "header_rows", "stub_columns", "skip"),
    "area": ("area", "columns", "reject"),
}
NUMERIC = ("observed", "coarse", "negligible")
_ADDRESS = re.compile(r"R([1-9]\d*)C([1-9]\d*)|([A-Z]{1,3})([1-9]\d*)")
_CYRILLIC_TWINS = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")


class Correction(BaseModel):
    """One change to one value, label, row, table or area of a page."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    report: Text = Field(description="The report's id, or the end of its path.")
    place: Text = Field(description="The sheet's name, or the number of the page or table.")
    cell: str | None = Field(None, description="B7 or R7C2. For a table, any cell of it or of its title.")
    expect: str = Field(
        description="What the cell prints; with no cell, the table's title or words of the area."
    )
    value: float | None = Field(None, allow_inf_nan=False, description="The right number.")
    status: Status | None = Field(None, description="The right status.")
    drop: bool = Field(False, description="Leave the value out.")
    text: str | None = Field(None, description="The right text of a header or of a line above the table.")
    level: int | None = Field(None, ge=1, description="The row's depth among the rows; 1 is the top.")
    cutin: bool = Field(False, description="Make the row a cut-in, which heads all the rows under it.")
    title: Text | None = Field(None, description="The table's own title.")
    unit: Text | None = Field(None, description="The unit of the values whose headers state none.")
    period: Text | None = Field(None, description="The period of the values whose headers state none.")
    territory: Text | None = Field(None, description="The territory of the values whose headers name none.")
    header_rows: int | None = Field(None, ge=0, description="How many rows the column headers take.")
    stub_columns: int | None = Field(None, ge=0, description="How many columns the row headers take.")
    skip: bool = Field(False, description="Leave the table out.")
    area: tuple[Points, Points, Points, Points] | None = Field(
        None, description="A table's left, top, right and bottom, in points from the top left of the page."
    )
    columns: tuple[Points, ...] | None = Field(None, description="Where lines part the area's columns.")
    reject: bool = Field(False, description="The area holds no table.")
    reason: Text = Field(description="Why. It is stored with the values.")

    @field_validator("cell")
    @classmethod
    def _address(cls, cell: str | None) -> str | None:
        address = cell and address_in(cell)
        if cell is not None and not address:
            raise ValueError(f"'{cell}' is not an address such as B7 or R7C2")
        return address

    @model_validator(mode="after")
    def _one_job(self) -> Self:
        given = list(self.actions)
        if not given:
            keys = ", ".join(key for keys in ACTIONS.values() for key in keys)
            raise ValueError(f"this one changes nothing; give one of {keys}")
        sole = {"drop", "skip", "cutin"}.intersection(given)
        for other in given[1:]:
            if sole or other not in ACTIONS[self.kind]:
                raise ValueError(f"'{given[0]}' and '{other}' cannot be in one correction")
        if self.kind == "area":
            self._check_area()
        elif self.cell is None and (self.kind != "table" or self.moves_base_point):
            raise ValueError(f"'{given[-1]}' needs a 'cell'")
        if self.value is not None and self.status and self.status not in NUMERIC:
            raise ValueError(f"a cell with the status '{self.status}' has no value")
        if self.value is None and self.status in ("observed", "coarse"):
            raise ValueError(f"the status '{self.status}' needs a 'value'")
        return self

    def _check_area(self) -> None:
        if self.area is None:
            raise ValueError(f"'{next(iter(self.actions))}' needs an 'area'")
        left, top, right, bottom = self.area
        if left >= right or top >= bottom:
            raise ValueError("an 'area' is left, top, right and bottom, measured from the top left")
        if self.cell or not self.place.isdecimal():
            raise ValueError("an 'area' needs the number of a page as 'place', and no 'cell'")
        if not self.expect.strip():
            raise ValueError("an 'area' needs some of its words as 'expect'")
        if self.reject and self.columns:
            raise ValueError("'reject' and 'columns' cannot be in one correction")

    @property
    def actions(self) -> dict[str, object]:
        given = ((key, getattr(self, key)) for keys in ACTIONS.values() for key in keys)
        return {key: value for key, value in given if value is not None and value is not False}

    @property
    def kind(self) -> Kind:
        first = next(iter(self.actions))
        return next(kind for kind, keys in ACTIONS.items() if first in keys)

    @property
    def moves_base_point(self) -> bool:
        return self.header_rows is not None or self.stub_columns is not None

    @property
    def target(self) -> tuple[object, ...]:
        """Two corrections of one report with the same target would contradict each other."""
        return self.place, position(self.cell) if self.cell else self.area or self.expect, self.kind


class CorrectionsFile(BaseModel):
    """Corrections to the reports that statload loads."""

    model_config = ConfigDict(extra="forbid")

    corrections: tuple[Correction, ...] = ()


class Filed(NamedTuple):
    """A correction, and where it is written."""

    fix: Correction
    file: Path
    number: int  # its index in the file

    @property
    def where(self) -> str:
        return f"{self.file}, {error_at(self.file, ('corrections', self.number), '').place}"

    def failure(self, cause: str, remedy: str = "change or remove the correction") -> DocumentError:
        cause = f"the correction in {self.where} does not apply: {cause}"
        return DocumentError(cause, remedy, place=self.fix.place, cell=self.fix.cell or "")

    @property
    def remark(self) -> str:
        """Stored as a note. It names no line, so that editing the file around it reloads nothing."""
        changes = (key if new is True else f"{key} {_shown(new)}" for key, new in self.fix.actions.items())
        return f"Corrected ({', '.join(changes)}): {self.fix.reason}"

    @property
    def finding(self) -> Finding:
        return Finding("corrected", self.remark, self.fix.place, self.fix.cell or "", "info")


def _shown(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_shown, value))}]"
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def address_in(typed: str) -> str | None:
    """Whatever its case, and even if it was typed in Cyrillic letters."""
    address = typed.strip().upper().translate(_CYRILLIC_TWINS)
    return address if is_address(address) else None


def is_address(text: str) -> bool:
    return bool(_ADDRESS.fullmatch(text))


def position(address: str) -> tuple[int, int]:
    """Row and column, from 0. The address must be well formed."""
    row, col, letters, line = _ADDRESS.findall(address)[0]
    if row:
        return int(row) - 1, int(col) - 1
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return int(line) - 1, number - 1


def corrections_schema() -> dict[str, Any]:
    schema = CorrectionsFile.model_json_schema()
    keys = schema["$defs"]["Correction"]["properties"]
    for key in ("report", "place", "expect", "text", "period", "territory"):  # often typed without quotes
        keys[key] = {"description": keys[key]["description"], "type": ["string", "number"]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
