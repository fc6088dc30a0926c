"""What a format that has pages must offer."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from loader.extractors.source import Source
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image


class PageReader(NamedTuple):
    count: Callable[[Source], int]
    read: Callable[[Source, Sequence[int]], Iterable[Page]]
    draw: "Callable[[Source, int, float], Image.Image] | None" = None  # a page, at so many pixels to a point
