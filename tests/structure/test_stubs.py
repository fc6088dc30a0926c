import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.grids import paths, table


def rows(*labels):
    """A label that ends in `=` has no figures; one with `|` brings its own."""
    lines = [
        f"|{label[:-1]}" if label.endswith("=") else f"|{label}" if "|" in label else f"|{label}|{70 + i}|5"
        for i, label in enumerate(labels)
    ]
    return paths(table("\n".join(["||2019|2020", *lines])), "row")


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["Зерно", "  Рожь", "    Озимая", "  Овес", "Лен"], ["Рожь", "Рожь > Озимая", "Овес"]),
        (["Зерно", "  Рожь", "   Овес", "  Просо", "Лен"], ["Рожь", "Овес", "Просо"]),
        (["!Зерно", "Рожь", "Овес", "!Лен"], ["Рожь", "Овес"]),
        (["Зерно", "рожь", "овес", "Лен"], ["рожь", "овес"]),
        (["Зерно", "- Рожь", "- Овес", "Лен"], ["Рожь", "Овес"]),
        (["Зерно", "в том числе:=", "рожь", "овес", "Лен"], ["рожь", "овес"]),
        (["Зерно", "из него:\\nрожь", "овес", "Лен"], ["рожь", "овес"]),
        (["Зерно", "в том числе рожь", "овес", "Лен"], ["в том числе рожь", "овес"]),
        (["Зерно|10|10", "в том числе:=", "Рожь|4|4", "Овес|6|6", "Лен"], ["Рожь", "Овес"]),
        (["Зерно", "  рожь", "  Тритикале", "  овес", "Лен"], ["рожь", "Тритикале", "овес"]),
        (["Зерно", "  Рожь", "  Овес", "    Итого", "Лен"], ["Рожь", "Овес", "Итого"]),
    ],
)
def test_parts_nest_under_their_whole(labels, expected):
    assert rows(*labels) == ["Зерно", *(f"Зерно > {part}" for part in expected), "Лен"]


def test_numbering_nests():
    assert rows("1. Зерно", "1.1. Рожь", "1.2. Овес", "2. Лен")[1:] == [
        "1. Зерно > 1.1. Рожь",
        "1. Зерно > 1.2. Овес",
        "2. Лен",
    ]


def test_a_stray_space_or_a_town_is_no_nesting():
    labels = ["Рожь", " Овес", "Лен", "Просо", "г. Анапа", "прочие"]
    assert rows(*labels) == [label.strip() for label in labels]


def test_two_breakdowns_of_one_total_are_siblings():
    found = rows("Всего", "в том числе по полу:=", "мужчины", "в том числе по возрасту:=", "дети")
    assert found[1:] == ["Всего > в том числе по полу: > мужчины", "Всего > в том числе по возрасту: > дети"]


def test_headings_hold_their_rows_and_stack():
    found = rows("Wheat=", "Output=", "World", "Exports=", "World", "Rice=", "Output=", "World")
    assert found == ["Wheat > Output > World", "Wheat > Exports > World", "Rice > Output > World"]


def test_a_territory_with_no_figures_heads_nothing():
    assert rows("Республика Адыгея", "Республика Крым=", "Краснодарский край")[1] == "Краснодарский край"


def test_repeated_labels_belong_to_the_label_above_them():
    assert rows("Town", "Men", "Women", "Country", "Men", "Women")[-1] == "Country > Women"


def test_months_belong_to_their_year():
    found = rows("2019", "I квартал", "январь", "2020=", "I квартал")
    assert found == ["2019", "2019 > I квартал", "2019 > январь", "2020 > I квартал"]


@pytest.mark.parametrize(
    ("labels", "whole"),
    [
        (["Производство пищевых=", "продуктов"], "Производство пищевых продуктов"),
        (["Ввод домов в=", "Москве"], "Ввод домов в Москве"),
        (["Республика=", "Северная Осетия - Алания"], "Республика Северная Осетия - Алания"),
        (["Производство пищевых", "продуктов="], "Производство пищевых продуктов"),
    ],
)
def test_wrapped_labels_are_joined(labels, whole):
    assert rows("Добыча", *labels, "Торговля") == ["Добыча", whole, "Торговля"]


