"""Cell edges to columns."""

from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from loader.extractors.flowing.columns import placed
from loader.extractors.flowing.model import FlowCell
from loader.records.grid import Cell


def spans(rows):
    cells = placed([(FlowCell((), *pair), Cell(0, 0, "x")) for pair in pairwise(edges)] for edges in rows)
    return [[(cell.col, cell.colspan) for cell in cells if cell.row == row] for row in range(len(rows))]


@given(st.lists(st.sets(st.integers(0, 6), min_size=2).map(sorted), max_size=6), st.randoms())
def test_jitter_changes_no_span(rows, random):
    rows = [list(range(7)), *rows]
    shaken = [[800 * line + random.randint(-60, 60) for line in row] for row in rows]
    assert spans(shaken) == [[(left, right - left) for left, right in pairwise(row)] for row in rows]


@given(st.lists(st.lists(st.integers(-500, 3000), min_size=2, max_size=7), max_size=6))
def test_no_edges_lose_a_cell_or_overlap_two(rows):
    for edges, found in zip(rows, spans(rows), strict=True):
        assert len(found) == len(edges) - 1
        assert all(span > 0 for _, span in found)
        assert all(col + span <= later for (col, span), (later, _) in pairwise(found))


def test_a_border_dragged_far_in_one_row():
    usual = [0, 1560, 2331, 3024]
    assert spans([usual, [0, 1920, 2331, 3024], usual]) == [[(0, 1), (1, 1), (2, 1)]] * 3
