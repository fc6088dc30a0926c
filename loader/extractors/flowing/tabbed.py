"""Tables typed as paragraphs, with tabs between the columns. Columns are counted, and not measured."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from loader.extractors.flowing.model import USUAL_WIDTH, Block, FlowCell, FlowTable, Paragraph, Run
from loader.figures import is_figure, is_year

_WORD = re.compile(r"[^\W\d_]{2}")
_MOST_BETWEEN = 3  # headings, wrapped labels and blank lines between two rows
_LONGEST_LABEL = 120
_HEAD_LINES = 4

Fields = list[Paragraph]


def with_tabbed_tables(blocks: Sequence[Block]) -> Iterator[Block]:
    done = 0
    for rows in _runs_of_rows(blocks):
        start = rows[0]
        while start > max(done, rows[0] - _HEAD_LINES) and _may_head(blocks[start - 1]):
            start -= 1
        while start < rows[0] and not _is_tabbed(blocks[start]):
            start += 1
        lines = [block for block in blocks[start : rows[-1] + 1] if isinstance(block, Paragraph)]
        if len(rows) + (start < rows[0]) > 2:
            yield from blocks[done:start]
            yield _table(lines[: rows[0] - start], lines[rows[0] - start :])
            done = rows[-1] + 1
    yield from blocks[done:]


def _runs_of_rows(blocks: Sequence[Block]) -> Iterator[list[int]]:
    rows: list[int] = []
    for index, block in enumerate(blocks):
        if _is_row(block):
            rows.append(index)
        elif rows and not _goes_on(block, index - rows[-1]):
            yield rows
            rows = []
    if rows:
        yield rows


def _texts(block: Block) -> list[str]:
    parts = block.text.split("\t") if isinstance(block, Paragraph) else ()
    return [part.strip() for part in parts if part.strip()]


def _is_tabbed(block: Block) -> bool:
    return len(_texts(block)) > 1


def _is_row(block: Block) -> bool:
    """A label and at least two figures: a list of contents has one."""
    texts = _texts(block)
    figures = sum(is_figure(text) for text in texts[1:])
    return figures > 1 and 2 * figures >= len(texts) and not _is_years(texts[1:])


def _is_years(texts: Sequence[str]) -> bool:
    return all(map(is_year, texts))


def _may_head(block: Block) -> bool:
    return isinstance(block, Paragraph) and (_is_tabbed(block) or len(block.text) <= _LONGEST_LABEL)


def _goes_on(block: Block, distance: int) -> bool:
    """A line of years, or of words in columns, is the head of the next table."""
    texts = _texts(block)[1:]
    is_head = bool(texts) and (_is_years(texts) or any(map(_WORD.search, texts)))
    return distance <= _MOST_BETWEEN and _may_head(block) and not is_head


def _fields(paragraph: Paragraph) -> Fields:
    """Tabs before the first words only indent them."""
    fields = [Paragraph(paragraph.look, notes=paragraph.notes)]
    for text, look in paragraph.runs:
        for number, part in enumerate(text.split("\t")):
            if number and (len(fields) > 1 or fields[0].text.strip()):
                fields.append(Paragraph(paragraph.look._replace(left=0.0, first=0.0)))
            elif number:
                fields[0].runs.append(Run("\t", look))
            fields[-1].add(part, look)
    return fields


def _filled(fields: Fields) -> Fields:
    return [field for field in fields if field.text.strip()]


def _table(head: Sequence[Paragraph], body: Sequence[Paragraph]) -> FlowTable:
    lines = [fields for fields in map(_fields, body) if _filled(fields)]
    width = max(len(_filled(fields)) for fields in lines)
    # A run of tabs is padding, unless the full rows have none: then each tab leads to a column.
    stops = Counter(len(fields) for fields in lines if len(_filled(fields)) == width)
    rows = [_body_row(fields, width, stops.keys() == {width}) for fields in lines]
    return FlowTable([*(_head_row(line, width) for line in head if line.text.strip()), *rows])


def _body_row(fields: Fields, width: int, one_tab_each: bool) -> list[FlowCell]:
    label, *figures = filled = _filled(fields)
    if len(filled) == width or not figures:
        return _boxes(filled, 0)
    if one_tab_each and len(fields) == width:
        return _boxes(fields, 0)
    # Its figures may stand in any of the columns. Together they are no number, and get a finding.
    unplaced = Paragraph(runs=[Run(" | ".join(field.text.strip() for field in figures) + " |", label.look)])
    return _boxes([label, unplaced], 0)


def _head_row(line: Paragraph, width: int) -> list[FlowCell]:
    """Fewer headers than columns share them evenly, or all together if they cannot."""
    fields = _filled(_fields(line))
    has_corner = len(fields) == width or (len(fields) < width - 1 and "\t" not in line.text[:1])
    corner, over = (fields[:1], fields[1:]) if has_corner else ([], fields)
    if over and (width - 1) % len(over):
        return [*_boxes(corner, 0), FlowCell(over, USUAL_WIDTH, width * USUAL_WIDTH)]
    return _boxes(corner, 0) + _boxes(over, 1, (width - 1) // max(len(over), 1))


def _boxes(fields: Fields, first: int, span: int = 1) -> list[FlowCell]:
    lefts = ((first + span * number) * USUAL_WIDTH for number in range(len(fields)))
    return [
        FlowCell([field], left, left + span * USUAL_WIDTH) for field, left in zip(fields, lefts, strict=True)
    ]
