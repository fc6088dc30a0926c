from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from loader.errors import ConfigError
from loader.rules.packs import load_rules
from loader.rules.periods.dates import span
from loader.rules.periods.reader import PeriodReader, PeriodsSection

periods = load_rules().periods


def code(*labels):
    period = periods.resolve([periods.peel(label).time for label in labels])
    return period and period.code


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["2019"], "2019"),
        (["2019г."], "2019"),
        (["за 2018 год"], "2018"),
        (["январь", "2009 год"], "2009-01"),
        (["январь-   сентябрь", "2020"], "2020-01-01/P9M"),
        (["январь-декабрь", "2020"], "2020"),
        (["январь – март 2020 г."], "2020-Q1"),
        (["9 месяцев 2020 г."], "2020-01-01/P9M"),
        (["I кв.", "2020"], "2020-Q1"),
        (["4 квартал 2020 года"], "2020-Q4"),
        (["I-III кварталы", "2020"], "2020-01-01/P9M"),
        (["II полугодие", "2020"], "2020-S2"),
        (["на 1 февраля", "2016 год"], "2016-02-01"),
        (["по состоянию на 01.07.2020"], "2020-07-01"),
        (["2020", "(на конец года; тысяч человек)"], "2020-12-31"),
        (["2020", "на начало года"], "2020-01-01"),
        (["на конец 2020 г."], "2020-12-31"),
        (["февраль", "2020", "На конец месяца"], "2020-02-29"),
        (["II квартал", "2020", "На конец отчетного периода"], "2020-06-30"),
        (["на 1 июля", "2020", "на конец года"], "2020-07-01"),
        (["март", "2020", "с начала года"], "2020-Q1"),
        (["2019/2020"], "2019-07-01/P1Y"),
        (["01/15/2020"], "2020-01-15"),
        (["15/01/2020"], "2020-01-15"),
        (["1999/00"], "1999-07-01/P1Y"),
        (["2019-2020 учебный год"], "2019-09-01/P1Y"),
        (["2019/20", "на 20 сентября"], "2019-09-20"),
        (["2011-2015"], "2011-01-01/P5Y"),
        (["2011 – 2015 гг."], "2011-01-01/P5Y"),
        (["2012", "Оборот в 2011-2019 гг."], "2012"),
        (["За ноябрь 2015 - январь 2016 г."], "2015-11-01/P3M"),
        (["2019", "Прибыль в январе-ноябре 2020 года"], "2019-01-01/P11M"),
        (["2019 в % к 2018"], "2019"),
        (["Январь-ноябрь 2020 в % к январю-ноябрю 2019"], "2020-01-01/P11M"),
        (["2020", "декабрь к декабрю предыдущего года"], "2020"),
        (["2020", "на конец года; к декабрю предыдущего года"], "2020-12-31"),
        (["Jun", "2024"], "2024-06"),
        (["Dec. 2018"], "2018-12"),
        (["December 1, 2025"], "2025-12-01"),
        (["2020-03-01"], "2020-03-01"),
        (["2009/IV"], "2009-Q4"),
        (["1st-3rd quarter", "2009"], "2009-01-01/P9M"),
        (["Q2 2009"], "2009-Q2"),
        (["July 1,2008/June 30,2009"], "2008-07-01/P1Y"),
        (["Population, by province (2006 Census)"], "2006"),
        (["2009 (1997=100)"], "2009"),
        (["Jan-21"], "2021-01"),
        (["Dec-98"], "1998-12"),
        (["2021 JAN"], "2021-01"),
        (["05-Mar-21"], "2021-03-05"),
        (["As at 30 June 2020"], "2020-06-30"),
        (["(As at end-March)", "1997"], "1997-03-31"),
        (["end-2019"], "2019-12-31"),
        (["на 1.04.16"], "2016-04-01"),
        (["на «01» января 2021 г."], "2021-01-01"),
        (["с 01.01.2020 по 30.06.2020"], "2020-S1"),
        (["с 10 по 16 января 2023 года"], "2023-01-10/P7D"),
        (["9 мес.", "2020"], "2020-01-01/P9M"),
        (["6 мес.2020г."], "2020-S1"),
        (["1 кв.", "2020"], "2020-Q1"),
        (["на конец февраля", "2019"], "2019-02-28"),
        (["2020Q3"], "2020-Q3"),
        (["2025:Q4"], "2025-Q4"),
        (["3Q20"], "2020-Q3"),
        (["2020-S2"], "2020-S2"),
        (["2020M07"], "2020-07"),
        (["9M 2020"], "2020-01-01/P9M"),
        (["2020-W05"], "2020-01-27/P7D"),
        (["Week 5", "2020"], "2020-01-27/P7D"),
        (["Week ending 10 January 2020"], "2020-01-04/P7D"),
        (["Year to 30 June 2020"], "2019-07-01/P1Y"),
        (["Mar 2020", "Year ending"], "2019-04-01/P1Y"),
        (["Three months ended May 31, 2020"], "2020-03-01/P3M"),
        (["June quarter 2020"], "2020-Q2"),
        (["between October 2016 and November 2017"], "2016-10-01/P14M"),
        (["tax year 2021 to 2022"], "2021-04-01/P1Y"),
        (["FY 2021"], "2020-07-01/P1Y"),
        (["FY21"], "2020-07-01/P1Y"),
        (["Q1", "FY 2020-21"], "2020-Q3"),
        (["март", "Число банкротств в 2002-2010 гг."], None),
        (["30 февраля 2020"], None),
        (["Число предприятий в 2010, 2015 гг."], None),
        (["Выпуск (с 2019 года)"], None),
    ],
)
def test_hints_combine_nearest_first(labels, expected):
    assert code(*labels) == expected


