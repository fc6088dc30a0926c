"""What a page draws, put together as a Page."""

from collections.abc import Sequence

from loader.extractors.glyphs.glyph import Glyph
from loader.extractors.glyphs.strokes import Ink, join_rules
from loader.extractors.glyphs.typed import typed_rules
from loader.extractors.glyphs.words import words_from
from loader.records.page import Page


def page_from(number: int, width: float, height: float, glyphs: Sequence[Glyph], ink: Ink) -> Page:
    """The page that draws these glyphs, in this order, and this ink."""
    text, typed = typed_rules(glyphs)
    rules = join_rules([*ink.pieces, *typed])
    words = words_from(text, rules)
    return Page(number, width, height, tuple(words), rules, tuple(ink.shades), tuple(ink.drawings))
