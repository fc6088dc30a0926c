"""The columns that a heading spans, told by upright rules, by the rule under it, or by centring."""

from itertools import pairwise

from loader.layout.segmentation.frame import ColumnFrame
from loader.layout.segmentation.phrases import Phrase, PhraseLine


def is_title(phrase: Phrase, frame: ColumnFrame) -> bool:
    return phrase.words[0].size > frame.settings.title_size * frame.em


def span_repeats(index: int, lines: list[PhraseLine], frame: ColumnFrame) -> None:
    """Where the headings below repeat in groups, give each group the heading over it, however that is set."""
    headings = [phrase for phrase in lines[index] if phrase.first]
    if len({phrase.text for phrase in headings}) < 2:
        return
    below = [phrase for line in lines[index + 1 :] for phrase in line]
    texts = [
        " ".join(phrase.text for phrase in below if phrase.first <= col <= phrase.last)
        for col in range(len(frame.columns))
    ]
    for size in range(2, len(texts) // len(headings) + 1):
        for start in range(max(1, headings[0].last - size + 1), headings[0].first + 1):
            spans = [(first, first + size - 1) for first in range(start, start + size * len(headings), size)]
            pairs = list(zip(headings, spans, strict=True))
            if _repeat(texts, start, size, len(spans)) and all(_may_span(*pair, frame) for pair in pairs):
                for phrase, span in pairs:
                    phrase.first, phrase.last = span
                return


def _repeat(texts: list[str], start: int, size: int, count: int) -> bool:
    """Whether a group of different texts is repeated just so many times."""
    group, end = texts[start : start + size], start + size * count
    more = group in (texts[max(start - size, 0) : start], texts[end : end + size])
    return all(group) and len(set(group)) == size and texts[start:end] == group * count and not more


def _may_span(phrase: Phrase, span: tuple[int, int], frame: ColumnFrame) -> bool:
    low, high = frame.walls(phrase)
    return low <= span[0] <= phrase.first and phrase.last <= span[1] <= high


def widen(phrase: Phrase, index: int, lines: list[PhraseLine], frame: ColumnFrame) -> None:
    _keep_to_column(phrase, index, lines, frame)
    others = [other for other in lines[index] if other is not phrase]
    others += _half_level(phrase, index, lines)
    first, last = frame.walls(phrase)
    walled = first > 0 or last < len(frame.columns) - 1
    if walled and _is_justified([p for p in lines[index] if first <= p.first <= last], frame):
        phrase.first, phrase.last = first, last
        return
    if not (index or others or walled) and is_title(phrase, frame) and len(lines) > 1:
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


def _keep_to_column(phrase: Phrase, index: int, lines: list[PhraseLine], frame: ColumnFrame) -> None:
    """A long line of a centred heading may jut into the next column."""
    if phrase.last - phrase.first != 1:
        return
    for other in (other for line in lines[max(index - 2, 0) : index + 3] for other in line):
        near = abs(other.y - phrase.y) < 1.6 * frame.em and abs(other.x - phrase.x) < 0.2 * frame.em
        ruled = frame.ruling.level.crossing(min(other.y, phrase.y), max(other.y, phrase.y), phrase.x)
        if near and other.first == other.last > 0 and not ruled:
            phrase.first = phrase.last = other.first
            return


def _half_level(phrase: Phrase, index: int, lines: list[PhraseLine]) -> PhraseLine:
    """Headings of one line and of two, centred in one row, stand half a line apart."""
    near = (
        other for line in lines[max(index - 1, 0) : index + 2] if line is not lines[index] for other in line
    )
    reach = 0.75 * (phrase.bottom - phrase.top)
    return [
        o for o in near if abs(o.y - phrase.y) < reach and (o.last < phrase.first or o.first > phrase.last)
    ]


def _is_justified(phrases: PhraseLine, frame: ColumnFrame) -> bool:
    """Whether the phrases between two rules are the stretched words of one line."""
    if len(phrases) < 2:
        return False
    # A heading and its translation stand together, far from both rules.
    first, last = frame.walls(phrases[0])
    margin = min(phrases[0].x0 - frame.columns.lines[first], frame.columns.lines[last + 1] - phrases[-1].x1)
    close = all(right.x0 - left.x1 < max(1.5 * frame.em, margin / 2) for left, right in pairwise(phrases))
    drawn = all(frame.is_drawn(col) for col in range(phrases[0].first + 1, phrases[-1].last + 1))
    text = " ".join(word.text for phrase in phrases for word in phrase.words)
    broken = phrases[-1].text[0] == "(" and ")" not in text  # a bracket that the next line closes
    return (close or broken) and drawn and any(map(str.isalpha, text))


def _tops_others(
    phrase: Phrase, index: int, lines: list[PhraseLine], first: int, last: int, frame: ColumnFrame
) -> bool:
    middle = (frame.columns.lines[first] + frame.columns.lines[last + 1]) / 2
    return index + 1 < len(lines) and abs(phrase.x - middle) < 2 * frame.em


def _underlined(
    phrase: Phrase, index: int, lines: list[PhraseLine], frame: ColumnFrame
) -> tuple[int, int] | None:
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
    phrase: Phrase, index: int, lines: list[PhraseLine], low: int, high: int, frame: ColumnFrame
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


def _tiles(line: PhraseLine, width: int) -> bool:
    """Whether the line's headings stand as evenly as headings over equal groups of columns."""
    cols = [(phrase.first + phrase.last) / 2 for phrase in line if phrase.first]
    if len({phrase.text for phrase in line}) < len(line):
        return False
    share = (width - 1) / len(cols)
    return share >= 2 and all(abs(col - 0.5 - share * (i + 0.5)) <= 0.5 for i, col in enumerate(cols))
