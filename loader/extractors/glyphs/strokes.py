"""Lines and filled shapes to rules, shades and drawings."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from loader.records.grid import Box

# All in points.
_THICKEST = 3.2  # a filled rectangle any thicker is a shade
_SLANT = 0.8  # between the ends of a line that still counts as level
_ASIDE = 1.0  # between pieces of one rule, across it
_BREAK = 2.0  # between pieces of one rule, along it
_SHORTEST = 3.5  # of a whole rule

_Piece = tuple[float, float, float]  # where it lies, and from where to where it runs


@dataclass(slots=True)
class Ink:
    """Collects what a page draws besides text."""

    pieces: list[Box] = field(default_factory=list)
    shades: list[Box] = field(default_factory=list)
    drawings: list[Box] = field(default_factory=list)

    def line(self, x0: float, y0: float, x1: float, y1: float) -> None:
        box = Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
        if box.x1 - box.x0 <= _SLANT or box.bottom - box.top <= _SLANT:
            self.fill(box)
        else:
            self.drawings.append(box)

    def fill(self, box: Box) -> None:
        """A filled rectangle that can be seen."""
        x0, top, x1, bottom = box
        width, height = x1 - x0, bottom - top
        if width > _THICKEST and height > _THICKEST:
            self.shades.append(box)
            return
        # A square dot may belong to a rule of either direction.
        if 2 * width >= height and height <= _THICKEST:
            self.pieces.append(Box(x0, (top + bottom) / 2, x1, (top + bottom) / 2))
        if 2 * height >= width and width <= _THICKEST:
            self.pieces.append(Box((x0 + x1) / 2, top, (x0 + x1) / 2, bottom))


def join_rules(pieces: Iterable[Box]) -> tuple[Box, ...]:
    """Whole rules from level and upright pieces with no thickness."""
    level, upright = set(), set()
    for x0, top, x1, bottom in pieces:
        if top == bottom:
            level.add((top, x0, x1))
        else:
            upright.add((x0, top, bottom))
    return (
        *(Box(start, at, end, at) for at, start, end in _joined(level)),
        *(Box(at, start, at, end) for at, start, end in _joined(upright)),
    )


def _joined(pieces: Iterable[_Piece]) -> Iterator[_Piece]:
    for track in _tracks(pieces):
        track.sort(key=lambda piece: piece[1])
        at, start, end = track[0]
        longest = end - start
        for piece_at, piece_start, piece_end in track:
            if piece_start > end + _BREAK:
                if end - start >= _SHORTEST:
                    yield at, start, end
                start, longest = piece_start, -1.0
            if piece_end - piece_start > longest:
                at, longest = piece_at, piece_end - piece_start
            end = max(end, piece_end)
        if end - start >= _SHORTEST:
            yield at, start, end


def _tracks(pieces: Iterable[_Piece]) -> list[list[_Piece]]:
    """The pieces that lie on one straight line."""
    tracks: list[list[_Piece]] = []
    for piece in sorted(pieces):
        if tracks and piece[0] - tracks[-1][0][0] <= _ASIDE:
            tracks[-1].append(piece)
        else:
            tracks.append([piece])
    return tracks
