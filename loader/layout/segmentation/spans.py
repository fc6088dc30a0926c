"""The columns that a heading spans, told by upright rules, by the rule under it, or by centring."""

from itertools import pairwise

from loader.layout.segmentation.frame import Frame
from loader.layout.segmentation.phrases import Line, Phrase


def widen(phrase: Phrase, index: int, lines: list[Line], frame: Frame) -> None:
    others = [other for other in lines[index] if other is not phrase]
    others += _half_level(phrase, index, lines)
    first, last = frame.walls(phrase)
    walled = first > 0 or last < len(frame.columns) - 1
    if walled and _is_justified([p for p in lines[index] if first <= p.first <= last], frame):
        phrase.first, phrase.last = first, last
        return
    low = max([first] + [other.last + 1 for other in others if other.x < phrase.x])
    high = min([last] + [other.first - 1 for other in others if other.x > phrase.x])
    if low > phrase.first or high < phrase.last or low == high:
        return
    # A heading with no rule on either side must leave room for the heading of the stub.
    free = phrase.first == 0 or not any(line[0].first == 0 for line in lines[: index + 1])
    boxed = walled or (free and all(map(frame.is_drawn, range(first + 1, last + 1))))
    ruled = frame.is_drawn(last) or _tops_others(phrase, index, lines, first, last, frame)
    if (low, high) == (first, last) and boxed and ruled:
        phrase.first, phrase.last = first, last
        return
    span = _underlined(phrase, index, lines, frame)
    if span and low <= span[0] and span[1] <= high:
        phrase.first, phrase.last = span
    elif phrase.first and index + 1 < len(lines):
        phrase.first, phrase.last = _centred(phrase, index, lines, max(low, 1), high, frame)


def _half_level(phrase: Phrase, index: int, lines: list[Line]) -> Line:
    """Headings of one line and of two, centred in one row, stand half a line apart."""
    near = (
        other for line in lines[max(index - 1, 0) : index + 2] if line is not lines[index] for other in line
    )
    reach = 0.75 * (phrase.bottom - phrase.top)
    return [
        o for o in near if abs(o.y - phrase.y) < reach and (o.last < phrase.first or o.first > phrase.last)
    ]


def _is_justified(phrases: Line, frame: Frame) -> bool:
    """Whether the phrases between two rules are the stretched words of one line."""
    if len(phrases) < 2:
        return False
    # A heading and its translation stand together, far from both rules.
    first, last = frame.walls(phrases[0])
    margin = min(phrases[0].x0 - frame.columns.lines[first], frame.columns.lines[last + 1] - phrases[-1].x1)
    close = all(right.x0 - left.x1 < max(1.5 * frame.em, margin / 2) for left, right in pairwise(phrases))
    drawn = all(frame.is_drawn(col) for col in range(phrases[0].first + 1, phrases[-1].last + 1))
    return close and drawn and not all(phrase.figure for phrase in phrases)


def _tops_others(phrase: Phrase, index: int, lines: list[Line], first: int, last: int, frame: Frame) -> bool:
    middle = (frame.columns.lines[first] + frame.columns.lines[last + 1]) / 2
    return index + 1 < len(lines) and abs(phrase.x - middle) < 2 * frame.em


def _underlined(phrase: Phrase, index: int, lines: list[Line], frame: Frame) -> tuple[int, int] | None:
    """The columns of the next rule below, if that rule is this heading's alone."""
    rules = frame.ruling.level.crossing(phrase.y, lines[-1][0].y, phrase.x)
    covered = frame.covered(rules[:1])
    if not covered or len(covered) == len(frame.columns):
        return None
    rule = rules[0]
    for line in lines[index:]:
        if line[0].y < rule.at and sum(rule.start < other.x < rule.end for other in line) > 1:
            return None
    return min(covered[0], phrase.first), max(covered[-1], phrase.last)


def _centred(
    phrase: Phrase, index: int, lines: list[Line], low: int, high: int, frame: Frame
) -> tuple[int, int]:
    """The widest run of free columns that has the heading at its middle."""
    extents, em = frame.columns.extents, frame.em
    own = phrase.first, phrase.last
    below = [other for line in lines[index + 1 :] for other in line]
    under = next((o for o in below if o.first <= phrase.last and o.last >= phrase.first), None)
    if under is None:
        return own
    within = under.first <= phrase.first and phrase.last <= under.last
    if within and not frame.ruling.level.crossing(phrase.y, under.y, phrase.x):
        if under.first < under.last:
            return max(low, under.first), min(high, under.last)
        repeated = sum(other.text == under.text for other in below) > 1
        if not (_tiles(lines[index], len(extents)) and (repeated or under.figure)):
            return own
    for other in (other for line in lines[:index] + lines[index + 1 :] for other in line):
        if other.top < phrase.y < other.bottom:
            low = max(low, other.last + 1) if other.last < phrase.first else low
            high = min(high, other.first - 1) if other.first > phrase.last else high
    right = min((other.x for other in lines[index] if other.x > phrase.x), default=None)
    while (
        right is not None
        and high > phrase.last
        and frame.columns.middle(high) > (phrase.x + right) / 2 + 2 * em
    ):
        high -= 1
    best, score = own, float("-inf")
    for first in range(low, phrase.first + 1):
        for last in range(phrase.last, high + 1):
            if any(o.first < first <= o.last or o.first <= last < o.last for o in below):
                continue
            x0, x1 = extents[first][0], extents[last][1]
            padded = (extents[first - 1][1] + x1) / 2 if first > 1 else x0 / 2 + x1 / 2
            off = min(abs(phrase.x - (x0 + x1) / 2), abs(phrase.x - padded) + em / 2) / em
            if off < 1 + (x1 - x0) / em / 15 and last - first - off > score:
                best, score = (first, last), last - first - off
    return best


def _tiles(line: Line, width: int) -> bool:
    """Whether the line's headings stand as evenly as headings over equal groups of columns."""
    cols = [(phrase.first + phrase.last) / 2 for phrase in line if phrase.first]
    if len({phrase.text for phrase in line}) < len(line):
        return False
    share = (width - 1) / len(cols)
    return share >= 2 and all(abs(col - 0.5 - share * (i + 0.5)) <= 0.5 for i, col in enumerate(cols))
