"""Characters and strokes to the words and rules of a Page, for every format that draws its text."""

from loader.extractors.glyphs.glyph import Face, Glyph
from loader.extractors.glyphs.page import page_from
from loader.extractors.glyphs.strokes import Ink

__all__ = ["Face", "Glyph", "Ink", "page_from"]
