"""Numbers: which words they are, and what each witness reads in them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.columns import in_column, mend_punctuation
from loader.extractors.scans.components import Blob, Sheet, joined
from loader.extractors.scans.digits import cut_up, digit_width, votes
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.network import LineReading, read_line
from loader.extractors.scans.strips import grey_strip, read_words
from loader.extractors.scans.verdicts import Witnesses, digits_of, taught_by, usual_of, verdict
from loader.extractors.scans.words import LOW, TALL, Token, word_gap
from loader.figures import GROUPS, NEXT_GROUP, is_number

_ALPHABET = "0123456789,.-+()%$/"
_LIKELY = 0.5  # the chance at which a word is a number, wherever it stands
_POSSIBLE = 0.03  # the same, within a column of numbers
_TOGETHER, _SPACE = 0.8, 0.4  # heights: the widest gap within a number, and the narrowest between two
_LONGEST = 14  # heights


class Numbers:
    """The numbers of one page."""

    def __init__(self, sheet: Sheet, layer: Layer) -> None:
        self._sheet, self._layer = sheet, layer
        self._lines: dict[Token, LineReading] = {}

    def find_plain(self, phrases: Sequence[Sequence[Token]], signs: Sequence[Token]) -> None:
        """Those that stand clear of any text. It sets their text, and empties the words that they take in."""
        unclear = []
        for phrase in phrases:
            for run in filter(_may_be_figures, _close_runs(self._sheet, phrase)):
                line = self._read(run)
                is_plain = re.search(r"\d", line.text) and not re.search(r"[^\W\dIlOo]", line.text)
                if is_plain and sum(line.numbers.values()) > _LIKELY:
                    for word, own in self._parted(run, line):
                        self._take(word, own)
                elif len(run) == len(phrase):
                    unclear.append((run, line))
        boxes, others = [word.box for word in (*self._lines, *signs)], [run[0].box for run, _ in unclear]
        for run, line in unclear:
            if sum(_numeric(line).values()) > _POSSIBLE and _is_among(run[0].box, boxes, others):
                self._take(_as_one(run), line)

    def find_in_text(self, words: Sequence[Token]) -> None:
        """Those that Tesseract has read with their labels, and the ill-read words in a column of numbers."""
        boxes = [word.box for word in self._lines]
        for word in words:
            digits, letters = (sum(map(test, word.text)) for test in (str.isdigit, str.isalpha))
            unsure = word.alone and word.confidence < 0.8 and len(word.blobs) < 10
            if digits > letters or (unsure and len(in_column(word.box, boxes)) >= 3):
                line = self._read([word])
                if sum(line.numbers.values()) > (_LIKELY if letters else 0.1) and re.search(r"\d", line.text):
                    self._take(word, line)

    def settle(self) -> set[Token]:
        """Sets the text, confidence, doubt and rivals of each. Tesseract is asked only where it is needed."""
        words = list(self._lines)
        width = digit_width(words)
        cuts = [cut_up(self._sheet, word, width) for word in words]
        readings = [self._lines[word].numbers for word in words]
        opinions = votes(cuts, list(map(taught_by, readings, cuts)))
        usual = usual_of(opinions)
        heard = {
            word: Witnesses(reading, cut, opinion, list(filter(digits_of, [self._layer.text_of(word)])))
            for word, reading, cut, opinion in zip(words, readings, cuts, opinions, strict=True)
        }
        unsure = [word for word in words if verdict(heard[word], usual).doubtful]
        for word, read in zip(unsure, read_words(self._sheet, unsure, "eng", _ALPHABET, True), strict=True):
            heard[word].others.append(read.text)
        for word in words:
            word.text, word.confidence, word.doubtful, word.rivals = verdict(heard[word], usual)
        mend_punctuation(words)
        return set(words)

    def _read(self, run: Sequence[Token]) -> LineReading:
        picture, start = grey_strip(self._sheet, run)
        line = read_line(picture)
        return line._replace(characters=[each._replace(x=start + each.x) for each in line.characters])

    def _take(self, word: Token, line: LineReading) -> None:
        if readings := _numeric(line):
            word.text = next(iter(readings))
            self._lines[word] = line._replace(numbers=_with_dash(readings, word.shape))

    def _parted(self, run: Sequence[Token], line: LineReading) -> Iterator[tuple[Token, LineReading]]:
        """Each number of the run as one word."""
        texts = _shared_out(run, line)
        parts, text = [[run[0]]], texts[0]
        for (left, right), own in zip(pairwise(run), texts[1:], strict=True):
            if _goes_on(text, own, word_gap(left, right)) or right.blobs[0].height < 0.35 * HEIGHT:
                parts[-1].append(right)
                text += " " + own
            else:
                parts.append([right])
                text = own
        for part in parts:
            own_line = line if len(parts) == 1 else self._read(part)
            yield _as_one(part), own_line


def _is_among(box: Blob, figures: Sequence[Blob], others: Sequence[Blob]) -> bool:
    """`II` over a column is a quarter. Under other figures, or in a row of them, it is eleven."""
    if sum(other.top < box.top for other in in_column(box, figures)) > 1:
        return True
    row, rest = ([b for b in own if abs(b.middle - box.middle) < HEIGHT / 2] for own in (figures, others))
    return len(row) > 3 * len(rest) and min(row).x1 < box.x0


def _as_one(run: Sequence[Token]) -> Token:
    first, *rest = run
    for word in rest:
        first.spaced |= word_gap(first, word) > _SPACE * (1 if len(first.blobs + word.blobs) == 4 else 0.5)
        first.blobs, word.blobs = first.blobs + word.blobs, []
    return first


def _shared_out(words: Sequence[Token], line: LineReading) -> list[str]:
    """The characters that stand nearest to each word."""
    boxes, texts = [word.box for word in words], [""] * len(words)
    for character in line.characters:
        away = [max(box.x0 - character.x, character.x - box.x1) for box in boxes]
        texts[away.index(min(away))] += character.text.strip()
    return texts


def _goes_on(left: str, right: str, gap: float) -> bool:
    """`1 234`, `3, 738`, `12, 5`, and the digits of a number that is set loosely."""
    if not (left and right) or (gap < _SPACE and right[0].isalnum()) or right[0] in ",.":
        return True
    if left[-1] in ",.-–—":
        return right[0].isdigit()
    left, right = (re.sub("[Il]", "1", text) for text in (left, right))
    return bool(GROUPS.fullmatch(left) and NEXT_GROUP.match(right)) or (left == "1" and gap < 1.5 * _SPACE)


def _numeric(line: LineReading) -> dict[str, float]:
    return {text: chance for text, chance in line.numbers.items() if is_number(text.lstrip(",."))}


def _with_dash(readings: dict[str, float], shape: str) -> dict[str, float]:
    """The network may pass over the long dash of a range."""
    before, dash, after = shape.partition("-")
    if not (before and dash and after and set(before + after) == {TALL}):
        return readings
    found: dict[str, float] = defaultdict(float)
    for text, chance in readings.items():
        lacks = text.isdigit() and len(text) == len(before + after)
        found[f"{text[: len(before)]}-{text[len(before) :]}" if lacks else text] += chance
    return found


def _close_runs(sheet: Sheet, phrase: Sequence[Token]) -> Iterator[list[Token]]:
    run = [phrase[0]]
    for left, right in pairwise(phrase):
        first, second = left.box, right.box
        has_point = sheet.labels[int(second.middle) : second.bottom, first.x1 : second.x0].any()
        if word_gap(left, right) > _TOGETHER * (2 if has_point else 1):
            yield run
            run = []
        run.append(right)
    yield run


def _may_be_figures(run: Sequence[Token]) -> bool:
    """Small letters are low and square. Of the digits only a few old-style ones are."""
    blobs = [blob for word in run for blob in word.blobs]
    low = sum(word.shape.count(LOW) for word in run)
    square = median(blob.width / blob.height for blob in blobs) > 0.8
    wordy = len(blobs) > 4 and (low > 0.6 * len(blobs) or (square and low > 0.3 * len(blobs)))
    return not wordy and (not low or joined(blobs).width < _LONGEST * run[0].height)
