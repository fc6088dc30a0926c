"""Tables among paragraphs, and tables that go on."""

from dataclasses import replace

from loader.records.grid import Box
from loader.records.table import Note
from tests.support.grids import grid, path, paths, tables

HEAD = "||2019|2020\n"
BODY = HEAD + "|Город|11|12\n|Село|13|14"


def flow(*parts):
    """Paragraphs and tables by turns. Each paragraph is a line, typed as a cell is."""
    grids = []
    for number, (above, text) in enumerate(zip(parts[::2], parts[1::2], strict=False), 1):
        grids.append(grid(text, str(number), is_sheet=False, above=grid(above).cells))
    if len(parts) % 2:
        grids[-1] = replace(grids[-1], below=grid(parts[-1]).cells)
    return tables(*grids)


def addressed(table):
    return {(v.place, v.cell): (path(table, v.row), path(table, v.column), v.number) for v in table.values}


PROSE = "Число построенных домов выросло по сравнению с прошлым годом почти во всех районах края."


def test_paragraphs_are_parted_into_notes_prose_and_caption():
    one, two = flow("!Ввод1)", BODY, f"1) Оценка.\n{PROSE}\n!Выбытие\n(единиц)", BODY, "Источник: опрос.")
    assert (one.titles[0], one.notes) == (("Ввод", ("1",)), (Note("1", "Оценка."),))
    assert (two.title, two.subtitles[0].text, two.notes) == (
        "Выбытие",
        "(единиц)",
        (Note("", "Источник: опрос."),),
    )


def test_a_section_heading_holds_until_the_next():
    found = flow("!ТРУД\n!Занятые", BODY, "!Безработные", BODY, f"!ЦЕНЫ\n{PROSE}\n!Индекс цен", BODY)
    assert [table.title for table in found] == ["ТРУД / Занятые", "ТРУД / Безработные", "ЦЕНЫ / Индекс цен"]


def test_a_sentence_that_ends_in_a_colon_names_an_untitled_table():
    (found,) = flow(f"{PROSE} Ввод жилья по видам местности характеризуется следующими данными:", BODY)
    assert found.title.startswith("Ввод жилья по видам местности")


def test_more_rows_keep_their_groups_with_or_without_a_head():
    for head in (HEAD, "", "|А|1|2\n"):
        (found,) = flow("!Сбор", HEAD + "|Зерно|11|12\n|  Рожь|5|6", "", head + "|  Овес|6|6\n|Лен|7|8")
        assert paths(found, "row") == ["Зерно", "Зерно > Рожь", "Зерно > Овес", "Лен"]
        assert paths(found, "column") == ["2019", "2020"]
        assert [region.place for region in found.regions] == ["1", "2"]


def test_more_columns_with_the_stub_repeated():
    stub = "|Всего|{0}|{0}\n|!Зерно|{0}|{0}\n|Рожь|{0}|{0}"
    (found,) = flow("!Сбор", HEAD + stub.format(5), "продолжение", "||2021|2022\n" + stub.format(7))
    assert addressed(found)["2", "R2C2"] == ("Всего", "2021", 7)
    assert addressed(found)["2", "R4C3"] == ("Зерно > Рожь", "2022", 7)


def test_a_right_hand_page_takes_the_stub_and_ends_the_title():
    left = "||Азов|Шахты\n|!ТРУД|<|<\n|Занятые|11|12\n|Жилье:\n|дома|13|14\n|квартиры|15|16"
    right = "|Гуково|Зверево\n|!И ЖИЛЬЕ|<\n|21|22\n|\n|23|24\n|25|26"
    (found,) = flow("!ПОКАЗАТЕЛИ\\nС НАСЕЛЕНИЕМ", left, "!ГОРОДОВ\\nСВЫШЕ 20 ТЫСЯЧ", right)
    assert found.title == "ПОКАЗАТЕЛИ ГОРОДОВ С НАСЕЛЕНИЕМ СВЫШЕ 20 ТЫСЯЧ"
    assert addressed(found)["2", "R5C2"] == ("Жилье: > дома", "Зверево", 24)
    assert paths(found, "cutin") == ["ТРУД И ЖИЛЬЕ"]


def test_facing_pages_are_joined_by_the_numbers_of_their_rows():
    names = ["Азов", "Шахты", "Гуково", "Зверево", "Донецк"]
    left = "\n".join(
        ["|№ п/п|Город|1897|1926", *(f"|{n}|{name}|{n}10|{n}20" for n, name in enumerate(names, 1))]
    )
    right = "\n".join(["|1939|1959|№ п/п", *(f"|{n}30|{n}40|{n}" for n in (1, 2, 4, 5))])
    (found,) = flow("!Таблица 4. Население", left, "", right)
    assert addressed(found)["2", "R4C2"] == (addressed(found)["1", "R5C3"][0], "1959", 440)


def test_each_page_may_number_its_notes_from_one():
    (found,) = flow("!Ввод", HEAD + "|Город1)|11|12", "1) Первое.", HEAD + "|Село1)|13|14", "1) Второе.")
    texts = {note.mark: note.text for note in found.notes}
    assert [texts[found.headers[value.row].marks[0]] for value in found.values[::2]] == ["Первое.", "Второе."]


def test_numbered_sections_of_one_long_table_each_start_an_indicator():
    first = "||Год|Янв.\n|!2. Финансы|<|<\n|!2.1. Доходы|<|<\n|2015|11|1\n|2016|12|2"
    second = "||Год|I квартал\n|!2.2. Расходы|<|<\n|2015|13|3\n|в % к итогу|<|<\n|2015|14|4"
    (found,) = flow("", first, "", second)
    assert paths(found, "cutin") == [
        "2. Финансы > 2.1. Доходы",
        "2. Финансы > 2.2. Расходы",
        "2. Финансы > 2.2. Расходы > в % к итогу",
    ]


