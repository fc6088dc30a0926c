"""Where columns part: at upright rules, and in the white space that the lines agree on."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from loader.figures import is_number
from loader.layout.segmentation.phrases import Phrase, PhraseLine
from loader.layout.segmentation.ruling import TableRuling
from loader.layout.settings import SegmentSettings
from loader.records.grid import Box
from loader.records.page import Word

_JOINT = re.compile(r" |(?<=\d)(?=[-−–]\d)")
_GLUED = re.compile(r"(?<=[^\W\d_]{2}|.\))\d[\d.,]++$")


class Gap(NamedTuple):
    x0: float
    x1: float
    before_figure: bool
    between_numbers: bool = False
    between_labels: bool = False


@dataclass(frozen=True, slots=True)
class Columns:
    lines: list[float]  # with both outer edges
    extents: list[tuple[float, float]]  # of the text that lies in one column only

    def __len__(self) -> int:
        return len(self.extents)

    def middle(self, col: int) -> float:
        return sum(self.extents[col]) / 2


def column_lines(
    lines: list[PhraseLine], ruling: TableRuling, box: Box, em: float, settings: SegmentSettings
) -> list[float]:
    drawn = _drawn(lines, ruling, box, em)
    parts: list[list[PhraseLine]] = [[] for _ in range(len(drawn) + 1)]
    for line in lines:
        shares: dict[int, PhraseLine] = {}
        for phrase in line:
            shares.setdefault(bisect_left(drawn, phrase.x), []).append(phrase)
        for index, share in shares.items():
            parts[index].append(share)
    ruled = len(drawn) > 1 or (len(drawn) == 1 and len(ruling.level.all) > 3)
    found = sorted(drawn + [x for part in parts for x in _white(part, ruled, em, settings)])
    return _inner_stub(lines, ruling, box.x0, min(found, default=box.x0), em) + found


def _inner_stub(
    lines: list[PhraseLine], ruling: TableRuling, left: float, right: float, em: float
) -> list[float]:
    """Rules between rows may stop short of the names of their groups. Parts the phrases there."""
    starts = Counter(
        round(rule.start) for rule in ruling.level.all if left + 3 * em < rule.start < right - 3 * em
    )
    if not starts or starts.most_common(1)[0][1] < 3:
        return []
    x = starts.most_common(1)[0][0] + 0.1 * em
    words = [word for line in lines for phrase in line for word in phrase.words]
    flush = sum(x - 0.3 * em < word.x0 < x + em for word in words)
    if 2 * flush < len(lines) or any(word.x0 + 0.4 * em < x < word.x1 - 0.4 * em for word in words):
        return []
    for line in lines:
        line[:1] = [Phrase(list(part)) for _, part in groupby(line[0].words, lambda w: w.x0 + w.x1 < 2 * x)]
    return [x]


def _drawn(lines: list[PhraseLine], ruling: TableRuling, box: Box, em: float) -> list[float]:
    """Of two rules with no text between them, the longer."""
    middles = sorted(phrase.x for line in lines for phrase in line)
    lengths: dict[float, float] = {}
    for rule in ruling.upright.between(middles[0], middles[-1]):
        lengths[rule.at] = lengths.get(rule.at, 0) + min(rule.end, box.bottom) - max(rule.start, box.top)
    kept: list[float] = []
    for x, length in lengths.items():
        if length < em / 2:
            continue
        if kept and (x - kept[-1] < 0.7 * em or bisect_left(middles, x) == bisect_left(middles, kept[-1])):
            kept[-1] = max(kept[-1], x, key=lengths.__getitem__)
        else:
            kept.append(x)
    return kept


def _white(lines: list[PhraseLine], ruled: bool, em: float, settings: SegmentSettings) -> list[float]:
    """Take the place that parts most lines and cuts fewest phrases, until no gap is left to explain."""
    gaps = [
        Gap(a.x1, b.x0, b.figure, _are_numbers(a, b), _are_labels(a, b))
        for line in lines
        for a, b in pairwise(line)
        if b.x0 > a.x1
    ]
    gaps += _stepped_gaps(lines)
    if not gaps:
        return []
    # Headings may lie across columns. Figures never do, but two that nearly touch may pass for one.
    inked = [(*part, _cost(phrase, line)) for line in lines for phrase in line for part in _inked(phrase)]
    edges = sorted({round(x, 1) for x0, x1, _ in inked for x in (x0, x1)})
    index = {x: i for i, x in enumerate(edges)}

    def profile(ranges: list[tuple[float, float, float]]) -> list[float]:
        steps = [0.0] * len(edges)
        for x0, x1, weight in ranges:
            steps[index[round(x0, 1)]] += weight
            steps[index[round(x1, 1)]] -= weight
        return list(accumulate(steps))

    cut = profile(inked)
    parted = profile([(gap.x0, gap.x1, 1) for gap in gaps])
    places = sorted(
        (i for i in range(len(edges) - 1) if parted[i] and parted[i] >= cut[i]),
        key=lambda i: (2 * cut[i] - parted[i], edges[i] - edges[i + 1]),
    )
    found: list[float] = []
    unexplained = profile([(gap.x0, gap.x1, 1) for gap in gaps])
    for i in places:
        if not unexplained[i]:
            continue
        x = (edges[i] + edges[i + 1]) / 2
        own = [gap for gap in gaps if gap.x0 < x < gap.x1]
        if own and _parts_columns(own, cut[i], len(lines), ruled, em, settings):
            found.append(x)
            gaps = [gap for gap in gaps if not gap.x0 < x < gap.x1]
            if not gaps:
                break
            unexplained = profile([(gap.x0, gap.x1, 1) for gap in gaps])
    return found


def _inked(phrase: Phrase) -> list[tuple[float, float]]:
    """Its extent, but for the spaces of a very long number."""
    if not phrase.figure or len(phrase.words) > 1 or len(_JOINT.findall(phrase.text)) < 3:
        return [(phrase.x0, phrase.x1)]
    edges = [phrase.x0, *(x for _, start, end in _joints(phrase.words[0]) for x in (start, end)), phrase.x1]
    return list(zip(edges[::2], edges[1::2], strict=True))


def _joints(word: Word) -> Iterator[tuple[int, float, float]]:
    """Where a figure may be two: at a space, or before a minus. Each with its index and its edges."""
    widths = list(accumulate((2 if sign.isdigit() or sign in "−–" else 1 for sign in word.text), initial=0))
    unit = (word.x1 - word.x0) / widths[-1]
    for joint in _JOINT.finditer(word.text):
        yield joint.start(), word.x0 + unit * widths[joint.start()], word.x0 + unit * widths[joint.end()]


def _are_numbers(left: Phrase, right: Phrase) -> bool:
    """A figure in brackets may share the cell of the one before it."""
    return left.figure and right.figure and all(p.text.rstrip("%")[-1:].isdigit() for p in (left, right))


def _are_labels(left: Phrase, right: Phrase) -> bool:
    """A number or a bullet before a label is a part of it."""
    return sum(map(str.isalpha, left.text)) > 2 and not right.figure


def _stepped_gaps(lines: list[PhraseLine]) -> Iterator[Gap]:
    """Between a label and the figures that are set a little higher or lower than it."""
    for pair in pairwise(lines):
        label, figures = sorted(pair, key=lambda line: line[0].x0)
        close = pair[1][0].top < pair[0][0].bottom
        if (
            close
            and len(label) == 1
            and not label[0].figure
            and figures[0].value
            and figures[0].x0 > label[0].x1
        ):
            yield Gap(label[0].x1, figures[0].x0, True)


def _cost(phrase: Phrase, line: PhraseLine) -> float:
    return 2 if phrase.value else 0.5 if len(line) > 1 else 0.25


def _parts_columns(
    gaps: list[Gap], cut: float, lines: int, ruled: bool, em: float, settings: SegmentSettings
) -> bool:
    widest = max(gap.x1 - gap.x0 for gap in gaps)
    if widest < settings.column_gap * em:
        return False
    if ruled:  # where rules part the other columns, white space needs most lines on its side
        if sum(gap.between_numbers for gap in gaps) > max(1, cut):
            return True  # a column that is still nearly empty, as that of the current year is
        starts = [gap.x1 for gap in gaps if gap.between_labels]
        if len(starts) > 2 and cut <= 0.5 and max(starts) - min(starts) < 0.2 * em and widest > em:
            return True  # the names of groups, and the labels of their rows
        figures = sum(gap.before_figure for gap in gaps)
        return figures >= max(2, lines / 2) or (
            len(gaps) >= max(3, 0.8 * lines) and not cut and widest > 2 * em
        )
    if any(gap.before_figure for gap in gaps):
        return len(gaps) >= cut
    if len(gaps) == 1:
        return cut <= 0.5 and widest > em
    return len(gaps) > 3 * cut  # justified text has wide gaps too, but its other lines cross them


def place(
    lines: list[PhraseLine], inner: Sequence[float], ruling: TableRuling, box: Box, em: float
) -> Columns:
    """Give each phrase its columns, first parting those that only a narrow gap had joined."""
    for line in lines:
        for phrase in line:
            _locate(phrase, inner, em)
    edges = [box.x0, *inner, box.x1]
    columns = Columns(edges, _extents(lines, edges))
    below: PhraseLine = []
    for above, line in reversed(list(pairwise([[], *lines]))):
        if any(phrase.first < phrase.last for phrase in line):
            valued = sum(phrase.value for phrase in line) > len(line) / 3
            # Between upright rules, a heading is whole wherever its spaces fall.
            if valued or not ruling.upright.crossing(box.x0 + em, box.x1 - em, line[0].y):
                around = _Around(above, below, valued, columns, em)
                line[:] = [part for phrase in line for part in _parted(phrase, around)]
            _unshare(line, inner)
        below = line
    return Columns(edges, _extents(lines, edges))


class _Around(NamedTuple):
    """What a phrase that lies across columns is judged by."""

    above: PhraseLine
    below: PhraseLine
    valued: bool  # its own line is a row of figures
    columns: Columns
    em: float


def _unshare(line: PhraseLine, inner: Sequence[float]) -> None:
    """A phrase that only juts into its neighbour's column stays out of it."""
    for left, right in pairwise(line):
        if left.last == right.first and left.first < right.last:
            juts = left.first < left.last and (
                right.first == right.last or left.x1 - inner[left.last - 1] < inner[right.first] - right.x0
            )
            if juts:
                left.last -= 1
            else:
                right.first += 1


