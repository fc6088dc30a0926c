"""The stages, in their order, from a picture to a Page."""

from typing import NamedTuple

import cv2
from PIL import Image

from loader.extractors.glyphs.strokes import join_rules
from loader.extractors.scans import cleaning
from loader.extractors.scans.assembly import page_words
from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.components import Sheet, components
from loader.extractors.scans.gaps import Spacing
from loader.extractors.scans.lines import fields_from
from loader.extractors.scans.recognition import first_reading, second_reading
from loader.extractors.scans.rules import lift_rules
from loader.extractors.scans.typed import without_typed_rules
from loader.extractors.scans.words import Token, words_of
from loader.layout.ruling import Ruling
from loader.records.grid import Box
from loader.records.page import Page

_USUAL_HEIGHT = 7.0  # points: of a digit in type of ten
_FEWEST = 4  # characters on a page of text
_UPRIGHT = 0.8  # the confidence that a page which is upside down does not reach
_SAMPLE = 10  # fields that tell which way up it is


class Analysed(NamedTuple):
    sheet: Sheet
    fields: list[list[Token]]
    spacing: Spacing
    rules: list[Box]
    pictures: list[Box]


def read_page(image: Image.Image, number: int, dpi: float | None) -> Page:
    ink = cleaning.ink_of(image)
    mask, level = cleaning.binary(ink)
    boxes = cleaning.character_boxes(mask)
    if len(boxes) < _FEWEST:
        return Page(number, image.width * 72 / (dpi or 300), image.height * 72 / (dpi or 300), ())
    turn = 270 if cleaning.lies_sideways(boxes) else 0
    if turn:
        boxes = cleaning.character_boxes(cv2.rotate(mask, cv2.ROTATE_90_CLOCKWISE))
    degrees, scale = turn + cleaning.skew(boxes), cleaning.scale_for(boxes, ink.shape)
    page = analysed(cleaning.straightened(ink, level, degrees, scale))
    phrases = first_reading(page.sheet, page.fields)
    if _sureness(phrases) < _UPRIGHT:
        other = analysed(cleaning.straightened(ink, level, degrees + 180, scale))
        turned = first_reading(other.sheet, other.fields)
        if _sureness(turned) > _sureness(phrases):
            page, phrases, degrees = other, turned, (degrees + 180) % 360
    second_reading(page.sheet, page.fields, phrases)
    unit = 72 / (dpi * scale) if dpi else _USUAL_HEIGHT / HEIGHT
    height, width = page.sheet.ink.shape
    return Page(
        number,
        unit * width,
        unit * height,
        tuple(page_words(page.sheet, page.fields, page.spacing, unit)),
        join_rules(Box(*(unit * side for side in rule)) for rule in page.rules),
        drawings=tuple(Box(*(unit * side for side in box)) for box in page.pictures),
        rotation=degrees,
    )


def analysed(ink: Pixels) -> Analysed:
    """All that is known before recognition."""
    drawn = lift_rules(ink)
    sheet, blobs, pictures = components(ink)
    blobs, typed = without_typed_rules(blobs, drawn)
    fields, spacing = words_of(fields_from(blobs, Ruling(drawn + typed)))
    return Analysed(sheet, fields, spacing, drawn + typed, pictures)


def _sureness(phrases: list[list[Token]]) -> float:
    words = [word for phrase in phrases for word in phrase]
    return sum(word.confidence * len(word.blobs) for word in words) / (sum(len(w.blobs) for w in words) or 1)
