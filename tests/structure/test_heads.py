from tests.support.grids import numbers, paths, table


def test_merged_headers_make_a_tree_with_their_cells():
    found = table("""
        |Район|Намолочено|<|Урожайность
        |^|2004|2005|^
        |Братский|640|977|18
        |Зиминский|292|1309|25
    """)
    assert paths(found, "column") == ["Намолочено > 2004", "Намолочено > 2005", "Урожайность"]
    assert [header.cells for header in found.headers[:2]] == [("B1",), ("B2",)]
    assert found.stub_head == "Район"


def test_headers_typed_without_merging_spread_over_their_children():
    expected = ["2019 > май", "2019 > июнь", "2019 > июль", "2020 > май", "2020 > июнь", "2020 > июль"]
    body = "\n||май|июнь|июль|май|июнь|июль\n|Ввод|11|12|13|14|15|16"
    assert paths(table("||2019|||2020" + body), "column") == expected
    assert paths(table("|||2019|||2020" + body), "column") == expected


def test_a_header_typed_over_two_rows_is_one():
    found = table("||Число|Площадь\n||зданий|застройки\n|Город|10|25\n|Село|3|7")
    assert paths(found, "column") == ["Число зданий", "Площадь застройки"]


def test_of_which_belongs_to_the_column_before():
    found = table("||Рабочая сила|в том числе|<\n||^|занятые|безработные\n|Город|10|8|2")
    assert paths(found, "column")[1] == "Рабочая сила > в том числе > занятые"


def test_a_row_that_numbers_the_columns_is_neither_header_nor_data():
    for numbering in ("|А|1|2|3", "|1|2|3|4", "||1|2|3"):
        found = table(f"|Вид|Ввод|Выбытие|Остаток\n{numbering}\n|Дома|10|4|6")
        assert (paths(found, "column"), list(numbers(found).values())) == (
            ["Ввод", "Выбытие", "Остаток"],
            [10, 4, 6],
        )


def test_numbers_under_one_wide_header_are_headers():
    found = table("|Район|Возраст, лет|<|<\n|^|1|2|3\n|Северный|50|60|70")
    assert paths(found, "column") == ["Возраст, лет > 1", "Возраст, лет > 2", "Возраст, лет > 3"]


def test_figures_that_look_like_years_stay_figures():
    found = table("||2019|2020\n|Город|2001|2002\n|Село|1990|2010")
    assert list(numbers(found).values()) == [2001, 2002, 1990, 2010]


def test_a_year_sheds_its_note_mark():
    found = table("||2013|20142)|2015{1)}\n|Ввод|1,5|2,5|3,5\n|1) Оценка.\n|2) С Крымом.")
    assert [(h.text, h.marks) for h in found.headers[:3]] == [
        ("2013", ()),
        ("2014", ("2",)),
        ("2015", ("1",)),
    ]


def test_a_unit_at_the_right_is_no_header():
    found = table("|!Ввод жилья\n|||млн рублей; 1995 г. - млрд рублей\n||1995|2005\n|Всего|15|25")
    assert paths(found, "column") == ["1995", "2005"]
    assert found.subtitles[0].text.startswith("млн рублей")


def test_rows_of_units_hold_until_the_next():
    found = table("""
        ||2022|2023
        ||Million|Acres
        |Area|45.8|49.6
        ||Bushels
        |Yield|46.5|48.6
    """)
    assert paths(found, "cutin") == ["Million Acres", "Bushels"]
    assert {header.role for header in found.headers if header.axis == "cutin"} == {"unit"}


def test_a_figure_outside_the_head_is_a_finding():
    found = table("||2019|2020\n|Город|11|12||23\n|Село|13|14")
    assert [(finding.kind, finding.cell) for finding in found.findings] == [("cell-without-header", "E2")]


def test_a_bilingual_table_keeps_one_language():
    found = table("|!Ввод жилья / Housing built\n||Город / Urban|Село\\nRural\n|Дома / Houses|1,5|2,5")
    assert (found.title, paths(found, "column"), paths(found, "row")) == (
        "Ввод жилья",
        ["Город", "Село"],
        ["Дома"],
    )


def test_a_foreign_term_does_not_make_a_table_bilingual():
    found = table("|!Связь\n||Доступ через\\nWi-Fi router|Телефон|Почта\n|Город|1,5|2,5|3\n|Село|1|5|7")
    assert paths(found, "column")[0] == "Доступ через Wi-Fi router"


def test_a_header_that_ends_in_a_preposition_is_finished_by_each_child():
    found = table("||Ввод|~В % к|<\n||^|маю|июню\n|Город|10|98,5|99,5")
    assert paths(found, "column") == ["Ввод", "В % к маю", "В % к июню"]
    cut_short = table("||Дороги с|<\n||2015|2016\n|Город|98,5|99,5")
    assert paths(cut_short, "column") == ["Дороги с > 2015", "Дороги с > 2016"]


def test_a_label_may_change_language_more_than_once_or_be_spaced_out():
    found = table("""
        ||Год / Year|Янв.\\nJan.
        |Доходы\\n/ Money income\\nвсего / total|1,5|2,5
        |Р а с х о д ы   с е м е й / Family expenses|1,5|2,5
    """)
    assert paths(found, "row") == ["Доходы всего", "Расходы семей"]


def test_of_which_does_not_finish_the_phrase_above_it():
    found = table("||Направлено на|<|<\n||Инвестиции|из них|Выплаты\n||^|Здания|^\n|Торговля|7|3|5")
    assert paths(found, "column")[1] == "Направлено на > Инвестиции > из них > Здания"
