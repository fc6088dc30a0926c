"""Raw lines to blank, rule and text lines."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from loader.extractors.typewritten.phrases import PhraseOrFigure, find_phrases, find_pieces
from loader.extractors.typewritten.ruling import LineRuling, find_ruling
from loader.extractors.typewritten.spans import Span, hull

_WIDEST = 2000  # a longer line is an unwrapped paragraph
_NO_WIDTH = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\u200b-\u200d\u2060\ufeff]")
_WORD = re.compile(r"\S+")
_PAGE_NUMBER = re.compile(r"[- ]*\d{1,3}[- ]*")
_RUNNING_NUMBER = re.compile(r" {20,}+(- ?(?=\d+ ?-)|[^\W\d]\S*-)(\d{1,3})(?: ?-)?")
_LEADER = re.compile(r"\.{4,}|…[….]+|(?<=[^\s\d.|¦│:!])(?:\.{2,}|…)|(?: \.){3,}(?![.\d])")
_BRACED = re.compile(
    r"(?<![-=])(?<![-=] )((?:[-=] ?){2,200}+ ?)([\w($%][^-=|¦│:!]{1,60}?)( {0,2}[-=](?: ?[-=]){1,200}+)"
)


@dataclass(frozen=True)
class TypedLine:
    text: str
    ink: str = ""  # the text with its rules and dot leaders blanked
    strokes: tuple[Span, ...] = ()
    bars: frozenset[int] = frozenset()
    braces: tuple[Span, ...] = ()  # how far `---- tons ----` reaches
    pieces: tuple[PhraseOrFigure, ...] = ()
    is_page_break: bool = False

    @property
    def is_blank(self) -> bool:
        return not self.text

    @property
    def is_rule(self) -> bool:
        return bool(self.strokes) and not self.pieces

    @cached_property
    def span(self) -> Span:
        return Span(len(self.text) - len(self.text.lstrip()), len(self.text))

    @cached_property
    def phrases(self) -> list[Span]:
        return find_phrases(self.pieces, self.bars)

    @cached_property
    def figures(self) -> list[PhraseOrFigure]:
        """The figures that stand apart from the label."""
        return [piece for piece in self.pieces[1:] if piece.is_figure and not piece.is_loose]

    @cached_property
    def is_row(self) -> bool:
        """A label, then mostly figures."""
        words = sum(not piece.is_figure for piece in self.pieces[1:])
        return bool(self.figures) and words <= len(self.figures) + self.pieces[-1].is_figure

    @property
    def is_columnar(self) -> bool:
        """Set in columns, as against prose, which may be padded with double spaces."""
        if any(self.span.start < x < self.span.end - 1 for x in self.bars):
            return bool(self.pieces)
        gaps = [b.start - a.end for a, b in pairwise(self.phrases)]
        return bool(gaps) and (
            max(gaps) > 3 or self.span.start > 8 or len(self.ink.split()) < 2 * len(gaps) + 3
        )

    def words(self, phrase: Span) -> list[Span]:
        return [Span(*word.span()) for word in _WORD.finditer(self.ink, *phrase)]

    def rules_off(self, frame: Span) -> bool:
        """Whether it is a rule across the whole table, stub included."""
        if not self.is_rule:
            return False
        drawn = hull(self.strokes)
        return drawn.start <= frame.start + 4 and 2 * drawn.overlap(frame) > frame.width


Lines = Sequence[TypedLine]


def parse_lines(raw: Sequence[str]) -> list[TypedLine]:
    texts = list(_without_page_numbers([text for line in raw for text in _printed(line)]))
    rulings = find_ruling([text if len(text) <= _WIDEST and text != "\f" else "" for text in texts])
    return [_line(text, ruling) for text, ruling in zip(texts, rulings, strict=True)]


def _printed(line: str) -> Iterator[str]:
    """One character to a position. A form feed gets a line of its own."""
    pages = _NO_WIDTH.sub("", unicodedata.normalize("NFC", line)).replace("\xad", "-").split("\f")
    for number, page in enumerate(pages):
        if number:
            yield "\f"
        if page or len(pages) == 1:
            for text in re.split(r"\r?\n|\v", page):
                yield re.sub(r"\s", " ", text.expandtabs()).rstrip()


def _without_page_numbers(texts: Sequence[str]) -> Iterator[str]:
    printed = [y for y, text in enumerate(texts) if text]
    at_break = {y for pair in pairwise(printed) if "\f" in (texts[pair[0]], texts[pair[1]]) for y in pair}
    running = _running_numbers(texts)
    for y, text in enumerate(texts):
        yield "" if y in running or (y in at_break and _PAGE_NUMBER.fullmatch(text)) else text


def _running_numbers(texts: Sequence[str]) -> set[int]:
    """Lines such as `- 7 -` or `REPORT-7` that count the pages of a file with no form feeds."""
    series: defaultdict[str, dict[int, int]] = defaultdict(dict)
    for y, text in enumerate(texts):
        if match := _RUNNING_NUMBER.fullmatch(text):
            series[match[1]][y] = int(match[2])
    return {
        y
        for pages in series.values()
        if len(pages) > 2 and all(b > a and z - y > 10 for (y, a), (z, b) in pairwise(pages.items()))
        for y in pages
    }


def _line(text: str, ruling: LineRuling) -> TypedLine:
    if text in ("", "\f"):
        return TypedLine("", is_page_break=bool(text))
    if len(text) > _WIDEST:
        return TypedLine(text, text, pieces=(PhraseOrFigure(Span(0, len(text)), text),))
    braced = [match for match in _BRACED.finditer(text) if _is_heading(match[2])]
    braces = tuple(Span(*match.span()) for match in braced)
    strokes = [stroke for stroke in ruling.strokes if not any(brace.holds(stroke.centre) for brace in braces)]
    chars = list(text)
    dashes = [match.span(side) for match in braced for side in (1, 3)]
    for start, end in (*strokes, *dashes, *((x, x + 1) for x in ruling.bars)):
        chars[start:end] = " " * (end - start)
    ink = _LEADER.sub(lambda match: " " * len(match[0]), "".join(chars))
    bars = frozenset(ruling.bars)
    return TypedLine(text, ink, tuple(strokes), bars, braces, tuple(find_pieces(ink, bars)))


def _is_heading(text: str) -> bool:
    return sum(map(str.isalpha, text)) > 1 and "  " not in text
