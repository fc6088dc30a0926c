"""A block's reading: where caption, head, stub and body part.

The evidence gives each column its likeliest role. Where that is a close call, the other readings are built
too, and the one that holds together best is taken.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import cast

from loader.records.table import Role
from loader.rules import Rules
from loader.rules.evidence import Question, Verdict, share
from loader.rules.tokens import SIGN, token
from loader.structure.bilingual import is_foreign
from loader.structure.blocks import Block
from loader.structure.columns import COLUMN, Column, read_columns
from loader.structure.head_rows import Lead, head_extent
from loader.structure.hints import BasePoint
from loader.structure.marks import LabelReader
from loader.structure.preamble import pair_rows
from loader.structure.row_roles import is_column_numbering, told_apart
from loader.structure.rows import Row, right_edge

STUB_ROLES = ("label", "code", "unit")
_WORTH_TRYING = 2.5  # a role that wins by less has its runner-up read as well
_MOST_READINGS = 6
_SAMPLE = 400  # rows


@dataclass(frozen=True, slots=True)
class Frame:
    caption: list[Row]
    head: list[Row]
    body: list[Row]
    tail: list[Row]
    left: int  # the body's first column
    stub: dict[int, Role]  # the columns before it, and any further on that label the rows
    remarks: frozenset[int]  # columns of words among the figures
    flags: dict[int, int]  # columns of flags, each with the column of figures that it qualifies
    pairs: frozenset[int]  # the caption's rows of keys and values
    numberings: list[Row]  # rows that only number the columns
    row_verdicts: Mapping[int, Verdict] = field(default_factory=dict)
    column_verdicts: Mapping[int, Verdict] = field(default_factory=dict)


def find_frame(block: Block, labels: LabelReader, given: BasePoint) -> Frame:
    pairs = frozenset(pair_rows(block.lead, labels.rules.layout) if given.head is None else ())
    lead = [row for row in block.lead if row.index > max(pairs, default=-1)]
    worded = [
        row for row in lead if row.cells[0].col > block.body[0].cells[0].col or not is_column_numbering(row)
    ]
    columns = read_columns([row for row in block.body if row.has_figures], worded, labels)
    seen = {index: COLUMN.observe(column) for index, column in columns.items()}
    verdicts = {index: COLUMN.verdict(seen[index], _allowed(index, given)) for index in columns}
    roles = _with_figures({index: verdict.choice for index, verdict in verdicts.items()}, seen)
    frames = [(_frame(block, lead, pairs, each, labels, given), each) for each in _readings(roles, verdicts)]
    if len(frames) > 1:
        merits = [_merit(frame, each, seen) for frame, each in frames]
        verdicts |= _settled([each for _, each in frames], merits, seen)
        frames = [frames[merits.index(max(merits))]]
    frame, roles = frames[0]
    stub = _stub(frame, columns, roles, labels)
    return replace(frame, stub=stub, column_verdicts=verdicts)


def _allowed(column: int, given: BasePoint) -> tuple[str, ...]:
    if given.left is None:
        return ()
    return STUB_ROLES if column < given.left else ("figure", "flag", "remark")


def _with_figures(roles: dict[int, str], seen: Mapping[int, Mapping[str, float]]) -> dict[int, str]:
    """A table has figures somewhere: in the column that comes nearest to it."""
    if "figure" not in roles.values():
        roles[max(reversed(roles), key=lambda i: COLUMN.verdict(seen[i], choice="figure").margin)] = "figure"
    return roles


def _readings(roles: dict[int, str], verdicts: Mapping[int, Verdict]) -> Iterator[dict[int, str]]:
    """The likeliest roles; then those with one close call, or all the close calls of one kind, turned."""
    yield roles
    close = sorted((i for i in roles if verdicts[i].margin < _WORTH_TRYING), key=lambda i: verdicts[i].margin)
    turns = [[i] for i in close[:_MOST_READINGS]]
    turns += [labels] if len(labels := [i for i in close if verdicts[i].runner_up == "label"]) > 1 else []
    for turned in turns:
        other = roles | {i: verdicts[i].runner_up for i in turned}
        if "figure" in other.values() and other != roles:
            yield other


def _merit(frame: Frame, roles: Mapping[int, str], seen: Mapping[int, Mapping[str, float]]) -> float:
    evidence = sum(COLUMN.scores(seen[index])[role] for index, role in roles.items())
    return evidence + COHERENCE.scores(COHERENCE.observe(FrameReading(frame, roles)))["sound"]


def _settled(
    readings: Sequence[Mapping[int, str]], merits: Sequence[float], seen: Mapping[int, Mapping[str, float]]
) -> dict[int, Verdict]:
    """For each column that the readings differ on: the best one's role, and its lead over any other role."""
    best, *others = sorted(range(len(readings)), key=lambda i: -merits[i])
    verdicts = {}
    for index, role in readings[best].items():
        if (rival := next((i for i in others if readings[i][index] != role), None)) is not None:
            own = COLUMN.verdict(seen[index], (role, readings[rival][index]), role)
            margin = merits[best] - merits[rival]
            whole = [("the table holds together", margin - own.margin)] * (abs(margin - own.margin) > 0.05)
            verdicts[index] = own._replace(margin=margin, grounds=(*own.grounds, *whole))
    return verdicts


