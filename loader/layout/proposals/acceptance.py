"""Table areas that the user's layout model proposes, and the filter accepts."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from loader.layout.analysis import Area
from loader.layout.candidates import objection
from loader.layout.detection import disjoint
from loader.layout.geometry import around, holds, overlap
from loader.layout.settings import Settings
from loader.records.grid import Box
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image


def with_proposals(
    page: Page, picture: "Image.Image", settings: Settings, areas: Sequence[Area]
) -> list[Area]:
    """A person's areas come before the model's, and the model's replace what the rules find."""
    if settings.model is None or not page.words:
        return list(areas)
    from loader.layout.proposals.model import detector

    boxes = accepted(page, detector(settings.model).tables(picture, page.width, page.height), settings)
    free = [Area(page.number, box) for box in boxes if not any(overlap(box, area.box) for area in areas)]
    return [*areas, *free, Area(page.number, around(page.words), reject=True)]


def accepted(page: Page, proposals: Iterable[Box], settings: Settings) -> list[Box]:
    """The proposals that hold a table.

    Each is drawn tight around its words, since a model's edges cut through letters.
    """
    held = ([word for word in page.words if holds(box, word)] for box in proposals)
    boxes = [around(words) for words in held if words]
    return disjoint([box for box in boxes if not objection(page, box, settings)])
