"""Finding tables on pages that are laid out here, word by word."""

import pickle
import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from loader.layout import Area, Settings, analyse, grids_from
from loader.layout.candidates import objection
from loader.layout.detection import detect
from loader.layout.geometry import holds
from loader.records.finding import Finding
from loader.records.grid import PAGE_BREAK, Box
from loader.records.page import Page, Word

SETTINGS = Settings()
HEAD = ["Region", "2019", "2020"]
BODY = [["North", "12.5", "13.1"], ["South", "7.9", "8.4"], ["East", "31.0", "29.6"], ["West", "5.2", "6.7"]]
PROSE = "the harvest was larger than in any year before"


def text(x, y, line, space=2.5, **style):
    words = []
    for part in line.split():
        words.append(Word(x, y, x + 5 * len(part), y + 10, part, 10, space=2.5, **style))
        x += 5 * len(part) + space
    return words


def rows(y, table, xs=(60, 200, 280), step=14):
    return [
        w
        for i, row in enumerate(table)
        for x, cell in zip(xs, row, strict=False)
        for w in text(x, y + i * step, cell)
    ]


def levels(*ys, x0=55, x1=330):
    return [Box(x0, y, x1, y) for y in ys]


def frame(*ys, xs=(55, 190, 270, 330)):
    return levels(*ys, x0=xs[0], x1=xs[-1]) + [Box(x, ys[0], x, ys[-1]) for x in xs]


def page(*parts, number=1, **more):
    return Page(number, 600, 800, tuple(word for part in parts for word in part), **more)


def found(sheet):
    """The first and last word of each table."""
    tables = [
        sorted((w.top, w.x0, w.text) for w in sheet.words if holds(box, w)) for box in detect(sheet, SETTINGS)
    ]
    return [(words[0][2], words[-1][2]) for words in tables]


@pytest.mark.parametrize("rules", [[], levels(198, 212, 270), frame(198, 212, 270), frame(198, 212)])
def test_a_table_is_found_without_its_title_and_note(rules):
    sheet = page(
        text(60, 182, "Table 1. Grain harvest by region and year"),
        rows(200, [HEAD, *BODY]),
        text(60, 274, "Source: the yearly survey of farms in all regions"),
        rules=tuple(rules),
    )
    assert found(sheet) == [("Region", "6.7")]
    (grid,) = grids_from([analyse(sheet, SETTINGS)])
    assert [cell.text[:7] for cell in grid.above + grid.below] == ["Table 1", "Source:"]


def test_cut_ins_and_sparse_rows_keep_a_table_whole():
    table = [HEAD, *BODY, ["of which:"], ["Coast", "", "1.5"], [], ["Towns and villages"], *BODY[:2]]
    assert found(page(rows(200, table))) == [("Region", "8.4")]


def test_a_cut_in_that_breaks_the_frame_keeps_a_table_whole():
    rules = (*frame(198, 212, 270), *frame(286, 316))
    sheet = page(rows(200, [HEAD, *BODY]), text(170, 273, "Per head"), rows(288, BODY[:2]), rules=rules)
    assert found(sheet) == [("Region", "8.4")]


def test_a_tall_cut_in_between_rules_keeps_the_head_with_its_figures():
    rules = (*frame(198, 212), *frame(244, 306))
    sheet = page(rows(200, [HEAD]), text(170, 223, "Per head"), rows(248, BODY), rules=rules)
    assert found(sheet) == [("Region", "6.7")]


@pytest.mark.parametrize("rules", [[], levels(198, 212, 270, 308, 322, 380)])
def test_stacked_tables_are_parted(rules):
    title = text(125, 292, "Potato harvest by region")
    sheet = page(rows(200, [HEAD, *BODY]), title, rows(310, [HEAD, *BODY]), rules=tuple(rules))
    assert found(sheet) == [("Region", "6.7")] * 2


