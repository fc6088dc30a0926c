"""The words that tell how a table is laid out, and the signs that stand for numbers."""

import re
from collections.abc import Sequence

from pydantic import Field

from loader.records.table import Status
from loader.rules.model import Pattern, Section, either
from loader.text import tidy

_LONG_RUN = re.compile(r"([.-])\1{3,}")


class LayoutSection(Section):
    """Regular expressions, matched without regard to case."""

    nesting: list[Pattern] = Field([], description="Begins a label that is part of the one before it.")
    totals: list[Pattern] = Field([], description="Occurs in the label of a total.")
    residuals: list[Pattern] = Field([], description="Begins the label of whatever is left over.")
    dangling: list[Pattern] = Field([], description="A word that cannot end a label, which must go on.")
    counted: list[Pattern] = Field([], description="A word after which a number is no note mark.")
    powers: list[Pattern] = Field([], description="A unit after which a raised 2 or 3 is a power.")
    continued: list[Pattern] = Field([], description="Says that a table goes on from the one before.")
    captions: list[Pattern] = Field([], description="Begins the title of a table.")
    charts: list[Pattern] = Field([], description="Begins the title of a chart or a map.")
    furniture: list[Pattern] = Field([], description="A whole line that belongs to the page, not the table.")
    contents: list[Pattern] = Field([], description="The whole title or column header of a contents list.")
    notes: list[Pattern] = Field([], description="Begins a note that has no mark.")
    confidential: list[Pattern] = Field([], description="Occurs in a note that says a figure is withheld.")
    stub_heads: list[Pattern] = Field([], description="The whole header of a column of row labels.")
    code_heads: list[Pattern] = Field([], description="The whole header of a column of codes.")
    unit_heads: list[Pattern] = Field([], description="The whole header of a column of units.")
    value_heads: list[Pattern] = Field([], description="The whole header of a download's column of figures.")
    remark_heads: list[Pattern] = Field([], description="The whole header of a column of flags or remarks.")
    subject_keys: list[Pattern] = Field([], description="Above a table, the key whose value is its title.")
    record_keys: list[Pattern] = Field(
        [], description="A key whose value is about the file, not its figures."
    )
    metadata_rows: list[Pattern] = Field([], description="Labels a row of a head that describes its series.")
    bracketed: list[Pattern] = Field([], description="Says that figures in brackets are not negative.")
    prose: list[Pattern] = Field(
        [], description="A word that sentences have and titles lack, such as a verb."
    )
    flags: list[Pattern] = Field([], description="What qualifies a figure, after it or in a cell of its own.")
    references: list[Pattern] = Field([], description="Within a label, points to a note by its number.")
    ditto: list[Pattern] = Field([], description="A whole cell that repeats the one above.")
    times: list[Pattern] = Field([], description="A whole cell that gives a ratio; `#` is its number.")
    percent: list[Pattern] = Field([], description="Occurs in a header or title over percentages.")
    blank_sheets: list[Pattern] = Field([], description="A whole sheet name that says nothing.")
    main_language: list[Pattern] = Field([], description="Occurs in the half of a bilingual label to keep.")
    translation: list[Pattern] = Field([], description="The whole half of a bilingual label to leave out.")
    decimal_comma: list[Pattern] = Field([], description="Occurs in a language with a decimal comma.")


class SignsSection(Section):
    """What is printed in place of a number, by its meaning."""

    absent: tuple[str, ...] = ()
    no_data: tuple[str, ...] = ()
    negligible: tuple[str, ...] = ()
    not_applicable: tuple[str, ...] = ()
    withheld: tuple[str, ...] = ()


class LayoutWords:
    def __init__(self, layouts: Sequence[LayoutSection], signs: Sequence[SignsSection]) -> None:
        def compiled(key: str, frame: str = "{}") -> re.Pattern[str]:
            patterns = either(pattern for layout in layouts for pattern in getattr(layout, key))
            return re.compile(frame.replace("{}", patterns), re.IGNORECASE)

        self.nesting = compiled("nesting", r"^[-–(\s]*({})(?!\w)[\s:,]*")
        self.totals = compiled("totals", r"(?<!\w){}(?!\w)")
        self.bare_total = compiled("totals", r"^{}(?: \(\d[^()]*\))?\W*$")
        self.residuals = compiled("residuals", r"^{}(?!\w)")
        self.dangling = compiled("dangling", r"(?:\s(?-i:(?=[^A-ZА-Я])){}|,|[^\W\d][-–/])$")
        self.counted = compiled("counted", r"(?<!\w){}\s*$")
        self.powers = compiled("powers", r"(?<![^\W\d]){}\.?\s?$")
        self.continued = compiled("continued", r"(?:^|\s*[-–—.,:(\[]+\s*){}[\s.…)\]]*$")
        self.captions = compiled("captions", "^{}")
        self.charts = compiled("charts", "^{}")
        self.furniture = compiled("furniture", "^{}$")
        self.contents = compiled("contents", r"^{}\W*$")
        self.notes = compiled("notes", "^{}")
        self.confidential = compiled("confidential")
        self.stub_heads = compiled("stub_heads", r"^{}\W*$")
        self.code_heads = compiled("code_heads", r"^{}\W*$")
        self.unit_heads = compiled("unit_heads", r"^{}\W*$")
        self.value_heads = compiled("value_heads", r"^{}\W*$")
        self.remark_heads = compiled("remark_heads", r"^{}\W*$")
        self.subject_keys = compiled("subject_keys", r"^{}\W*$")
        self.record_keys = compiled("record_keys", r"^{}\W*$")
        self.metadata_rows = compiled("metadata_rows", r"^{}\W*$")
        self.bracketed = compiled("bracketed")
        self.prose = compiled("prose", r"(?<!\w){}(?!\w)")
        self.flags = compiled("flags")
        self.trailing_flags = compiled("flags", r"(?: |(?<=\d\d)(?=(?-i:[A-F\[]))){}$")
        self.references = compiled("references", r" ?{}")
        self.ditto = compiled("ditto", "^{}$")
        self.times = compiled("times", "^{}$")
        self.percent = compiled("percent")
        self.blank_sheets = compiled("blank_sheets", "^{}$")
        self.main_language = compiled("main_language")
        self.translation = compiled("translation", "(?s)^{}$")
        self.decimal_comma = compiled("decimal_comma")
        self.has_comma_words = any(layout.decimal_comma for layout in layouts)
        self._signs: dict[str, Status] = {
            _sign_key(text): status  # type: ignore[misc]
            for section in reversed(signs)
            for status, texts in section
            for text in texts
        }

    def sign(self, text: str) -> Status | None:
        return self._signs.get(_sign_key(text))


def _sign_key(text: str) -> str:
    """A run of dots or dashes is one sign, however long."""
    return _LONG_RUN.sub(r"\1\1\1", tidy(text).lower().replace(" ", ""))
