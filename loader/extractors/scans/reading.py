"""The stages, in their order, from a picture to a Page."""

from cmath import rect
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from math import radians
from typing import NamedTuple

import cv2
import numpy as np
from PIL import Image

from loader.extractors.glyphs.strokes import join_rules
from loader.extractors.scans import cleaning
from loader.extractors.scans.assembly import empty_cells, page_words
from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.components import Blob, Sheet, components
from loader.extractors.scans.dirt import without_dirt
from loader.extractors.scans.flattening import Drift, drift_of
from loader.extractors.scans.gaps import Spacing
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.lines import fields_from
from loader.extractors.scans.plots import lift_plots
from loader.extractors.scans.recognition import recognise
from loader.extractors.scans.rules import lift_rules, without_leaders
from loader.extractors.scans.text import trial
from loader.extractors.scans.turned import laid_level, upward_blobs
from loader.extractors.scans.typed import without_typed_rules
from loader.extractors.scans.words import Token, with_points, words_of
from loader.extractors.turning import Turn
from loader.layout.ruling import Ruling
from loader.records.grid import Box
from loader.records.page import Page, Word

_USUAL_HEIGHT = 7.0  # points: of a digit in type of ten
_GREY = 120  # the threshold of ink, in the picture that the network reads
_FEWEST = 4  # characters on a page of text
# Confidences that are not reached in the wrong language, upside down, and on the side.
_ENOUGH = (0.85, 0.75, 0.65)


class Analysed(NamedTuple):
    """All that is known before recognition, in pixels."""

    sheet: Sheet
    fields: list[list[Token]]
    spacing: Spacing
    rules: list[Box]
    pictures: list[Box]
    upward: set[Blob]
    drift: Drift
    leaders: list[Blob]


cv2.setNumThreads(1)  # its threads spin, and pages have processes of their own


class _Trial(NamedTuple):
    sureness: float
    page: Analysed
    language: str
    degrees: float
    scale: float


def read_page(
    image: Image.Image, number: int, dpi: float | None, languages: Sequence[str], old: Sequence[Word]
) -> Page:
    """`old` has the words that another program has read on it."""
    ink = cleaning.ink_of(image)
    mask, level = cleaning.binary(ink)
    boxes = cleaning.character_boxes(mask)
    if len(boxes) < _FEWEST:
        return Page(number, image.width * 72 / (dpi or 300), image.height * 72 / (dpi or 300), ())
    best = _likeliest(_trials(ink, mask, level, boxes, languages), len(languages))
    page, languages = best.page, sorted(languages, key=lambda each: each != best.language)
    recognise(page.sheet, page.fields, languages, Layer(old, partial(_on_image, best, image, dpi or 72)))
    unit = 72 / (dpi * best.scale) if dpi else _USUAL_HEIGHT / HEIGHT
    words = page_words(
        page.sheet, [*page.fields, *empty_cells(page.fields, page.leaders)], page.spacing, unit
    )
    words += [w._replace(order=len(words) + w.order) for w in _upward_words(page, languages, unit)]
    height, width = page.sheet.ink.shape
    return Page(
        number,
        unit * width,
        unit * height,
        tuple(_with_drift(word, page.drift, unit) for word in words),
        join_rules(Box(*(unit * side for side in rule)) for rule in page.rules),
        drawings=tuple(Box(*(unit * side for side in box)) for box in page.pictures),
        rotation=best.degrees,
    )


def analysed(grey: Pixels, level: float) -> Analysed:
    ink = cleaning.sharpened(grey, level)
    drift = drift_of(ink)
    ink, grey = drift.undone(ink), drift.undone(cv2.convertScaleAbs(grey, alpha=_GREY / level))
    inked = ink > 0
    plots, drawn = lift_plots(ink), lift_rules(ink)
    grey[inked & (ink == 0)] = 0
    sheet, blobs, pictures = components(ink, grey)
    blobs, rules, leaders = without_typed_rules(sheet, blobs, drawn)
    upward = upward_blobs(blobs, rules)
    blobs = [blob for blob in blobs if blob not in upward]
    fields, spacing = words_of(fields_from(without_dirt(sheet, blobs), Ruling(rules)))
    with_points(fields, blobs)
    return Analysed(
        sheet, fields, spacing, without_leaders(rules, fields), pictures + plots, upward, drift, leaders
    )


def _on_image(read: _Trial, image: Image.Image, dpi: float, x: float, y: float) -> tuple[float, float]:
    """From a pixel of the sheet to points on the page as it was scanned."""
    height, width = read.page.sheet.ink.shape
    away = complex(x - width / 2, y - height / 2) + complex(*read.page.drift.at(x, y))
    point = (away * rect(1 / read.scale, radians(read.degrees)) + complex(*image.size) / 2) * 72 / dpi
    return point.real, point.imag


def _with_drift(word: Word, drift: Drift, unit: float) -> Word:
    across, down = drift.at((word.x0 + word.x1) / 2 / unit, (word.top + word.bottom) / 2 / unit)
    return word._replace(drift=(unit * across, unit * down))


def _trials(
    ink: Pixels, mask: Pixels, level: float, level_boxes: Pixels, languages: Sequence[str]
) -> Iterator[_Trial]:
    """Each way that the page may lie, in each language, the likeliest first: only reading can tell."""
    for turn in (90, 0) if cleaning.lies_sideways(level_boxes) else (0, 90):
        boxes = cleaning.character_boxes(np.rot90(mask).copy()) if turn else level_boxes
        degrees, scale = turn + cleaning.skew(boxes), cleaning.scale_for(boxes, ink.shape)
        straight = cleaning.straightened(ink, degrees, scale)
        for flip in (0, 180):
            page = analysed(cv2.flip(straight, -1) if flip else straight, level)
            for language in languages:
                yield _Trial(trial(page.sheet, page.fields, language), page, language, degrees + flip, scale)


def _likeliest(trials: Iterable[_Trial], languages: int) -> _Trial:
    tried = []
    for each in trials:
        tried.append(each)
        best = max(tried, key=lambda each: each.sureness)
        if best.sureness >= _ENOUGH[min(len(tried) // languages, 2)]:
            break
    return best


def _upward_words(page: Analysed, languages: Sequence[str], unit: float) -> list[Word]:
    if not page.upward:
        return []
    sheet, blobs = laid_level(page.sheet, page.upward)
    height, width = page.sheet.ink.shape
    fields, spacing = words_of(fields_from(blobs, Ruling(map(Turn(90, width, height).box, page.rules))))
    recognise(sheet, fields, languages, Layer((), lambda x, y: (x, y)))
    level = Page(0, unit * height, unit * width, tuple(page_words(sheet, fields, spacing, unit)))
    return list(Turn(270, level.width, level.height).page(level).words)