def test_tables_side_by_side_are_parted_and_number_their_rows_on():
    sheet = page(rows(200, [HEAD, *BODY], (40, 130, 190)), rows(200, [HEAD, *BODY], (320, 410, 470)))
    left, right = grids_from([analyse(sheet, SETTINGS)])
    assert left.box.x1 < right.box.x0
    assert (left.cells[-1].row, right.cells[0].row) == (4, 5)


def test_a_table_in_one_column_of_a_page_leaves_the_other_alone():
    sheet = page(rows(150, [[PROSE]] * 14, (40,), 12), rows(200, [HEAD, *BODY], (320, 410, 470)))
    (grid,) = grids_from([analyse(sheet, SETTINGS)])
    assert grid.box.x0 == 320
    assert [cell.text.count("harvest") for cell in grid.above] == [14]


def test_a_table_of_words_is_found():
    table = [["Crop", "Season", "Soil"], ["Rye", "Winter", "Sand"], ["Oats", "Spring", "Clay"]]
    assert found(page(rows(200, table))) == [("Crop", "Clay")]


def test_one_row_is_a_table_only_at_the_top_of_a_page():
    assert found(page(rows(60, BODY[:1]), text(60, 120, PROSE))) == [("North", "13.1")]
    assert found(page(text(60, 120, PROSE), rows(400, BODY[:1]))) == []


BARS = tuple(Box(100, 200 + 14 * i, 260 - 30 * i, 210 + 14 * i) for i in range(4))
OTHERS = {
    "prose": page(rows(200, [[PROSE, PROSE]] * 4, (40, 320))),
    "text": page(*(text(60, 200 + 12 * i, PROSE, space=12) for i in range(5))),
    "list": page(rows(200, [[f"{i}.", "Rye"] for i in range(1, 6)], (60, 90))),
    "contents": page(rows(200, [["Land", "3"], ["People", "9"], ["Farms", "14"], ["Trade", "27"]])),
    "chart": page(rows(200, [row[:2] for row in BODY], (60, 280)), shades=BARS),
}


@pytest.mark.parametrize("kind", OTHERS)
def test_other_things_are_not_tables(kind):
    assert detect(OTHERS[kind], SETTINGS) == []
    assert objection(OTHERS[kind], Box(0, 0, 600, 800), SETTINGS) == kind


def test_neither_drawing_order_nor_exact_alignment_is_needed():
    shake = random.Random(1).uniform
    words = [
        Word(*(edge + shake(-0.8, 0.8) for edge in word[:4]), word.text, 10)
        for word in text(60, 180, PROSE) + rows(200, [HEAD, *BODY])
    ]
    (box,) = detect(page(words[::-1]), SETTINGS)
    assert sum(holds(box, word) for word in words) == 15


def test_running_heads_and_page_numbers_go_but_notes_and_titles_stay():
    def sheet(number, *more):
        furniture = text(60, 30, "Farming yearbook") + text(290, 770, str(number))
        return page(furniture, *more, rows(200, [HEAD, *BODY]), text(60, 275, "1) Estimate."), number=number)

    pages = [sheet(number, text(60, 180, "Harvest", bold=True)) for number in (1, 2)]
    first, second = grids_from(analyse(each, SETTINGS) for each in pages)
    assert [cell.text for cell in first.above] == ["Harvest"]
    assert [cell.text for cell in second.above] == ["1) Estimate.", PAGE_BREAK, "Harvest"]
    assert first.running == ("Farming yearbook",)


def test_a_running_head_of_several_lines_and_a_boxed_foot_are_not_the_page():
    def sheet(number):
        head = text(60, 20, "FARMING", bold=True) + text(60, 32, "Yearbook of the North", bold=True)
        foot = rows(762, [["Office", "May 2020", str(number)]])
        ink = (*levels(46), *frame(760, 774))
        return page(head, text(60, 180, "Harvest"), rows(200, [HEAD, *BODY]), foot, number=number, rules=ink)

    grids = list(grids_from(analyse(sheet(number), SETTINGS) for number in (1, 2)))
    assert [[cell.text for cell in grid.above] for grid in grids] == [["Harvest"]] * 2
    assert grids[1].running == ("FARMING", "Yearbook of the North", "Office May 2020")


