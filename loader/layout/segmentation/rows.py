"""The lines of a table's body to its rows."""

from collections import Counter
from itertools import pairwise
from statistics import median

from loader.layout.segmentation.frame import Frame
from loader.layout.segmentation.phrases import Line, Phrase

Row = list[Line]


def rows_of(lines: list[Line], frame: Frame) -> list[Row]:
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
        if len(band) == 1 or (ruled and len(valued) < 2 and (numeric or not _is_list(band, len(bands)))):
            rows.append(band)
        elif numeric:
            rows += _around_values(band, valued, pitch, frame)
        else:
            rows += _by_labels(band, frame)
    return rows


def _numeric_columns(lines: list[Line]) -> set[int]:
    balance: Counter[int] = Counter()
    for line in lines:
        for phrase in line:
            balance[phrase.first] += 1 if phrase.figure else -1
    return {col for col, lead in balance.items() if col and lead >= 0}


def _valued_lines(band: Row, numeric: set[int]) -> list[int]:
    """The lines that each need a row. Values set a little higher or lower than the rest need none."""
    found: list[int] = []
    for index, line in enumerate(band):
        own = [phrase for phrase in line if phrase.first in numeric and phrase.first == phrase.last]
        if not own or not (any(phrase.figure for phrase in own) or _starts_row(line)):
            continue
        if found:
            before = band[found[-1]]
            shared = {phrase.first for phrase in own} & {phrase.first for phrase in before if phrase.figure}
            if not shared and (line[0].y < before[0].bottom + 1 or not _starts_row(line) and line[0].first):
                if not any(
                    phrase.first == other.first for phrase in own if phrase.figure for other in before
                ):
                    continue
        found.append(index)
    return found


def _starts_row(line: Line) -> bool:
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


def _around_values(band: Row, valued: list[int], pitch: float, frame: Frame) -> list[Row]:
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


def _link(band: Row, index: int, anchors: set[int], pitch: float, frame: Frame) -> float:
    """How surely the next line belongs with this one; 0 if it does not."""
    upper, lower, em = band[index], band[index + 1], frame.em
    step = lower[0].y - upper[0].y
    if step < 0.8 * em:
        return 5 - step / em
    if lower[0].top - upper[0].bottom > frame.settings.line_gap * em:
        return 0
    pairs = [(a, b) for a in upper for b in lower if a.first == b.first]
    if not pairs:
        labels = (upper[0].first == 0) != (lower[0].first == 0)
        plain = all(phrase.first == phrase.last for phrase in upper + lower)
        return (
            0.5
            if labels
            and plain
            and (index in anchors) != (index + 1 in anchors)
            and _bare(band, index, anchors)
            else 0
        )
    a, b = pairs[0]
    if (
        a.words[-1].bold != b.words[0].bold
        or a.text.endswith(":")
        or (index in anchors and b.text.endswith(":"))
    ):
        return 0
    if a.first:
        return 0 if a.figure or b.figure or a.last != b.last else 2 - step / em / 10
    tight = step < 0.88 * pitch
    full = _is_full(a, b, frame)
    if a.text[-1] in "-,/&" or a.text.count("(") > a.text.count(")"):
        return 3 + tight
    if b.text[0].islower() or b.text[0] == "(":
        return (2 + tight if full else float(tight)) + 0.1 * (full and b.x0 > a.x0 + 1)
    shift, slack = b.x0 - a.x0, frame.settings.alignment * em
    after = band[index + 2][0] if index + 2 < len(band) else None
    hangs = shift > slack and (after is None or after.x0 < b.x0 - slack)
    if index in anchors:
        return 1.0 + tight if full and (hangs or (tight and abs(shift) < slack)) else 0
    return 1.0 + tight if full and (hangs or (tight and shift > -slack)) else 0


def _bare(band: Row, index: int, anchors: set[int]) -> bool:
    """Whether the line of values in this pair lacks a label of its own."""
    return band[index if index in anchors else index + 1][0].first > 0


def _is_full(upper: Phrase, lower: Phrase, frame: Frame) -> bool:
    """Whether the lower line's first word had no room on the upper."""
    word = lower.words[0]
    return upper.x1 + word.x1 - word.x0 + frame.em > frame.columns.extents[upper.last][1]


def _by_labels(band: Row, frame: Frame) -> list[Row]:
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


def _new_label(upper: Line, line: Line, spaced: bool, frame: Frame) -> bool:
    if line[0].first or line[0].text[0].islower():
        return False
    if upper[0].first:
        return len(line) > 1 or not spaced
    if len(line) == 1:
        return not _is_full(upper[0], line[0], frame)
    return (
        not any(phrase.text[0].islower() for phrase in line)
        if spaced
        else not line[1].text[0].islower() or not _is_full(upper[0], line[0], frame)
    )
