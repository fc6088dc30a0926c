"""Units, periods and territories that only a label's neighbours or the document settle."""

import pytest

from loader.records.table import Aside, Note
from tests.normaliser.test_doubts import doubts
from tests.normaliser.test_normaliser import paths, periods, places, relation, units
from tests.normaliser.test_wordings import own

MONTHS = ["Oct", "Nov", "Dec", "Jan"]


@pytest.mark.parametrize(
    ("label", "step", "unit"),
    [
        ("Курс (в % прироста к декабрю)", "Курс", "% прироста к декабрю"),
        ("Экспорт, в % общего объема", "Экспорт", "% общего объема"),
        ("Forest (% of land area)", "Forest", "% of land area"),
        ("Сбор (в % и тоннах)", "Сбор (в % и тоннах)", ""),
        ("Срок, мес.", "Срок", "месяцев"),
        ("Стаж, в годах", "Стаж", "лет"),
        ("Оплата, в мес.", "Оплата, в мес.", ""),
        ("Сток, кубических километров", "Сток", "км3"),
        ("Белки, г в сутки", "Белки", "граммов в сутки"),
        ("Rain [in]", "Rain", "inches"),
        ("Rain in mm", "Rain", "mm"),
        ("Fuel economy (mpg)", "Fuel economy", "mpg"),
    ],
)
def test_a_unit_after_a_name(label, step, unit):
    found = relation("Report, 2020", [label], ["Farms"])
    assert (paths(found), units(found)) == ([f"Report / Farms / {step}"], [unit])


@pytest.mark.parametrize(
    ("label", "period"),
    [
        ("3 кварт 2020", "2020-Q3"),
        ("I кв-л 2020", "2020-Q1"),
        ("2020 г. (9 мес.)", "2020-01-01/P9M"),
        ("1 пол 2020", "2020-S1"),
        ("2015-09-01 AL 2015-09-20", "2015-09-01/P20D"),
        ("01/09/2015 - 20/09/2015", "2015-09-01/P20D"),
        ("09/01/2015 to 09/20/2015", "2015-09-01/P20D"),
    ],
)
def test_a_period_that_is_cut_short_or_typed_in_figures(label, period):
    found = relation("Report", [label], ["Farms"])
    assert (paths(found), units(found), periods(found)) == (["Report / Farms"], [""], [period])


def test_a_span_up_to_the_present_dates_no_value():
    found = relation("Ставки с 01.08.2000 по наст. время", ["Ключевая"])
    assert (paths(found), periods(found)) == (["Ставки / Ключевая"], [None])


@pytest.mark.parametrize(
    ("title", "step"),
    [
        ("Занятые в среднем за 2017 год", "Занятые"),
        ("Занятые в среднем за октябрь-декабрь 2017 года", "Занятые"),
        ("Сбор в среднем за 2016-2020 годы", "Сбор в среднем"),
        ("РАЙОНЫ г.РОСТОВА-НА-ДОНУ И ИХ ПАРКИ", "Районы г.Ростова-на-Дону и их парки"),
        ("Tests, correct to 17/04/2020", "Tests"),
    ],
)
def test_the_wording_of_a_title(title, step):
    assert paths(relation(title, ["Мужчины"])) == [f"{step} / Мужчины"]


@pytest.mark.parametrize("line", ["(METRIC TONS AND $1000)", "(thousand dollars; metric tons)"])
def test_value_is_money_beside_quantity(line):
    found = relation("Exports, 2020", ["Quantity", "Value"], ["Leaf", "Cigars (million pieces)"], [line])
    assert units(found) == ["metric tons", "thousand dollars", "million units", "thousand dollars"]
    assert doubts(found) == [None] * 4


def test_a_value_with_only_the_unit_of_the_goods_is_doubted():
    found = relation("Экспорт в 2020 году", ["Количество", "Стоимость"], ["Нефть, тыс. т"])
    assert doubts(found) == [None, "the unit is ambiguous"]


def test_a_margin_of_error_has_the_unit_of_its_estimate():
    columns = ["Number", "Margin of error", "Percent", "Margin of error"]
    found = relation("Uninsured, 2020", columns, ["Men"], ["(Numbers in thousands)"])
    assert units(found) == ["thousand", "thousand", "%", "%"]


