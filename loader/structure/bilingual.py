"""Labels printed in two languages. One is kept, so that an indicator has one name."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from loader.rules.layout import LayoutWords
from loader.text import tidy

Side = Literal["first", "second"]

_BREAK = re.compile(r"\s*+/\s*+|\s{3,}+|\s?\n\s?")
_PIECES = re.compile(r"(\s*+/\s*+|[^\S\n]*+\n\s*+|(?<=\S)\s{3,}+)")
_LETTERS = re.compile(r"[^\W\d_]")


# Armenian, Hebrew, Arabic, the scripts of South and East Asia, Georgian: no shipped pack is written in them.
_OTHER_LETTERS = r"\u0530-\u1cff\u200c\u200d\u2e80-\ud7ff\ufb50-\ufdff"
_OTHER_SCRIPT = re.compile(rf"[{_OTHER_LETTERS}]")
_OTHER_RUN = re.compile(rf"[(（]?[{_OTHER_LETTERS}](?>(?:[\W\d]*?[{_OTHER_LETTERS}])*)[)）]?(?: ?[/|])?")
_OWN_WORD = re.compile(r"[A-Za-zА-Яа-я]{3}")


def is_foreign(text: str) -> bool:
    """Wholly in a script that statload has no words for."""
    return not text.isascii() and bool(_OTHER_SCRIPT.search(text)) and not _OWN_WORD.search(text)


def without_foreign(text: str) -> str:
    """`人口 Population` is `Population`. A text with no other words stays."""
    if text.isascii() or not _OTHER_SCRIPT.search(text) or is_foreign(text):
        return text
    lines = (_OTHER_RUN.sub(" ", line).strip(" /|") for line in text.splitlines() if not is_foreign(line))
    return "\n".join(lines)


class Halves(NamedTuple):
    kept: str
    side: Side


def is_translation(text: str, words: LayoutWords) -> bool:
    return is_foreign(text) or bool(words.translation.match(tidy(text)))


def kept_side(texts: Iterable[str], words: LayoutWords) -> Side | None:
    """Which half of its labels a bilingual table keeps. One foreign term does not make it bilingual."""
    texts = {text for text in texts if _LETTERS.search(text)}
    sides = Counter(found.side for text in texts if (found := _halves(text, words)))
    if not sides:
        return None
    side, count = sides.most_common(1)[0]
    return side if count >= min(3, len(texts) / 3) and count >= len(texts) / 10 else None


def one_language(text: str, side: Side, words: LayoutWords) -> str:
    if side == "first":
        return _without_translations(text, words)
    if found := _halves(text, words, side):
        return found.kept
    # Two short words of one alphabet show no sign of their language: go by the table's order.
    lines = [line for line in text.splitlines() if line.strip()]
    twins = len(lines) == 2 and len(lines[0].split()) == len(lines[1].split()) and not re.search(r"\d", text)
    return lines[1] if twins and not words.dangling.search(lines[0].strip()) else text


def _without_translations(text: str, words: LayoutWords) -> str:
    """A long label may change language several times: after each clause, or on each line."""
    first, *rest = _PIECES.split(text)
    kept, translating = first, False
    for gap, piece in zip(rest[::2], rest[1::2], strict=True):
        if words.main_language.search(tidy(piece)) and not words.translation.match(tidy(piece)):
            kept += ("\n" if translating else gap) + piece
            translating = False
        elif translating or (words.translation.match(tidy(piece)) and (kept.strip() or "/" in gap)):
            translating = True
        else:
            kept += gap + piece
    return kept


def _halves(text: str, words: LayoutWords, only: Side | None = None) -> Halves | None:
    cuts = [(text[: gap.start()], text[gap.end() :]) for gap in _BREAK.finditer(text)]
    for first, second in cuts if only != "second" else ():
        if words.translation.match(tidy(second)) and _is_main(first, words):
            return Halves(first, "first")
    for first, second in cuts if only != "first" else ():
        if (
            words.translation.match(first)
            and _is_main(second, words)
            and _is_main(second.splitlines()[0], words)
        ):
            return Halves(second, "second")
    return None


def _is_main(text: str, words: LayoutWords) -> bool:
    return bool(words.main_language.search(text)) and not words.translation.match(tidy(text))