def _frame(
    block: Block,
    lead: Sequence[Row],
    pairs: frozenset[int],
    roles: Mapping[int, str],
    labels: LabelReader,
    given: BasePoint,
) -> Frame:
    figures = [index for index, role in roles.items() if role == "figure"]
    body_columns = [
        i for i, role in roles.items() if role == "figure" or (role == "flag" and i + 1 in figures)
    ]
    left = body_columns[0] if given.left is None else given.left
    remarks = frozenset(i for i, role in roles.items() if role == "remark" or (role == "flag" and i < left))
    starts = {cell.col for row in lead for cell in row.cells}
    if (
        given.left is None
        and left - 1 in starts - roles.keys() - {0}
        and left not in starts
        and min(roles) < left
    ):
        left -= 1  # the first header stands over a blank column beside its figures
    if given.head is None:
        has_cutins = any(not row.has_figures and row.cells[0].col >= left for row in block.body)
        wide = {(row.cells[0].col, row.cells[0].colspan) for row in block.body if row.is_lone}
        top, bottom, verdicts = head_extent(
            Lead(lead, left, max(roles), remarks, has_cutins, labels, block.on_sheet, wide)
        )
    else:
        top, bottom = (sum(row.index < at for row in lead) for at in (given.head.start, given.head.stop))
        verdicts = {}
    length = _unread_rows(block.tail, block.body[-1], left, labels.rules)
    head, body = list(lead[top:bottom]), [*lead[bottom:], *block.body, *block.tail[:length]]
    numberings = _numberings(head, body, left)
    return Frame(
        caption=[
            _untranslated(row, remarks, left) for row in block.lead[: len(block.lead) - len(lead) + top]
        ],
        head=[row for row in head if row not in numberings],
        body=[row for row in body if row not in numberings] if numberings else body,
        tail=block.tail[length:],
        left=left,
        stub={i: cast("Role", role) for i, role in roles.items() if role in STUB_ROLES},
        remarks=remarks,
        flags=_flagged([i for i, role in roles.items() if role == "flag" and i >= left], figures),
        pairs=pairs,
        numberings=numberings,
        row_verdicts=verdicts,
    )


def _untranslated(row: Row, remarks: frozenset[int], left: int) -> Row:
    """A stub in several languages has its title over each of its columns."""
    parallel = len(row.cells) > 1 and right_edge(row.cells[-1]) <= left
    kept = row.without(remarks) if parallel else row
    return kept if kept.cells else row


