"""Line charts, which are taken off the page before anything is read."""

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels
from loader.records.grid import Box

# In heights of a digit.
_WIDTH, _HEIGHT = 10, 5  # of the smallest chart
_STRAIGHT = 1.5  # a stroke that stays level or upright for so long is an axis or a line of the grid
_SCALE = 5  # the room that the figures of an axis take
_CURVED = 0.5  # the least share of a chart's width along which its curves run
_LETTERED = 0.04  # the greatest share of its field that characters cover


def lift_plots(ink: Pixels) -> list[Box]:
    """Erases each chart with its scales, and gives its box. A table that a pen has crossed has more text."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats((ink > INKED).astype(np.uint8))
    xs, ys, widths, heights, _ = stats.T
    is_character = (heights > 0.6 * HEIGHT) & (heights < 1.5 * HEIGHT)
    plots = []
    for label in np.flatnonzero((widths > _WIDTH * HEIGHT) & (heights > _HEIGHT * HEIGHT))[1:]:
        x, y, width, height, _ = stats[label].tolist()
        inside = is_character & (xs > x) & (xs < x + width) & (ys > y) & (ys < y + height)
        is_sparse = (widths * heights)[inside].sum() < _LETTERED * width * height
        if is_sparse and _has_curves((labels[y : y + height, x : x + width] == label).view(np.uint8)):
            plots.append(Box(x, y, x + width, y + height))
            left, top = max(x - _SCALE * HEIGHT, 0), max(y - HEIGHT // 2, 0)
            ink[top : y + height + 2 * HEIGHT, left : x + width] = 0
    return plots


def _has_curves(drawing: Pixels) -> bool:
    bar = np.ones((1, round(_STRAIGHT * HEIGHT) | 1), np.uint8)
    straight = np.maximum(*(cv2.morphologyEx(drawing, cv2.MORPH_OPEN, each) for each in (bar, bar.T)))
    rest = drawing > cv2.dilate(straight, np.ones((7, 7), np.uint8))
    return bool(rest.any(axis=0).mean() > _CURVED)
