"""Where columns part: at upright rules, and in the white space that the lines agree on."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from loader.figures import is_number
from loader.layout.segmentation.phrases import Line, Phrase
from loader.layout.segmentation.ruling import Ruling
from loader.layout.segmentation.settings import SegmentSettings
from loader.records.grid import Box

_GLUED = re.compile(r"(?<=[^\W\d_]{2}|.\))\d[\d.,]++$")


class Gap(NamedTuple):
    x0: float
    x1: float
    before_figure: bool
    between_numbers: bool = False


@dataclass(frozen=True, slots=True)
class Columns:
    lines: list[float]  # with both outer edges
    extents: list[tuple[float, float]]  # of the text that lies in one column only

    def __len__(self) -> int:
        return len(self.extents)

    def middle(self, col: int) -> float:
        return sum(self.extents[col]) / 2


def column_lines(
    lines: list[Line], ruling: Ruling, box: Box, em: float, settings: SegmentSettings
) -> list[float]:
    drawn = _drawn(lines, ruling, box, em)
    parts: list[list[Line]] = [[] for _ in range(len(drawn) + 1)]
    for line in lines:
        shares: dict[int, Line] = {}
        for phrase in line:
            shares.setdefault(bisect_left(drawn, phrase.x), []).append(phrase)
        for index, share in shares.items():
            parts[index].append(share)
    ruled = len(drawn) > 1 or (len(drawn) == 1 and len(ruling.level.all) > 3)
    return sorted(drawn + [x for part in parts for x in _white(part, ruled, em, settings)])


def _drawn(lines: list[Line], ruling: Ruling, box: Box, em: float) -> list[float]:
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


def _white(lines: list[Line], ruled: bool, em: float, settings: SegmentSettings) -> list[float]:
    """Take the place that parts most lines and cuts fewest phrases, until no gap is left to explain."""
    gaps = [
        Gap(a.x1, b.x0, b.figure, _are_numbers(a, b))
        for line in lines
        for a, b in pairwise(line)
        if b.x0 > a.x1
    ]
    gaps += _stepped_gaps(lines)
    if not gaps:
        return []
    edges = sorted({round(x, 1) for line in lines for phrase in line for x in (phrase.x0, phrase.x1)})
    index = {x: i for i, x in enumerate(edges)}

    def profile(ranges: list[tuple[float, float, float]]) -> list[float]:
        steps = [0.0] * len(edges)
        for x0, x1, weight in ranges:
            steps[index[round(x0, 1)]] += weight
            steps[index[round(x1, 1)]] -= weight
        return list(accumulate(steps))

    # Headings may lie across columns; figures never do.
    cut = profile([(p.x0, p.x1, _cost(p, line)) for line in lines for p in line])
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


def _are_numbers(left: Phrase, right: Phrase) -> bool:
    """A figure in brackets may share the cell of the one before it."""
    return left.figure and right.figure and left.text[-1].isdigit() and right.text[-1].isdigit()


def _stepped_gaps(lines: list[Line]) -> Iterator[Gap]:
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


def _cost(phrase: Phrase, line: Line) -> float:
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
        figures = sum(gap.before_figure for gap in gaps)
        return figures >= max(2, lines / 2) or (
            len(gaps) >= max(3, 0.8 * lines) and not cut and widest > 2 * em
        )
    if any(gap.before_figure for gap in gaps):
        return len(gaps) >= cut
    if len(gaps) == 1:
        return cut <= 0.5 and widest > em
    return len(gaps) > 3 * cut  # justified text has wide gaps too, but its other lines cross them


def place(lines: list[Line], inner: Sequence[float], ruling: Ruling, box: Box, em: float) -> Columns:
    """Give each phrase its columns, first parting those that only a narrow gap had joined."""
    for line in lines:
        for phrase in line:
            _locate(phrase, inner, em)
    edges = [box.x0, *inner, box.x1]
    extents = _extents(lines, edges)
    below: Line = []
    for line in reversed(lines):
        if any(phrase.first < phrase.last for phrase in line):
            valued = sum(phrase.value for phrase in line) > len(line) / 3
            # Between upright rules, a heading is whole wherever its spaces fall.
            if valued or not ruling.upright.crossing(box.x0 + em, box.x1 - em, line[0].y):
                line[:] = [p for phrase in line for p in _parted(phrase, valued, below, inner, extents, em)]
            _unshare(line, inner)
        below = line
    return Columns(edges, _extents(lines, edges))


def _unshare(line: Line, inner: Sequence[float]) -> None:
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


def _stand_over(left: Phrase, right: Phrase, below: Line, slack: float) -> bool:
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


def _extents(lines: list[Line], edges: list[float]) -> list[tuple[float, float]]:
    members: list[Line] = [[] for _ in edges[1:]]
    for line in lines:
        for phrase in line:
            if phrase.first == phrase.last:
                members[phrase.first].append(phrase)
    return [
        (min(p.x0 for p in own), max(p.x1 for p in own)) if own else bounds
        for own, bounds in zip(members, pairwise(edges), strict=True)
    ]


def _parted(
    phrase: Phrase,
    valued: bool,
    below: Line,
    inner: Sequence[float],
    extents: list[tuple[float, float]],
    em: float,
) -> Line:
    words, slack = phrase.words, 0.15 * em
    if (
        valued
        and phrase.first < phrase.last
        and (two := _two_numbers(phrase, extents, em) or _label_and_number(phrase))
    ):
        for number in two:
            _locate(number, inner, em)
        two[0].first = two[0].last = phrase.first
        two[1].first = max(two[1].first, phrase.first + 1)
        two[1].last = max(two[1].last, two[1].first)
        return [two[0], *_parted(two[1], valued, below, inner, extents, em)]
    for col in range(phrase.first, phrase.last):
        (start, end), (next_start, next_end) = extents[col : col + 2]
        for i in range(1, len(words)):
            if words[i].x0 < end - em or words[i - 1].x1 > next_start + em:
                continue
            left, right = Phrase(words[:i]), Phrase(words[i:])
            flush = abs(left.x1 - end) < slack and left.x0 > start - 2 * em
            flush = flush and any(abs(word.x1 - next_end) < slack for word in right.words)
            wide = right.x0 - left.x1 > 1.6 * (words[i].space or em / 4)
            apart = (valued and (left.figure or right.figure)) or (wide and not words[i].spaced)
            clear = right.x0 > end - slack and left.x1 < next_start + slack
            if (clear and (flush or apart)) or _stand_over(left, right, below, slack):
                _locate(left, inner, em)
                _locate(right, inner, em)
                left.last = min(left.last, col)
                left.first = min(left.first, col)
                right.first = max(right.first, col + 1)
                right.last = max(right.last, right.first)
                return [left, *_parted(right, valued, below, inner, extents, em)]
    if valued and phrase.figure and phrase.first < phrase.last:
        phrase.first = phrase.last = bisect_left(inner, phrase.x)
    return [phrase]


def _two_numbers(phrase: Phrase, extents: list[tuple[float, float]], em: float) -> Line:
    """`25 235 451 091` is two numbers if one of its spaces is where a column of figures ends."""
    word = phrase.words[0]
    if len(phrase.words) > 1 or not phrase.figure or word.raised:
        return []
    unit = (word.x1 - word.x0) / (len(word.text) + sum(map(str.isdigit, word.text)))  # half a digit
    for space in re.finditer(" ", word.text):
        left, right = word.text[: space.start()], word.text[space.end() :]
        x = word.x0 + unit * (len(left) + sum(map(str.isdigit, left)))
        if abs(x - extents[phrase.first][1]) < 0.4 * em and right[0] != "0":
            return [
                Phrase([word._replace(text=left, x1=x)]),
                Phrase([word._replace(text=right, x0=x + unit)]),
            ]
    return []


def _label_and_number(phrase: Phrase) -> Line:
    """A long label may touch the first figure of its row."""
    *words, last = phrase.words
    match = _GLUED.search(last.text)
    if phrase.first or last.raised or not match or not is_number(match[0]):
        return []
    x = last.x1 - (len(match[0]) + sum(map(str.isdigit, match[0]))) * (last.space or last.size / 4)
    label = last._replace(text=last.text[: match.start()], x1=x)
    return [Phrase([*words, label]), Phrase([last._replace(text=match[0], x0=x)])]