def _flagged(flags: Sequence[int], figures: Sequence[int]) -> dict[int, int]:
    """Flags follow their figures, unless the first of them come before any."""
    if flags and flags[0] < figures[0]:
        return {flag: min((i for i in figures if i > flag), default=figures[-1]) for flag in flags}
    return {flag: max(i for i in figures if i < flag) for flag in flags}


def _stub(
    frame: Frame, columns: Mapping[int, Column], roles: Mapping[int, str], labels: LabelReader
) -> dict[int, Role]:
    """With the columns that only headings stand in. Where rows have only codes, those are the labels."""
    rows = [row.within(0, frame.left) for row in frame.body if not row.has_figures]
    rows = [row for row in rows if row.cells and (not row.is_lone or row.cells[0].colspan == 1)]
    stub = dict(frame.stub)
    if any(cell.col not in columns for row in rows for cell in row.cells):
        for index, column in read_columns(rows, frame.head, labels).items():
            if index not in roles:
                stub[index] = cast("Role", COLUMN.weigh(column, ("label", "code")).choice)
    if "label" not in stub.values():
        stub = {index: "label" if role == "code" or len(stub) == 1 else role for index, role in stub.items()}
    return dict(sorted(stub.items()))


def _numberings(head: Sequence[Row], body: Sequence[Row], left: int) -> list[Row]:
    """Numbers under headers that already tell the columns apart only number the columns."""
    found = [row for row in body if row.cells[0].col < left and is_column_numbering(row)]
    if len(head) > 1 and is_column_numbering(last := head[-1], under_head=True):
        found += [last] * (last.cells[0].col < left or told_apart(last.within(left).cells, head[:-1]))
    return found


def _unread_rows(tail: Sequence[Row], last: Row, left: int, rules: Rules) -> int:
    """How many rows after the last figures are still the body's: a label's last line, or words for values."""
    length = 0
    for row in tail:
        first, text = row.cells[0], row.cells[0].text.strip()
        wordy = first.col < left >= first.colspan and len(row.within(left).cells) > (row.kinds[-1] == SIGN)
        wrapped = row.is_lone and right_edge(first) <= left and text[:2].isalpha() and text[0].islower()
        wrapped = wrapped and not token(first.text, rules).has_link
        wrapped = wrapped or (
            row.is_lone and is_foreign(last.cells[0].text) and right_edge(first) <= left and length < 2
        )
        if row.index != last.index + length + 1 or not (wordy or wrapped):
            break
        length += 1
    return length


@dataclass(frozen=True, slots=True)
class FrameReading:
    frame: Frame
    roles: Mapping[int, str]

    def rows(self) -> list[Row]:
        return [row for row in self.frame.body[:_SAMPLE] if row.has_figures]

    def columns(self, *roles: str) -> set[int]:
        return {index for index, role in self.roles.items() if role in roles}


COHERENCE: Question[FrameReading] = Question("reading of a table")


@COHERENCE.evidence
def rows_have_the_same_labels(it: FrameReading) -> float:
    """With no heading between them that could tell them apart."""
    naming = it.columns("label", "code")
    section, keys = 0, []
    for row in it.frame.body[:_SAMPLE]:
        section += not row.has_figures
        if row.has_figures:
            keys.append((section, *(cell.text for cell in row.cells if cell.col in naming)))
    return min(2 - 2 * len(set(keys)) / len(keys), 1.0) if naming and keys else 0.0


@COHERENCE.evidence
def rows_have_no_label(it: FrameReading) -> float:
    naming = it.columns("label", "code")
    return share(not any(cell.col in naming for cell in row.cells) for row in it.rows()[1:])


@COHERENCE.evidence
def figures_have_no_header(it: FrameReading) -> bool:
    cells = [cell for row in it.frame.head for cell in row.cells]
    first = min(it.columns("figure"))
    return bool(cells) and not any(cell.col <= first < right_edge(cell) for cell in cells)
