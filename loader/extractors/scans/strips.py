"""Words cut out of the page, free of rules, specks and their neighbours, for Tesseract to read."""

from collections.abc import Sequence

import cv2
from PIL import Image

from loader.extractors.scans.components import Sheet, joined
from loader.extractors.scans.tesseract import Read, read_lines
from loader.extractors.scans.words import Token

_TYPE = 30  # pixels: the height of a digit in a strip
_MARGIN, _RAW_MARGIN = 12, 3  # a raw line is read with its margin, and must have little
_WIDEST = 30_000  # Tesseract refuses more


def read_phrases(
    sheet: Sheet, phrases: Sequence[Sequence[Token]], language: str, alphabet: str = "", raw: bool = False
) -> list[list[Read]]:
    """The words of each phrase, at their places on the sheet."""
    margin = _RAW_MARGIN if raw else _MARGIN
    strips = [_strip(sheet, phrase, margin) for phrase in phrases]
    lines = read_lines([picture for picture, _, _ in strips], language, alphabet, raw)
    return [
        [word._replace(x0=left + word.x0 / scale, x1=left + word.x1 / scale) for word in words]
        for words, (_, left, scale) in zip(lines, strips, strict=True)
    ]


def read_words(
    sheet: Sheet, words: Sequence[Token], language: str, alphabet: str = "", raw: bool = False
) -> list[Read]:
    return [
        Read("".join(part.text for part in parts), min((part.confidence for part in parts), default=0.0))
        for parts in read_phrases(sheet, [[word] for word in words], language, alphabet, raw)
    ]


def _strip(sheet: Sheet, phrase: Sequence[Token], margin: int) -> tuple[Image.Image, float, float]:
    """Its picture, where that starts on the sheet, and its scale."""
    box, first = joined(word.box for word in phrase), phrase[0]
    height = box.height if first.raised and len(phrase) == 1 else first.height
    cut = sheet.cut(box)
    scale = min(_TYPE / height, _WIDEST / cut.shape[1])
    cut = cv2.resize(cut, None, fx=scale, fy=scale)
    cut = cv2.copyMakeBorder(cut, margin, margin, margin, margin, cv2.BORDER_CONSTANT)
    return Image.fromarray(255 - cut), box.x0 - 2 - margin / scale, scale