def _stand_over(left: Phrase, right: Phrase, below: PhraseLine, slack: float) -> bool:
    """Whether both parts are aligned with cells of the next line, as close-set headings are."""
    for one, two in pairwise(below):
        if abs(left.x1 - one.x1) < slack and any(abs(w.x1 - two.x1) < slack for w in right.words):
            return True
        if abs(left.x - one.x) < slack and any(
            abs((right.x0 + w.x1) / 2 - two.x) < slack for w in right.words
        ):
            return True
        if abs(left.x0 - one.x0) < slack and abs(right.x0 - two.x0) < slack and left.first:
            return True
    return False


def _locate(phrase: Phrase, inner: Sequence[float], em: float) -> None:
    slack = min(0.3 * em, (phrase.x1 - phrase.x0) / 2)
    phrase.first = bisect_right(inner, phrase.x0 + slack)
    phrase.last = max(phrase.first, bisect_left(inner, phrase.x1 - slack))


def _extents(lines: list[PhraseLine], edges: list[float]) -> list[tuple[float, float]]:
    members: list[PhraseLine] = [[] for _ in edges[1:]]
    for line in lines:
        for phrase in line:
            if phrase.first == phrase.last:
                members[phrase.first].append(phrase)
    return [
        (min(p.x0 for p in own), max(p.x1 for p in own)) if own else bounds
        for own, bounds in zip(members, pairwise(edges), strict=True)
    ]


