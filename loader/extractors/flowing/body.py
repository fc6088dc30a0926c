"""Blocks to Grids: layout tables are opened, and monospaced paragraphs are read as typewritten text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from loader.extractors.flowing.cells import cell_of, displayed
from loader.extractors.flowing.columns import placed
from loader.extractors.flowing.model import Block, FlowCell, FlowTable, Paragraph
from loader.extractors.flowing.tabbed import with_tabbed_tables
from loader.extractors.reading_order import Footnote, Item, Remark, grids_from
from loader.figures import is_number
from loader.limits import Limits
from loader.records.grid import Cell, Grid
from loader.text import tidy

_MONOSPACED = re.compile(r"(?i)courier|consol|\bmono\b|fixed|terminal|typewriter|menlo|monaco|letter gothic")
_MOST_RUNNING = 4
_BOX_DRAWING = re.compile("[\u2500-\u256c]")


def grids_of(blocks: Iterable[Block], limits: Limits, margins: Iterable[Block] = ()) -> Iterator[Grid]:
    """`margins` are the blocks of the document's headers and footers."""
    texts = (tidy(paragraph.text) for paragraph in _paragraphs(_within(limits, margins), []))
    running = tuple(dict.fromkeys(text for text in texts if any(map(str.isalpha, text))))
    # Many different ones belong to chapters, and none speaks of the whole document.
    return grids_from(
        _items(_opened(_within(limits, blocks))), running if len(running) <= _MOST_RUNNING else ()
    )


def _within(limits: Limits, blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        tables, depth = [block] if isinstance(block, FlowTable) else [], 0
        while tables:
            depth += 1
            limits.check("nesting", depth)
            for table in tables:
                limits.check("spans", sum(1 for box in _boxes(table) if box.merge))
            tables = [
                b for table in tables for box in _boxes(table) for b in box.blocks if isinstance(b, FlowTable)
            ]
        yield block


def _opened(blocks: Iterable[Block]) -> Iterator[Block]:
    """Paragraphs and true tables, out of the text boxes and layout tables that hold them."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
            yield from _opened(block.floating)
        else:
            yield from _unframed(block)


def _boxes(table: FlowTable) -> Iterator[FlowCell]:
    return (box for row in table.rows for box in row)


def _own_text(box: FlowCell) -> str:
    return " ".join(block.text for block in box.blocks if isinstance(block, Paragraph)).strip()


def _unframed(table: FlowTable) -> list[Block]:
    """The table itself, or the content of a layout table.

    That has no figures of its own, and is either one column of text or a frame round other tables.
    """
    if sum(1 for box in _boxes(table) if is_number(_own_text(box).strip())) > 1:
        return [table]
    blocks = [block for box in _boxes(table) for block in box.blocks]
    content = list(_opened(blocks))
    if all(len(row) == 1 for row in table.rows) or sum(1 for box in _boxes(table) if _own_text(box)) <= 1:
        return content
    drawn = sum(1 for block in blocks if isinstance(block, Paragraph) and _BOX_DRAWING.search(block.text))
    is_frame = drawn > 2 or any(isinstance(block, FlowTable) and _is_grid(block) for block in content)
    return content if is_frame else [table]


def _is_grid(table: FlowTable) -> bool:
    return len(table.rows) > 1 and any(len(row) > 1 for row in table.rows)


def _items(blocks: Iterable[Block]) -> Iterator[Item | Remark]:
    typed = False

    def is_typed(block: Block) -> bool:
        nonlocal typed
        if isinstance(block, FlowTable):
            typed = False
        elif block.text.strip():  # a blank line goes with the line before it
            typed = _is_monospaced(block)
        return typed

    for monospaced, group in groupby(blocks, is_typed):
        run = list(group)
        paragraphs = [block for block in run if isinstance(block, Paragraph)]
        if monospaced and (found := _typewritten(paragraphs)):
            yield from found
            continue
        for block in with_tabbed_tables(run):
            if isinstance(block, FlowTable):
                yield from _table(block)
            else:
                yield cell_of([block])
                yield from _remarks([block])


def _is_monospaced(paragraph: Paragraph) -> bool:
    fixed = sum(len(text) for text, look in paragraph.runs if _MONOSPACED.search(look.font))
    return 2 * fixed > len(paragraph.text) or _BOX_DRAWING.search(paragraph.text) is not None


def _typewritten(paragraphs: Sequence[Paragraph]) -> list[Item | Remark]:
    """Empty if they hold no table, so that they keep their styles."""
    from loader.extractors.typewritten import read_lines

    texts = ("".join(displayed(*run) for run in paragraph.runs) for paragraph in paragraphs)
    items = list(read_lines("\n".join(texts).replace("\xa0", " ").split("\n")))
    tables = [index for index, item in enumerate(items) if not isinstance(item, Cell)]
    if not tables:
        return []
    return [*items[: tables[-1] + 1], *_remarks(paragraphs), *items[tables[-1] + 1 :]]


def _table(table: FlowTable) -> Iterator[Item | Remark]:
    """The table, its footnotes, then the tables nested in it."""
    nested: list[FlowTable] = []
    rows = [[(box, list(_paragraphs(box.blocks, nested))) for box in row] for row in table.rows]
    yield placed([(box, cell_of(paragraphs)) for box, paragraphs in row] for row in rows)
    yield from _remarks(paragraph for row in rows for _, paragraphs in row for paragraph in paragraphs)
    for inner in nested:
        yield from _table(inner)


def _paragraphs(blocks: Iterable[Block], nested: list[FlowTable]) -> Iterator[Paragraph]:
    """The text of a cell or a note. The tables in it that are more than one row or column go to `nested`."""
    for block in _opened(blocks):
        if isinstance(block, Paragraph):
            yield block
        elif _is_grid(block):
            nested.append(block)
        else:
            yield from _paragraphs((inner for box in _boxes(block) for inner in box.blocks), nested)


def _remarks(paragraphs: Iterable[Paragraph]) -> Iterator[Remark]:
    for paragraph in paragraphs:
        yield from paragraph.findings
        for note in paragraph.notes:
            mark = displayed(note.mark, paragraph.look).strip(" )")
            text = cell_of(list(_paragraphs(note.blocks, []))).text.strip()
            if not mark.isdigit() or text.startswith(f"{mark})"):  # a mark of the author's own is typed twice
                text = text.removeprefix(mark)
            yield Footnote(f"{mark}) {text.removeprefix(')').strip()}")
