"""The stages, in their order, from a picture to a Page."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import cv2
import numpy as np
from PIL import Image

from loader.extractors.glyphs.strokes import join_rules
from loader.extractors.scans import cleaning
from loader.extractors.scans.assembly import page_words
from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.components import Blob, Sheet, components
from loader.extractors.scans.gaps import Spacing
from loader.extractors.scans.lines import fields_from
from loader.extractors.scans.recognition import recognise
from loader.extractors.scans.rules import lift_rules
from loader.extractors.scans.text import trial
from loader.extractors.scans.turned import laid_level, upward_blobs
from loader.extractors.scans.typed import without_typed_rules
from loader.extractors.scans.words import Token, words_of
from loader.extractors.turning import Turn
from loader.layout.ruling import Ruling
from loader.records.grid import Box
from loader.records.page import Page, Word

_USUAL_HEIGHT = 7.0  # points: of a digit in type of ten
_FEWEST = 4  # characters on a page of text
_CONVINCING = 0.85  # a confidence that neither the wrong language nor the wrong way up reaches
_LEGIBLE = 0.65  # one that a page on its side does not reach


class Analysed(NamedTuple):
    """All that is known before recognition, in pixels."""

    sheet: Sheet
    fields: list[list[Token]]
    spacing: Spacing
    rules: list[Box]
    pictures: list[Box]
    upward: set[Blob]


cv2.setNumThreads(1)  # its threads spin, and pages have processes of their own


class _Trial(NamedTuple):
    sureness: float
    page: Analysed
    language: str
    degrees: float
    scale: float


def read_page(image: Image.Image, number: int, dpi: float | None, languages: Sequence[str]) -> Page:
    ink = cleaning.ink_of(image)
    mask, level = cleaning.binary(ink)
    boxes = cleaning.character_boxes(mask)
    if len(boxes) < _FEWEST:
        return Page(number, image.width * 72 / (dpi or 300), image.height * 72 / (dpi or 300), ())
    trials = _trials(ink, mask, level, boxes, languages)
    _, page, language, degrees, scale = _likeliest(trials, len(languages))
    languages = sorted(languages, key=lambda each: each != language)
    recognise(page.sheet, page.fields, languages)
    unit = 72 / (dpi * scale) if dpi else _USUAL_HEIGHT / HEIGHT
    words = page_words(page.sheet, page.fields, page.spacing, unit)
    words += [w._replace(order=len(words) + w.order) for w in _upward_words(page, languages, unit)]
    height, width = page.sheet.ink.shape
    return Page(
        number,
        unit * width,
        unit * height,
        tuple(words),
        join_rules(Box(*(unit * side for side in rule)) for rule in page.rules),
        drawings=tuple(Box(*(unit * side for side in box)) for box in page.pictures),
        rotation=degrees,
    )


def analysed(ink: Pixels) -> Analysed:
    drawn = lift_rules(ink)
    sheet, blobs, pictures = components(ink)
    blobs, rules = without_typed_rules(sheet, blobs, drawn)
    upward = upward_blobs(blobs, rules)
    fields, spacing = words_of(fields_from([blob for blob in blobs if blob not in upward], Ruling(rules)))
    return Analysed(sheet, fields, spacing, rules, pictures, upward)


def _trials(
    ink: Pixels, mask: Pixels, level: float, level_boxes: Pixels, languages: Sequence[str]
) -> Iterator[_Trial]:
    """Each way that the page may lie, in each language, the likeliest first: only reading can tell."""
    for turn in (90, 0) if cleaning.lies_sideways(level_boxes) else (0, 90):
        boxes = cleaning.character_boxes(np.rot90(mask).copy()) if turn else level_boxes
        degrees, scale = turn + cleaning.skew(boxes), cleaning.scale_for(boxes, ink.shape)
        straight = cleaning.straightened(ink, level, degrees, scale)
        for flip in (0, 180):
            page = analysed(cv2.flip(straight, -1) if flip else straight.copy())
            for language in languages:
                yield _Trial(trial(page.sheet, page.fields, language), page, language, degrees + flip, scale)


def _likeliest(trials: Iterable[_Trial], languages: int) -> _Trial:
    tried = []
    for each in trials:
        tried.append(each)
        best = max(tried, key=lambda each: each.sureness)
        if best.sureness >= (_LEGIBLE if len(tried) >= 2 * languages else _CONVINCING):
            break
    return best


def _upward_words(page: Analysed, languages: Sequence[str], unit: float) -> list[Word]:
    if not page.upward:
        return []
    sheet, blobs = laid_level(page.sheet, page.upward)
    height, width = page.sheet.ink.shape
    fields, spacing = words_of(fields_from(blobs, Ruling(map(Turn(90, width, height).box, page.rules))))
    recognise(sheet, fields, languages)
    level = Page(0, unit * height, unit * width, tuple(page_words(sheet, fields, spacing, unit)))
    return list(Turn(270, level.width, level.height).page(level).words)
