"""Note marks, and the digits and signs that only look raised."""

import re
from collections.abc import Container, Sequence
from itertools import chain, pairwise

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import Sheet
from loader.extractors.scans.network import read_line
from loader.extractors.scans.strips import grey_strip, read_words
from loader.extractors.scans.words import Token

_MARK = re.compile(r"\(?(?:\d{1,2}|[a-z])\)?(?:[,;]\d\)?)*")
_ONE = str.maketrans("Il|]}", "111))")
_LOW_DIGIT = 0.55 * HEIGHT  # the least height of an old-style 1


def drop_false_marks(sheet: Sheet, fields: Sequence[list[Token]]) -> None:
    is_old_style = _has_old_style_digits(fields)
    for field in fields:
        _lower_characters(field, is_old_style)
        _read_percent_signs(sheet, field)


def _has_old_style_digits(fields: Sequence[Sequence[Token]]) -> bool:
    """Some of them hang below the line, so the characters of many short cells are not level at the foot."""
    feet = [[b.bottom for word in field for b in word.blobs if b.height > _LOW_DIGIT] for field in fields]
    drops = [max(own) - min(own) for own in feet if 2 <= len(own) <= 3]
    return len(drops) > 10 and sum(drop > 0.14 * HEIGHT for drop in drops) > 0.25 * len(drops)


def _lower_characters(field: list[Token], is_old_style: bool) -> None:
    for mark in [word for word in field if word.raised]:
        box, hosts = mark.box, [word for word in field if not word.raised]
        host = min(hosts, key=lambda word: max(word.box.x0 - box.x1, box.x0 - word.box.x1), default=None)
        if host and _only_seems_raised(mark, host, is_old_style):
            host.blobs = sorted(host.blobs + mark.blobs)
            field.remove(mark)


def _only_seems_raised(mark: Token, host: Token, is_old_style: bool) -> bool:
    """As a character does beside a hanging `3` or `ц`. A true mark is small, with its foot in the air."""
    box = mark.box
    if sum(abs(blob.bottom - box.bottom) < 2 and blob.height > _LOW_DIGIT for blob in host.blobs) > 1:
        return True
    least = 0.8 * max(HEIGHT, host.height)
    is_large = all(blob.height > least and blob.width > 0.45 * blob.height for blob in mark.blobs)
    return len(host.blobs) < 7 and (
        is_large or (is_old_style and len(mark.blobs) < 3 and box.height > _LOW_DIGIT)
    )


def _read_percent_signs(sheet: Sheet, field: Sequence[Token]) -> None:
    """The upper ring of `%` may stand clear of its stroke, as a note mark does."""
    for ring, rest in pairwise(field):
        if ring.raised and len(ring.blobs) == 1 and 0 < len(rest.blobs) < 4 and rest.box.x0 - ring.box.x1 < 5:
            text = read_line(grey_strip(sheet, [ring, rest])[0]).text.replace("0/0", "%")
            if text.startswith("%"):
                rest.blobs, ring.blobs, rest.text = ring.blobs + rest.blobs, [], text


def read_marks(sheet: Sheet, fields: Sequence[Sequence[Token]], numbers: Container[Token]) -> None:
    """A mark is too small to read surely. One that cannot be read is a speck, unless the page has notes."""
    marks = [word for word in chain(*fields) if word.raised]
    has_notes = any(len(field) > 3 and (field[0].raised or field[0].text[:1] == "*") for field in fields)
    for mark in marks:
        mark.confidence = 1.0
        if all(0.8 * blob.height < blob.width and blob.height < 0.6 * mark.height for blob in mark.blobs):
            mark.text = "*" * len(mark.blobs)
    for language, alphabet in (("rus", "0123456789),"), ("eng", "")):
        unread = [mark for mark in marks if not mark.text]
        for mark, read in zip(unread, read_words(sheet, unread, language, alphabet, raw=True), strict=True):
            if _MARK.fullmatch(text := read.text.translate(_ONE)):
                mark.text = text
    for mark in marks:
        mark.text = mark.text or "*" * has_notes
    for field in fields:
        for left, right in pairwise(field):
            mark, word = (left, right) if left.raised else (right, left)
            # It may be the top of a broken digit.
            if mark.raised and mark.text in ("", "*") and mark.box.height > _LOW_DIGIT and word in numbers:
                word.doubtful = True
