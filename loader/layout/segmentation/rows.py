"""The lines of a table's body to its rows."""

from collections import Counter
from itertools import pairwise
from statistics import median

from loader.layout.segmentation.frame import ColumnFrame
from loader.layout.segmentation.phrases import Phrase, PhraseLine

Row = list[PhraseLine]


def rows_of(lines: list[PhraseLine], frame: ColumnFrame) -> list[Row]:
    if not lines:
        return []
    bands: list[Row] = [[lines[0]]]
    for upper, lower in pairwise(lines):
        if frame.rules_between(upper, lower):
            bands.append([])
        bands[-1].append(lower)
    numeric = _numeric_columns(lines)
    held = [_valued_lines(band, numeric) for band in bands]
    # Where rules part most rows, they part all that the figures do not.
    ruled = len(bands) > 1 and sum(len(valued) > 1 for valued in held) <= len(bands) / 3
    ruled = ruled and max(map(len, held)) <= len(bands)
    rows: list[Row] = []
    pitch = _row_pitch(bands, held)
    for band, valued in zip(bands, held, strict=True):
        if len(band) == 1:
            rows.append(band)
        elif ruled and len(valued) < 2 and (numeric or not _is_list(band, len(bands))):
            rows += _by_blank_lines(band, frame)
        elif numeric:
            rows += _around_values(band, valued, pitch, frame)
        else:
            rows += _by_labels(band, frame)
    return rows


def _numeric_columns(lines: list[PhraseLine]) -> set[int]:
    balance: Counter[int] = Counter()
    for line in lines:
        for phrase in line:
            balance[phrase.first] += 1 if phrase.figure else -1
    return {col for col, lead in balance.items() if col and lead >= 0}


def _valued_lines(band: Row, numeric: set[int]) -> list[int]:
    """The lines that each need a row. Values set a little higher or lower than the rest need none."""
    found: list[int] = []
    filled: set[int] = set()  # the columns of the last row
    for index, line in enumerate(band):
        own = [phrase for phrase in line if phrase.first in numeric and phrase.first == phrase.last]
        if not own or not (any(phrase.figure for phrase in own) or _starts_row(line)):
            continue
        columns = {phrase.first for phrase in own}
        if found:
            beside = line[0].y < band[found[-1]][0].bottom + 1 or (line[0].first and index == found[-1] + 1)
            wraps = all(phrase.text[0] == "(" for phrase in own) and columns < filled
            if (beside and filled.isdisjoint(columns)) or (wraps and 2 * len(columns) < len(filled)):
                filled |= columns
                continue
        found.append(index)
        filled = {phrase.first for phrase in line}
    return found


def _starts_row(line: PhraseLine) -> bool:
    return len(line) > 1 and line[0].first == 0 and not line[0].text[0].islower()


def _row_pitch(bands: list[Row], held: list[list[int]]) -> float:
    steps = [
        band[b][0].y - band[a][0].y
        for band, valued in zip(bands, held, strict=True)
        for a, b in pairwise(valued)
        if b == a + 1
    ]
    return median(steps) if steps else 0.0


def _is_list(band: Row, bands: int) -> bool:
    """Whether a ruled band of text holds a row on each line."""
    return len(band) > max(2, bands) and sum(map(_starts_row, band)) > 0.7 * len(band)


def _by_blank_lines(band: Row, frame: ColumnFrame) -> list[Row]:
    """A ruled band is one row, unless a new label and its cells follow a blank line."""
    rows = [[band[0]]]
    for upper, line in pairwise(band):
        blank = line[0].top - upper[0].bottom > frame.settings.line_gap * frame.em
        if blank and _starts_row(line) and any(above[0].first == 0 for above in rows[-1]):
            rows.append([])
        rows[-1].append(line)
    return rows


def _around_values(band: Row, valued: list[int], pitch: float, frame: ColumnFrame) -> list[Row]:
    """Join each line to its neighbour where it goes on from it, but never two lines of values."""
    anchors = set(valued)
    links = [
        0.0 if i in anchors and i + 1 in anchors else _link(band, i, anchors, pitch, frame)
        for i in range(len(band) - 1)
    ]
    for upper, lower in pairwise(valued):
        links[min(range(upper, lower), key=links.__getitem__)] = 0
    rows = [[band[0]]]
    for link, line in zip(links, band[1:], strict=True):
        if not link:
            rows.append([])
        rows[-1].append(line)
    return rows


