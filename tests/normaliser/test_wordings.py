"""Periods, units and territories as statistical offices word them."""

import pytest

from loader.normaliser import Context
from loader.records.table import Aside, Note
from tests.support.normalising import (
    doubts,
    first,
    paths,
    periods,
    places,
    relation,
    rules,
    table,
    units,
    with_dimension,
)


def own(name):
    return Context(rules.territories.resolve(name))


@pytest.mark.parametrize(
    ("label", "step", "unit"),
    [
        ("Deaths per 100,000 population", "Deaths per 100,000 population", "per 100000 population"),
        ("Площадь кв.м", "Площадь", "м2"),
        ("Цена кв. м", "Цена кв. м", ""),
        ("Кирпич (за 1тыс. шт.)", "Кирпич (за 1тыс. шт.)", ""),
        ("Газ, за тыс. м3", "Газ, за тыс. м3", ""),
        ("Sugar (US cents/pound)", "Sugar", "cents/pound"),
        ("Срок кредита, месяцев", "Срок кредита", "месяцев"),
        ("Сумма, руб., коп.", "Сумма", "руб."),
        ("Fuel (in thousand tonnes of oil equivalent (ktoe))", "Fuel", "thousand toe"),
        ("Population $", "Population $", ""),
        ("Prices, 2024 As Base Year", "Prices", "2024=100"),
    ],
)
def test_the_unit_of_a_label(label, step, unit):
    found = relation("Report, 2020", [label], ["Farms"])
    assert (paths(found), units(found)) == ([f"Report / Farms / {step}"], [unit])


@pytest.mark.parametrize(
    ("title", "path", "period"),
    [
        ("Бюджет за девять месяцев 2019 года", "Бюджет", "2019-01-01/P9M"),
        ("Бюджет на 2020 год и на плановый период 2021 и 2022 годов", "Бюджет", "2020"),
        ("Бюджет на « 01 » января 2021 г.", "Бюджет", "2021-01-01"),
        ("Результаты ЕГЭ-2011 по предметам", "Результаты ЕГЭ по предметам", "2011"),
        ("Безработица в среднем за три месяца", "Безработица в среднем за три месяца", None),
        ("Table SPE0101: Population, mid-2019", "Population", "2019-06-30"),
        ("Figure 3: Trade, June 2019 quarter", "Trade", "2019-Q2"),
        ("Life table 2017/2019", "Life table", "2017-01-01/P3Y"),
    ],
)
def test_the_period_of_a_title(title, path, period):
    found = relation(title, ["Wheat"], ["Farms"])
    assert (paths(found), periods(found)) == ([f"{path} / Farms / Wheat"], [period])


@pytest.mark.parametrize(
    ("title", "columns", "expected"),
    [
        ("Население на 1 января", ["2020", "в среднем за 2019 год"], ["2020-01-01", "2019"]),
        ("Выпуск", ["2020", "2019", "Темп роста, %"], ["2020", "2019", "2020"]),
        ("Выпуск 2019", ["I квартал", "6 месяцев"], ["2019-Q1", "2019-S1"]),
        ("Вклады 2019", ["6 месяцев", "9 месяцев"], ["2019", "2019"]),
        ("Выпуск 2019", ["В среднем за кварталы", " I", " II"], ["2019-Q1", "2019-Q2"]),
        ("Выпуск 2019", ["Месяцы", " IV", " VIII"], ["2019-04", "2019-08"]),
        ("Ставка", ["01.08.1996 — 31.12.1996"], ["1996-08-01/P5M"]),
        ("Output", ["2019 Q4", "Q1", "Q2"], ["2019-Q4", "2020-Q1", "2020-Q2"]),
        ("Jobs, February 2020", ["Dec", "Jan", "Feb"], ["2019-12", "2020-01", "2020-02"]),
        ("Выпуск за январь-март 2020-2021 гг.", ["2020", "2021"], ["2020-Q1", "2021-Q1"]),
        ("Выпуск за 2020-2021 годы (январь-март)", ["2020", "2021"], ["2020-Q1", "2021-Q1"]),
        ("Arrivals, January to June 2021 & 2022", ["2021", "2022"], ["2021-S1", "2022-S1"]),
        ("Фонд 2019 года по годам постройки", ["1921-1945", "1946-1970", "1971-1995"], ["2019"] * 3),
        ("Output", ["2018", "2019+", "2020"], ["2018", "2019", "2020"]),
        ("Jobs, June 2020", ["Latest", "Last month", "Previous quarter"], ["2020-06", "2020-05", "2020-Q1"]),
        ("Change in jobs, June 2020", ["Level", "Last month"], ["2020-06", "2020-06"]),
        ("Output by financial year", ["2023/24", "2024 Q1"], ["2023-07-01/P1Y", "2024-Q1"]),
        (
            "Выпуск в мае 2019 года",
            ["за отчетный месяц", "АППГ", "с начала года", "за соответствующий период прошлого года"],
            ["2019-05", "2018-05", "2019-01-01/P5M", "2018-01-01/P5M"],
        ),
    ],
)
def test_the_periods_of_columns(title, columns, expected):
    assert periods(relation(title, columns, ["Farms"])) == expected


