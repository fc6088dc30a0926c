"""A table's area to cells, on pages laid out from text: one character is half an em wide."""

import random
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.layout.segmentation import segment
from loader.layout.settings import Settings
from loader.records.grid import Box
from loader.records.page import Page, Word

AREA = Box(-50, -50, 900, 900)


def page_of(drawing):
    """`|` is an upright rule, a line of `=` is a level one, and `_` is a space inside a word."""
    words, rules, y = [], [], 0
    for line in drawing.strip("\n").split("\n"):
        if "=" in line:
            rules += [Box(m.start() * 5, y - 1, m.end() * 5, y - 1) for m in re.finditer("=+", line)]
            continue
        rules += [Box(m.start() * 5 + 2, y - 1, m.start() * 5 + 2, y + 11) for m in re.finditer(r"\|", line)]
        for m in re.finditer(r"[^ |]+", line):
            words.append(Word(m.start() * 5, y, m.end() * 5, y + 10, m[0].replace("_", " "), 10, space=5))
        y += 12
    return Page(1, 900, 900, tuple(words), tuple(rules))


def cells_of(page, columns=()):
    return segment(page_of(page) if isinstance(page, str) else page, AREA, Settings(), columns).cells


def rows(page, columns=()):
    found = {}
    for cell in cells_of(page, columns):
        found.setdefault(cell.row, []).append(cell.text)
    return list(found.values())


def spans(page):
    return {cell.text: (cell.row, cell.col, cell.rowspan, cell.colspan) for cell in cells_of(page)}


RULED_HEAD = """
==========================================
          |  Grain harvest  |    Share
 District |     by year     |    of the
          ===================
          |  2019  |  2020  |    total
==========================================
Azov          12,5     13,0         4,1
Bataysk    1_204,0                 95,9
Gukovo         7,0      8,5           -
"""


def test_a_ruled_head_gives_spans_and_open_outer_columns():
    found = spans(RULED_HEAD)
    assert found["District"] == (0, 0, 2, 1)
    assert found["Grain harvest\nby year"] == (0, 1, 1, 2)
    assert found["Share\nof the\ntotal"] == (0, 3, 2, 1)
    assert found["95,9"] == (3, 3, 1, 1)


def test_an_underline_tells_the_columns_of_a_heading():
    found = spans("""
         Exports
         ======================
Port     Oil      Gas      Coal    Ships
========================================
Azov      10       20        30        4
Yeysk     11       21        31        5
""")
    assert found["Exports"] == (0, 1, 1, 3)
    assert found["Ships"] == (0, 4, 2, 1)


def test_centring_tells_the_columns_of_a_heading():
    found = spans("""
                Men                  Women
        2018   2019   2020    2018   2019   2020
Azov      10     20     30      40     50     60
Yeysk     11     21     31      41     51     61
""")
    assert (found["Men"], found["Women"]) == ((0, 1, 1, 3), (0, 4, 1, 3))


def test_wrapped_labels_keep_their_numbers_on_any_line():
    assert rows("""
                      2019   2020
Farms and other
  small holdings        10     20
Forests and the lakes   11     21
  around them
Towns                   12     22
of which:
Ports                   13     23
""")[1:] == [
        ["Farms and other\nsmall holdings", "10", "20"],
        ["Forests and the lakes\naround them", "11", "21"],
        ["Towns", "12", "22"],
        ["of which:"],
        ["Ports", "13", "23"],
    ]


def test_numbers_level_with_the_middle_of_a_label():
    page = page_of("         2019\nAzov       10\nNew        11\nTown\nYeysk      12")
    lowered = (w._replace(top=w.top + 6, bottom=w.bottom + 6) if w.text == "11" else w for w in page.words)
    assert rows(replace(page, words=tuple(lowered)))[2:] == [["New\nTown", "11"], ["Yeysk", "12"]]


def test_a_cut_in_lies_across_the_values():
    found = spans("""
         2018     2019     2020
            Thousand tonnes
Azov       10       20       30
              Per person
Azov        1        2        3
Yeysk       4        5        6
""")
    assert found["Per person"][1:] == (1, 1, 3)