def _link(band: Row, index: int, anchors: set[int], pitch: float, frame: ColumnFrame) -> float:
    """How surely the next line belongs with this one; 0 if it does not."""
    upper, lower, em = band[index], band[index + 1], frame.em
    step = lower[0].y - upper[0].y
    if step < 0.8 * em:
        return 6 - step / em
    close = lower[0].top - upper[0].bottom <= frame.settings.line_gap * em
    if not close and (index in anchors or step > 1.05 * pitch):
        return 0
    pair = next(((a, b) for a in upper for b in lower if a.first == b.first), None)
    if pair is None:
        return 0.5 if close and _label_and_values(upper, lower) and anchors & {index, index + 1} else 0
    a, b = _whole_line(pair[0], upper), pair[1]
    if (a.words[-1].bold != b.words[0].bold and a.text[-1] != ",") or a.text.endswith((":", "—")):
        return 0
    if a.first:
        return 0 if a.figure or b.figure or a.last != b.last or not close else 2 - step / em / 10
    if index in anchors and b.text.endswith(":"):
        return 0
    if index not in anchors and _opens_list(band, index, frame):
        return 0
    after = band[index + 2][0] if index + 2 < len(band) else None
    tight = step < 0.88 * pitch
    strength = _wraps(a, b, after, index in anchors, tight, frame)
    if not strength and tight and b.text[0].islower() and anchors & {index, index + 1}:
        return 1
    return strength + tight if strength else 0


def _whole_line(phrase: Phrase, line: PhraseLine) -> Phrase:
    """With the phrases that the wide spaces of justified text have parted from it."""
    words = [word for other in line if other.first == phrase.first for word in other.words]
    if len(words) == len(phrase.words):
        return phrase
    whole = Phrase(words)
    whole.first, whole.last = phrase.first, phrase.last
    return whole


def _opens_list(band: Row, index: int, frame: ColumnFrame) -> bool:
    """A label that has wrapped with no indent does not go on in an indented line, level with the next."""
    if not 0 < index < len(band) - 2:
        return False
    first, second, item, after = (line[0] for line in band[index - 1 : index + 3])
    slack = frame.settings.alignment * frame.em
    unvalued = not any(phrase.figure for phrase in band[index - 1])
    wrapped = unvalued and second.text[0].islower() and abs(first.x0 - second.x0) < slack
    listed = item.x0 > second.x0 + slack and abs(after.x0 - item.x0) < slack
    return wrapped and listed and second.text[-1] not in "-,"


def _label_and_values(upper: PhraseLine, lower: PhraseLine) -> bool:
    plain = all(phrase.first == phrase.last for phrase in upper + lower)
    return plain and (upper[0].first == 0) != (lower[0].first == 0)


def _wraps(
    a: Phrase, b: Phrase, after: Phrase | None, valued: bool, tight: bool, frame: ColumnFrame
) -> float:
    """How surely label `b` goes on from `a`, which is `valued` if figures stand beside it."""
    if a.text[-1] in "-,/&" or a.text.count("(") > a.text.count(")"):
        return 3
    if b.text[0] == "(" and not b.figure and not valued:
        return 2
    if not _is_full(a, b, frame):
        return 0
    shift, slack = b.x0 - a.x0, frame.settings.alignment * frame.em
    hangs = shift > slack and (after is None or after.x0 < b.x0 - slack)
    flush = abs(shift) <= slack
    # The longest label is always full, so a heading next to it needs the column's own edge to tell.
    crowded = _is_full(a, b, frame, frame.columns.lines[a.last + 1])
    if b.text[0] == "(" or (b.text[0].islower() and (crowded or (not valued and (hangs or flush)))):
        return 2.1 if hangs else 2
    if (
        flush
        and crowded
        and not valued
        and frame.columns.lines[a.last + 1] - a.x0 < frame.settings.narrow_column * frame.em
    ):
        return 1  # a name of two words, in a stub too narrow for both
    return (
        1
        if (hangs and (crowded or not valued)) or (tight and (flush or not valued) and shift > -slack)
        else 0
    )


def _is_full(upper: Phrase, lower: Phrase, frame: ColumnFrame, edge: float = 0) -> bool:
    """Whether the lower line's first word had no room on the upper."""
    word = lower.words[0]
    return upper.x1 + word.x1 - word.x0 + frame.em > max(edge, frame.columns.extents[upper.last][1])


def _by_labels(band: Row, frame: ColumnFrame) -> list[Row]:
    """Rows of text begin after a wider gap, or with a new label."""
    steps = [lower[0].y - upper[0].y for upper, lower in pairwise(band)]
    leading = min((step for step in steps if step > 0.8 * frame.em), default=frame.em)
    spaced = sum(step > 1.25 * leading for step in steps) >= max(1, len(steps) / 8)
    rows = [[band[0]]]
    for step, line in zip(steps, band[1:], strict=True):
        upper = rows[-1][-1]
        if step > 1.25 * leading or (step > 0.8 * frame.em and _new_label(upper, line, spaced, frame)):
            rows.append([])
        rows[-1].append(line)
    return rows


def _new_label(upper: PhraseLine, line: PhraseLine, spaced: bool, frame: ColumnFrame) -> bool:
    """`spaced` tells that wider gaps part some of the rows, and so perhaps all."""
    if line[0].first:
        return False
    above = {phrase.first: phrase for phrase in upper}
    full = [_is_full(above[p.first], p, frame) for p in line if p.first in above]
    if line[0].text[0].islower() or line[0].text[0] == "(":
        return len(line) > 1 and not spaced and not all(full)
    if 0 not in above:
        return len(line) > 1 or not spaced
    if len(line) == 1:
        return not full[0]
    if any(phrase.text[0].islower() for phrase in line):
        return not spaced and not all(full)
    return not (spaced and all(full))
