"""A line's words joined into phrases and figures, each with its place."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from loader.extractors.typewritten.spans import Span
from loader.figures import CURRENCY, DIGITS, MINUS, SPACED_DECIMAL, is_year

_DIGITS = rf"(?:{SPACED_DECIMAL}|{DIGITS}|\d[\d.,']*)(?:[eE][-+]\d\d?)?"  # a misprint keeps its column too
# Accountants set the currency sign flush left in the column, apart from its figure.
_CURRENCY = rf"(?:(?<=  )[{CURRENCY}] {{1,9}}\(?|[{CURRENCY}])"
_MARK = r"(?: ?\*+\)?| \d{1,2}[)/]|\d?[)/]| ?\(\w{1,2}\)| ?[rpe]|[¹²³⁰-⁹⁾]+)"
_NUMBER = (
    rf"(?:[rp*] ?|\d/ )?[(<>]?[{MINUS}+±]?{_CURRENCY}?-?{_DIGITS}"
    rf"(?:(?:- {{0,3}}| - )[\d.,]+)?[%‰]?\)?{_MARK}?"
)
_SIGN = rf"(?:[-–—]{{1,3}}|\.{{2,3}}|…|[xXхХ×*]|\(\w{{1,2}}\)|NA|[^\W\d][./][^\W\d]\.?){_MARK}?"
_RATIO = r"[^\W\d_] ?\d+(?:[.,]\d+)? ?[^\W\d_]{1,4}\.?"  # `в 2,3 р.`
_NO_FIGURE = r"(?:\d\)|\d{1,2}/|(?:\(\d{3}\) )?\d{3}-\d{4})(?!\S)"  # a note mark, a telephone
_WORD = re.compile(rf"{_NO_FIGURE}|(?P<figure>{_NUMBER}|{_SIGN}|{_RATIO})(?!\S)|\S+")


class PhraseOrFigure(NamedTuple):
    span: Span
    text: str
    is_figure: bool = False
    is_loose: bool = False  # one space from the words before it, so perhaps the end of a label

    @property
    def is_year(self) -> bool:
        return is_year(self.text)


def find_pieces(ink: str, bars: frozenset[int]) -> Iterator[PhraseOrFigure]:
    """Two spaces or a bar part phrases. One space parts only the figures that end a phrase."""
    phrase: list[re.Match[str]] = []
    # A bar must not pass for the space within `1 234`.
    parted = "".join("\n" if x in bars else char for x, char in enumerate(ink)) if bars else ink
    for word in _WORD.finditer(parted):
        if phrase and parted[phrase[-1].end() : word.start()] != " ":
            yield from _split(phrase, ink)
            phrase = []
        phrase.append(word)
    yield from _split(phrase, ink)


def _split(words: Sequence[re.Match[str]], ink: str) -> Iterator[PhraseOrFigure]:
    count = len(words)
    while count and words[count - 1]["figure"]:
        count -= 1
    if count:
        span = Span(words[0].start(), words[count - 1].end())
        yield PhraseOrFigure(span, ink[span.start : span.end])
    for at in range(count, len(words)):
        yield PhraseOrFigure(Span(*words[at].span()), words[at][0], True, is_loose=0 < count == at)


def find_phrases(pieces: Sequence[PhraseOrFigure], bars: frozenset[int]) -> list[Span]:
    """The pieces as a heading has them: figures stay with the words before them."""
    phrases: list[Span] = []
    for piece in pieces:
        start, end = piece.span
        if phrases and start - phrases[-1].end == 1 and start - 1 not in bars:
            start = phrases.pop().start
        phrases.append(Span(start, end))
    return phrases
