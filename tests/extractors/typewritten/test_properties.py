import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.extractors.typewritten import read_lines
from loader.records.grid import Cell
from tests.support.typewriter import STYLES, type_table

PROSE = [
    "The harvest of 2004 was larger than that of 2003 by 12 percent, and the area",
    "sown grew  by 1 200  hectares: the  most since  records  began  in  1991.",
]
LABELS = st.sampled_from(["Всего", "Iowa", "Северный район", "г. Тверь", "Group 2", "Осетия - Алания"])
YEARS = st.sampled_from(["2004", "2005 г."])
HEADERS = YEARS | st.sampled_from(["May", "Produc-\ntion", "Всего\nза год", "I кв."])


@st.composite
def tables(draw):
    sizes = draw(st.lists(st.integers(2, 3), min_size=1, max_size=3))
    names = ["Sown", "Reaped", "Sold"] if draw(st.booleans()) else [""]
    # Not even a reader can tell a short word over the middle of three words from that header's first line.
    groups = {
        name: [draw(YEARS if name and size == 3 else HEADERS) for _ in range(size)]
        for name, size in zip(names, sizes, strict=False)
    }
    count = sum(map(len, groups.values()))
    comma = draw(st.sampled_from([{}, {44: " ", 46: ","}]))
    number = st.integers(-9999, 999999).map(lambda n: f"{n / 10:,.1f}".translate(comma))
    label = st.builds(lambda indent, text: " " * indent + text, st.sampled_from([0, 2]), LABELS)
    full = st.tuples(label, *[number] * count)
    holed = st.tuples(label, number, *[number | st.sampled_from(["", "-", "...", "х"])] * (count - 1))
    rows = [draw(full), *draw(st.lists(holed | st.just(("Farms",)), max_size=4)), draw(full)]
    return groups, rows


def found_tables(lines):
    return [item for item in read_lines(lines) if not isinstance(item, Cell)]


@pytest.mark.parametrize("style", STYLES)
@settings(derandomize=True, max_examples=40, deadline=None)
@given(tables(), st.integers(1, 4), st.booleans(), st.sampled_from([0, 7]))
def test_a_table_is_read_back_in_every_style(style, table, pad, leaders, margin):
    groups, rows = table
    typed = type_table(STYLES[style], groups, rows, pad, leaders)
    lines = [" " * margin + line for line in (*PROSE, "", "Grain", "", *typed, "", *PROSE)]

    (cells,) = found_tables(lines)

    depth = 2 if any(groups) else 1
    expected, col = {(0, 0, 1, "Area")}, 1
    for name, leaves in groups.items():
        expected |= {(0, col, len(leaves), name)} if name else set()
        expected |= {(depth - 1, at, 1, leaf) for at, leaf in enumerate(leaves, col)}
        col += len(leaves)
    for y, row in enumerate(rows, depth):
        texts = {(y, x, 1, text.strip()) for x, text in enumerate(row) if text}
        expected |= texts if len(row) > 1 else {(y, 1, col - 1, row[0])}
    assert {(cell.row, cell.col, cell.colspan, cell.text.strip()) for cell in cells} == expected, "\n".join(
        typed
    )
    labels = [cell.text for cell in cells if cell.row >= depth and not cell.col]
    extra = {len(text) - len(row[0]) for text, row in zip(labels, (r for r in rows if r[1:]), strict=True)}
    assert extra in ({0}, {1}, {-2})


SCRAPS = st.sampled_from(
    [*"|:!I+-=.│┼\t\f*", " ", "  ", "     ", "-" * 12, "....", "1", "234", "5,6", "2004", "Oats", "per ton"]
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.lists(SCRAPS, max_size=14).map("".join) | st.just("-" * 40) | st.text(), max_size=14))
def test_any_text_is_read_without_losing_a_word_or_overlapping_cells(lines):
    items = list(read_lines(lines))

    cells = [cell for item in items for cell in ([item] if isinstance(item, Cell) else item)]
    assert sum(cell.text.count("Oats") for cell in cells) == "\n".join(lines).count("Oats")
    for table in (item for item in items if not isinstance(item, Cell)):
        places = [
            (cell.row + down, cell.col + right)
            for cell in table
            for down in range(cell.rowspan)
            for right in range(cell.colspan)
        ]
        assert len(places) == len(set(places))
        assert all(cell.colspan > 0 and cell.rowspan > 0 for cell in table)