def test_first_days_stand_for_months_only_where_the_table_or_its_language_suggests_it():
    days = [f"2020-0{month}-01" for month in range(1, 5)]
    monthly = relation("Exchange rate, monthly", ["Index"], days)
    assert (periods(monthly)[0], doubts(monthly)[0]) == ("2020-01", None)
    assert periods(relation("Deposits at end of period", ["Index"], days))[0] == "2020-01-01"


def test_the_figure_after_one_month_is_the_mark_of_a_note():
    months = ["November", "December", "January 1"]
    found = relation("Prices, marketing year 2024-2025", months, ["Oats"], notes=(Note("1", "Second year."),))
    assert periods(found) == ["2024-11", "2024-12", "2025-01"]


def test_an_undated_column_takes_the_only_year_beside_it_as_a_guess():
    found = relation("Бюджет", ["Утверждено на 2011 год", "Исполнено"], ["Расходы"])
    assert (periods(found), doubts(found)) == (["2011", "2011"], [None, "the period is a guess"])


def test_a_year_alone_on_the_cover_is_the_last_resort():
    found = relation("Отпуск воды", ["Населению"], ["Города"], asides=(Aside("2022", "heading", "workbook"),))
    assert (periods(found), doubts(found)) == (["2022"], ["the period is a guess"])


def test_codes_before_periods_are_dropped():
    rows = ["115 январь", "M01_02 январь-февраль", "24 июль"]
    coded = with_dimension(table("Браки", ["2020"], rows), h1="Период", h2="Период", h3="Период")
    assert periods(first(coded)) == ["2020-01", "2020-01-01/P2M", "2020-07"]


def test_under_prices_a_rows_unit_is_what_is_paid_for():
    rows = ["Нефть", "Бензин, л", "Газ, за 1000 м3"]
    assert units(relation("Средние цены, рублей за тонну", ["2020"], rows)) == [
        "руб./т",
        "руб./л",
        "руб. за 1000 м3",
    ]


def test_each_piece_of_a_line_of_units_fits_the_headers_that_it_names():
    line = "(Value in Rs. Crore, Quantity in '000 tonnes)"
    found = relation("Exports, 2020", ["Quantity", "Value"], ["Tea"], under=[line])
    assert units(found) == ["thousand metric tons", "crore rupees"]
    assert paths(found) == ["Exports / Tea / Quantity", "Exports / Tea / Value"]


def test_a_count_inherits_no_currency():
    assert units(relation("Итоги, тыс. руб.", ["2020"], ["Выручка", "Число работников"]))[1] != "тыс. руб."


@pytest.mark.parametrize(
    "states", [["Australia", "Victoria", "Queensland", "Tasmania"], ["Canada", "Ontario", "Quebec"]]
)
def test_a_region_may_be_one_piece_of_a_label(states):
    columns = [f"Employed ; Males ; {state} ;" for state in states]
    found = relation("Labour", columns, ["2020"], context=own(states[0]))
    assert (places(found), set(paths(found))) == (states, {"Labour / Employed; Males"})


def test_a_regions_own_column_is_no_total_of_those_that_it_is_compared_with():
    found = relation("Балл", ["по области", "по ЦФО", "по РФ"], ["2020"], context=own("Калужская область"))
    assert places(found) == ["Калужская область", "Центральный федеральный округ", "Российская Федерация"]


def test_the_other_regions_in_a_table_of_migration_stay_in_the_path():
    rows = ["Брянская область", "Тульская область"]
    found = relation("Миграция", ["2020"], rows, context=own("Калужская область"))
    assert set(places(found)) == {"Калужская область"}
    assert paths(found) == [f"Миграция / {row}" for row in rows]


def test_a_title_may_name_the_district_of_a_town():
    title = "Итоги по Октябрьскому району г. Саратова (экзамены)"
    found = relation(title, ["2020"], ["Физика"], context=own("Саратовская область"))
    assert (places(found), paths(found)) == (["Октябрьский район"], ["Итоги (экзамены) / Физика"])
    assert len(found.territories) == 2  # and the town that it lies in


def test_names_followed_by_their_states_are_places():
    rows = ["Duplin, NC", "Sioux, IA", "Martin, MN"]
    found = relation("Sales", ["2012"], rows, context=own("United States"))
    assert places(found) == ["Duplin", "Sioux", "Martin"]


def test_town_and_country_are_no_list_of_places():
    found = relation("Население", ["2020"], ["Город", "Село"], context=own("Омская область"))
    assert (set(places(found)), paths(found)) == (
        {"Омская область"},
        ["Население / Город", "Население / Село"],
    )


def test_months_that_run_past_the_only_stated_year_are_doubted():
    found = relation("Output, 2020", ["Nov", "Dec", "Jan"], ["Farms"])
    assert set(doubts(found)) == {"the date is ambiguous"}


def test_a_bare_number_takes_the_head_of_its_column():
    deciles = with_dimension(table("Population", ["2020"], ["5", "6"]), h1="Decile", h2="Decile")
    assert paths(first(deciles)) == ["Population / Decile 5", "Population / Decile 6"]
