"""The boxes of a table's cells, in a sixth of the memory of a dict. A long PDF has millions."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator, Mapping

from loader.records.grid import Box

_COLUMNS = 1 << 24
Position = tuple[int, int]


class PackedBoxes(Mapping[Position, Box]):
    def __init__(self, boxes: Mapping[Position, Box]) -> None:
        positions = sorted(boxes)
        self._keys = array("q", [row * _COLUMNS + col for row, col in positions])
        self._edges = array("d", [edge for position in positions for edge in boxes[position]])

    def __getitem__(self, position: Position) -> Box:
        key = position[0] * _COLUMNS + position[1]
        index = bisect_left(self._keys, key)
        if index == len(self._keys) or self._keys[index] != key:
            raise KeyError(position)
        return Box(*self._edges[4 * index : 4 * index + 4])

    def __iter__(self) -> Iterator[Position]:
        return (divmod(key, _COLUMNS) for key in self._keys)

    def __len__(self) -> int:
        return len(self._keys)
