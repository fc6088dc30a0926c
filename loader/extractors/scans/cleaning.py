"""A picture to ink on even paper, level and at one size of type."""

from math import cos, radians, sin, sqrt
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from PIL import Image

Pixels = NDArray[Any]

HEIGHT = 28  # pixels: pages are scaled until their digits and capitals are this tall
INKED = 128  # `sharpened` puts the threshold between paper and ink here
_MOST_PIXELS = 50_000_000
_THRESHOLDS = (96, 112, 80, 128, 150)  # tried on the sharpened ink, the likeliest first
_SAMPLE_ROWS = 30 * HEIGHT
_MOST_SKEW = 10  # degrees


def ink_of(image: Image.Image) -> Pixels:
    """How much darker each pixel is than the paper around it, which evens out light and shaded cells."""
    grey = np.array(image.convert("L"))
    step = max(2, round(max(grey.shape) / 800))
    if min(grey.shape) < 4 * step:
        return np.zeros_like(grey)
    _invert_dark_cells(grey, step)
    small = cv2.blur(cv2.resize(grey, None, fx=1 / step, fy=1 / step, interpolation=cv2.INTER_AREA), (2, 2))
    ground = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((11, 11), np.uint8))
    paper = cv2.resize(cv2.erode(ground, np.ones((3, 3), np.uint8)), grey.shape[::-1])
    ink = 255 - cv2.divide(grey, paper, scale=255)
    ink[paper < 0.3 * np.percentile(ground, 90)] = 0  # the scanner's lid
    return ink


