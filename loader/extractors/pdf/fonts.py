"""What a font says about its text."""

import re
from ctypes import create_string_buffer
from functools import lru_cache
from typing import NamedTuple

from loader.extractors.pdf import native

_BOLD = re.compile(r"bold|black|heavy|demi|[-,]bd|^cmbx", re.IGNORECASE)
_ITALIC = re.compile(r"ital|oblique|-\w*It$", re.IGNORECASE)
_ITALIC_FLAG, _BOLD_FLAG = 1 << 6, 1 << 18


class Font(NamedTuple):
    name: str
    bold: bool
    italic: bool
    space: float  # in ems


def read_font(handle: int) -> Font:
    buffer = create_string_buffer(256)
    native.font_name(handle, buffer, len(buffer))
    name, bold, italic, space = named_font(buffer.value.decode("latin-1"))
    flags, width = max(native.font_flags(handle), 0), native.Slots("f", 1)
    native.font_width(handle, ord(" "), 1.0, width.at[0])
    if 0.15 <= width.values[0] <= 0.65:  # a subset may have no space
        space = float(width.values[0])
    return Font(name, bold or bool(flags & _BOLD_FLAG), italic or bool(flags & _ITALIC_FLAG), space)


@lru_cache(maxsize=256)
def named_font(stored: str) -> Font:
    """The font, as far as its name tells."""
    name = re.sub(r"^[A-Z]{6}\+", "", stored)
    space = 0.6 if re.search("courier|mono(?!type)|consol", name, re.IGNORECASE) else 0.27
    return Font(name, bool(_BOLD.search(name)), bool(_ITALIC.search(name)), space)
