"""Straightens the lines and upright rules of a page that was curved, or photographed at an angle."""

from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels

_STRIP, _BAND = 4 * HEIGHT, 16 * HEIGHT  # the width and height of the tiles that are compared
_REACH = HEIGHT // 2  # the furthest that a line climbs from one inked tile to the next
_ALIKE = 0.6  # the correlation of tiles that show the same lines
_NOTICEABLE = 0.3 * HEIGHT
_STEP = HEIGHT  # between the points at which the drift is worked out


class Drift(NamedTuple):
    """How far from its place on the flat page each point was scanned, in pixels, on a coarse grid."""

    across: Pixels
    down: Pixels

    def at(self, x: float, y: float) -> tuple[float, float]:
        row, column = (
            min(max(int(at / _STEP), 0), most - 1) for at, most in zip((y, x), self.down.shape, strict=True)
        )
        return float(self.across[row, column]), float(self.down[row, column])

    def undone(self, ink: Pixels) -> Pixels:
        if not (self.across.any() or self.down.any()):
            return ink
        height, width = ink.shape
        xs = cv2.resize(self.across, (width, height)) + np.arange(width, dtype=np.float32)
        ys = cv2.resize(self.down, (width, height)) + np.arange(height, dtype=np.float32)[:, None]
        return cv2.remap(ink, xs, ys, cv2.INTER_LINEAR)


def drift_of(ink: Pixels) -> Drift:
    inked = (ink > INKED).astype(np.uint8)
    uprights = cv2.morphologyEx(inked, cv2.MORPH_OPEN, np.ones((2 * HEIGHT + 1, 1), np.uint8))
    # An upright rule leans, but it hardly bends.
    return Drift(_sag(cv2.transpose(uprights), 2).T.copy(), _sag(inked - uprights, 4))


def _sag(inked: Pixels, degree: int) -> Pixels:
    """The smooth surface that best explains how far the lines drop from each tile to the next."""
    height, width = inked.shape
    ys, xs = np.mgrid[_STEP / 2 : height + _STEP / 2 : _STEP, _STEP / 2 : width + _STEP / 2 : _STEP]
    steps = _steps(inked)
    if len(steps) < 4 * degree:
        return np.zeros(xs.shape, np.float32)
    left, right, y, drop = steps.T

    def terms(at_x: Pixels, at_y: Pixels) -> Pixels:
        # Beyond what was measured, the surface goes on level.
        u = 2 * (at_x.clip(left.min(), right.max()) - (left.min() + right.max()) / 2) / width
        v = 2 * at_y.clip(y.min(), y.max()) / height - 1
        return np.stack([u**i * v**j for i in range(1, degree + 1) for j in range(3)], axis=-1)

    change, weights = terms(right, y) - terms(left, y), np.ones(len(drop))
    for _ in range(5):  # tiles that matched different lines lose their weight
        weighed = change.T * weights
        factors = np.linalg.solve(weighed @ change + 0.002 * np.eye(len(weighed)), weighed @ drop)
        weights = 1 / (1 + ((change @ factors - drop) / 1.5) ** 2)
    measured = terms(np.concatenate([left, right]), np.tile(y, 2)) @ factors
    is_bent = np.ptp(np.percentile(measured, (2, 98))) > _NOTICEABLE
    return np.asarray(terms(xs, ys) @ factors * is_bent, np.float32)


def _steps(inked: Pixels) -> Pixels:
    """For each two inked tiles that follow one another: the x of both, their y, and the drop between."""
    strips = inked.shape[1] // _STRIP
    rows = inked[:, : strips * _STRIP].reshape(len(inked), strips, _STRIP).sum(axis=2, dtype=np.float32)
    found = []
    for top in range(0, len(inked) - _BAND // 2, _BAND // 2):
        band = np.sqrt(rows[top : top + _BAND]).T.copy()
        tiles = np.flatnonzero(band.std(axis=1) > 1).tolist()
        band -= band.mean(axis=1, keepdims=True)
        band /= np.linalg.norm(band, axis=1, keepdims=True) + 1e-6
        for left, right in [*pairwise(tiles), *zip(tiles, tiles[2:], strict=False)]:
            alike = np.correlate(band[right], band[left][_REACH:-_REACH])
            best = int(alike.argmax())
            if alike[best] > _ALIKE and 0 < best < 2 * _REACH:
                before, peak, after = alike[best - 1 : best + 2]
                drop = best - _REACH + (after - before) / (2 * (2 * peak - before - after) + 1e-6)
                found.append(((left + 0.5) * _STRIP, (right + 0.5) * _STRIP, top + band.shape[1] / 2, drop))
    return np.array(found).reshape(-1, 4)
