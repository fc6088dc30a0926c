"""What the head and the body of a table are both read against, and what they give."""

from dataclasses import dataclass

from loader.layout.segmentation.columns import Columns
from loader.layout.segmentation.phrases import Phrase, PhraseLine
from loader.layout.segmentation.ruling import Rule, TableRuling
from loader.layout.settings import SegmentSettings


@dataclass(slots=True)
class CellDraft:
    """A cell in the making. Its last row and column are its own."""

    phrases: list[Phrase]
    first: int
    last: int
    row: int = 0
    last_row: int = 0


@dataclass(frozen=True, slots=True)
class ColumnFrame:
    columns: Columns
    ruling: TableRuling
    em: float
    settings: SegmentSettings

    def rules_between(self, upper: PhraseLine, lower: PhraseLine) -> list[Rule]:
        return self.ruling.level.between(upper[0].y, lower[0].y)

    def covered(self, rules: list[Rule]) -> list[int]:
        """The columns that the rules run under."""
        middles = map(self.columns.middle, range(len(self.columns)))
        return [col for col, x in enumerate(middles) if any(r.start <= x <= r.end for r in rules)]

    def walls(self, phrase: Phrase) -> tuple[int, int]:
        """The columns between the upright rules, or the table's edges, on either side of a phrase."""
        first, last = phrase.first, phrase.last
        while first > 0 and not self._walled(first, phrase.y):
            first -= 1
        while last < len(self.columns) - 1 and not self._walled(last + 1, phrase.y):
            last += 1
        return first, last

    def is_drawn(self, line: int) -> bool:
        x = self.columns.lines[line]
        return bool(self.ruling.upright.between(x - self.em, x + self.em))

    def _walled(self, line: int, y: float) -> bool:
        x = self.columns.lines[line]
        return bool(self.ruling.upright.crossing(x - self.em, x + self.em, y))