def test_a_foot_that_counts_pages_may_stand_right_under_the_table():
    def sheet(number):
        return page(
            rows(690, [HEAD, *BODY]), text(60, 759, f"Printed today, page {number} of 2"), number=number
        )

    _, second = grids_from(analyse(sheet(number), SETTINGS) for number in (1, 2))
    assert not second.above and second.running == ("Printed today, page 2 of 2",)


def test_texts_at_the_two_ends_of_a_line_are_two_paragraphs():
    sheet = page(text(60, 150, "continued"), text(480, 150, "tonnes"), rows(200, [HEAD, *BODY]))
    assert [cell.text for cell in next(grids_from([analyse(sheet, SETTINGS)])).above] == [
        "continued",
        "tonnes",
    ]


def test_a_frame_of_figures_with_no_labels_belongs_to_the_table_beside_it():
    wing = [["2021", "2022"], ["14", "3"], ["9", "8"], ["33", "5"], ["7", "6"]]
    ink = (*frame(198, 212, 270), *frame(198, 212, 270, xs=(350, 400, 450)))
    assert found(page(rows(200, [HEAD, *BODY]), rows(200, wing, xs=(360, 410)), rules=ink)) == [
        ("Region", "6")
    ]


def test_a_head_left_at_the_foot_of_a_page_goes_with_its_figures():
    one = page(text(60, 670, "Harvest", bold=True), rows(700, [HEAD]), rules=tuple(frame(698, 712)))
    two = page(rows(60, BODY), number=2, rules=tuple(frame(58, 72, 86, 100, 114)))
    (grid,) = grids_from(analyse(each, SETTINGS) for each in (one, two))
    assert (grid.place, grid.above[0].text) == ("2", "Harvest")
    assert [cell.text for cell in grid.cells[:4]] == [*HEAD, "North"]


def test_a_title_that_each_page_repeats_is_no_running_head():
    sheet = page(text(60, 40, "Harvest", bold=True), rows(70, [HEAD, *BODY]))
    grids = grids_from(analyse(replace(sheet, number=number), SETTINGS) for number in (1, 2, 3))
    assert [[cell.text for cell in grid.above] for grid in grids] == [["Harvest"]] * 3


def test_a_person_can_give_or_reject_an_area():
    sheet = page(rows(200, [HEAD, *BODY]))
    box = Box(50, 195, 340, 240)
    assert [table.box for table in analyse(sheet, SETTINGS, [Area(1, box)]).tables] == [box]
    assert not analyse(sheet, SETTINGS, [Area(1, box, reject=True)]).tables
    assert analyse(sheet, SETTINGS, [Area(2, box, reject=True)]).tables


def test_the_findings_of_a_page_with_no_table_are_passed_on():
    finding = Finding("no-text", "the page has no text", "1")
    (grid,) = grids_from([analyse(page(findings=(finding,)), SETTINGS)])
    assert (grid.cells, grid.findings) == ((), (finding,))


def test_settings_are_checked():
    with pytest.raises(ValidationError):
        Settings(shared_gaps=2)


PLACES = st.tuples(
    st.integers(0, 12), st.integers(0, 25), st.sampled_from(["1", "2.5", "Rye", "-", "•", "²", PROSE])
)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(PLACES, max_size=50), st.sampled_from([[], levels(98, 140, 200), frame(98, 140, 200)]))
def test_any_page_gives_tables_that_share_no_word(places, rules):
    sheet = page(*(text(30 * x, 100 + 7 * y, line) for x, y, line in places), rules=tuple(rules))
    analysis = analyse(sheet, SETTINGS)
    assert pickle.loads(pickle.dumps(analysis)) == analysis
    assert all(sum(holds(table.box, word) for table in analysis.tables) <= 1 for word in sheet.words)


