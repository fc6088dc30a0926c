"""What a corrections file may say."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    StringConstraints,
    field_validator,
    model_validator,
)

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
LAPSED = "correction-lapsed"
NUMERIC = ("observed", "coarse", "negligible")
_ADDRESS = re.compile(r"R([1-9]\d*)C([1-9]\d*)|([A-Z]{1,3})([1-9]\d*)")
_CYRILLIC_TWINS = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")


class Correction(BaseModel):
    """One change to a value, label, row, table or area. With `table`, it stands for every edition."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    report: Text = Field(description="The report's id, or the end of its path. With `table`, * is any text.")
    place: Text = Field("", description="The sheet's name, or the number of the page or table.")
    cell: str | None = Field(None, description="B7 or R7C2. For a table, any cell of it or of its title.")
    table: Text | None = Field(None, description="Instead of `place`: the table's title. * is any text.")
    row: Text | None = Field(None, description="With `table`: the row's headers, joined by ' / '.")
    column: Text | None = Field(None, description="With `table`: the column's headers, joined by ' / '.")
    expect: str | None = Field(
        None, description="What the cell prints; with `place` alone, the table's title or words of the area."
    )
    every: bool = Field(False, description="With `table`: correct all the values that fit, not just one.")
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
        if self.table:
            self._check_standing()
        elif worded := [key for key in ("row", "column", "every") if getattr(self, key)]:
            raise ValueError(f"'{worded[0]}' needs a 'table', in place of 'place' and 'cell'")
        elif not self.place:
            raise ValueError("'place' is missing; to correct every edition, give 'table' instead")
        elif self.expect is None:
            raise ValueError("'expect' is missing")
        elif self.kind == "area":
            self._check_area()
        elif self.cell is None and (self.kind != "table" or self.moves_base_point):
            raise ValueError(f"'{given[-1]}' needs a 'cell'")
        if self.value is not None and self.status and self.status not in NUMERIC:
            raise ValueError(f"a cell with the status '{self.status}' has no value")
        if self.value is None and self.status in ("observed", "coarse"):
            raise ValueError(f"the status '{self.status}' needs a 'value'")
        return self

    def _check_standing(self) -> None:
        action = next(iter(self.actions))
        if self.place or self.cell or self.kind == "area":
            raise ValueError("'table' stands for every edition, so it takes no 'place', 'cell' or 'area'")
        if self.kind == "table" and (self.row or self.column):
            raise ValueError(f"'{action}' is for a whole table, and takes no 'row' or 'column'")
        if self.kind != "table" and not (self.row or self.column) and self.expect is None:
            raise ValueError(f"'{action}' needs 'row', 'column' or 'expect' to find its cell")
        if self.kind in ("text", "row") and self.column and (self.row or self.kind == "row"):
            raise ValueError(f"'{action}' is for one label, which is not in both a row and a 'column'")
        if self.header_rows is not None and not self.expect:
            raise ValueError("'header_rows' needs the text of a cell in the head's first row as 'expect'")
        if self.every and self.kind != "value":
            raise ValueError("'every' goes with 'value', 'status' or 'drop'")

    def _check_area(self) -> None:
        if self.area is None:
            raise ValueError(f"'{next(iter(self.actions))}' needs an 'area'")
        left, top, right, bottom = self.area
        if left >= right or top >= bottom:
            raise ValueError("an 'area' is left, top, right and bottom, measured from the top left")
        if self.cell or not self.place.isdecimal():
            raise ValueError("an 'area' needs the number of a page as 'place', and no 'cell'")
        if not (self.expect or "").strip():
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
    def reshapes(self) -> bool:
        """Whether the tables must be read again for it."""
        return self.kind in ("text", "row") or self.moves_base_point

    @property
    def target(self) -> tuple[object, ...]:
        """Two corrections of one report with the same target would contradict each other."""
        if not self.place:
            return self.table, self.row, self.column, self.expect, self.kind
        return self.place, position(self.cell) if self.cell else self.area or self.expect, self.kind


def _finding_id(text: str) -> str:
    if not re.fullmatch("[0-9a-f]{8}", text.lower()):
        raise ValueError(f"'{text}' is not the id of a finding; `statload status REPORT` lists them")
    return text.lower()


class Checked(BaseModel):
    """A finding that a person has looked at."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    report: Text = Field(description="The report's id, or the end of its path.")
    finding: Annotated[Text, AfterValidator(_finding_id)] = Field(description="Its id in `statload status`.")
    reason: str = Field("", description="What the check showed.")


class CorrectionsFile(BaseModel):
    """Corrections to the reports that statload loads, and their findings that have been checked."""

    model_config = ConfigDict(extra="forbid")

    corrections: tuple[Correction, ...] = ()
    checked: tuple[Checked, ...] = ()


class Filed(NamedTuple):
    """A correction, and where it is written."""

    fix: Correction
    file: Path
    number: int  # its index in the file

    @property
    def where(self) -> str:
        return f"{self.file}, {error_at(self.file, ('corrections', self.number), '').place}"

    def failure(self, cause: str, remedy: str = "change or remove the correction") -> DocumentError:
        if self.fix.table:
            return Lapse(self, cause, remedy)
        cause = f"the correction in {self.where} does not apply: {cause}"
        return DocumentError(cause, remedy, place=self.fix.place, cell=self.fix.cell or "")

    @property
    def remark(self) -> str:
        """Stored as a note. It names no line, so that editing the file around it reloads nothing."""
        return f"Corrected ({self.changes}): {self.fix.reason}"

    @property
    def changes(self) -> str:
        return ", ".join(
            key if new is True else f"{key} {_shown(new)}" for key, new in self.fix.actions.items()
        )

    @property
    def finding(self) -> Finding:
        return Finding("corrected", self.remark, self.fix.place, self.fix.cell or "", "info")


class Lapse(DocumentError):
    """A standing correction does not apply to this edition. It becomes a finding, and fails nothing."""

    def __init__(self, entry: Filed, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy, place=entry.fix.place, cell=entry.fix.cell or "")
        self.entry = entry

    @property
    def finding(self) -> Finding:
        entry, why = self.entry, "; ".join(filter(None, [self.cause, self.remedy]))
        message = (
            f"the correction of '{entry.fix.table}' ({entry.changes}) in {entry.file.name} does not apply"
        )
        return Finding(LAPSED, f"{message}: {why}", self.place, self.cell)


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
    unquoted = ("report", "place", "table", "row", "column", "expect", "text", "period", "territory")
    for key in unquoted:
        keys[key] = {"description": keys[key]["description"], "type": ["string", "number"]}
    schema["$defs"]["Checked"]["properties"]["finding"]["type"] = ["string", "number"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
