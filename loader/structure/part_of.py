"""Whether a label is a part of one above it."""

from functools import lru_cache
from typing import NamedTuple

from loader.rules.evidence import Question, Verdict
from loader.structure.entries import Entry, Kind


class Shape(NamedTuple):
    """All that counts of a label. A yearbook has few distinct ones, so each pair is weighed once."""

    indent: float
    look: tuple[bool, bool]
    heading: int
    numbered: bool
    kind: Kind
    repeated: bool
    lower: bool
    total: bool
    nameless: bool
    opens: bool
    introduced: bool
    filled: bool
    after_cutin: bool
    closes: bool
    has_number: bool
    ratio: bool | None
    sets_in: bool
    scheme: str  # of its numbering
    begins: bool  # its number is the first of that scheme

    @property
    def is_major(self) -> bool:
        return self.kind in ("label", "year")

    @property
    def rank(self) -> tuple[object, ...]:
        """At one indent, a label tends to hold those that rank below it."""
        standing = self.heading, self.is_major, not self.repeated, not self.lower
        return self.look, bool(self.heading), self.numbered, *standing


def shape_of(e: Entry) -> Shape:
    numbered = e.coded or (bool(e.number) and e.heading > 0)
    standing = e.indent, e.look, e.heading, numbered, e.kind, e.repeated, e.lower
    wording = e.total, e.nameless, e.opens is not None, e.introduced
    setting = e.filled, e.after_cutin, e.closes, bool(e.number), e.ratio, e.sets_in
    numbering = e.number[0] if e.number else "", e.number[1:] in (("a",), ("i",))
    return Shape._make((*standing, *wording, *setting, *numbering))


class Pair(NamedTuple):
    above: Shape
    entry: Shape
    first: Shape | None  # the first part of the one above
    adjacent: bool
    tolerance: float  # two indents that differ by no more are one level
    fits: bool  # the parts so far leave room for it in their whole

    @property
    def shift(self) -> float:
        return self.entry.indent - self.above.indent

    @property
    def under_heading(self) -> bool:
        """It stands among a heading's rows, wherever the heading itself is set."""
        first = self.first
        return bool(self.above.heading and first and self.entry.indent >= first.indent - self.tolerance)

    @property
    def is_level(self) -> bool:
        """Indents say nothing, so lesser signs count."""
        return not (it_is_indented(self) or it_is_outdented(self) or the_parts_above_are_indented(self))

    @property
    def like_first(self) -> bool:
        first, entry = self.first, self.entry
        return (
            first is not None
            and abs(entry.indent - first.indent) <= self.tolerance
            and entry.rank == first.rank
        )

    def sign(self, above: object, entry: object) -> float:
        """1 if the upper label outranks by this, -1 if the lower one does."""
        return float((above > entry) - (above < entry)) if self.is_level else 0.0  # type: ignore[operator]


PART: Question[Pair] = Question("label under another")


@lru_cache(maxsize=16384)
def weigh_pair(pair: Pair) -> Verdict:
    return PART.weigh(pair)


@PART.evidence
def a_change_of_unit_parts_them(it: Pair) -> bool:
    return it.entry.after_cutin and not it.above.heading and it.above.look <= it.entry.look


@PART.evidence
def it_comes_right_under_a_heading(it: Pair) -> bool:
    above, entry = it.above, it.entry
    lesser = not entry.heading or above.rank > entry.rank or entry.opens or entry.kind != above.kind
    return it.adjacent and above.heading > 0 and not above.filled and lesser


@PART.evidence
def it_says_that_it_is_a_part(it: Pair) -> bool:
    return it.adjacent and it.entry.opens and it.shift >= -it.tolerance


@PART.evidence
def it_is_a_bold_heading_after_a_plain_row(it: Pair) -> bool:
    """Then `of which:` refers to the heading further up."""
    plain = not (it.above.heading or it.above.look[0])
    return it.entry.introduced and it.entry.heading > 0 and it.entry.look[0] and plain and it.is_level


@PART.evidence
def it_is_lettered_under_another_numbering(it: Pair) -> bool:
    opens = it.adjacent and it.entry.begins
    goes_on = it.first is not None and it.first.begins and it.first.scheme == it.entry.scheme
    return it.above.scheme not in ("", it.entry.scheme) and (opens or goes_on)