def test_a_frame_around_part_of_the_head_leaves_the_stub_in_the_table():
    table = [[*row, row[1]] for row in (HEAD, *BODY)]
    rules = tuple(frame(198, 212, xs=(190, 270, 330, 390)))
    assert found(page(rows(200, table, (60, 200, 280, 340)), rules=rules)) == [("Region", "5.2")]


def test_a_note_with_one_wide_space_is_no_row():
    note = text(60, 276, "1) Data of all the farms that sell") + text(225, 276, "to the state")
    assert found(page(rows(200, [HEAD, *BODY]), note)) == [("Region", "6.7")]


def test_a_page_count_close_under_a_table_is_no_row():
    sheet = page(rows(668, [HEAD, *BODY]), text(60, 738, "9/13/2021"), text(280, 738, "Page 2 of 9"))
    assert found(sheet) == [("Region", "6.7")]


def test_a_dense_table_is_no_chart_whatever_is_shaded_in_it():
    body = [[f"Area{chr(97 + n)}", *(f"{n}.{col}" for col in range(5))] for n in range(8)]
    bars = tuple(Box(195, 100 + 14 * n, 205 + 9 * n, 110 + 14 * n) for n in range(8))
    assert found(page(rows(100, body, xs=(60, 200, 250, 300, 350, 400)), shades=bars)) == [("Areaa", "7.4")]


def test_lines_of_figures_outside_any_table_are_a_finding():
    lines = [rows(200 + 120 * n, [line], xs=(60, 200 + 30 * n, 330 + 40 * n)) for n, line in enumerate(BODY)]
    analysis = analyse(page(*lines), SETTINGS)
    assert (analysis.tables, [finding.kind for finding in analysis.findings]) == ([], ["unread-figures"])


def test_a_column_that_is_blank_on_the_next_page_keeps_its_place():
    xs = (60, 200, 280, 360)
    first = rows(100, [[*HEAD, "2021"], *([*line, "1.5"] for line in BODY)], xs)
    second = rows(100, [[name, "", figure, "2.5"] for name, _, figure in BODY], xs)
    _, grid = grids_from(analyse(sheet, SETTINGS) for sheet in (page(first), page(second, number=2)))
    assert [(cell.col, cell.text) for cell in grid.cells[:3]] == [(0, "North"), (2, "13.1"), (3, "2.5")]


def test_strips_of_one_table_with_frames_of_their_own_are_one():
    strips = (*frame(96, 112, 140), *frame(146, 160, 174))
    sheet = page(rows(100, [HEAD, *BODY[:2]]), rows(148, BODY[2:]), rules=strips)
    assert found(sheet) == [("Region", "6.7")]


def test_keys_and_values_over_a_table_are_no_part_of_its_head():
    keys = rows(60, [["Date", "2020"], ["Sex", "Male"]], xs=(60, 120))
    assert found(page(keys, rows(100, [HEAD, *BODY]))) == [("Region", "6.7")]


def test_prose_that_flows_round_a_table_is_no_column_of_it():
    words = ["at the county", "level nine of", "the top ten", "were in three", "states alone"]
    prose = [w._replace(size=11) for n, line in enumerate(words) for w in text(60, 103 + 13.5 * n, line)]
    assert found(page(prose, rows(100, [HEAD, *BODY], xs=(160, 260, 330)))) == [("Region", "6.7")]


def test_a_boxed_running_foot_is_no_row_of_the_frame_above():
    rules = (*frame(696, 712, 768), *frame(771, 790, xs=(55, 100, 330)))
    sheet = page(rows(700, [HEAD, *BODY]), text(60, 775, "30"), text(200, 775, "Monthly report"), rules=rules)
    assert found(sheet)[0] == ("Region", "6.7")
