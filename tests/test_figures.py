import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.records.grid import Cell, Grid
from tests.support.grids import grid, numbers, table, tables

RUSSIAN = "|Показатель|2019 г.|2020 г.\n|Ввод|{}|5,5\n|Выбытие|1,5|2,5\n|{}"
ENGLISH = "|Item|Men|Women\n|Hired|{}|5.5\n|Fired|1.5|2.5\n|{}"


def first(template, text, note=""):
    value = table(template.replace("{}", text, 1).replace("{}", note)).values[0]
    assert value.cell == "B2"
    return value.number, value.status, value.marks


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 234,5", (1234.5, "observed", ())),
        ("1\xa0234\u202f567", (1234567, "observed", ())),
        ("1,234", (1.234, "observed", ())),
        ("2.7", (2.7, "observed", ())),
        ("−3", (-3, "observed", ())),
        ("- 3,5", (-3.5, "observed", ())),
        ("(206)", (-206, "observed", ())),
        ("104,61)", (104.6, "observed", ("1",))),
        ("104,6{1)}", (104.6, "observed", ("1",))),
        ("104,6{1),2)}", (104.6, "observed", ("1", "2"))),
        ("104,6¹", (104.6, "observed", ("1",))),
        ("104,6 1)", (104.6, "observed", ("1",))),
        ("23,7*", (23.7, "observed", ("*",))),
        ("0,0", (0, "negligible", ())),
        ("0", (0, "observed", ())),
        ("–", (None, "absent", ())),
        ("…", (None, "no_data", ())),
        ("х", (None, "not_applicable", ())),
        ("к", (None, "withheld", ())),
        ("в 2,3 р.", (2.3, "coarse", ())),
    ],
)
def test_russian_figures(text, expected):
    assert first(RUSSIAN, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,234", (1234, "observed", ())),
        ("1,234.5", (1234.5, "observed", ())),
        ("1.234", (1.234, "observed", ())),
        ("$12.50", (12.5, "observed", ())),
        (".5", (0.5, "observed", ())),
        ("12.5%", (12.5, "observed", ())),
        ("12.5p", (12.5, "observed", ("p",))),
        ("1/ 640", (640, "observed", ("1",))),
        ("(D)", (None, "withheld", ())),
        ("NA", (None, "no_data", ())),
    ],
)
def test_english_figures(text, expected):
    assert first(ENGLISH, text) == expected


def test_a_note_on_confidentiality_makes_a_sign_withheld():
    note = "1) Данные не публикуются в целях обеспечения конфиденциальности."
    assert first(RUSSIAN, "…1)", note) == (None, "withheld", ("1",))
    assert first(RUSSIAN, "…1)", "1) Нет сведений.") == (None, "no_data", ("1",))


def test_a_bracketed_note_number_is_no_negative_number():
    assert first(ENGLISH, "(1)", "1/ Less than 500.") == (None, "no_data", ("1",))


def test_the_column_tells_a_glued_mark_of_one_digit_from_one_of_two():
    notes = "1) Оценка.\n|11) Прогноз."
    assert first(RUSSIAN, "104,611)", notes) == (104.6, "observed", ("11",))


def test_times_are_percent_only_in_a_percent_column():
    found = table("|Показатель|в % к 2018|Рост, раз\n|Ввод|в 2,3 р.|в 2,3 р.\n|Выбытие|98,1|1,1")
    assert [(value.number, value.status) for value in found.values[:2]] == [(230, "coarse"), (2.3, "coarse")]


@pytest.mark.parametrize("text", ["12,50", "1,212,00", "12 34", "5-7", "#DIV/0!", "<5"])
def test_a_cell_is_matched_whole_or_becomes_a_finding(text):
    found = table(f"|Item|Men|Women\n|Hired|{text}|1,500.5\n|Fired|1,234,567|2,500.0")
    assert "B2" not in numbers(found)
    assert (found.unread, [(f.kind, f.cell) for f in found.findings]) == (1, [("unreadable-cell", "B2")])


def test_separators_are_decided_by_the_table_then_the_document():
    commas = "|Item|Men|Women\n|Hired|1,234|2,5\n|Fired|3,5|4,5"
    silent = grid("|Item|Boys|Girls\n|Hired|1,234|2\n|Fired|3|4", "Sheet2")
    assert [numbers(found)["B2"] for found in tables(commas, silent)] == [1.234, 1.234]
    assert numbers(tables(silent)[0])["B2"] == 1234


def test_a_russian_table_does_not_decide_for_an_english_one():
    english = grid("|Item|Boys|Girls\n|Hired|33,280|2\n|Fired|3|4", "Sheet2")
    assert numbers(tables(RUSSIAN.replace("{}", "1,5", 1).replace("{}", ""), english)[1])["B2"] == 33280


def test_a_typed_number_keeps_its_stored_value_and_its_printed_text():
    cells = grid("|Item|Men\n|Hired|x\n|Fired|x").cells
    typed = {(1, 1): Cell(1, 1, "17.8", 17.75043), (2, 1): Cell(2, 1, "0.0", 0.02)}
    (found,) = tables(Grid("S", tuple(typed.get(cell[:2], cell) for cell in cells), is_sheet=True))
    assert [(v.number, v.text, v.status) for v in found.values] == [
        (17.75043, "17.8", "observed"),
        (0.02, "0.0", "negligible"),
    ]


@given(st.integers(-(10**11), 10**11), st.integers(0, 4), st.sampled_from([" ", "\xa0", ""]), st.booleans())
def test_any_number_reads_back(digits, decimals, space, russian):
    number = digits / 10**decimals
    text = f"{number:,.{decimals}f}"
    printed = text.replace(",", space).replace(".", ",") if russian else text
    assert first(RUSSIAN if russian else ENGLISH, printed)[0] == float(text.replace(",", ""))