def _parted(phrase: Phrase, around: _Around) -> PhraseLine:
    inner, em = around.columns.lines[1:-1], around.em
    if phrase.first == phrase.last:
        return [phrase]
    if around.valued and (
        two := _two_numbers(phrase, around.columns.extents, em) or _label_and_number(phrase)
    ):
        return _in_columns(two[0], two[1], phrase.first, around)
    for col in range(phrase.first, phrase.last):
        end, next_start = around.columns.extents[col][1], around.columns.extents[col + 1][0]
        for i, (before, after) in enumerate(pairwise(phrase.words), 1):
            if after.x0 >= end - em and before.x1 <= next_start + em:
                left, right = Phrase(phrase.words[:i]), Phrase(phrase.words[i:])
                if _are_two_cells(left, right, col, around):
                    return _in_columns(left, right, col, around)
    if around.valued and phrase.figure:
        phrase.first = phrase.last = bisect_left(inner, phrase.x)
    return [phrase]


def _in_columns(left: Phrase, right: Phrase, col: int, around: _Around) -> PhraseLine:
    """The left part ends in this column at the latest, and the right one begins after it."""
    for part in (left, right):
        _locate(part, around.columns.lines[1:-1], around.em)
    left.first, left.last = min(left.first, col), min(left.last, col)
    right.first = max(right.first, col + 1)
    right.last = max(right.last, right.first)
    return [left, *_parted(right, around)]