@PART.evidence
def both_are_parts_of_a_year(it: Pair) -> bool:
    return it.above.kind == it.entry.kind == "season" and not it.above.heading  # set flush right, they differ


@PART.evidence
def it_is_indented(it: Pair) -> bool:
    return it.shift > (0 if it.above.opens and it.above.heading else it.tolerance)


@PART.evidence
def it_is_outdented(it: Pair) -> bool:
    return it.shift < -it.tolerance and not it.under_heading


@PART.evidence
def the_parts_above_are_indented(it: Pair) -> bool:
    """And it is not."""
    return (
        it.first is not None and it.first.indent - it.above.indent > it.tolerance and not it_is_indented(it)
    )


@PART.evidence
def emphasis_or_wording_holds_it_all_the_same(it: Pair) -> bool:
    if it.first is None or not the_parts_above_are_indented(it) or it.shift < -it.tolerance:
        return False
    worded = it.first.heading > 0 and it.entry.lower and not it.above.lower
    return (it.above.look > it.entry.look and not it.above.closes) or worded


@PART.evidence
def emphasis(it: Pair) -> float:
    return it.sign(it.above.look, it.entry.look)


@PART.evidence
def having_no_figures(it: Pair) -> float:
    return it.sign(bool(it.above.heading), bool(it.entry.heading))


@PART.evidence
def having_a_number(it: Pair) -> float:
    return it.sign(it.above.numbered, it.entry.numbered)


@PART.evidence
def standing_over_other_headings(it: Pair) -> float:
    return it.sign(it.above.heading, it.entry.heading) if it.above.heading and it.entry.heading else 0.0


@PART.evidence
def being_more_than_a_unit_or_a_month(it: Pair) -> float:
    return it.sign(it.above.is_major, it.entry.is_major)


@PART.evidence
def being_printed_only_once(it: Pair) -> float:
    return it.sign(it.entry.repeated, it.above.repeated)


@PART.evidence
def beginning_with_a_capital(it: Pair) -> float:
    return it.sign(it.entry.lower, it.above.lower)


@PART.evidence
def it_is_like_the_first_row_of_the_heading(it: Pair) -> bool:
    return it.under_heading and it.like_first and not it.entry.heading


@PART.evidence
def it_heads_lesser_rows_among_the_heading_s_own(it: Pair) -> bool:
    """The upper heading's rows are as bold as itself, so a bold heading of plain rows is one of them."""
    first, above, entry = it.first, it.above, it.entry
    if first is None or first.heading or not (it.under_heading and entry.heading and entry.sets_in):
        return False
    level = abs(entry.indent - first.indent) <= it.tolerance
    return level and not above.sets_in and any(above.look) and above.look == first.look == entry.look


@PART.evidence
def it_is_a_heading_of_another_kind(it: Pair) -> bool:
    above, entry = it.above, it.entry
    other = entry.heading > 0 and entry.kind != above.kind
    return it.under_heading and other and entry.look <= above.look and not above.opens


@PART.evidence
def a_capital_ends_a_list_in_lower_case(it: Pair) -> bool:
    above, entry = it.above, it.entry
    begins = it.first is not None and it.first.lower and not entry.lower and entry.kind == "label"
    return it.under_heading and it.is_level and begins and above.look <= entry.look and not above.has_number


@PART.evidence
def it_goes_on_with_a_list_that_its_whole_has_room_for(it: Pair) -> bool:
    listed = it.first is not None and it.first.introduced and it.like_first
    return it.is_level and not it.under_heading and listed and it.fits


@PART.evidence
def one_of_them_is_a_bare_total(it: Pair) -> bool:
    """Its emphasis makes `Total` nothing's parent, and a total is no part of a row like itself."""
    bare = it.above.nameless or (it.entry.total and it.above.look == it.entry.look)
    listed = it_goes_on_with_a_list_that_its_whole_has_room_for(it)
    return it.is_level and bare and not (it.under_heading or it.entry.lower or listed)


@PART.evidence
def the_one_above_sums_the_rows_before_it(it: Pair) -> bool:
    return it.is_level and it.above.closes


@PART.evidence
def the_one_above_is_a_ratio_and_it_an_amount(it: Pair) -> bool:
    return it.is_level and not it.above.heading and it.above.ratio is True and it.entry.ratio is False
