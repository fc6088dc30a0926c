"""RTF's syntax: groups, control words and text in a code page."""

import codecs
import re
from collections.abc import Iterator

from loader.extractors.source import damaged, too_deep

OPEN, CLOSE, TEXT = "{", "}", ""
_DEEPEST_GROUP = 10_000  # each open group keeps a copy of the formatting

_TOKEN = re.compile(
    r"(?:\\(\*)\s*)?\\([a-zA-Z]+)(-?\d{1,10})? ?|([{}])|((?:[^\\{}]+|\\'[0-9a-fA-F]{2}|\\[\\{}])++)|\\(.)",
    re.DOTALL,
)
_ESCAPE = re.compile(r"\\'([0-9a-fA-F]{2})|\\([\\{}])|[\r\n]")
_CODE_PAGES = {128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255}
_CODE_PAGES |= {178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 2: 28591}


def tokens(data: bytes) -> Iterator[tuple[str, int | None, str]]:
    """A brace or a control word, its number, and "*" if it is starred; or TEXT, None and Latin-1 text."""
    text, at, depth = data.decode("latin-1"), data.index(b"{"), 0
    while match := _TOKEN.match(text, at):
        star, word, number, brace, plain, sign = match.groups()
        at = match.end()
        if word == "bin":
            at += max(0, int(number or 0))
        elif word:
            yield word, int(number) if number else None, star
        elif brace:
            depth += 1 if brace == OPEN else -1
            if depth > _DEEPEST_GROUP:
                raise too_deep()
            if not depth:
                return
            yield brace, None, ""
        elif sign:
            yield "par" if sign in "\r\n" else sign, None, ""
        elif plain := _ESCAPE.sub(_unescaped, plain):
            yield TEXT, None, plain
    raise damaged("it ends inside a group")


def _unescaped(match: re.Match[str]) -> str:
    return chr(int(match[1], 16)) if match[1] else match[2] or ""


def code_page(number: int | None) -> str:
    try:
        return codecs.lookup("latin-1" if number == _CODE_PAGES[2] else f"cp{number}").name
    except LookupError:
        return ""


def charset_page(charset: int | None) -> str:
    return code_page(_CODE_PAGES.get(charset or 0))
