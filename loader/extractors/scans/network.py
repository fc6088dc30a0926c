"""The PP-OCR networks that RapidOCR carries. One finds print; the other reads digits and Latin."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np

from loader.errors import DocumentError
from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.requirements import REMEDY

_LINE, _FRAME = 48, 8  # pixels: the height of what it reads, and the width for which it gives one character
_NARROWED = 0.85  # it reads narrowed type as well, and sooner
_FOUND_HEIGHT = 12  # pixels: print is found at this height of a digit
_MOST_PIXELS = 4_000_000
_LEAST, _KEPT = 0.002, 12  # the chance of a character that is followed up, and how many readings are
# What a character stands for in a number. Typewriters and old founts have letters for 1 and 0.
_TWINS = dict(zip("OoIl|ı–—−－·•，;:．（）", "001111----..,,..()", strict=True))
_LIKE = dict(zip("SsGbBZzgqi!TrJ", "55668229911111", strict=True))  # these count for half
_NUMERIC = "0123456789,.-+()%$/"


class Character(NamedTuple):
    text: str
    chance: float
    x: float  # in its picture


class LineReading(NamedTuple):
    """One picture, read as any text and as a number."""

    characters: list[Character]
    numbers: dict[str, float]  # the chance of each reading, without spaces, the likeliest first

    @property
    def text(self) -> str:
        return "".join(character.text for character in self.characters).strip()


def read_line(ink: Pixels) -> LineReading:
    frames = max(3, round(_NARROWED * ink.shape[1] * _LINE / len(ink) / _FRAME))
    chances = _run("rec", cv2.resize(ink, (frames * _FRAME, _LINE)))
    alphabet, best = _alphabet(), chances.argmax(axis=1).tolist()
    characters: list[Character] = []
    for frame, (before, index) in enumerate(zip([0, *best], best, strict=False)):
        chance = float(chances[frame, index])
        if index and index != before:
            characters.append(Character(alphabet[index], chance, (frame + 0.5) * ink.shape[1] / len(best)))
        elif index:
            characters[-1] = characters[-1]._replace(chance=max(chance, characters[-1].chance))
    return LineReading(characters, likely_texts([_as_numeric(frame) for frame in chances]))


def print_mask(ink: Pixels) -> Pixels:
    """The middles of the lines of print. Dirt, stains and pictures have none."""
    scale = min(_FOUND_HEIGHT / HEIGHT, (_MOST_PIXELS / ink.size) ** 0.5)
    size = [32 * max(1, round(scale * side / 32)) for side in ink.shape[::-1]]
    chances = _run("det", cv2.resize(ink, size, interpolation=cv2.INTER_AREA))[0]
    found = (chances > 0.3).astype(np.uint8)
    return np.asarray(cv2.resize(found, ink.shape[::-1], interpolation=cv2.INTER_NEAREST))


def likely_texts(frames: Sequence[dict[str, float]]) -> dict[str, float]:
    """By a beam search. A character that lasts several frames is one, unless a blank (`""`) parts them."""
    beam = {("", ""): 1.0}  # by the text, and the character of its last frame
    for frame in frames:
        grown: dict[tuple[str, str], float] = defaultdict(float)
        for (text, last), chance in beam.items():
            for character, own in frame.items():
                grown[text if character == last else text + character, character] += chance * own
        beam = dict(sorted(grown.items(), key=lambda item: -item[1])[:_KEPT])
    texts: dict[str, float] = defaultdict(float)
    for (text, _), chance in beam.items():
        texts[text] += chance
    return dict(sorted(texts.items(), key=lambda item: -item[1]))


def _as_numeric(chances: Pixels) -> dict[str, float]:
    found: dict[str, float] = defaultdict(float)
    for index in np.flatnonzero(chances > _LEAST).tolist():
        character = _alphabet()[index].strip(" '\"‘’`_*")
        if character in _LIKE:
            found[_LIKE[character]] += float(chances[index]) / 2
        elif (character := _TWINS.get(character, character)) in _NUMERIC:
            found[character] += float(chances[index])
    return found


@cache
def _alphabet() -> list[str]:
    return ["", *_session("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]


def _run(job: str, ink: Pixels) -> Pixels:
    picture = np.repeat(1 - ink[None, None].astype(np.float32) / 127.5, 3, axis=1)
    return np.asarray(_session(job).run(None, {"x": picture})[0][0])


@cache
def _session(job: str) -> Any:
    """RapidOCR itself is not imported: that takes longer, and it would download a model that is missing."""
    import onnxruntime

    package = find_spec("rapidocr")
    models = (
        sorted(Path(package.origin).parent.glob(f"models/*_{job}_*.onnx"))
        if package and package.origin
        else []
    )
    if not models:
        raise DocumentError("the models of RapidOCR are missing", REMEDY)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # pages have processes of their own
    options.enable_cpu_mem_arena = False  # it would keep the memory of the largest page
    return onnxruntime.InferenceSession(models[-1], options, providers=["CPUExecutionProvider"])