def _are_two_cells(left: Phrase, right: Phrase, col: int, around: _Around) -> bool:
    em, slack, opening = around.em, 0.15 * around.em, right.words[0]
    if _stand_over(left, right, around.below, slack):
        return True
    (start, end), (next_start, next_end) = around.columns.extents[col : col + 2]
    if right.x0 <= end - slack or left.x1 >= next_start + slack:
        return False
    flush = abs(left.x1 - end) < slack and left.x0 > start - 2 * em
    if flush and any(abs(word.x1 - next_end) < slack for word in right.words):
        return True
    spaces = (right.x0 - left.x1) / (opening.space or em / 4)
    if around.valued:
        return left.figure or right.figure or (spaces > 1.6 and not opening.spaced)
    # Where spaces are drawn, words with none between them are of two cells.
    drawn = any(word.spaced for phrase in (left, right, *around.below) for word in phrase.words)
    if not opening.spaced and (spaces > 1.6 or (drawn and abs(spaces - 1) > 0.15)):
        return True
    own = (other for other in around.above if other.first == other.last == col > 0 and not other.figure)
    return any(min(abs(other.x1 - left.x1), abs(other.x - left.x)) < slack / 2 for other in own)


def _two_numbers(phrase: Phrase, extents: list[tuple[float, float]], em: float) -> PhraseLine:
    """`25 235 451 091` is two numbers if one of its spaces is where a column of figures ends."""
    word = phrase.words[0]
    if len(phrase.words) > 1 or not phrase.figure or word.raised:
        return []
    for at, x, end in _joints(word):
        left, right = word.text[:at], word.text[at:].lstrip()
        if abs(x - extents[phrase.first][1]) < 0.4 * em and right[0] != "0":
            return [
                Phrase([word._replace(text=left, x1=x)]),
                Phrase([word._replace(text=right, x0=end)]),
            ]
    return []


def _label_and_number(phrase: Phrase) -> PhraseLine:
    """A long label may touch the first figure of its row."""
    *words, last = phrase.words
    match = _GLUED.search(last.text)
    if phrase.first or last.raised or not match or not is_number(match[0]):
        return []
    x = last.x1 - (len(match[0]) + sum(map(str.isdigit, match[0]))) * (last.space or last.size / 4)
    label = last._replace(text=last.text[: match.start()], x1=x)
    return [Phrase([*words, label]), Phrase([last._replace(text=match[0], x0=x)])]
