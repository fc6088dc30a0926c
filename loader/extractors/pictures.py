"""A picture of a page as displayed."""

from functools import lru_cache
from math import ceil, sqrt

from PIL import Image, ImageDraw, ImageFont

from loader.extractors.page_reader import PageReader
from loader.extractors.source import Source
from loader.records.page import Page, Word

_MOST_PIXELS = 40_000_000
# Pillow's own font, the last resort, has only Latin letters.
_FONTS = ("LiberationSans-Regular.ttf", "arial.ttf", "Arial.ttf", "DejaVuSans.ttf")
_LETTERING = 32  # pixels; a word is set in this size, and then fitted to its box


def picture_of(reader: PageReader, source: Source, number: int, scale: float, rotation: float) -> Image.Image:
    if reader.draw is None:
        [page] = reader.read(source, [number])
        return _sketch(page, _bounded(scale, page.width, page.height))
    picture = reader.draw(source, number, scale)
    return picture.rotate(rotation, Image.Resampling.BILINEAR, expand=True, fillcolor="white")


@lru_cache(maxsize=8)
def font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    for name in _FONTS:
        try:
            return ImageFont.truetype(name, size)
        except OSError:
            continue
    return ImageFont.load_default(size)


def _bounded(scale: float, width: float, height: float) -> float:
    return min(scale, sqrt(_MOST_PIXELS / (width * height)))


def _sketch(page: Page, scale: float) -> Image.Image:
    """A metafile is shown as it was read: its shades, rules and words."""
    picture = Image.new("RGB", (ceil(page.width * scale), ceil(page.height * scale)), "white")
    pen = ImageDraw.Draw(picture)
    for box in page.shades:
        pen.rectangle([side * scale for side in box], fill="#eeeeee")
    for box in page.drawings:
        pen.rectangle([side * scale for side in box], outline="#cccccc")
    for box in page.rules:
        pen.line([side * scale for side in box], fill="black")
    for word in page.words:
        x0, top, x1, bottom = (round(side * scale) for side in word[:4])
        if 0 < x1 - x0 <= picture.width and 0 < bottom - top <= picture.height:
            picture.paste("black", (x0, top), _lettering(word).resize((x1 - x0, bottom - top)))
    return picture


def _lettering(word: Word) -> Image.Image:
    face = font(_LETTERING)
    mask = Image.new("L", (max(1, ceil(face.getlength(word.text))), _LETTERING))
    ImageDraw.Draw(mask).text((0, 0.8 * _LETTERING), word.text, 255, face, "ls", stroke_width=word.bold / 2)
    return mask.rotate(word.turn, expand=True)
