"""Tables typed in a fixed-width font: text files, monospaced paragraphs in Word, <pre> in HTML."""

import re
from collections.abc import Iterator, Sequence

from loader.decoding import decode
from loader.extractors.flow import Item, grids_from
from loader.extractors.source import Source
from loader.extractors.typewritten.body import body_cells
from loader.extractors.typewritten.columns import find_columns
from loader.extractors.typewritten.head import head_cells
from loader.extractors.typewritten.leftovers import read_leftovers
from loader.extractors.typewritten.lines import parse_lines
from loader.extractors.typewritten.regions import Region, find_regions
from loader.extractors.typewritten.thousands import part_neighbours
from loader.records.grid import Cell, Grid


def read(source: Source) -> Iterator[Grid]:
    return grids_from(read_lines(re.split(r"\r*\n|\r", decode(source.data))))


def read_lines(lines: Sequence[str]) -> Iterator[Item]:
    """The paragraphs (a Cell each, blank for a blank line) and the tables (their cells), in order."""
    parsed = parse_lines(lines)
    done, frame = 0, None
    for region in find_regions(parsed):
        frame = region.frame
        yield from read_leftovers(parsed[done : region.start], frame)
        yield _cells(region)
        done = region.end
    yield from read_leftovers(parsed[done:], frame)


def _cells(region: Region) -> list[Cell]:
    body = part_neighbours(region.head, region.body)
    columns = find_columns(region.head, body, region.frame)
    head = head_cells(region.head, columns)
    first_row = max((cell.row + cell.rowspan for cell in head), default=0)
    return head + body_cells(body, columns, region.frame, first_row)
