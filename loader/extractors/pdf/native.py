"""The calls into PDFium that are made for every character or object.

pypdfium2 wraps each pointer in an object, which costs more than the call. These take and return addresses.
"""

from collections.abc import Callable
from ctypes import PYFUNCTYPE, addressof, c_double, c_float, c_int, c_uint, c_ulong, c_void_p, cast
from typing import Any

from pypdfium2 import raw

_KINDS: dict[str, Any] = {"p": c_void_p, "i": c_int, "u": c_uint, "l": c_ulong, "f": c_float, "d": c_double}


def _bind(name: str, result: str, arguments: str) -> Callable[..., Any]:
    prototype = PYFUNCTYPE(_KINDS[result], *(_KINDS[kind] for kind in arguments))
    return prototype(address(getattr(raw, name)))


def address(pointer: Any) -> int:
    return cast(pointer, c_void_p).value or 0


class Slots:
    """Room for a call's results: `at` has the address of each of the `values`."""

    def __init__(self, kind: str, count: int) -> None:
        self.values = (_KINDS[kind] * count)()
        start, step = addressof(self.values), memoryview(self.values).itemsize
        self.at = range(start, start + count * step, step)


char_code = _bind("FPDFText_GetUnicode", "u", "pi")
page_text = _bind("FPDFText_GetText", "i", "piip")
char_object = _bind("FPDFText_GetTextObject", "p", "pi")
char_box = _bind("FPDFText_GetLooseCharBox", "i", "pip")
char_origin = _bind("FPDFText_GetCharOrigin", "i", "pipp")
char_is_generated = _bind("FPDFText_IsGenerated", "i", "pi")
char_is_unmapped = _bind("FPDFText_HasUnicodeMapError", "i", "pi")
char_is_hyphen = _bind("FPDFText_IsHyphen", "i", "pi")

page_count = _bind("FPDFPage_CountObjects", "i", "p")
page_object = _bind("FPDFPage_GetObject", "p", "pi")
form_count = _bind("FPDFFormObj_CountObjects", "i", "p")
form_object = _bind("FPDFFormObj_GetObject", "p", "pl")
object_type = _bind("FPDFPageObj_GetType", "i", "p")
object_matrix = _bind("FPDFPageObj_GetMatrix", "i", "pp")
object_bounds = _bind("FPDFPageObj_GetBounds", "i", "ppppp")
object_is_transparent = _bind("FPDFPageObj_HasTransparency", "i", "p")
stroke_width = _bind("FPDFPageObj_GetStrokeWidth", "i", "pp")
fill_colour = _bind("FPDFPageObj_GetFillColor", "i", "ppppp")
stroke_colour = _bind("FPDFPageObj_GetStrokeColor", "i", "ppppp")

object_clip = _bind("FPDFPageObj_GetClipPath", "p", "p")
clip_count = _bind("FPDFClipPath_CountPaths", "i", "p")
clip_length = _bind("FPDFClipPath_CountPathSegments", "i", "pi")
clip_segment = _bind("FPDFClipPath_GetPathSegment", "p", "pii")

path_mode = _bind("FPDFPath_GetDrawMode", "i", "ppp")
path_length = _bind("FPDFPath_CountSegments", "i", "p")
path_segment = _bind("FPDFPath_GetPathSegment", "p", "pi")
segment_point = _bind("FPDFPathSegment_GetPoint", "i", "ppp")
segment_type = _bind("FPDFPathSegment_GetType", "i", "p")

text_font = _bind("FPDFTextObj_GetFont", "p", "p")
text_size = _bind("FPDFTextObj_GetFontSize", "i", "pp")
text_mode = _bind("FPDFTextObj_GetTextRenderMode", "i", "p")
font_name = _bind("FPDFFont_GetBaseFontName", "l", "ppl")
font_flags = _bind("FPDFFont_GetFlags", "i", "p")
font_width = _bind("FPDFFont_GetGlyphWidth", "i", "pufp")
