"""From PDF's coordinates to points from the top left of the page as displayed."""

from collections.abc import Sequence

from loader.records.grid import Box

Matrix = Sequence[float]  # a, b, c, d, e, f


def display_matrix(bounds: Sequence[float], rotation: int) -> Matrix:
    """The matrix to displayed positions, for a page with this visible area, which /Rotate turns clockwise."""
    left, bottom, right, top = bounds
    return {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }[rotation]


def multiply(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = then
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m


def mapped_box(corners: Sequence[float], matrix: Matrix) -> Box:
    """The box with the same two opposite corners."""
    left, bottom, right, top = corners
    a, b, c, d, e, f = matrix
    x0, x1 = a * left + c * bottom + e, a * right + c * top + e
    y0, y1 = b * left + d * bottom + f, b * right + d * top + f
    if x0 > x1:
        x0, x1 = x1, x0
    return Box(x0, y0, x1, y1) if y0 < y1 else Box(x0, y1, x1, y0)