def test_leaders_go_and_signs_stay_with_their_figures():
    assert rows("""
Item              Cost       Tax
Rent.........   $  1,200     ...
Fuel . . . .    $     80      12 *
""")[1:] == [["Rent", "$ 1,200", "..."], ["Fuel", "$ 80", "12 *"]]


def test_close_numbers_are_not_joined():
    assert rows("Town    Men Women\nAzov  1_200 1_300\nYeysk 2_200 2_300")[1:] == [
        ["Azov", "1 200", "1 300"],
        ["Yeysk", "2 200", "2 300"],
    ]


def test_a_number_broken_by_its_column_is_whole():
    assert rows("""
          Area   Share
        447716
Total        8   101,0
Anapa   484169   114,6
Sochi        7    82,2
""")[-3:] == [["Total", "4477168", "101,0"], ["Anapa", "484169", "114,6"], ["Sochi", "7", "82,2"]]


def test_rules_part_rows_of_text_and_the_last_needs_none():
    assert rows("""
Term   | Meaning
==========================
Yield  | Harvest per
       | Hectare sown
==========================
Fallow | Land that is
land   | left unsown
""")[1:] == [["Yield", "Harvest per\nHectare sown"], ["Fallow\nland", "Land that is\nleft unsown"]]


def test_a_rule_that_stops_short_leaves_a_tall_cell():
    found = spans("""
Town  | Sex   | Count
=====================
Azov  | Men   |    10
      ===============
      | Women |    11
=====================
Yeysk | All   |    12
""")
    assert found["Azov"] == (1, 0, 2, 1)


def test_shading_parts_rows_as_rules_do():
    page = page_of("Term    Meaning\nYield   Harvest\nRate    Per year\nCrop    Plant\nSeed    Grain")
    shaded = replace(page, shades=(Box(-2, 11, 90, 35), Box(-2, 47, 90, 59)))
    assert rows(shaded)[1] == ["Yield\nRate", "Harvest\nPer year"]


def test_rotated_headings_read_upwards():
    page = page_of("\n\n.\n\n\n\nAzov      10      20\nYeysk     11      21")
    turned = [(45, 25, "Sown"), (45, 2, "area"), (56, 25, "(ha)"), (90, 25, "Crop")]
    words = tuple(Word(x, y, x + 10, y + 20, text, 10, turn=90) for x, y, text in turned)
    assert rows(replace(page, words=page.words[1:] + words))[0] == ["Sown area\n(ha)", "Crop"]


def test_given_columns_replace_the_found_ones():
    assert rows("Code  Town   Men\nA     Azov    10\nB     Yeysk   11", [60])[1] == ["A Azov", "10"]


def test_an_empty_area_has_no_cells():
    assert cells_of(Page(1, 900, 900, ())) == ()


@pytest.mark.parametrize("slope", [-0.02, 0.02])
def test_skew_and_drawing_order_change_nothing(slope):
    page = page_of("\n".join(f"Town{n}" + "".join(f"{n * k:14}" for k in range(1, 8)) for n in range(1, 9)))
    words = [w._replace(top=w.top + slope * w.x0, bottom=w.bottom + slope * w.x0) for w in page.words]
    random.Random(0).shuffle(words)
    assert rows(replace(page, words=tuple(words))) == rows(page)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.text("ab12,:$    |", max_size=30) | st.text("= ", max_size=30), max_size=9))
def test_no_character_is_lost_and_no_cells_overlap(lines):
    page = page_of("\n".join(lines))
    cells = cells_of(page)
    printed = "".join(word.text for word in page.words)
    assert sorted("".join("".join(cell.text.split()) for cell in cells)) == sorted(printed)
    slots = [(c.row + r, c.col + k) for c in cells for r in range(c.rowspan) for k in range(c.colspan)]
    assert len(slots) == len(set(slots))


def test_a_heading_that_breaks_the_upright_rules_spans_the_table():
    found = spans("""
Town  | Men | Women
===================
South
===================
Azov  |  10 |    11
""")
    assert found["South"] == (1, 0, 1, 3)


