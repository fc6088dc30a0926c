"""Paragraphs to one Cell: their text as displayed, its raised parts and its style."""

from collections.abc import Sequence

from loader.extractors.flowing.model import Look, Paragraph
from loader.extractors.symbols import readable
from loader.records.grid import Cell, Style

TWIPS_PER_SPACE = 56.7  # a millimetre, which is a space of 11-point text
_WIDEST_PAGE = 31_680  # twips: the most that Word allows
_LEAST_RISE = 1.5  # points
_LONGEST_MARKS = 10  # characters
_TYPED = str.maketrans({"\xad": None, "\u2011": "-", "\f": None})
_TAB = "    "


def cell_of(paragraphs: Sequence[Paragraph]) -> Cell:
    """Blank lines before the text are kept: they line it up with the text of its neighbours."""
    filled = [paragraph for paragraph in paragraphs if paragraph.text.strip()]
    if not filled:
        return Cell(0, 0, "")
    margin = min((_indent(p.look) for p in filled if p.look.align in ("", "left")), default=0.0)
    text = ""
    raised: list[tuple[int, int]] = []
    leading: Look | None = None
    for paragraph in paragraphs:
        if paragraph.runs:
            text += " " * round(_indent(paragraph.look) - margin)
        start = len(text)
        for stored, look in paragraph.runs:
            shown = displayed(stored, look)
            if "\t" in shown and not (text[start:] + shown.partition("\t")[0]).strip():
                body = shown.lstrip()
                shown = shown.removesuffix(body).replace("\t", _TAB) + body
            if shown.strip() and _is_raised(look, paragraph):
                _add_slice(raised, text, shown)
            elif leading is None and any(map(str.isalnum, shown)):
                leading = look  # a label is as bold as its first words
            text += shown
        text += "\n"
    first, font = filled[0].look, leading or filled[0].runs[0].look
    align = "" if first.align == "left" else first.align
    style = Style(margin, font.bold, font.italic, align, size=font.size, level=first.level)
    return Cell(0, 0, text.rstrip(), None, style, raised=tuple(raised))


def displayed(text: str, look: Look) -> str:
    text = readable(text, look.font).translate(_TYPED)
    return text.upper() if look.caps else text


def _indent(look: Look) -> float:
    if look.align in ("center", "right"):
        return 0.0
    return max(0.0, round(round(min(look.left + look.first, _WIDEST_PAGE)) / TWIPS_PER_SPACE, 1))


def _is_raised(look: Look, paragraph: Paragraph) -> bool:
    """A whole line that is lifted is only being aligned, or set in small type."""
    if not look.superscript and look.position < _LEAST_RISE:
        return False
    others = [run.look for run in paragraph.runs if run.text.strip()]
    if look.superscript:
        return len(paragraph.text.strip()) <= _LONGEST_MARKS or not all(other.superscript for other in others)
    return any(other.position <= look.position - _LEAST_RISE for other in others)


def _add_slice(slices: list[tuple[int, int]], before: str, text: str) -> None:
    """Neighbouring raised runs are one slice, without the spaces at its ends."""
    joins = slices and not before[slices[-1][1] :].strip(" \xa0")
    start = slices.pop()[0] if joins else len(before) + len(text) - len(text.lstrip())
    slices.append((start, len(before) + len(text.rstrip())))
