"""Enhanced metafiles, plain or gzipped: the records are played, and what they draw is one Page."""

from collections.abc import Iterator
from dataclasses import replace

from loader.extractors.emf.canvas import Canvas
from loader.extractors.emf.context import DeviceContext
from loader.extractors.emf.findings import PlusRecords, losses, unreadable
from loader.extractors.emf.records import read_records
from loader.extractors.emf.shapes import Shapes
from loader.extractors.emf.space import read_device
from loader.extractors.emf.strings import TEXT_RECORDS, read_strings
from loader.extractors.emf.text import draw_string
from loader.extractors.glyphs import page_from
from loader.extractors.source import Source
from loader.records.page import Page


def read_pages(source: Source) -> Iterator[Page]:
    records = read_records(source.data)
    device = read_device(next(records))
    context, canvas, plus = DeviceContext.of(device), Canvas(device.page), PlusRecords()
    shapes = Shapes(context, canvas)
    for record in records:
        if record.kind in TEXT_RECORDS:
            for string in read_strings(record, context.state.font):
                draw_string(string, context.state, canvas)
        elif not shapes.play(record):
            context.play(record)
            plus.play(record)
    fatal = unreadable(canvas, plus)
    page = page_from(1, device.page.x1, device.page.bottom, () if fatal else canvas.glyphs, canvas.ink)
    yield replace(page, findings=(fatal,) if fatal else tuple(losses(canvas)))
