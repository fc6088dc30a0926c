"""Words cut out of the page, free of rules, specks and their neighbours, for a recogniser to read."""

from collections.abc import Sequence

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels
from loader.extractors.scans.components import Sheet, joined
from loader.extractors.scans.tesseract import Read, read_lines
from loader.extractors.scans.words import Token

_TYPE = 30  # pixels: the height of a digit in a strip
_MARGIN, _RAW_MARGIN = 12, 3  # a raw line is read with its margin, and must have little
_SIDE = 6  # pixels of paper at each end of a line for the network
_WIDER = 0.2  # heights added to each space, so that it parts words where the layout does
_WIDEST = 30_000  # Tesseract refuses more


def read_phrases(
    sheet: Sheet, phrases: Sequence[Sequence[Token]], language: str, alphabet: str = "", raw: bool = False
) -> list[list[Read]]:
    """The words of each phrase, at their places on the sheet."""
    margin = _RAW_MARGIN if raw else _MARGIN
    strips = [_strip(sheet, phrase, margin) for phrase in phrases]
    lines = read_lines([picture for picture, _, _ in strips], language, alphabet, raw)
    return [
        [Read(word.text, word.confidence, *np.interp((word.x0, word.x1), places, ends)) for word in words]
        for words, (_, places, ends) in zip(lines, strips, strict=True)
    ]


def read_words(
    sheet: Sheet, words: Sequence[Token], language: str, alphabet: str = "", raw: bool = False
) -> list[Read]:
    return [
        Read("".join(part.text for part in parts), min((part.confidence for part in parts), default=0.0))
        for parts in read_phrases(sheet, [[word] for word in words], language, alphabet, raw)
    ]


def grey_strip(sheet: Sheet, words: Sequence[Token]) -> tuple[Pixels, int]:
    """The ink as it was scanned, but for what reaches in from other lines, and its left edge on the sheet."""
    box = joined(word.box for word in words)
    window = np.s_[box.top - 2 : box.bottom + 2, box.x0 - 2 : box.x1 + 2]
    ink, labels = sheet.grey[window].copy(), sheet.labels[window]
    foreign = np.setdiff1d(labels[[0, -1]], (0, *box.labels))
    if len(foreign):
        ink[cv2.dilate(np.isin(labels, foreign).view(np.uint8), np.ones((3, 3), np.uint8)) > 0] = 0
    over = max(2, round(1.5 * max(words[0].height, 0.9 * HEIGHT) - len(ink)) // 2)
    return np.pad(ink, ((over, over), (_SIDE, _SIDE))), box.x0 - 2 - _SIDE


def _closed(word: Pixels) -> Pixels:
    """With its letters moved together."""
    return np.asarray(word[:, np.convolve(word.max(axis=0) > INKED, np.ones(5), "same") > 0])


def _strip(sheet: Sheet, phrase: Sequence[Token], margin: int) -> tuple[Pixels, Pixels, Pixels]:
    """Its picture, and the ends of its words in the picture and on the sheet."""
    boxes = [word.box for word in phrase]
    whole, first = joined(boxes), phrase[0]
    height = whole.height if first.raised else first.height
    wider = round(_WIDER * height)
    cuts = [
        _closed(sheet.cut(box)) if word.spread else sheet.cut(box)
        for word, box in zip(phrase, boxes, strict=True)
    ]
    ends = np.array([(box.x0 - 2, box.x1 + 2) for box in boxes])
    places = ends - ends[0, 0] + wider * np.arange(len(boxes))[:, None]
    line = np.zeros((whole.height + 4, places.max()), np.uint8)
    for box, cut, (start, _) in zip(boxes, cuts, places, strict=True):
        line[box.top - whole.top : box.bottom - whole.top + 4, start : start + cut.shape[1]] |= cut
    scale = min(_TYPE / height, _WIDEST / line.shape[1])
    scaled = np.pad(cv2.resize(line, None, fx=scale, fy=scale), margin)
    return 255 - scaled, margin + scale * places.ravel(), ends.ravel()