def test_a_label_that_touches_its_first_figure():
    table = "State     2020  2021\nOhio     110.5  11.5\nIowa     120.5  12.5\n"
    table += "Columbia1130.5  13.5\nUtah     140.5  14.5"
    page = page_of(table)
    page = replace(page, words=tuple(word._replace(space=2.5) for word in page.words))
    assert rows(page)[3] == ["Columbia", "1130.5", "13.5"]


def test_two_numbers_that_only_a_space_parts():
    lines = ["Year   Homes   Total", *["2020       5       7"] * 4, "2021  25_235_451_091"]
    assert rows("\n".join(lines))[-1] == ["2021", "25 235", "451 091"]


def test_a_name_of_two_words_in_a_narrow_stub():
    table = "Region    2020\nPavlodar  11.5\nNorth\nKazakhs   12.5\nAlmaty    13.5"
    assert rows(table)[2] == ["North\nKazakhs", "12.5"]


def test_figures_set_lower_than_their_labels_have_their_own_column():
    page = page_of("        2020  2021\n\nRye     11.5  12.5\n\nOats    13.5  14.5\n\nPeas    15.5  16.5")
    raised = (w._replace(top=w.top - 5, bottom=w.bottom - 5) if w.text.isalpha() else w for w in page.words)
    assert rows(replace(page, words=tuple(raised)))[1] == ["Rye", "11.5", "12.5"]


def test_a_nearly_empty_column_between_rules():
    lines = [
        "Month | 2024    2025 | 2024 |",
        "Apr   | 11.5    12.5 | 13.5 |",
        *["May   | 14.5         | 15.5 |"] * 6,
    ]
    assert rows("\n".join(lines))[1] == ["Apr", "11.5", "12.5", "13.5"]


def test_first_columns_set_a_little_lower_do_not_tilt_the_table():
    page = page_of("\n".join(f"{n}    Town   11   12   13   14   15   16   17   18" for n in range(10, 80)))
    words = (w._replace(top=w.top + 1, bottom=w.bottom + 1) if w.x0 == 0 else w for w in page.words)
    assert {len(row) for row in rows(replace(page, words=tuple(words)))} == {10}


def test_rows_above_the_name_of_their_group_are_no_head():
    body = ["       Adams   1.5"] * 5 + ["North  Amite   2.5", "       Pike    3.5"]
    assert rows("\n".join(["       County  Share", *body]))[:2] == [["County", "Share"], ["Adams", "1.5"]]


def test_a_heading_of_two_lines_beside_headings_of_one():
    page = page_of("""
                      Other
         Japan
                      Asia
======================================
Year  Tons   Cost  Tons   Cost
======================================
2010  11.5   12.5  13.5   14.5
2011  21.5   22.5  23.5   24.5
""")
    shifts = {"Other": 6, "Asia": -6}
    moved = [
        w._replace(top=w.top + shifts.get(w.text, 0), bottom=w.bottom + shifts.get(w.text, 0))
        for w in page.words
    ]
    assert spans(replace(page, words=tuple(moved)))["Other\nAsia"][1::2] == (3, 2)


def test_days_and_age_groups_in_a_head_are_no_values():
    found = rows("""
                             Total
Region   2022-01-12   15-19   week
Azov             38      32    144
Gukovo           13      23    131
""")
    assert found[0] == ["Region", "2022-01-12", "15-19", "Total\nweek"]


def test_weights_in_brackets_belong_to_the_head():
    found = spans("""
      |    Mining     |    Energy
Month |    (14.4)     |     (8.0)
      | 2023    2024  | 2023    2024
April |122.6   130.9  |192.3   212.0
May   |128.1   136.5  |201.6   229.3
""")
    assert found["Energy\n(8.0)"] == (0, 3, 1, 2)


def test_repeated_headings_tell_the_span_of_one_set_flush_left():
    found = spans("""
          Rye                  Oats
Area      sown   lost   sold   sown   lost   sold
Azov      12.5    1.5   10.0   22.5    2.5   19.0
Gukovo    13.5    1.6   11.0   23.5    2.6   20.0
""")
    assert (found["Rye"], found["Oats"]) == ((0, 1, 1, 3), (0, 4, 1, 3))


