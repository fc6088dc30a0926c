"""Tables typed in a fixed-width font: text files, monospaced paragraphs in Word, <pre> in HTML.

The method builds on A. E. Khmelnov and A. O. Shigarov, «Метод извлечения таблиц из неформатированного
текста» (2008), and also reads tables that have no rules. In an address such as R7C2, each tier of the head is
one row, and so is each line of the body but a rule.
"""

import re
from collections.abc import Iterator, Sequence
from unicodedata import normalize

from loader.decoding import decode
from loader.extractors.reading_order import Item, grids_from
from loader.extractors.source import Source
from loader.extractors.typewritten.body import body_cells
from loader.extractors.typewritten.columns import find_columns
from loader.extractors.typewritten.head import head_cells
from loader.extractors.typewritten.leftovers import read_leftovers
from loader.extractors.typewritten.lines import parse_lines
from loader.extractors.typewritten.regions import TypedRegion, find_regions
from loader.extractors.typewritten.thousands import part_neighbours
from loader.records.grid import Cell, Grid

_WIDE = re.compile("[\u3001-\u9fff\uac00-\ud7a3\uff01-\uff60]")
_WIDE_FIGURE = re.compile("－?[０-９][０-９，．]*％?|\u3000")
_FILLER = "\u1160"  # a letter that shows nothing


def read(source: Source) -> Iterator[Grid]:
    return grids_from(read_lines(re.split(r"\r*\n|\r", decode(source.data))))


def read_lines(lines: Sequence[str]) -> Iterator[Item]:
    """The paragraphs (a Cell each, blank for a blank line) and the tables (their cells), in order."""
    if not any(map(_WIDE.search, lines)):
        return _items(lines)
    # An East Asian character fills two positions.
    widened = [_WIDE.sub(rf"\g<0>{_FILLER}", _WIDE_FIGURE.sub(_narrowed, line)) for line in lines]
    return (_plain(item) if isinstance(item, Cell) else list(map(_plain, item)) for item in _items(widened))


def _narrowed(figure: re.Match[str]) -> str:
    return normalize("NFKC", figure[0]).rjust(2 * len(figure[0]))


def _plain(cell: Cell) -> Cell:
    return cell._replace(text=cell.text.replace(_FILLER, ""))


def _items(lines: Sequence[str]) -> Iterator[Item]:
    parsed = parse_lines(lines)
    done, frame = 0, None
    for region in find_regions(parsed):
        frame = region.frame
        yield from read_leftovers(parsed[done : region.start], frame)
        yield _cells(region)
        done = region.end
    yield from read_leftovers(parsed[done:], frame)


def _cells(region: TypedRegion) -> list[Cell]:
    body = part_neighbours(region.head, region.body)
    columns = find_columns(region.head, body, region.frame)
    head = head_cells(region.head, columns)
    first_row = max((cell.row + cell.rowspan for cell in head), default=0)
    return head + body_cells(body, columns, region.frame, first_row)
