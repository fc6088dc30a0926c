"""A page's encoding. Pages are often recoded with their declaration left as it was."""

import re

import webencodings

from loader.decoding import detect_encoding

_DECLARED = re.compile(rb"""(?i)<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?\s*([\w-]+)""")
_DETECTABLE = ("windows-1251", "windows-1252", "ibm866", "koi8-r")
_FOREIGN_WORD = re.compile(rb"(?!\xa0\xa0|\x85\x85)[\x80-\xff]{4}")


def page_text(data: bytes, declared: str = "") -> str:
    """`declared` is what the page's container says of it."""
    detected = detect_encoding(data)
    if not declared and (meta := _DECLARED.search(data, 0, 16384)):
        declared = meta[1].decode()
    stated = webencodings.lookup(declared)
    if stated and not detected.startswith("utf") and not stated.name.startswith(("utf", "repl", "x-user")):
        can_tell = stated.name in _DETECTABLE and _FOREIGN_WORD.search(data)
        if not can_tell:
            return stated.codec_info.decode(data, "replace")[0]
    return data.decode(detected, errors="replace")
