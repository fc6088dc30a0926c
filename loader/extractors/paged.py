"""Formats that draw pages: their pages go through layout, in several processes if they are many."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from loader.errors import DocumentError
from loader.extractors.options import ReadingOptions
from loader.extractors.source import Source, reported
from loader.extractors.turning import Turn, upright_turn
from loader.layout import Analysis, analyse, grids_from
from loader.layout.proposals import with_proposals
from loader.records.grid import Grid
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image

_BATCH = 16  # pages read at one opening of the file; closing it frees all that the reader has cached
_FEWEST = 3  # batches that repay the start of a process


class PageReader(NamedTuple):
    count: Callable[[Source], int]
    read: Callable[[Source, Sequence[int]], Iterable[Page]]
    draw: "Callable[[Source, int, float], Image.Image] | None" = None  # a page, at so many pixels to a point


class Analysed(NamedTuple):
    number: int
    turn: Turn  # from the page as displayed to the page as analysed
    analysis: Analysis
    rotation: float = 0.0  # of a scan: see `Page`


def read(reader: PageReader, source: Source, options: ReadingOptions) -> Iterator[Grid]:
    turns_back: dict[str, Turn] = {}

    def analyses() -> Iterator[Analysis]:
        for number, turn, analysis, _ in analyse_pages(reader, source, options):
            if turn.degrees:
                turns_back[str(number)] = turn.back()
            yield analysis

    for grid in grids_from(analyses()):
        yield turns_back[grid.place].grid(grid) if grid.place in turns_back else grid


def analyse_pages(
    reader: PageReader, source: Source, options: ReadingOptions, only: Collection[int] | None = None
) -> Iterator[Analysed]:
    numbers = [number for number in range(1, reader.count(source) + 1) if only is None or number in only]
    batches = [numbers[start : start + _BATCH] for start in range(0, len(numbers), _BATCH)]
    analyse_batch = partial(_analyse_batch, reader, Source(source.data, source.password), options)
    jobs = min(options.jobs, len(batches) // _FEWEST)
    if jobs < 2:
        for batch in batches:
            yield from analyse_batch(batch)
        return
    from loader.workers import in_workers

    with closing(in_workers(analyse_batch, batches, jobs, ordered=True)) as results:
        for _, result in results:
            if isinstance(result, DocumentError):
                raise result
            yield from result


def _analyse_batch(
    reader: PageReader, source: Source, options: ReadingOptions, numbers: Sequence[int]
) -> list[Analysed]:
    with reported():
        pages = list(reader.read(source, numbers))
    analysed = []
    for page in pages:
        turn = upright_turn(page)
        areas = [turn.area(area) for area in options.areas if area.page == page.number]
        if options.layout.model and page.words:
            from loader.extractors.pictures import picture_of

            picture = picture_of(reader, source, page.number, 2, page.rotation).rotate(
                -turn.degrees, expand=True
            )
            areas = with_proposals(turn.page(page), picture, options.layout, areas)
        analysed.append(
            Analysed(page.number, turn, analyse(turn.page(page), options.layout, areas), page.rotation)
        )
    return analysed
