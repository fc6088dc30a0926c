"""Components to stretches of a line, each with its median base line and height."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean, median, median_low

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import CHARACTER, Blob, groups, joined, stacked
from loader.layout.ruling import Ruling

_APART = 1.6  # heights between the characters of different fields


@dataclass(slots=True)
class Field:
    """A stretch of a line between wide gaps or upright rules: in a table, a line of a cell."""

    blobs: list[Blob]
    base: float
    height: float  # of its digits and capitals


def fields_from(blobs: Sequence[Blob], ruling: Ruling) -> list[Field]:
    blobs = _with_halves_joined(blobs)
    characters = list(filter(_is_character, blobs))
    cores = [_core(blob) for blob in characters]
    found = [
        _measured(part)
        for group in groups(cores)
        for line in _single_lines([characters[index] for index in group])
        for part in _parted(sorted(line), ruling, float("inf"))
    ]
    if not found:
        return []
    lines = _with_strays(found, [blob for blob in blobs if not _is_character(blob)])
    fields = [
        Field(stacked(part), line.base, line.height)
        for line in map(_corrected, lines)
        for part in _parted(sorted(line.blobs), ruling, _APART * max(line.height, HEIGHT))
    ]
    return sorted(fields, key=lambda field: (round(field.base / HEIGHT), field.blobs[0].x0))


def _with_halves_joined(blobs: Sequence[Blob]) -> list[Blob]:
    """A character that is broken across would stand on two lines."""
    halves = [
        b for b in blobs if 0.25 * HEIGHT < b.height < 0.62 * HEIGHT and 0.24 * HEIGHT < b.width < HEIGHT
    ]
    cores = [(b.x0 + b.width / 4, b.top - 2, b.x1 - b.width / 4, b.bottom + 2) for b in halves]
    whole = dict.fromkeys(blobs)
    for pair in ([halves[index] for index in group] for group in groups(cores) if len(group) == 2):
        if 0.7 * HEIGHT < joined(pair).height < 1.25 * HEIGHT:
            del whole[pair[0]], whole[pair[1]]
            whole[joined(pair)] = None
    return list(whole)


def _is_character(blob: Blob) -> bool:
    """A comma may be as tall as a small letter, but it is narrower."""
    comma = blob.height < 0.58 * HEIGHT and blob.width < min(0.36 * HEIGHT, 0.7 * blob.height)
    return blob.height >= CHARACTER * HEIGHT and not comma


def _core(blob: Blob) -> tuple[float, float, float, float]:
    """The middles of the characters of a line overlap, and those of different lines do not."""
    reach, half = 0.6 * _APART * HEIGHT, 0.18 * blob.height
    return blob.x0 - reach, blob.middle - half, blob.x1 + reach, blob.middle + half


def _single_lines(blobs: list[Blob]) -> list[list[Blob]]:
    """A blot, or two characters that touch, may link the lines above and below it."""
    middles = sorted(blob.middle for blob in blobs if 0.6 * HEIGHT < blob.height < 1.3 * HEIGHT)
    cuts = [(over + under) / 2 for over, under in pairwise(middles) if under - over > 0.7 * HEIGHT]
    lines: dict[int, list[Blob]] = {}
    for blob in blobs:
        lines.setdefault(bisect(cuts, blob.middle), []).append(blob)
    return list(lines.values())


def _parted(blobs: list[Blob], ruling: Ruling, widest: float) -> Iterator[list[Blob]]:
    start, reach = 0, blobs[0].x1
    for index, blob in enumerate(blobs[1:], 1):
        if blob.x0 - reach > widest or ruling.parts(reach - 2, blob.x0 + 2, blob.middle):
            yield blobs[start:index]
            start = index
        reach = max(reach, blob.x1)
    yield blobs[start:]


def _measured(blobs: list[Blob]) -> Field:
    base = _base(blobs)
    # Brackets hang below the base line as some capitals do, but they are taller.
    heights = sorted(
        base - blob.top
        for blob in blobs
        if abs(blob.bottom - base) <= 0.12 * blob.height + 1
        or (
            0 < blob.bottom - base < 0.3 * blob.height < 0.6 * blob.width
            and blob.height < 1.35 * HEIGHT
            and len(blobs) > 8
        )
    )
    tall = [height for height in heights if height >= 0.87 * heights[-1]]
    usual = [height for height in heights if abs(height - HEIGHT) <= 0.08 * HEIGHT]
    # A speck on top of one digit does not make the others small letters.
    if len(tall) == 1 < len(usual) and median(blob.width for blob in blobs) < 0.8 * HEIGHT:
        tall = usual
    whole = [blob for blob in blobs if blob.height > 0.8 * HEIGHT]
    if whole and median(tall) < 0.7 * median(blob.height for blob in whole):  # pieces have misled it
        return Field(blobs, min(blob.bottom for blob in whole), min(blob.height for blob in whole))
    return Field(blobs, base, median(tall))


def _base(blobs: Sequence[Blob]) -> float:
    heights = sorted(blob.height for blob in blobs)
    tallest = heights[-2] if len(heights) > 3 and heights[-1] > 1.6 * heights[-2] else heights[-1]
    main = [blob for blob in blobs if blob.height >= 0.5 * tallest]
    base = median_low(blob.bottom for blob in main)
    # In a short word, tails and brackets may be the majority.
    higher = [blob for blob in main if 0.15 < (base - blob.bottom) / blob.height < 0.45]
    hanging = [blob for blob in main if blob.bottom >= base - 1]
    if capitals := [b for b in higher if b.height > 0.9 * tallest and b.width > 0.55 * b.height]:
        base = capitals[0].bottom if len(main) < 6 else base
    elif higher and len(main) < 6 and min(b.top for b in higher) >= min(b.top for b in hanging) - 1:
        letters = all(blob.width > 0.75 * blob.height for blob in higher)
        if letters or all(blob.width < 0.4 * blob.height for blob in hanging):
            base = higher[0].bottom
    return fmean(blob.bottom for blob in main if abs(blob.bottom - base) <= 1)


def _corrected(line: Field) -> Field:
    """Measured again, now that broken characters have their feet."""
    base = _base(stacked(line.blobs))
    return (
        Field(line.blobs, base, line.height + base - line.base)
        if 0 < base - line.base < 0.4 * line.height
        else line
    )


def _with_strays(lines: list[Field], small: Sequence[Blob]) -> list[Field]:
    """Each line takes what sticks out of its box: commas, accents, note marks. Far dashes join it too."""
    x0, _, x1, _ = np.array([joined(line.blobs)[:4] for line in lines]).T
    base, height = np.array([(line.base, line.height) for line in lines]).T
    kept = np.ones(len(lines), bool)
    capital = np.maximum(height, np.minimum(1.4 * height, HEIGHT))  # a line may have only small letters

    def host(blob: Blob, among: np.ndarray, reach: float) -> int | None:
        rise = (base - blob.middle) / capital
        away = np.maximum(np.maximum(x0 - blob.x1, blob.x0 - x1), 0) / capital
        fits = among & (rise > -0.3) & (rise < 1.35) & (away < reach)
        fits &= (away < 1.2) | ((rise > -0.1) & (rise < 0.7))
        return int(np.where(fits, away + 2 * abs(rise - 0.5), np.inf).argmin()) if fits.any() else None

    for index in np.argsort(height):
        own = joined(lines[index].blobs)
        kept[index] = False
        larger = kept & (height[index] < 0.85 * capital) & (own.height < 1.15 * capital)
        widths = [blob.width for blob in lines[index].blobs]
        minor = len(widths) <= 6 or sum(widths) < 0.3 * own.width
        larger &= (x1 - x0 > own.width) | (height >= 0.8 * HEIGHT)
        if minor and (at := host(own, larger, 0.9)) is not None:
            lines[at].blobs += lines[index].blobs
        else:
            kept[index] = True
    alone = []
    for blob in small:
        if (at := host(blob, kept, np.inf)) is not None:
            lines[at].blobs.append(blob)
        elif blob.width > 2 * blob.height:
            alone.append(Field([blob], blob.middle + 0.4 * HEIGHT, HEIGHT))
    return [line for line, keep in zip(lines, kept, strict=True) if keep] + alone
