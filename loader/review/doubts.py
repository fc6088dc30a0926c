"""The doubtful values of a page, each with the part of the scan that it was read from."""

from typing import NamedTuple

from loader.review.reading import Place

_MARGIN = 3  # points, so that a mark which recognition missed is seen too


class DoubtfulCell(NamedTuple):
    cell: str
    text: str
    percent: int
    view: tuple[float, ...]  # left, top, width and height


def doubts_at(place: Place) -> list[DoubtfulCell]:
    boxes = {grid.address(*at): grid.boxes[at] for grid in place.grids for at in grid.confidences}
    doubts = []
    for relation in filter(None, place.relations) if boxes else ():
        for fact in relation.facts:
            if fact.status == "doubtful" and fact.place == place.name:
                x0, top, x1, bottom = boxes[fact.cell]
                view = x0 - 2 * _MARGIN, top - _MARGIN, x1 - x0 + 4 * _MARGIN, bottom - top + 2 * _MARGIN
                percent = round(100 * relation.confidences[fact.place, fact.cell])
                doubts.append(
                    DoubtfulCell(fact.cell, fact.raw, percent, tuple(round(side, 1) for side in view))
                )
    return doubts
