"""A metafile names its fonts and carries none, so their measures are those of the nearest standard font."""

import re
from functools import cache
from typing import NamedTuple

from loader.extractors.emf.records import Record
from loader.extractors.symbols import readable, symbol

_SYMBOL_CHARSET = 2
_CODE_PAGES = {
    77: "mac_roman",
    128: "cp932",
    129: "cp949",
    134: "gbk",
    136: "cp950",
    161: "cp1253",
    162: "cp1254",
    163: "cp1258",
    177: "cp1255",
    178: "cp1256",
    186: "cp1257",
    204: "cp1251",
    222: "cp874",
    238: "cp1250",
    255: "cp866",
}
_FIXED = re.compile(r"(?i)courier|mono(?!type)|consol|fixed|terminal")
_SERIF = re.compile(r"(?i)times|roman|(?<!sans)(?<!sans )serif|cambria|garamond")
_LINE_HEIGHT = 1.13  # in ems
ASCENT, DESCENT = 0.9, 0.21


class Font(NamedTuple):
    height: int = 0  # of the em if negative, of the line if positive, the device's own if 0
    escapement: float = 0.0  # degrees anticlockwise
    bold: bool = False
    italic: bool = False
    charset: int = 0
    fixed: bool = False
    name: str = "System"

    @property
    def em(self) -> float:
        return -self.height if self.height < 0 else self.height / _LINE_HEIGHT

    def width(self, character: str) -> float:
        """A character's estimated width in ems, for text that comes without advances."""
        if self.fixed:
            return 0.6
        widths = _widths(bool(_SERIF.search(self.name)), self.bold)
        return widths.get(character, widths["A" if character.isupper() else "o"]) / 1000

    def decode(self, raw: bytes) -> str:
        """8-bit text. With the default charset, its code page is that of the computer that wrote it."""
        if self.charset == _SYMBOL_CHARSET:
            return "".join(symbol(code, self.name) for code in raw)
        is_cyrillic = self.name.lower().endswith(" cyr") or re.search(rb"[\xc0-\xff]{3}", raw)
        return raw.decode(_CODE_PAGES.get(self.charset, "cp1251" if is_cyrillic else "cp1252"), "replace")

    def readable(self, text: str) -> str:
        return readable(text, self.name)


def read_font(record: Record) -> Font:
    height, _, escapement, _, weight, italic, _, _, charset, _, _, _, pitch = record.read("5i8B", 12)
    name = bytes(record.data[40:104]).decode("utf-16-le", "replace").partition("\0")[0]
    bold = weight >= 600 or "bold" in name.lower()
    fixed = pitch & 3 == 1 or bool(_FIXED.search(name))
    return Font(height, escapement / 10, bold, bool(italic), charset, fixed, name)


@cache
def _widths(serif: bool, bold: bool) -> dict[str, float]:
    from pdfminer.fontmetrics import FONT_METRICS

    names = ("Times-Roman", "Times-Bold") if serif else ("Helvetica", "Helvetica-Bold")
    widths = dict(FONT_METRICS[names[bold]][1])
    return widths | {"\xa0": widths[" "]}
