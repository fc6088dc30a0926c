"""The head of a table: where it ends, and the rows and columns that each heading spans."""

from bisect import bisect_left, insort
from itertools import pairwise

from loader.figures import may_head
from loader.layout.segmentation.frame import CellDraft, ColumnFrame
from loader.layout.segmentation.phrases import Phrase, PhraseLine
from loader.layout.segmentation.spans import is_title, span_repeats, widen

_MOST_LINES = 14  # of a head that no values below it confirm


def head_length(lines: list[PhraseLine], frame: ColumnFrame) -> int:
    """How many lines the head has."""
    length = _length(lines, frame)
    return length - 1 if length > 1 and _is_first_cutin(lines, length - 1, frame) else length


def _is_first_cutin(lines: list[PhraseLine], index: int, frame: ColumnFrame) -> bool:
    """A lone text under the headings, which is set like the cut-ins further down."""
    own, *others = lines[index]
    if others or not own.first or own.first == own.last or len(lines[index - 1]) < 2:
        return False
    lone = (line[0] for line in lines[index + 2 :] if len(line) == 1 and line[0].first and not line[0].figure)
    return any(abs(other.x - own.x) < frame.em and other.text != own.text for other in lone)


def _length(lines: list[PhraseLine], frame: ColumnFrame) -> int:
    valued = [i for i, line in enumerate(lines) if _has_values(line)]
    if valued and _qualifies_headings(lines[valued[0] : valued[0] + 2]):
        del valued[0]
    limit = min(len(lines) - 1, valued[1] if len(valued) > 1 else _MOST_LINES)
    labelled = [i for i in valued if lines[i][0].first == 0]
    # The name of a group may stand halfway down its rows, with nothing in the stub above it.
    if (
        valued[3:]
        and labelled
        and labelled[0] > valued[3]
        and (valued[3] - valued[0] == 3 or labelled[0] > _MOST_LINES)
    ):
        labelled = valued
    if not labelled and len(valued) > _MOST_LINES:  # only the headings of its groups are numbered
        labelled = valued
    elif len(second := [i for i in valued[:6] if _has_second_label(lines[i])]) > 2:
        labelled = sorted({*labelled, *second})
    if len(labelled) > 1:
        limit = labelled[1]
    end = 0
    for i in range(1, limit + 1):
        covered = frame.covered(frame.rules_between(lines[i - 1], lines[i]))
        if len(covered) < len(frame.columns):
            continue
        band = lines[end:i]
        if end and any(line[0].first == 0 and (len(line) == 1 or _has_values(line)) for line in band):
            break
        end = i
        if not any(_spans(phrase, frame) for phrase in band[-1]):
            break
    if end and not _cuts_body(end, lines, labelled, frame):
        return end
    if not labelled and _is_all_head(lines, frame):
        return len(lines)
    first = (labelled or valued or [len(lines)])[0]
    return _unruled_length(lines, first if first < 5 or len(valued) > first / 3 else None)


def _qualifies_headings(lines: list[PhraseLine]) -> bool:
    """Figures in brackets with more headings under them are weights or sizes of samples."""
    bracketed = all(phrase.text[0] == "(" for phrase in lines[0] if phrase.first)
    return bracketed and len(lines) > 1 and len(lines[1]) > 1 and not _has_values(lines[1])


def _has_second_label(line: PhraseLine) -> bool:
    return any(phrase.first == 1 and not phrase.figure for phrase in line)


def _is_all_head(lines: list[PhraseLine], frame: ColumnFrame) -> bool:
    """A head left alone at the foot of a page: ruled to its last line, with no rule right across."""
    edges, top, bottom = frame.columns.lines, lines[0][0].y, lines[-1][0].y
    walled = frame.ruling.upright.crossing(edges[0] + frame.em, edges[-1] - frame.em, bottom)
    return bool(walled and frame.ruling.level.between(top, bottom)) and len(lines) <= _MOST_LINES


def _cuts_body(end: int, lines: list[PhraseLine], labelled: list[int], frame: ColumnFrame) -> bool:
    """Whether a rule below the first figures closes a row of the body, not a head of numbers."""
    if not labelled or not 0 < labelled[0] < end:
        return False
    later = [frame.ruling.level.between(lines[a][0].y, lines[b][0].y) for a, b in pairwise(labelled[1:4])]
    return _is_label(lines[labelled[0] - 1]) or (bool(later) and all(later) and len(lines[0]) > 1)