def test_a_water_year_begins_in_the_october_before():
    found = relation("Rain", MONTHS, ["1943"], stub_head="WY")
    assert periods(found) == ["1942-10", "1942-11", "1942-12", "1943-01"]


def test_months_that_run_past_december_across_plain_years_are_doubted():
    assert set(doubts(relation("Rain", MONTHS, ["1943", "1944"]))) == {"the date is ambiguous"}


def test_a_word_amid_years_is_doubted():
    found = relation("Outlays, 1975-1977", ["1975", "1976", "TQ", "1977", "Total"], ["Grants"])
    assert doubts(found) == [None, None, "the period was not read", None, None]


@pytest.mark.parametrize(
    ("title", "doubt"), [("Federal outlays", None), ("Library visits", "the start of the year is a guess")]
)
def test_the_federal_fiscal_year_is_no_guess(title, doubt):
    found = relation(title, ["FY 2020"], ["Grants"], context=own("US"))
    assert (periods(found), doubts(found)) == (["2019-10-01/P1Y"], [doubt])


def test_the_reporting_period_stays_where_it_tells_headers_apart():
    found = relation("Фирмы, 2020", ["Созданные в отчетном периоде", "Действующие"])
    assert paths(found) == ["Фирмы / Созданные в отчетном периоде", "Фирмы / Действующие"]
    found = relation("Фирмы, 2020", ["Созданные в отчетном периоде", "Закрытые в отчетном периоде"])
    assert paths(found) == ["Фирмы / Созданные", "Фирмы / Закрытые"]


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Архангельская область и Ненецкий АО", "Архангельская область"),
        ("Тюменская область с учетом автономных округов", "Тюменская область"),
        (
            "Тюменская обл. без данных по Ханты-Мансийскому и Ямало-Ненецкому авт. округам",
            "Тюменская область без автономных округов",
        ),
        ("РФ без учета новых субъектов", "Российская Федерация"),
        ("Российская Федерация (без учета данных по ДНР, ЛНР, Запорожской области)", "Российская Федерация"),
    ],
)
def test_a_territory_with_what_it_includes(label, name):
    found = relation("Фирмы", rows=[label, "Тульская область", "Омская область"])
    assert (places(found)[0], paths(found)[0]) == (name, "Фирмы")


def test_a_list_of_nations_is_not_its_first():
    found = relation("England, Wales and Scotland Library Statistics", rows=["Books"], context=own("GB"))
    assert places(found) == ["Great Britain"]


def test_a_column_city_does_not_make_places_of_two_others():
    found = relation("Fuel economy", ["CITY", "HWY", "COMP"], ["1980"], context=own("US"))
    assert set(places(found)) == {"United States"}


def test_a_region_in_every_column_is_the_territory():
    columns = [f"Earnings; Tasmania; {sex}" for sex in ("Males", "Females", "Persons")]
    found = relation("Wages", columns, ["2020"], context=own("AU"))
    assert (set(places(found)), paths(found)[0]) == ({"Tasmania"}, "Wages / Earnings; Males")


def test_a_district_printed_twice_does_not_rename_its_regions():
    district = "Южный федеральный округ"
    rows = [f"{district} (по 2009 год)", f"{district} (с 29.07.2016)", " Ростовская область"]
    found = relation("Торговля", rows=rows)
    assert paths(found)[0] != paths(found)[1]
    assert paths(found)[2] == "Торговля"


@pytest.mark.parametrize(
    ("around", "name", "doubt"),
    [
        ({"asides": (Aside("Росстат", "heading", "workbook"),)}, "Российская Федерация", None),
        ({"notes": (Note("", "По данным Росстата."),)}, "Российская Федерация", "the territory is a guess"),
        ({"book": "Федеральная служба государственной статистики\nТерриториальный орган"}, None, None),
        ({"book": "Росстат\nКраснодарстат"}, None, None),
    ],
)
def test_a_national_office_publishes_for_its_country(around, name, doubt):
    found = relation("Число больниц", rows=["Городские"], **around)
    assert (places(found), doubts(found)) == ([name], [doubt])


def test_a_row_that_mentions_the_subject_leaves_the_others_in_it():
    found = relation("Payrolls", rows=["Mining", "Retail", "U.S. Postal Service"], book="United States")
    assert set(places(found)) == {"United States"}
