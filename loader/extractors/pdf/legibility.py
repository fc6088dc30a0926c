"""Whether a page's text can be trusted. A font may map its glyphs to the wrong characters, or to none."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from loader.decoding import detect_encoding
from loader.extractors.glyphs.glyph import UNREADABLE
from loader.figures import is_figure
from loader.records.finding import Finding
from loader.records.page import Page, Word

_HIGH_LETTER = re.compile("[À-ÖØ-öø-ÿ]")
_HIGH_WORD = re.compile("(?<![A-Za-zÀ-ÿ])[À-ÿ]{3,}(?![A-Za-zÀ-ÿ])")
_ACCENTED = re.compile("[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]")
# What words do not hold, but glyph numbers read as characters do.
_ODD = re.compile(
    r"[\ufffd\x80-\x9f]|[\u0180-\u02af\u02c0-\u02ff]{2}|[À-ÿ]{4}"
    r"|[!\"#$%&;<=>?@\\^`{}~][!#$%&'*+;<=>?@\\^`{}~]|\w[!#$;<=>?@\\^`{}~]\w"
    r"|[a-z][A-Z]+[a-z]+[A-Z]+[a-z]+[A-Z]|\d[A-Za-z]+\d+[A-Za-z]+\d"
)
_FEWEST = 3  # odd words that can condemn a font


def legible(page: Page) -> Page:
    """The page with its text mended or marked; or with no words and a finding, if it has no usable text."""
    page = replace(page, words=tuple(_without_garbage(_recoded(page.words))))
    if fault := text_fault(page):
        return replace(page, words=(), findings=(fault,))
    if marred := [word.text for word in page.words if UNREADABLE in word.text]:
        message = f"a font does not say what some characters are; words with {UNREADABLE}: {len(marred)}"
        finding = Finding("unmapped-characters", message, str(page.number))
        return replace(page, findings=(*page.findings, finding))
    return page


def text_fault(page: Page) -> Finding | None:
    """Why the page could be read only as a picture. None if its text is usable, or it is blank."""
    place, text = str(page.number), "".join([word.text for word in page.words])
    lost = text.count(UNREADABLE)
    if lost and (3 * lost > len(text) or lost > max(20, sum(map(str.isalpha, text)))):
        return Finding("garbled-text", "the page's fonts do not say what its characters are", place)
    # A scan may carry a typed page number or stamp.
    pictured = any(2 * (x1 - x0) * (y1 - y0) > page.width * page.height for x0, y0, x1, y1 in page.drawings)
    outlined = len(page.drawings) > 20 * len(page.words)
    if (pictured or outlined) and len(page.words) < 12:
        return Finding("no-text-layer", "the page has no text layer: it is a scan or a drawing", place)
    return None


def _recoded(words: Sequence[Word]) -> Sequence[Word]:
    """Old Cyrillic fonts put their letters where Latin-1 has its accented ones."""
    text = " ".join([word.text for word in words])
    if not _HIGH_LETTER.search(text):
        return words
    misread = _HIGH_WORD.findall(text)
    if len(misread) <= len(_ACCENTED.findall(text)) / 2:
        return words
    encoding = detect_encoding(" ".join(misread).encode("latin-1"))
    codes = bytes(range(0xA0, 0x100))
    table = str.maketrans(codes.decode("latin-1"), "".join(_letter(code, encoding) for code in codes))
    fonts = {word.font for word in words if _HIGH_LETTER.search(word.text)}
    return [word._replace(text=word.text.translate(table)) if word.font in fonts else word for word in words]


def _letter(code: int, encoding: str) -> str:
    return bytes([code]).decode(encoding, "replace")


def _without_garbage(words: Sequence[Word]) -> Sequence[Word]:
    """Where most words of a font are nonsense, what looks like a number in it is nonsense too."""
    by_font = defaultdict(list)
    for word in words:
        by_font[word.font].append(word.text)
    garbled = {font for font, texts in by_font.items() if _is_garbage(texts)}
    if not garbled:
        return words
    return [w._replace(text=UNREADABLE * len(w.text)) if w.font in garbled else w for w in words]


def _is_garbage(texts: list[str]) -> bool:
    if not _ODD.search(" ".join(texts)):
        return False
    # A few unmapped glyphs among figures spoil only their own cells.
    telling = [text for text in texts if len(text) > 3 and not is_figure(text.replace(UNREADABLE, "0"))]
    odd = sum(_ODD.search(text) is not None for text in telling)
    return odd >= _FEWEST and 2 * odd > len(telling)