def test_cutins_part_the_body_and_nest_by_number():
    found = table("""
        ||2019|2020
        |1. Растения|<|<
        ||~Пшеница|<
        |Север|11|12
        ||~Гречиха|<
        |Север|13|14
        |2. Животные|<|<
        |Север|15|16
    """)
    assert paths(found, "cutin") == ["1. Растения > Пшеница", "1. Растения > Гречиха", "2. Животные"]
    assert paths(found, "row") == ["Север"]


def test_a_blank_cell_in_a_stub_of_several_columns_repeats_the_one_above():
    found = table("|Crop|Kind|Area|Yield\n|Wheat|Winter|11|12\n||Spring|13|14\n|Rye|Winter|15|16")
    assert paths(found, "row") == ["Wheat > Winter", "Wheat > Spring", "Rye > Winter"]


def test_code_and_unit_columns_are_not_figures():
    found = table("""
        |№|Показатель|Код строки|Ед. изм.|2019
        |1|Ввод жилья|010|тыс. м2|15,5
        ||в городах|011||10,5
        |2|Ввод школ|020|мест|300
        |3|Ввод садов|030|-"-|120
    """)
    assert [value.number for value in found.values] == [15.5, 10.5, 300, 120]
    assert paths(found, "row")[1::2] == [
        "Ввод жилья > в городах > 011 > тыс. м2",
        "Ввод садов > 3 > 030 > мест",
    ]
    assert [found.headers[value.row].role for value in found.values] == ["unit"] * 4


def test_years_and_ages_may_be_the_stub():
    assert paths(table("|Year|Men|Women\n|2008|11|12\n|2009|13|14"), "row") == ["2008", "2009"]
    assert paths(table("|Age|Men|Women\n|0|11|12\n|1|13|14\n|2+|15|16"), "row") == ["0", "1", "2+"]


@given(st.lists(st.integers(0, 3), min_size=2, max_size=12), st.integers(2, 4))
def test_any_indented_tree_reads_back(wanted, step):
    labels, expected, chain = [], [], []
    for i, depth in enumerate(wanted):
        chain = [*chain[:depth], f"Kind {chr(ord('a') + i)}x"]
        labels.append(" " * step * (len(chain) - 1) + chain[-1])
        expected.append(" > ".join(chain))
    assert rows(*labels) == expected


def test_a_bold_quarter_does_not_hold_the_months_after_it():
    assert rows("март", "!I квартал", "апрель") == ["март", "I квартал", "апрель"]


def test_a_capital_ends_a_heading_of_lower_case_parts():
    assert rows("Произведено:=", "мяса", "молока", "Поголовье")[-2:] == ["Произведено: > молока", "Поголовье"]


def test_a_list_of_records_may_give_the_year_after_the_figure():
    found = table("|Показатель|Регион|Значение|Период\n|Сбор|Север|1,5|2019\n|Сбор|Север|2,5|2020")
    assert [value.number for value in found.values] == [1.5, 2.5]
    assert paths(found, "row") == ["Сбор > Север > 2019", "Сбор > Север > 2020"]


def test_centred_years_and_flush_right_quarters_nest_nothing():
    assert rows("  Города=", "~2018", "  Жители=", "~2018") == ["Города > 2018", "Жители > 2018"]
    assert rows("2004=", "    III", "      IV", "  Annual") == ["2004 > III", "2004 > IV", "2004 > Annual"]


def test_a_stray_figure_beside_of_which_is_a_finding():
    found = table("||2017|2018|2019|2020\n|Зерно|5|6|7|8\n|в том числе:||||0\n|рожь|1|2|3|5")
    assert (paths(found, "row"), [f.cell for f in found.findings]) == (["Зерно", "Зерно > рожь"], ["E3"])


def test_dashes_beside_of_which_do_not_make_it_a_row():
    found = table("||2019|2020\n|Зерно|7|8\n|в том числе:|-|-\n|рожь|3|5")
    assert (paths(found, "row"), found.ignored["stray-sign"]) == (["Зерно", "Зерно > рожь"], 2)