def test_a_group_named_halfway_down_spans_its_rows():
    found = spans("""
         Crop     2019   2020
=============================
         Rye      12.5   13.5
Grain    Oats     14.5   15.5
         Wheat    16.5   17.5
         Peas      1.5    2.5
         Beans     3.5    4.5
Pulses   Lentils   5.5    6.5
         Vetch     7.5    8.5
         Lupin     9.5    0.5
""")
    assert (found["Grain"], found["Pulses"]) == ((1, 0, 3, 1), (4, 0, 5, 1))


def test_two_columns_of_labels_between_the_same_rules():
    found = rows("""
County          | 2019 | 2020
Bergen    Miles |   33 |   65
          Trips |  380 |  524
Camden    Miles |   18 |   30
          Trips |  200 |  321
Essex     Miles |   29 |   22
          Trips |  335 |  274
""")
    assert found[1:3] == [["Bergen", "Miles", "33", "65"], ["Trips", "380", "524"]]


def test_a_share_that_wraps_under_its_count_stays_in_the_cell():
    found = rows("""
School | All |   Art   |  Law
================================
First  |  45 |   11    | 7_(16%)
       |     |  (24%)  |
================================
Second |  25 | 1_(4%)  | 2_(8%)
================================
Third  |  50 | 1_(2%)  | 2_(4%)
""")
    assert found[1] == ["First", "45", "11\n(24%)", "7 (16%)"]


def test_negative_figures_that_touch_are_parted():
    found = rows("""
Item     Jan  Feb  Mar
Rye      1.5  2.5  3.5
Oats     1.6  2.6  3.6
Peas     1.7  2.7  3.7
Gas      6.8−11.9−12.1
Oil      1.8  2.8  3.8
""")
    assert found[4] == ["Gas", "6.8", "−11.9", "−12.1"]


def test_figures_of_a_column_that_may_be_two_are_doubted():
    page = page_of("""
Item     2019    2020
Rye       1.5     2.5
Oats      1.6     2.6   7.1
Peas      1.7     2.7   7.2
""")
    assert not segment(page, AREA, Settings()).doubts
    doubts = segment(page, AREA, Settings(), columns=(35, 75)).doubts
    assert {at: doubt.words for at, doubt in doubts.items()}[1, 2] == "its column may be two"
    assert (1, 1) not in doubts


def test_centred_labels_have_no_indent():
    cells = cells_of("""
     Subject        2019   2020
Russian_language    27.4   73.8
  Higher_maths      27.5   31.4
     Botany         14.6   10.1
    Painting        17.6   11.2
""")
    assert {cell.style.indent for cell in cells} == {0}


def test_a_heading_that_wraps_flush_does_not_run_into_its_first_item():
    found = rows("""
                               2019   2020
==========================================
Share of public roads in the
length of all the roads open
  federal                       3.5    3.7
  local                        61.7   63.3
""")
    assert found[-2:] == [["federal", "3.5", "3.7"], ["local", "61.7", "63.3"]]


def test_a_number_that_overflows_its_ruled_cell():
    page = page_of("""
|Item    |2020 |Total|
======================
|Site    |3,452|12,61|
|visits  |     |    2|
======================
|Calls   |8,381|9,795|
======================
""")
    ordered = sorted(page.words, key=lambda word: (word.x0 // 40, word.top))  # cell by cell
    page = replace(page, words=tuple(word._replace(order=n) for n, word in enumerate(ordered)))
    assert rows(page)[1] == ["Site\nvisits", "3,452", "12,612"]


def test_the_first_cutin_is_no_part_of_the_head():
    found = spans("""
Month     Men    Women    All
            aged_15_to_29
April    63.5     23.8   43.4
May      63.1     22.9   42.7
            aged_30_to_59
April    79.0     38.2   58.0
""")
    assert found["Month"] == (0, 0, 1, 1)
    assert found["aged 15 to 29"][1:] == found["aged 30 to 59"][1:]


def test_labels_after_a_column_of_numbers_keep_their_indents():
    cells = cells_of("""
No   Item          2019   2020
1    Grain         27.4   73.8
2      winter      17.5   31.4
3      spring       9.9   42.4
4    Potatoes      17.6   11.2
""")
    assert [cell.style.indent for cell in cells if cell.col == 1 and cell.row] == [0, 2, 2, 0]
