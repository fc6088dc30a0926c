"""Words to text: signs by their shape, numbers by the network, and labels and note marks by Tesseract."""

import re
from collections.abc import Sequence
from itertools import chain, groupby, pairwise

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import Sheet
from loader.extractors.scans.figures import Numbers, doubt_halves
from loader.extractors.scans.labels import check_labels
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.network import read_line
from loader.extractors.scans.noise import drop_next_page, drop_noise
from loader.extractors.scans.spelling import WORD
from loader.extractors.scans.strips import grey_strip, read_words
from loader.extractors.scans.text import read_text
from loader.extractors.scans.words import Token

_MARK = re.compile(r"\(?(?:\d{1,2}|[a-z])\)?(?:[,;]\d\)?)*")
_ONE = str.maketrans("Il|]}", "111))")
_PERCENT = re.compile(r"^0/?0$|0/0(?!\d)")  # as old type and typewriters make it
_DOUBTFUL = 0.49  # the most confidence that a doubtful word keeps


def recognise(sheet: Sheet, fields: Sequence[list[Token]], languages: Sequence[str], layer: Layer) -> None:
    """Sets the text of the words. One that is left with none is noise. The page's own language is first."""
    is_old_style = _has_old_style_digits(fields)
    for field in fields:
        _lower_false_marks(field, is_old_style)
        _read_percent_signs(sheet, field)
    for word in chain(*fields):
        _read_sign(word)
    numbers = Numbers(sheet, layer)
    numbers.find_plain(_unread(fields), [word for word in chain(*fields) if word.text == "–"])
    words = [word for phrase in read_text(sheet, _unread(fields), languages) for word in phrase]
    numbers.find_in_text(words)
    numbers.settle()
    for field in fields:
        numbers.join_dashes(field)
        for word in field if len(field) > 1 else ():
            word.text = _PERCENT.sub("%", word.text)
    check_labels(sheet, [word for word in words if word not in numbers], languages[0], layer)
    _read_marks(sheet, fields, numbers)
    drop_next_page(fields, sheet.ink.shape[1])
    drop_noise(fields, [word for word in chain(*fields) if word in numbers])
    for field in fields:
        doubt_halves([word for word in field if word.text])
        _spare_trifles(field, numbers)
        for word in field:
            word.confidence = min(word.confidence, _DOUBTFUL) if word.doubtful else word.confidence


def _spare_trifles(field: Sequence[Token], numbers: Numbers) -> None:
    """A misread item number or short word leaves its label clear enough."""
    if any(WORD.search(word.text) for word in field):
        for word in field:
            is_short = not WORD.search(word.text) and not re.search(r"\d", word.text)
            is_serial = (
                word is field[0] and len(word.text) < 4 and (word not in numbers or word.text[-1] in ".)")
            )
            word.doubtful &= not (is_short or is_serial)


def _unread(fields: Sequence[list[Token]]) -> list[list[Token]]:
    """The phrases between signs and marks, which a recogniser would take for letters."""
    for field in fields:
        field[:] = [word for word in field if word.blobs]
        field[0].alone = len(field) == 1 or field[0].alone
    runs = (run for field in fields for run in groupby(field, key=lambda w: not (w.raised or w.text)))
    return [list(run) for wanted, run in runs if wanted]


def _has_old_style_digits(fields: Sequence[Sequence[Token]]) -> bool:
    """Some of them hang below the line, so the characters of many short cells are not level at the foot."""
    cells = [
        [blob for word in field for blob in word.blobs if blob.height > 0.55 * HEIGHT] for field in fields
    ]
    drops = [
        max(b.bottom for b in cell) - min(b.bottom for b in cell) for cell in cells if 2 <= len(cell) <= 3
    ]
    return len(drops) > 10 and sum(drop > 0.14 * HEIGHT for drop in drops) > 0.25 * len(drops)


def _lower_false_marks(field: list[Token], is_old_style: bool) -> None:
    """A digit beside a hanging 3 or 7 seems raised. A true mark is smaller."""
    for mark in [word for word in field if word.raised]:
        box, hosts = mark.box, [word for word in field if not word.raised]
        host = min(hosts, key=lambda word: max(word.box.x0 - box.x1, box.x0 - word.box.x1), default=None)
        if host is None or len(host.blobs) > 6:
            continue
        is_large = all(
            b.height > 0.8 * max(HEIGHT, host.height) and b.width > 0.45 * b.height for b in mark.blobs
        )
        if is_large or (is_old_style and len(mark.blobs) < 3 and box.height > 0.55 * HEIGHT):
            host.blobs = sorted(host.blobs + mark.blobs)
            field.remove(mark)


def _read_percent_signs(sheet: Sheet, field: Sequence[Token]) -> None:
    """The upper ring of `%` may stand clear of its stroke, as a note mark does."""
    for ring, rest in pairwise(field):
        if ring.raised and len(ring.blobs) == 1 and 0 < len(rest.blobs) < 4 and rest.box.x0 - ring.box.x1 < 5:
            text = read_line(grey_strip(sheet, [ring, rest])[0]).text.replace("0/0", "%")
            if text.startswith("%"):
                rest.blobs, ring.blobs, rest.text = ring.blobs + rest.blobs, [], text


def _read_sign(word: Token) -> None:
    if not (shape := word.shape):
        return
    if set(shape) == {"-"}:
        word.text = "–" if word.box.width > 0.6 * word.height and len(shape) < 3 else shape
    elif set(shape) <= set(".,"):
        word.text, word.doubtful = "…" if len(shape) > 2 else "..", len(shape) < 3
    word.confidence = float(bool(word.text))


def _read_marks(sheet: Sheet, fields: Sequence[Sequence[Token]], numbers: Numbers) -> None:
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
            if mark.raised and mark.text in ("", "*") and mark.box.height > 0.55 * HEIGHT and word in numbers:
                word.doubtful = True
