import pytest

from loader.normaliser import Context, normalise
from tests.support.normalising import REGIONS, kinds, paths, periods, relation, rules, table, units


def test_a_recurring_ratio_is_about_the_column_before_it():
    found = relation("Ввод в 2018 году", ["площадь, кв. м", "в % к 2017", "квартир", "в % к 2017"])
    assert (paths(found), kinds(found)) == (["Ввод / площадь"] * 2 + ["Ввод", "Ввод / квартир"], [])


def test_a_comparison_has_the_period_of_the_dated_column_before_it():
    found = relation("Оборот", ["Октябрь 2017г.", "В % к", " октябрю 2016г.", " сентябрю 2017г."])
    assert periods(found) == ["2017-10"] * 3
    assert units(found)[2] == "% к предыдущему месяцу"


@pytest.mark.parametrize(
    ("base", "book", "expected"),
    [
        ("2018", "", "2019"),
        ("январю-июню 2018", "", "2019-S1"),
        ("октябрю 2019", "", None),
        ("октябрю 2019", "Положение края\nв ноябре 2019 года\nКраснодар 2020", "2019-11"),
        ("2010", "Положение края за 2019 год", None),
    ],
)
def test_a_base_dates_a_table_that_states_no_year(base, book, expected):
    found = relation("Оборот", ["млн. рублей", f"в % к {base}"], book=book)
    assert periods(found) == [expected] * 2
    assert kinds(found) == ["inferred-period" if expected else "no-period"]


@pytest.mark.parametrize(("years", "expected"), [((2019, 2019, 2019), "2019"), ((2017, 2018, 2019), None)])
def test_the_other_titles_date_a_table_if_they_agree(years, expected):
    dated = [table(f"Улов в {year} году", [f"вид {n}"], REGIONS) for n, year in enumerate(years)]
    found = normalise([*dated, table("Оборот", ["млн. рублей"], REGIONS)], rules, Context())
    assert set(periods(found[-1])) == {expected}


@pytest.mark.parametrize(("label", "period"), [("IY квартал", "2020-Q4"), ("I квартал Q 1", "2020-Q1")])
def test_quarters_as_typists_write_them(label, period):
    assert periods(relation("Оборот в 2020 году", [label])) == [period]


def test_rates_and_counts_do_not_take_the_unit_of_amounts():
    assert units(relation("Labor", rows=["Unemployment rate"], under=["Numbers in thousands"])) == [""]
    assert units(relation("Убыток", rows=["количество организаций, тысяч"], under=["млн руб."])) == ["тыс."]


def test_words_that_name_nothing_stay_out_of_the_path():
    assert paths(relation("Урожай", ["value"], under=["в среднем за год"])) == ["Урожай"]