def test_several_logical_rows_in_one_cell():
    for figures in ("30\\n10\\n20", "30\\n\\n10\\n20"):
        (found,) = flow("!Сбор", f"||2019\n|Зерно\\nв том числе:\\nрожь\\nовес|{figures}\n|Лен|5")
        assert [(path(found, value.row), value.number) for value in found.values] == [
            ("Зерно", 30),
            ("Зерно > рожь", 10),
            ("Зерно > овес", 20),
            ("Лен", 5),
        ]


def test_stacked_figures_that_fit_no_labels_are_not_read_as_one_number():
    (found,) = flow("!Сбор", HEAD + "|Зерно|12\\n345|7\n|Лен|5|6")
    assert ([value.number for value in found.values], found.unread) == ([7, 5, 6], 1)


def test_a_section_whose_heading_is_lost_is_not_filed_under_the_one_before():
    section = "|Бюджет края|<|<\n|2015|11|1\n|Бюджет города|<|<\n|2015|12|2\n"
    (found,) = flow("", f"||Год|Янв.\n|1.1. Доходы|<|<\n{section}{section}|1.3. Долг|<|<\n|2015|13|3")
    assert paths(found, "cutin")[1:4] == [
        "1.1. Доходы > Бюджет города",
        "[1.2] > Бюджет края",
        "[1.2] > Бюджет города",
    ]
    assert [(finding.kind, finding.cell) for finding in found.findings] == [("missing-heading", "R7C1")]


def test_a_table_on_pages_has_one_region_for_each_and_shares_no_page_with_the_next():
    def paged(page, text):
        return grid(text, page, is_sheet=False, box=Box(10, 20, 300, 400))

    two_heads = BODY + "\n||2021|2022\n|Город|15|16"
    first, second = tables(paged("1", two_heads), paged("2", BODY), paged("2", BODY))
    assert [(region.place, len(region.cells), region.box.top) for region in first.regions] == [
        ("1", 13, 20),
        ("2", 8, 20),
    ]
    assert second.place == "2"


def test_titles_in_a_list_stay_under_their_title_and_the_publisher_is_no_section():
    found = flow(
        "!РОССТАТ\n!Приватизация\n!- число квартир", BODY, "!- площадь квартир", BODY, "!Ремонт", BODY
    )
    assert [table.title for table in found] == [
        "Приватизация / - число квартир",
        "Приватизация / - площадь квартир",
        "Ремонт",
    ]


def test_a_header_that_recurs_after_different_ones_belongs_to_each():
    stub = "\n|Город|11|12\n|Село|13|14"
    (found,) = flow("!Продукция", "||Мясо|Удельный вес" + stub, "", "||Молоко|Удельный вес" + stub)
    assert paths(found, "column") == ["Мясо", "Мясо > Удельный вес", "Молоко", "Молоко > Удельный вес"]


def test_a_key_to_signs_opens_the_notes():
    (found,) = flow("!Stocks", BODY, "- Represents zero.\n(NA) Not available.\n1 Includes mills.")
    assert found.notes[-1] == Note("1", "Includes mills.")


def test_prose_that_quotes_figures_is_no_title_even_in_bold():
    above = "!Убыль составила 4,7 чел. на 1000 населения (5,1 в 2015г.)\n!Родившиеся и умершие"
    assert flow(above, BODY)[0].title == "Родившиеся и умершие"


def test_the_title_of_a_chart_is_no_section():
    assert flow("!Рисунок 2. Цены\n!Индекс цен", BODY)[0].title == "Индекс цен"


def test_a_table_with_no_title_after_prose_takes_none_from_the_table_before():
    found = flow("!ЖИЛЬЕ\n!Ввод жилья", BODY, PROSE, BODY)
    assert [table.title for table in found] == ["ЖИЛЬЕ / Ввод жилья", "ЖИЛЬЕ"]


def test_a_heading_is_not_lost_with_a_table_of_words():
    words = "|Школа|Адрес\n|Первая|улица Мира"
    found = flow(f"!1. ТРУД\n{PROSE}\n!Занятые", BODY, f"!2. ШКОЛЫ\n{PROSE}", words, "!Ученики", BODY)
    assert found[-1].title == "2. ШКОЛЫ / Ученики"


def test_prose_next_to_a_table_is_kept_aside():
    under = "Данные приведены по состоянию на 1 июля 2020 года и могут быть уточнены."
    (found,) = flow(f"{PROSE}\n!Ввод", BODY, under)
    assert [(aside.kind, aside.text) for aside in found.asides] == [("prose", PROSE), ("prose", under)]


def test_a_caption_may_end_the_paragraph_before_it():
    assert flow(f"{PROSE} Таблица 2. Ввод жилья", BODY)[0].title == "Таблица 2. Ввод жилья"


def test_the_translation_of_a_title_is_left_out():
    assert flow("!20.1. ГРУЗООБОРОТ\n!FREIGHT TURNOVER", BODY)[0].title == "20.1. ГРУЗООБОРОТ"


def test_numbered_notes_in_bold_are_no_title():
    one, two = flow("!Ввод", BODY, "!Примечания:\n!1. Оценка\n!2. Без села\n!Выбытие", BODY)
    assert (one.notes[-1], two.title) == (Note("2", "Без села"), "Выбытие")


def test_the_title_and_unit_of_a_picture_are_not_those_of_the_table_under_it():
    (found,) = flow("!Число школ\n(единиц)" + "\n" * 9 + "!Ученики\n(человек)", BODY)
    assert (found.title, [label.text for label in found.subtitles]) == ("Ученики", ["(человек)"])
