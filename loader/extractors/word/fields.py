"""Fields: a hidden code, then the result that is shown. They nest, and may span paragraphs."""

import re
from dataclasses import dataclass

from loader.extractors.symbols import symbol

_NAVIGATION = re.compile(r"\s*(TOC|INDEX|PAGE|PAGEREF|NUMPAGES)\b", re.IGNORECASE)
_EMBED = re.compile(r"\s*(?:EMBED|LINK)\s+(\S+)", re.IGNORECASE)
_SYMBOL = re.compile(r'\s*SYMBOL\s+(\d{1,5})\b(?:.*\\f\s*"([^"]*)")?', re.IGNORECASE)


def is_navigation(code: str) -> bool:
    """Contents and page numbers are no data."""
    return _NAVIGATION.match(code) is not None


@dataclass(slots=True)
class _Field:
    code: str = ""
    in_result: bool = False


class Fields:
    def __init__(self) -> None:
        self._open: list[_Field] = []

    @property
    def program(self) -> str | None:
        """The embedded object's program, if the open field is such an object."""
        found = _EMBED.match(self._open[-1].code) if self._open else None
        return found[1] if found else None

    def begin(self) -> None:
        self._open.append(_Field())

    def separate(self) -> None:
        if self._open:
            self._open[-1].in_result = True

    def end(self) -> str:
        """The character that a SYMBOL field stands for."""
        found = _SYMBOL.match(self._open.pop().code) if self._open else None
        return self.shown(symbol(min(int(found[1]), 0xFFFF), found[2] or "")) if found else ""

    def end_paragraph(self) -> None:
        """A code that was never closed must not swallow the rest of the document."""
        while self._open and not self._open[-1].in_result:
            self._open.pop()

    def shown(self, text: str) -> str:
        """Takes the next text of the document, and gives it back unless a field hides it."""
        if not self._open:
            return text
        if not self._open[-1].in_result:
            self._open[-1].code += text
        hides = (not f.in_result or is_navigation(f.code) or _SYMBOL.match(f.code) for f in self._open)
        return "" if any(hides) else text
