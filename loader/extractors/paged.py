"""Formats that draw pages: their pages go through layout, in several processes if they are many."""

from collections.abc import Collection, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from loader.errors import DocumentError
from loader.extractors.options import ReadingOptions
from loader.extractors.page_reader import PageReader
from loader.extractors.source import Source, reported
from loader.extractors.turning import Turn, upright_turn
from loader.layout import Analysis, analyse, grids_from
from loader.layout.proposals.acceptance import with_proposals
from loader.records.grid import Grid
from loader.records.page import Page

_BATCH = 16  # pages read at one opening of the file; closing it frees all that the reader has cached
_FEWEST = 3  # batches that repay the start of a process
_TRIED = 6  # pages of a long file that are read first, to learn whether it is scanned
_SCANS = 4  # scanned pages in a batch, at most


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
    count = reader.count(source)
    options.limits.check("pages", count)
    numbers = [number for number in range(1, count + 1) if only is None or number in only]
    source = Source(source.data, source.password, ocr=options.ocr, pdf_reader=options.layout.reader)
    jobs = min(options.jobs, len(_batches(numbers, _BATCH)) // _FEWEST)
    # A scanned page takes seconds, which only reading it shows. One alone may be the cover.
    done = scans = 0
    with closing(_analysed(reader, source, options, numbers if jobs < 2 else numbers[:_TRIED])) as pages:
        for page in pages:
            yield page
            done, scans = done + 1, scans + bool(page.analysis.recognised)
            if scans > 1 and options.jobs > 1 and len(numbers) - done > 1:
                break
    rest, size = numbers[done:], _BATCH
    if scans > 1:
        jobs, size = options.jobs, min(_SCANS, len(rest) // (_FEWEST * options.jobs) or 1)
    if not rest:
        return
    from loader.workers import in_workers

    analyse_batch = partial(_analyse_batch, reader, source, options)
    with closing(in_workers(analyse_batch, _batches(rest, size), jobs, ordered=True)) as results:
        for _, result in results:
            if isinstance(result, DocumentError):
                raise result
            yield from result


def _batches(numbers: Sequence[int], size: int) -> list[Sequence[int]]:
    return [numbers[start : start + size] for start in range(0, len(numbers), size)]


def _analyse_batch(
    reader: PageReader, source: Source, options: ReadingOptions, numbers: Sequence[int]
) -> list[Analysed]:
    return list(_analysed(reader, source, options, numbers))


def _read(reader: PageReader, source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    for batch in _batches(numbers, _BATCH):
        with reported():
            yield from reader.read(source, batch)


def _analysed(
    reader: PageReader, source: Source, options: ReadingOptions, numbers: Sequence[int]
) -> Generator[Analysed, None, None]:
    for page in _read(reader, source, numbers):
        turn = upright_turn(page)
        areas = [turn.area(area) for area in options.areas if area.page == page.number]
        if options.layout.model and page.words:
            from loader.extractors.pictures import picture_of

            picture = picture_of(reader, source, page.number, 2, page.rotation).rotate(
                -turn.degrees, expand=True
            )
            areas = with_proposals(turn.page(page), picture, options.layout, areas)
        yield Analysed(page.number, turn, analyse(turn.page(page), options.layout, areas), page.rotation)
