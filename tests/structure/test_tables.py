"""Where tables begin and end, and their titles and notes."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.records.table import Note
from tests.support.grids import grid, numbers, paths, table, tables

BODY = "\n||2019|2020\n|Город|11|12\n|Село|13|14\n"


def caption(found):
    return [label.text for label in found.titles], [label.text for label in found.subtitles]


def test_titles_leave_out_the_publication_and_navigation():
    found = table("|К содержанию\n|~Регионы|<|<\n|~1. ТРУД|<|<\n|!1.2. Занятые\n|(тысяч человек)" + BODY)
    assert caption(found) == (["1. ТРУД", "1.2. Занятые"], ["(тысяч человек)"])


def test_a_title_is_joined_over_rows_and_parted_from_its_unit():
    found = table("|!Заработная плата\n|!работников организаций\\n(рублей)" + BODY)
    assert caption(found) == (["Заработная плата работников организаций"], ["(рублей)"])


def test_a_continued_sheet_inherits_title_and_its_note_but_not_the_unit():
    first = grid("|!Индекс цен 1\n|(без НДС)\n|В % к декабрю" + BODY + "|1 По кругу организаций.", "a")
    second = grid("|!продолжение\n|В % к предыдущему месяцу" + BODY + "|1 Оценка.", "b")
    found = tables(first, second)[1]
    assert caption(found) == (["Индекс цен"], ["(без НДС)", "В % к предыдущему месяцу"])
    assert (found.titles[0].marks, found.notes[-1]) == ((), Note("", "По кругу организаций."))


def test_tables_one_under_another_keep_their_own_titles_and_notes():
    one, two = tables("|!Ввод" + BODY + "|1) Оценка.\n|\n|!Выбытие\n|(единиц)" + BODY)
    assert (caption(one), one.notes) == ((["Ввод"], []), (Note("1", "Оценка."),))
    assert (caption(two), list(numbers(two))) == ((["Выбытие"], ["(единиц)"]), ["B10", "C10", "B11", "C11"])


def test_a_repeated_head_goes_on_under_the_same_title():
    found = table("|!Ввод" + BODY + "||2021|2022\n|Город|15|16")
    assert (found.title, paths(found, "column")) == ("Ввод", ["2019", "2020", "2021", "2022"])


def test_tables_side_by_side():
    found = tables("|!Ввод||||!Выбытие\n||2019|2020|||2019\n|Город|11|12||Дома|21\n|Село|13|14||Школы|22")
    assert [(t.title, paths(t, "row")) for t in found] == [
        ("Ввод", ["Город", "Село"]),
        ("Выбытие", ["Дома", "Школы"]),
    ]


def test_twin_sheets_are_told_apart_by_name():
    found = tables(*(grid("|!Население" + BODY, name) for name in ("Мужчины", "Женщины")))
    assert [item.title for item in found] == ["Население / Мужчины", "Население / Женщины"]


def test_a_sheet_named_for_a_year_dates_a_table_with_none():
    (found,) = tables(grid("|!Население\n||Мужчины|Женщины\n|Город|11|12", "2021"))
    assert caption(found) == (["Население"], ["2021"])


@pytest.mark.parametrize(
    "text", ["|Содержание\n|1.|Население\n|2|Труд", "|Содержание\n|Население|5\n|Труд|9"]
)
def test_a_contents_sheet_is_listed_but_gives_no_values(text):
    found = table(text)
    assert found.regions[0].cells and not found.values


def test_a_hidden_sheet_is_counted_and_not_read():
    (found,) = tables(grid("|!Черновик" + BODY, hidden=True))
    assert (found.values, found.ignored) == ((), {"hidden-sheet": 4})


def test_notes_are_split_and_joined():
    found = table("|!Ввод" + BODY + "|_____\n|1/ First. 2/ Second,\n|wrapped.\n|{3} Third.\n|Source: survey.")
    assert found.notes == (
        Note("1", "First."),
        Note("2", "Second, wrapped."),
        Note("3", "Third."),
        Note("", "Source: survey."),
    )


@pytest.mark.parametrize(
    ("printed", "text", "marks"),
    [
        ("Российская Федерация 1", "Российская Федерация", ("1",)),
        ("Российская Федерация 7", "Российская Федерация", ("7",)),
        ("Взносы2)", "Взносы", ("2",)),
        ("Взносы{1);2)}", "Взносы", ("1", "2")),
        ("Trade 2/", "Trade", ("2",)),
        ("Сила1, тыс. человек", "Сила, тыс. человек", ("1",)),
        ("Газ, млрд м{3}", "Газ, млрд м3", ()),
        ("Площадь, м22)", "Площадь, м2", ("2",)),
        ("По ОКВЭД2", "По ОКВЭД2", ()),
        ("Группа 1", "Группа 1", ()),
        ("Дети (от 1 до 2)", "Дети (от 1 до 2)", ()),
        ("Маршрут 7", "Маршрут 7", ()),
    ],
)
def test_marks_leave_their_labels(printed, text, marks):
    found = table(f"||2019|2020\n|{printed}|11|12\n|1) Первое.\n|2) Второе.")
    assert (found.headers[-1].text, found.headers[-1].marks) == (text, marks)


def test_words_for_values_are_findings_not_a_new_table():
    found = table("||2019|2020\n|Город|11|12\n|Село|много|мало\n|Хутор|13|14")
    assert (len(found.values), [finding.cell for finding in found.findings]) == (4, ["B3", "C3"])


PIECES = ["", "", "<", "^", "12", "3,5", "2019", "-", "Всего", "  село", "в том числе:", "1) Оценка", "!Ввод"]
PIECES += ["тыс. т", "январь", "1.", "{1)}", "А", "1", "Таблица 2", "продолжение", "№", "____", "а:\\nб"]


@given(st.lists(st.lists(st.sampled_from(PIECES), min_size=1, max_size=6), min_size=1, max_size=9))
def test_any_grid_gives_sound_tables(lines):
    found = tables("\n".join("|" + "|".join(line) for line in lines))
    cells = [value.cell for item in found for value in item.values]
    assert len(cells) == len(set(cells))
    for item in found:
        assert all(header.parent is None or header.parent < header.id for header in item.headers)
        assert item.unread == len(item.findings)


def test_one_cell_may_hold_section_title_and_unit_and_another_all_the_notes():
    notes = "|Footnotes\\n(1) Not adjusted.\\n(p) Preliminary\\na. Includes the blind."
    found = table("|!HOUSEHOLD DATA\\nTable A-1. Employment [Numbers in thousands]" + BODY + notes)
    assert caption(found) == (["HOUSEHOLD DATA", "Table A-1. Employment"], ["[Numbers in thousands]"])
    assert [note.mark for note in found.notes] == ["1", "p", "a"]


def test_rankings_side_by_side_keep_their_own_labels_but_a_code_is_no_figure():
    found = tables("|County|Jobs|County|Change\n|Cook|2,311.0|Harris|-1.5\n|Kings|480.5|Dallas|-2.5")
    assert [paths(item, "row") for item in found] == [["Cook", "Kings", "Harris", "Dallas"]]
    assert list(numbers(found[0]).values()) == [2311, 480.5, -1.5, -2.5]
    coded = table("|Group|Code|Product|Tons\n|Grain|101|Wheat|15\n|Fibre|102|Cotton|25")
    assert list(numbers(coded).values()) == [15, 25]


def test_ranges_are_findings_and_the_numbers_beside_them_are_stored():
    found = table("||2003|2004|2005\n|Cheese|1.31|1.46-1.51|1.40-1.50\n|Butter|1.14|1.51-1.59|1.35-1.48")
    assert (list(numbers(found).values()), found.unread) == ([1.31, 1.14], 4)


def test_a_sentence_in_square_brackets_is_a_note():
    found = table("|!Honey\n|[Colonies in more than one State were counted in each]" + BODY)
    assert (caption(found), found.notes[0].text[:8]) == ((["Honey"], []), "Colonies")