@pytest.mark.parametrize(
    "text",
    [
        "в ценах 2016 года",
        "в % к 2018",
        "в % к 1 января 2020",
        "по закону от 24 июля 2007 г. № 209-ФЗ",
        "в возрасте 15-72 лет",
        "2000 and over",
        "1000-1999",
        "2000-2999",
        "от 1000 до 1999 человек",
        "построенные до 1995 г.",
        "1800,1-2000,0",
        "Before 1946",
        "Year beginning June 1",
        "Billions of chained 2000 dollars",
        "Persons who may work",
        "Index 2008=100",
        "1 кв. м",
        "Майкоп",
        "10.11.12",
        "от 3 до 9 месяцев",
        "приказ от 12.03.2019 № 5",
        "Released: 5 March 2024",
        "2017 PPP $",
        "Years ending June 30",
    ],
)
def test_a_year_or_month_that_is_not_the_time_stays(text):
    assert periods.peel(text).rest == text


@pytest.mark.parametrize("text", ["2019", "январь-март", "I кв.", "на 1 января", "Jun", "2024/25 (Proj.)"])
def test_a_time_label(text):
    assert periods.is_period(text)


@pytest.mark.parametrize("text", ["", "Всего", "2019 в % к 2018", "Урожай 2019 года", "1942,5", "20192", "I"])
def test_not_a_time_label(text):
    assert not periods.is_period(text)


@pytest.mark.parametrize(
    ("text", "own", "expected"),
    [
        ("% к 2018", "2019", "% к предыдущему году"),
        ("% к 2018 г.", "2019-12-31", "% к предыдущему году"),
        ("% к 2010", "2019", "% к 2010"),
        ("% к октябрю 2020", "2020-11-30", "% к предыдущему месяцу"),
        ("% к январю 2023 г.", "2024-01", "% к соответствующему месяцу предыдущего года"),
        ("% к январю-ноябрю 2019", "2020-01-01/P11M", "% к соответствующему периоду предыдущего года"),
        (
            "% к соответствующему периоду 2014 года",
            "2015-S1",
            "% к соответствующему периоду предыдущего года",
        ),
        ("% к декабрю 2019", "2020-06", "% к декабрю предыдущего года"),
        ("% к IV кварталу 2019", "2020-Q1", "% к предыдущему кварталу"),
        ("% change from 2018", "2019", "% change from previous year"),
    ],
)
def test_a_base_is_worded_from_the_own_period(text, own, expected):
    assert periods.relative(text, periods.parse(own)) == expected


@pytest.mark.parametrize("text", ["soon", "2020-Q5", "2020-02-30", "март", "9999-01-01/P9999Y", ""])
def test_a_bad_period_is_refused(text):
    with pytest.raises(ConfigError, match="is not a period"):
        periods.parse(text)


def test_a_pack_adds_a_language():
    section = PeriodsSection(months={1: "қаңтар(?:ға)?"}, forms=["{year} жылғы {day} {month}"])
    reader = PeriodReader([section])
    assert reader.parse("2023 жылғы 1 қаңтарға").code == "2023-01-01"


def test_an_unknown_slot_is_refused():
    with pytest.raises(ValidationError, match="decade"):
        PeriodsSection(forms=["{decade} {year}"])


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.dates(date(1900, 1, 1), date(2090, 1, 1)), st.integers(0, 800), st.booleans())
def test_a_period_is_read_back_from_its_code(start, days, whole_months):
    end = start + timedelta(days)
    if whole_months:
        start, end = start.replace(day=1), (end.replace(day=1) + timedelta(31)).replace(day=1) - timedelta(1)
    period = span(start, end)
    assert periods.parse(period.code) == period


PIECES = [
    "2019",
    "2020",
    "31",
    "0",
    "13",
    "-",
    "/",
    ".",
    ",",
    "на",
    "к",
    "с",
    "по",
    "г.",
    "IV",
    "квартал",
    "февраля",
    "май",
    "May",
    "конец",
    "года",
    "Q",
    "00",
    "полугодие",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=7).map(" ".join), max_size=3))
def test_any_labels_give_an_ordered_period_or_none(labels):
    period = periods.resolve([periods.peel(label).time for label in labels])
    assert period is None or period.start <= period.end
