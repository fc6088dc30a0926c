"""Stored content and its look to a Cell."""

from collections.abc import Sequence
from datetime import date

from loader.extractors.excel.number_format import NumberFormat, Shown
from loader.extractors.excel.sheet import Font, Formula, Look, Run, Sheet, Text
from loader.records.grid import Cell, Style

_SPACES_PER_LEVEL = 2.0


class CellBuilder:
    """Builds the cells of one workbook, working out each style and each distinct content once."""

    def __init__(self, looks: Sequence[Look]) -> None:
        self.looks = looks
        self.longest_text = 0  # so far
        self.has_dates = False
        self._styles = [_style(look, look.font, [look.font]) for look in looks]
        shown: dict[NumberFormat, dict[float, Shown]] = {}
        self._texts: dict[tuple[int, Text], tuple[object, ...]] = {}  # a Cell's fields after its position
        self._shown = [shown.setdefault(look.number_format, {}) for look in looks]

    def build(self, sheet: Sheet) -> tuple[list[Cell], list[Cell], list[Cell]]:
        """The cells that display something; the formulas among them; the numbers that display nothing."""
        cells: list[Cell] = []
        formulas: list[Cell] = []
        blanked: list[Cell] = []
        looks, styles, memos, texts, new = self.looks, self._styles, self._shown, self._texts, tuple.__new__
        lifted = {index for index, look in enumerate(looks) if look.font.raised}
        for row, col, index, content in sheet.cells:
            if isinstance(content, float):
                shown = memos[index].get(content)
                if shown is None:
                    shown = memos[index][content] = looks[index].number_format.show(content)
                    self.has_dates |= isinstance(shown[1], date)
                text, value = shown
                raised = ((0, len(text)),) if index in lifted else ()
                # Runs once per number, and `tuple.__new__` takes half the time of `Cell(...)`.
                cell = new(Cell, (row, col, text, value, styles[index], 1, 1, raised))
                (cells if text else blanked).append(cell)
            elif isinstance(content, Formula):
                formulas.append(Cell(row, col, content.text, None, styles[index]))
                cells.append(formulas[-1])
                self.longest_text = max(self.longest_text, len(content.text))
            elif known := texts.get((index, content)):
                cells.append(new(Cell, (row, col, *known)))
            elif text_cell := self._text_cell(row, col, index, content):
                texts[index, content] = text_cell[2:]
                self.longest_text = max(self.longest_text, len(text_cell.text))
                cells.append(text_cell)
        return cells, formulas, blanked

    def _text_cell(self, row: int, col: int, index: int, content: Text) -> Cell | None:
        look = self.looks[index]
        before, after = look.number_format.before, look.number_format.after
        if isinstance(content, str) and not look.font.raised:
            if not content.strip():
                return None
            return Cell(row, col, before + _unix_lines(content) + after, None, self._styles[index])
        stored = (Run(content),) if isinstance(content, str) else content
        runs = [(_unix_lines(text), font or look.font) for text, font in stored]
        fonts = [font for text, font in runs if text.strip()]
        if not fonts:
            return None
        # A label is as bold as its first words: a unit or a translation after them is often set apart.
        worded = (font for text, font in runs if not font.raised and any(map(str.isalnum, text)))
        style = _style(look, next(worded, fonts[0]), fonts)
        text = before + "".join(text for text, _ in runs) + after
        return Cell(row, col, text, None, style, raised=_raised_slices(runs, len(before)))


def _style(look: Look, leading: Font, fonts: Sequence[Font]) -> Style:
    invisible = (
        look.background is not None
        and not look.number_format.coloured
        and all(font.colour == look.background for font in fonts)
    )
    indent = look.indent * _SPACES_PER_LEVEL if look.align in ("", "left") else 0.0
    return Style(indent, leading.bold, leading.italic, look.align, invisible)


def _unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _raised_slices(runs: Sequence[tuple[str, Font]], offset: int) -> tuple[tuple[int, int], ...]:
    """Neighbouring raised runs are one slice, without the spaces at its ends."""
    slices: list[tuple[int, int]] = []
    joins = False
    for text, font in runs:
        if font.raised and text.strip():
            start = slices.pop()[0] if joins else offset + len(text) - len(text.lstrip())
            slices.append((start, offset + len(text.rstrip())))
            joins = True
        elif text and not font.raised:
            joins = False
        offset += len(text)
    return tuple(slices)
