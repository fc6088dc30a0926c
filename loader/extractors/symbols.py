"""Characters of the Symbol and Wingdings fonts, which are stored by their position in the font."""

import re

_SYMBOL = {
    **dict(zip(b"abcdefghijklmnopqrstuvwxyz", "αβχδεφγηιϕκλμνοπθρστυϖωξψζ", strict=True)),
    **dict(zip(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", strict=True)),
    **dict(zip(b"-\xa2\xa3\xa5\xac\xad\xae\xaf\xb0\xb1\xb2\xb3", "–′≤∞←↑→↓°±″≥", strict=True)),
    **dict(zip(b"\xb4\xb7\xb8\xb9\xba\xbb\xbc\xbe\xd6\xd7\xe5", "×•÷≠≡≈…—√·∑", strict=True)),
}
_PRIVATE = re.compile("[\uf020-\uf0ff]")
_PICTURES = re.compile("(?i)wingdings|webdings|dingbats")


def symbol(code: int, font: str) -> str:
    code = code & 0xFF if code >> 8 == 0xF0 else code
    if code > 0xFF or code <= ord(" "):
        return chr(code)
    if _PICTURES.search(font):
        return "•"
    if font.lower() in ("symbol", ""):
        return _SYMBOL.get(code, chr(code))
    return bytes([code]).decode("cp1252", "replace")


def readable(text: str, font: str) -> str:
    if font == "Symbol":
        return "".join(symbol(ord(character), font) for character in text)
    if text.isascii():
        return text
    # Only these fonts have such characters, whichever font the run names.
    return _PRIVATE.sub(lambda match: symbol(ord(match[0]), font if _PICTURES.search(font) else ""), text)