def _unruled_length(lines: list[PhraseLine], first_values: int | None) -> int:
    if first_values is None or first_values == len(lines):  # a table of text: until the next label
        labels = [i for i, line in enumerate(lines[:5]) if i and line[0].first == 0]
        return next((i for i in labels if not lines[i][0].text[0].islower()), 1)
    end = first_values
    while end > 1 and _is_label(lines[end - 1]) and not _overlap(lines[end - 2], lines[end - 1]):
        end -= 1
    return 0 if end == 1 and _is_label(lines[0]) else end


def _has_values(line: PhraseLine) -> bool:
    body = [phrase for phrase in line if phrase.first]
    values = sum(phrase.figure and not may_head(phrase.text) for phrase in body)
    return values > 0 and values >= len(body) / 2


def _is_label(line: PhraseLine) -> bool:
    return len(line) == 1 and line[0].first == 0


def _overlap(upper: PhraseLine, lower: PhraseLine) -> bool:
    return lower[0].y < upper[0].bottom


def _spans(phrase: Phrase, frame: ColumnFrame) -> bool:
    first, last = frame.walls(phrase)
    return phrase.first < phrase.last or (first < last and frame.is_drawn(last))


def head_blocks(lines: list[PhraseLine], frame: ColumnFrame) -> tuple[list[CellDraft], list[float]]:
    """The headings, and the lines between their rows."""
    for index in reversed(range(len(lines))):
        for phrase in lines[index]:
            widen(phrase, index, lines, frame)
        span_repeats(index, lines, frame)
    blocks, stacked = _stacks(lines, frame)
    cuts: list[float] = []
    for upper, lower in sorted(stacked, key=lambda pair: pair[1].y - pair[0].y):
        if bisect_left(cuts, upper.y) == bisect_left(cuts, lower.y):
            rules = frame.ruling.level.crossing(upper.y, lower.y, lower.x)
            insort(cuts, rules[0].at if rules else min(upper.bottom, (upper.y + lower.y) / 2))
    if blocks:
        _give_rows(blocks, cuts, frame)
    return blocks, cuts


def _stacks(
    lines: list[PhraseLine], frame: ColumnFrame
) -> tuple[list[CellDraft], list[tuple[Phrase, Phrase]]]:
    """Phrases over the same columns with no rule between them are one heading."""
    blocks: list[CellDraft] = []
    stacked = []
    lowest: dict[int, CellDraft] = {}
    for line in lines:
        for phrase in line:
            cols = range(phrase.first, phrase.last + 1)
            above = [lowest[col] for col in cols if col in lowest]
            block = next((b for b in above if b.phrases[-1] in line), None)
            if block is None and above and _goes_on(above[0], phrase, frame):
                block = above[0]
            if block is None:
                stacked += [(upper.phrases[-1], phrase) for upper in above]
                block = CellDraft([], phrase.first, phrase.last)
                blocks.append(block)
            block.phrases.append(phrase)
            lowest.update(dict.fromkeys(range(block.first, block.last + 1), block))
    return blocks, stacked


def _goes_on(block: CellDraft, phrase: Phrase, frame: ColumnFrame) -> bool:
    same = (block.first, block.last) == (phrase.first, phrase.last)
    if is_title(block.phrases[-1], frame) and not is_title(phrase, frame):
        return False
    return same and not frame.ruling.level.crossing(block.phrases[-1].y, phrase.y, phrase.x)


def _give_rows(blocks: list[CellDraft], cuts: list[float], frame: ColumnFrame) -> None:
    """A heading fills the free rows above and below it, as far as the next rule."""
    taken = set()
    for block in blocks:
        block.row = bisect_left(cuts, block.phrases[0].y)
        block.last_row = bisect_left(cuts, block.phrases[-1].y)
        cols = range(block.first, block.last + 1)
        taken |= {(row, col) for row in range(block.row, block.last_row + 1) for col in cols}

    def claim(block: CellDraft, row: int, cut: float) -> bool:
        wanted = {(row, col) for col in range(block.first, block.last + 1)}
        if wanted & taken or frame.ruling.level.crossing(cut - 1, cut + 1, block.phrases[0].x):
            return False
        taken.update(wanted)
        return True

    for block in reversed(blocks):
        while block.row and claim(block, block.row - 1, cuts[block.row - 1]):
            block.row -= 1
        while block.last_row < len(cuts) and claim(block, block.last_row + 1, cuts[block.last_row]):
            block.last_row += 1
