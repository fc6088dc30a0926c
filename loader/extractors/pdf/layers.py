"""Layers that a PDF opens with switched off. PDFium gives their text like any other."""

from collections.abc import Container
from ctypes import byref, c_ulong, cast, create_string_buffer
from io import BytesIO

from pypdfium2 import raw

_NAME_BYTES = 512


def hidden_layers(data: bytes, password: str | None) -> frozenset[str]:
    """Their names. One that a visible layer shares cannot be told from it."""
    if b"/OFF" not in data or b"/OCProperties" not in data:
        return frozenset()
    from pdfminer.pdfdocument import PDFDocument
    from pdfminer.pdfparser import PDFParser
    from pdfminer.pdftypes import dict_value, list_value, str_value
    from pdfminer.psexceptions import PSException
    from pdfminer.utils import decode_text

    try:
        properties = dict_value(PDFDocument(PDFParser(BytesIO(data)), password or "").catalog["OCProperties"])
        every, off = (
            [decode_text(str_value(dict_value(layer).get("Name", b""))) for layer in list_value(layers)]
            for layers in (properties["OCGs"], dict_value(properties["D"])["OFF"])
        )
    except (PSException, LookupError, TypeError, ValueError):
        return frozenset()
    return frozenset(name for name in off if off.count(name) >= every.count(name))


def is_on_layer(item: int, names: Container[str]) -> bool:
    """`item` is the address of a page's object."""
    handle, buffer, length = cast(item, raw.FPDF_PAGEOBJECT), create_string_buffer(_NAME_BYTES), c_ulong()
    for index in range(raw.FPDFPageObj_CountMarks(handle)):
        mark, room = raw.FPDFPageObj_GetMark(handle, index), cast(buffer, raw.FPDF_WIDESTRING)
        named = raw.FPDFPageObjMark_GetParamStringValue(mark, b"Name", room, _NAME_BYTES, byref(length))
        if named and buffer.raw[: length.value].decode("utf-16-le", "replace").rstrip("\0") in names:
            return True
    return False