def _invert_dark_cells(grey: Pixels, step: int) -> None:
    """A head may be printed white on a dark band."""
    small = cv2.resize(grey, None, fx=1 / step, fy=1 / step, interpolation=cv2.INTER_AREA)
    paper = float(np.percentile(small, 90))
    dark = cv2.morphologyEx((small < 0.5 * paper).astype(np.uint8), cv2.MORPH_OPEN, np.ones((3, 3), np.uint8))
    for outline in cv2.findContours(dark, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        rectangle = cv2.minAreaRect(outline)
        short, long = sorted(rectangle[1])
        if (
            short < 8
            or long < 40
            or short > min(small.shape) / 3
            or cv2.contourArea(outline) < 0.6 * short * long
        ):
            continue
        inside = np.zeros_like(small)
        cv2.fillConvexPoly(inside, cv2.boxPoints(rectangle).round().astype(np.int32), 1)
        own = small[inside > 0]
        fill = float(np.median(own))
        if fill > 0.45 * paper or np.mean(own > (fill + paper) / 2) < 0.005:
            continue  # a thick frame, or a bar with no text
        corners = (step * (cv2.boxPoints(rectangle) + 0.5)).round().astype(np.int32)
        band = np.zeros_like(grey)
        cv2.fillConvexPoly(band, corners, 1)
        inverse = np.interp(np.arange(256), (fill, paper), (paper, 0)).astype(np.uint8)
        grey[band > 0] = inverse[grey[band > 0]]
        cv2.polylines(grey, [corners], True, 0, 2 * step)  # its edge, which is a rule


def binary(ink: Pixels) -> tuple[Pixels, float]:
    """By Otsu's threshold, taken only near strokes: the grain of a nearly empty page would outweigh them."""
    smooth = cv2.GaussianBlur(ink, (3, 3), 0.7)
    coarse = cv2.blur(smooth, (4, 4))[::4, ::4]
    strokes = coarse > max(20, 0.35 * float(np.percentile(coarse, 99.95)))
    near = cv2.resize(strokes.astype(np.uint8), ink.shape[::-1], interpolation=cv2.INTER_NEAREST)
    sample = smooth[near > 0]
    level = cv2.threshold(sample, 0, 1, cv2.THRESH_OTSU)[0] if sample.size else 255
    level = max(level, 20)
    return (smooth > 0.85 * level).astype(np.uint8), level


def character_boxes(mask: Pixels) -> Pixels:
    """Left, top, width and height of the components that may be characters, whichever way the page lies."""
    stats = cv2.connectedComponentsWithStats(mask)[2][1:]
    long, short = stats[:, 2:4].max(axis=1), stats[:, 2:4].min(axis=1)
    stats = stats[(long >= 6) & (long < max(mask.shape) / 12) & (long < 5 * short)]
    if not len(stats):
        return np.asarray(stats[:, :4])
    # Specks and leader dots may be more numerous than characters, but they are smaller.
    short = stats[:, 2:4].min(axis=1)
    usual = np.median(np.repeat(short, np.minimum(short, 20) ** 2 // 8 + 1))
    return np.asarray(stats[stats[:, 2:4].max(axis=1) > 0.75 * usual, :4])


def lies_sideways(boxes: Pixels) -> bool:
    """A character's nearest neighbour is in its own line."""
    compact = boxes[boxes[:, 2:].max(axis=1) < 2.2 * boxes[:, 2:].min(axis=1)]  # no dashes
    boxes = compact if len(compact) > 1 else boxes
    x, y = (boxes[:, :2] + boxes[:, 2:] / 2).T
    step = len(x) // 400 + 1
    across, down = abs(x[::step, None] - x), abs(y[::step, None] - y)
    distance = np.hypot(across, down)
    distance[distance == 0] = np.inf
    nearest = np.arange(len(distance)), distance.argmin(axis=1)
    return bool(np.mean(down[nearest] > across[nearest]) > 0.5)


def skew(boxes: Pixels) -> float:
    """The anticlockwise turn, in degrees, at which the characters' tops and feet line up best."""
    x = boxes[:, 0] + boxes[:, 2] / 2
    edges = np.stack([boxes[:, 1], boxes[:, 1] + boxes[:, 3]])
    spread = np.bartlett(2 * max(4, int(np.median(boxes[:, 3]) / 3)) + 1)

    def sharpness(degrees: float) -> float:
        rows = 4 * (edges * cos(radians(degrees)) - x * sin(radians(degrees)))
        counts = (np.bincount((row - row.min()).round().astype(int)) for row in rows)
        return sum(float(np.square(np.convolve(count, spread)).sum()) for count in counts)

    best = 0.0
    for reach, step in ((_MOST_SKEW, 0.1), (0.1, 0.01)):
        best = max(sorted(best + np.arange(-reach, reach + step / 2, step), key=abs), key=sharpness)
    return round(float(best), 2)


def scale_for(boxes: Pixels, shape: tuple[int, ...]) -> float:
    """Most characters are lower than a digit or as tall, and few are taller."""
    standing = boxes[boxes[:, 2] < 2 * boxes[:, 3]]  # no dashes
    height = float(np.percentile((standing if len(standing) else boxes)[:, 3], 80))
    return min(HEIGHT / height, sqrt(_MOST_PIXELS / (shape[0] * shape[1])))


def straightened(ink: Pixels, degrees: float, scale: float) -> Pixels:
    """Turned about its centre on a sheet that holds all of it, as the review page turns its picture."""
    height, width = ink.shape
    along, across = abs(cos(radians(degrees))), abs(sin(radians(degrees)))
    size = round(scale * (width * along + height * across)), round(scale * (width * across + height * along))
    matrix = cv2.getRotationMatrix2D(((width - 1) / 2, (height - 1) / 2), degrees, scale)
    matrix[:, 2] += (size[0] - width) / 2, (size[1] - height) / 2
    bilevel = np.count_nonzero((ink[::8] > 0) & (ink[::8] < 200)) < np.count_nonzero(ink[::8] >= 200) / 10
    blur = max(0.7 / scale, 0.6 * bilevel)  # the edges of a bilevel scan are ragged
    smooth = cv2.GaussianBlur(ink, (0, 0), blur) if blur > 0.45 else ink
    return cv2.warpAffine(smooth, matrix, size, flags=cv2.INTER_CUBIC)


def sharpened(grey: Pixels, level: float) -> Pixels:
    """Sharpening parts the characters that blur has joined, and keeps their hairlines."""
    gain = INKED / level
    sharp = cv2.addWeighted(grey, 1.6 * gain, cv2.blur(grey, (7, 7)), -0.8 * gain, 0)
    levels = np.interp(np.arange(256), (0, _best_threshold(sharp), 255), (0, INKED, 255))
    return cv2.LUT(sharp, levels.astype(np.uint8))


def _best_threshold(ink: Pixels) -> int:
    """The one that leaves the most whole characters: a higher one breaks them, and a lower one joins them."""
    rows = np.convolve((ink[:, ::4] > INKED).sum(axis=1), np.ones(_SAMPLE_ROWS), "full")
    end = int(rows.argmax()) + 1
    sample = ink[max(0, end - _SAMPLE_ROWS) : end]
    counts = {}
    for level in _THRESHOLDS:
        width, height = cv2.connectedComponentsWithStats((sample > level).astype(np.uint8))[2][:, 2:4].T
        sized = (height > 0.6 * HEIGHT) & (height < 1.3 * HEIGHT)
        counts[level] = int((sized & (width > 0.4 * height) & (width < 1.05 * height)).sum())
    return next(level for level, count in counts.items() if count >= 0.985 * max(counts.values()))
