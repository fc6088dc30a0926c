"""Which statement gives a value its period and unit, and when that is doubted."""

from dataclasses import replace

import pytest

from loader.normaliser import Context, explain_value, normalise
from loader.records.table import Aside, Note
from loader.rules.language import Language
from tests.support.normalising import (
    REGIONS,
    doubts,
    first,
    kinds,
    paths,
    periods,
    relation,
    rules,
    table,
    units,
    with_dimension,
)

ONE = ["Wheat"]


def with_values(one, **fields):
    """Each field has an item for each value."""
    changes = [dict(zip(fields, each, strict=True)) for each in zip(*fields.values(), strict=True)]
    return replace(one, values=tuple(v._replace(**c) for v, c in zip(one.values, changes, strict=True)))


@pytest.mark.parametrize(
    ("note", "unit", "period"),
    [
        ("Figures are in thousands.", "thousand", None),
        ("All amounts are shown in £ millions unless otherwise stated.", "million GBP", None),
        ("Data as of 30 June 2020.", "", "2020-06-30"),
        ("Данные приведены по состоянию на 1 июля 2020 г.", "", "2020-07-01"),
        ("Figures are rounded to the nearest thousand.", "", None),
        ("The method was changed in 2018.", "", None),
        ("Released: 5 March 2021", "", None),
        ("Утверждено приказом от 12.03.2019 № 5", "", None),
        ("5 March 2021", "", None),
    ],
)
def test_only_a_note_that_speaks_of_the_figures_states_anything(note, unit, period):
    found = relation("Stocks", ONE, ["Farms"], notes=(Note("", note),))
    assert (units(found), periods(found), doubts(found)) == ([unit], [period], [None])


def test_the_narrower_statement_wins():
    notes = (Note("", "Figures are in thousands."), Note("", "Data as of 30 June 2020."))
    found = relation("Stocks", ["2018", "Price, dollars"], ["Farms"], notes=notes)
    assert (units(found), periods(found)) == (["thousand", "dollars"], ["2018", "2020-06-30"])


def test_a_marked_note_reaches_only_its_header():
    notes = (Note("1", "Млрд руб."), Note("2", "На 1 июля."))
    found = relation("Выпуск, млн руб.", ["1995^1", "2000", "2001^2"], notes=notes)
    assert units(found) == ["млрд руб.", "млн руб.", "млн руб."]
    assert periods(found) == ["1995", "2000", "2001-07-01"]


def test_each_clause_of_a_sentence_gives_its_own_unit():
    prose = (
        "Numbers of farms are measured in thousands, amounts are measured in £ millions, medians are in £."
    )
    columns = ["Number of farms", "Aid: amount", "Aid: median", "Rank"]
    found = relation("Aid in 2020", columns, ["Dairy"], asides=(Aside(prose, "prose", "table"),))
    assert units(found) == ["thousand", "million GBP", "GBP", ""]


def test_keys_and_values_of_the_workbook():
    pairs = [("Единицы измерения", "* рубль"), ("Отчетный период", "2020"), ("Дата обновления", "28.04.2022")]
    found = relation("Оборот", ["Хлеб"], asides=tuple(Aside(v, "pair", "workbook", key=k) for k, v in pairs))
    assert (paths(found), units(found), periods(found)) == (["Оборот / Хлеб"], ["руб."], ["2020"])


@pytest.mark.parametrize(
    "line",
    [
        "Back to contents",
        "Last updated: 25 May 2021",
        "2021-05-25",
        "Форма 0503317 с. 2",
        "www.a.example/2021",
    ],
)
def test_furniture_gives_no_period_and_no_step(line):
    found = relation("Output", ["2019", "2020"], ONE, under=[line])
    assert (set(paths(found)), periods(found)) == ({"Output / Wheat"}, ["2019", "2020"])


def test_a_cover_is_a_guess_and_its_publication_date_is_not_even_that():
    cover = [("2019 Census of Farms", "A1"), ("November 2021", "A2")]
    asides = tuple(Aside(text, "heading", "workbook", "Cover", cell) for text, cell in cover)
    found = relation("Farms", ONE, REGIONS[:1], asides=asides)
    assert (periods(found), doubts(found)) == (["2019"], ["the period is a guess"])
    assert [(each.kind, each.place, each.cell) for each in found.findings] == [
        ("inferred-period", "Cover", "A1")
    ]


def test_a_form_states_its_unit_once():
    tables = [table("Доходы", under=["Единица измерения: руб."]), table("Расходы", place="2")]
    _, second = normalise(tables, rules, Context())
    assert (units(second), doubts(second)) == (["руб."], ["the unit is a guess"])


def test_the_stub_head_gives_a_unit_unless_it_measures_classes():
    assert (
        units(relation("Homes", rows=["Flats", "Houses"], stub_head="Homes (thousands)")) == ["thousand"] * 2
    )
    assert units(relation("Farms", rows=["1-4", "5-9"], stub_head="Area (hectares)")) == [""] * 2


def test_what_a_cell_shows_wins_unless_the_header_says_more():
    one = table("Work in 2020, thousand persons", ["Employed", "Change", "Rise, % change", "Pay"], ["Farms"])
    found = first(with_values(one, unit=["", "%", "%", "$"]))
    assert units(found) == ["thousand persons", "%", "% change", "dollars"]


def test_a_sign_on_the_first_figure_holds_for_its_series():
    one = table("Sales, thousands", ONE, ["2019", "2020"])
    assert units(first(with_values(one, unit=["$", ""]))) == ["thousand dollars"] * 2


def test_number_under_thousands_is_in_thousands():
    assert units(relation("Poverty, 2020", ["Number", "Percent"], under=["(In thousands)"])) == [
        "thousand",
        "%",
    ]


def test_the_columns_of_a_long_download():
    one = table("Trade", ["VALUE"], ["2020:", " 3:", "  Dollars:", "   6:", "    Monthly"])
    one = replace(one, headers=tuple(h._replace(text=h.text.rstrip(":")) for h in one.headers))
    found = first(with_dimension(one, h1="Year", h2="Month", h3="UOM", h4="UNIT_MULT", h5="Frequency"))
    assert (paths(found), units(found), periods(found)) == (["Trade"], ["million dollars"], ["2020-03"])


def test_under_an_index_a_rows_unit_names_the_product():
    one = table("Индексы цен", rows=["Маргарин, кг", "Выручка, млн руб."], under=["в % к предыдущему году"])
    found = first(with_values(one, number=[99.5, 104.0]))
    assert paths(found) == ["Индексы цен / Маргарин, кг", "Индексы цен / Выручка"]
    assert units(found) == ["% к предыдущему году", "млн руб."]


def test_a_unit_that_changes_by_year_may_come_first():
    found = relation("Долг (на конец года, до 1998 г. - трлн рублей, млрд рублей)", ["1997", "1998"])
    assert units(found) == ["трлн руб.", "млрд руб."]


@pytest.mark.parametrize(("numbers", "unit"), [([349485.0], "человек"), ([349.5], "")])
def test_a_name_implies_a_unit_if_the_figures_bear_it_out(numbers, unit):
    assert units(first(with_values(table("Численность населения"), number=numbers))) == [unit]


def test_a_percentage_does_not_inherit_an_amount():
    assert units(relation("Бюджет в 2020 году, тыс. руб.", ["Исполнено", "% исполнения"])) == [
        "тыс. руб.",
        "%",
    ]


@pytest.mark.parametrize(
    ("columns", "under", "expected", "doubted"),
    [
        (["FY 2021"], "Fiscal years, October 1 to September 30", ["2020-10-01/P1Y"], False),
        (["2021"], "Year ended 30 June", ["2020-07-01/P1Y"], False),
        (["2021"], "Year beginning April 1", ["2021-04-01/P1Y"], False),
        (["FY 2021", "CY 2021"], "", ["2020-07-01/P1Y", "2021"], True),
        (["2009-10", "2010-11"], "", ["2009-07-01/P1Y", "2010-07-01/P1Y"], True),
        (["2009-10", "2009-11"], "", ["2009-10", "2009-11"], False),
        (["2019-2020"], "", ["2019-01-01/P2Y"], False),
        (["2019/20", " April", " May", " January"], "", ["2019-04", "2019-05", "2020-01"], False),
        (["01/03/2021", "01/04/2021"], "", ["2021-03-01", "2021-04-01"], False),
        (["05/03/2021", "25/03/2021"], "", ["2021-03-05", "2021-03-25"], False),
        (["05/03/2021", "06/04/2021"], "", ["2021-05-03", "2021-06-04"], True),
        (["2007", "2008", "20009", "2010"], "", ["2007", "2008", "2009", "2010"], True),
        (["2007", "2080", "2009", "2010"], "", ["2007", "2008", "2009", "2010"], True),
        (["2000", "2005", "2010"], "", ["2000", "2005", "2010"], False),
        (["Отчетный год", "Предыдущий год"], "за 2020 год", ["2020", "2019"], False),
        (["I полугодие 2020", "соответствующий период прошлого года"], "", ["2020-S1", "2019-S1"], False),
        (["2020", " 6 мес.", " 9 мес."], "", ["2020-S1", "2020-01-01/P9M"], False),
    ],
)
def test_the_table_as_a_whole_settles_its_dates(columns, under, expected, doubted):
    found = relation("Grants", columns, ONE, under=[under] if under else [])
    assert (periods(found), any(doubts(found))) == (expected, doubted)
    assert set(paths(found)) == {"Grants / Wheat"}


def test_the_language_orders_day_and_month_where_no_date_does():
    found = first(table("Grants", ["05/03/2021"], ONE), replace(rules, language=Language(day_first=True)))
    assert (periods(found), doubts(found)) == (["2021-03-05"], [None])


def test_a_country_has_its_own_fiscal_year():
    found = relation("Grants", ["2019-20"], ["India"])
    assert (periods(found), doubts(found)) == (["2019-04-01/P1Y"], [None])


def test_a_year_deep_in_a_long_label_is_part_of_its_name():
    long = "Доходы от налога на прибыль организаций " + "и иных сборов " * 6 + "по нормативам 2019 года"
    found = relation(
        "Доходы за 2021 год", ["Исполнено"], ["Акцизы", long, "Пошлины", "Штрафы", "Долг в 2020 году"]
    )
    assert periods(found) == ["2021", "2021", "2021", "2021", "2020"]
    assert "2019 года" in paths(found)[1]


@pytest.mark.parametrize(
    ("title", "columns", "kind"),
    [
        ("Сбор в 2020 году", ["январь", "февраль", "13/47"], "unread-period"),
        ("Сбор, тыс. каких-то очень особенных и редких мер", ["2020"], "unread-unit"),
        ("Сбор " + "очень " * 120, ["2020"], "long-path"),
        ("Сбор", ["2020", "2020"], "clash"),
    ],
)
def test_what_was_not_understood_is_doubted_once(title, columns, kind):
    found = relation(title, columns, REGIONS)
    assert kinds(found) == [kind]
    assert doubts(found)[-1]


def test_two_tables_that_contradict_each_other_are_both_doubted():
    found = normalise([table("Сбор"), table("Сбор", place="2", start=5)], rules, Context())
    assert [doubts(each) for each in found] == [["another figure has the same key"]] * 2


def test_a_value_is_explained_by_the_statements_that_won():
    title = "Сбор в 2019 году, тыс. т"
    one = table(title, ["2020, %"], REGIONS[:1], sources={title: ("1", "B1")})
    indicator, unit, period, territory = explain_value([one], rules, Context(), "1", "C1")
    assert (indicator.cells, territory.verdict) == (("B1",), REGIONS[0])
    assert (unit.verdict, period.verdict, period.cells) == ("%", "2020", ("A1",))
    assert title in unit.runner_up
    assert title in period.runner_up
    assert explain_value([one], rules, Context(), "1", "Z9") == []


def test_a_row_named_like_a_head_keeps_its_name_among_other_names():
    assert paths(relation("Schools", rows=["Church", "State", "Total"])) == [
        "Schools / Church",
        "Schools / State",
        "Schools",
    ]
    assert set(paths(relation("Выпуск", rows=["Год", "январь"]))) == {"Выпуск"}


def test_a_measure_of_precision_does_not_inherit_an_amount():
    found = relation("Households in 2020 (thousands)", ["Estimate", "CV", "Sample size"], ONE)
    assert units(found) == ["thousand", "", ""]


def test_the_date_of_an_issue_lends_no_month_to_a_table_of_its_own_years():
    titles = ["Social Indicators, September 2018", "Volunteers, 2006 and 2014"]
    assert periods(relation(titles, ["2006", "2014"], ONE)) == ["2006", "2014"]


@pytest.mark.parametrize(
    "book",
    ["Census 2019 follow-up\nAs of April 14, 2020", "As at 8:00 am 14 April 2020, there are " + "many " * 50],
)
def test_a_bulletin_is_dated_by_its_opening(book):
    found = relation("Cases", ONE, ["Farms"], book=book)
    assert (periods(found), doubts(found)) == (["2020-04-14"], [None])


def test_a_scaled_percent_is_doubted():
    assert doubts(relation("Cases", ["2020", " !'000 %"], ONE)) == ["the unit is ambiguous"]


@pytest.mark.parametrize(
    ("line", "last", "doubt"),
    [
        ("As of April 2024", "2023", None),
        ("As of 1 January 2023", "2023-01-01", None),
        ("January-March 2023", "2023-Q1", None),
        ("April 2023", "2023-04", "the period is a guess"),
    ],
)
def test_a_dateline_lends_its_month_to_the_years_only_if_it_is_theirs(line, last, doubt):
    found = relation("Stocks", ["2021", "2022", "2023"], ["Farms"], under=[line])
    assert (periods(found)[-1], doubts(found)[-1]) == (last, doubt)


@pytest.mark.parametrize(
    ("title", "columns", "expected"),
    [
        ("Stocks", ["2006", "2007", "2008", "2009", "2006"], ["2006", "2007", "2008", "2009", "2006"]),
        ("Output, growth rates", ["2010 - 2011", "2011 - 2012"], ["2011", "2012"]),
        ("Выпуск в 2020 году с начала года", ["I квартал", "II квартал"], ["2020-Q1", "2020-S1"]),
        ("Prices for April, 2025 (final) and May, 2025", ["Apr. 25", "May 25"], ["2025-04", "2025-05"]),
        ("Prices", ["Jan 20", "Feb 20"], ["2020-01", "2020-02"]),
        ("Prices, 2021", ["Jan 14", "Jan 21"], ["2021-01-14", "2021-01-21"]),
        ("Stocks, 2015", ["Jan 15", "Feb 15"], ["2015-01-15", "2015-02-15"]),
        (
            "Quarterly output, 2020",
            ["Mar", "Jun", "Sep", "Dec"],
            ["2020-Q1", "2020-Q2", "2020-Q3", "2020-Q4"],
        ),
        ("Prices, 2020", ["Mar", "Jun", "Sep", "Dec"], ["2020-03", "2020-06", "2020-09", "2020-12"]),
        ("Cases, 2020", ["Week 2", "Up to week 2"], ["2020-01-06/P7D", "2020-01-01/P12D"]),
        ("Prices", ["2023-2024", " Nov", " Dec", " Jan"], ["2023-11", "2023-12", "2024-01"]),
        ("Prices, 2024", ["Index (Jan 13, 1987=100)"], ["2024"]),
    ],
)
def test_labels_of_time_are_read_together(title, columns, expected):
    assert periods(relation(title, columns, ["Farms"])) == expected


def test_a_row_and_a_column_of_different_years_are_doubted():
    assert doubts(relation("Stocks", ["2010"], ["2009", "2010"]))[0].startswith("the date is ambiguous")


def test_a_column_of_month_numbers_dates_its_rows():
    one = with_dimension(table("Deaths", ["Value"], ["2020", " #7"]), h2="month_reg")
    assert (paths(first(one)), periods(first(one))) == (["Deaths"], ["2020-07"])


def test_a_running_total_among_days_stays_in_the_path():
    found = relation("Вклады", ["с начала года, %"], ["2020-05-01"])
    assert (paths(found), periods(found)) == (["Вклады / с начала года"], ["2020-05-01"])


@pytest.mark.parametrize(
    ("line", "unit"),
    [
        ("Unit: In thousand Philippine Pesos", "thousand Philippine pesos"),
        ("(Unit: bags)", "bags"),
        ("Единица измерения: руб.", "руб."),
        ("(млн. сом) (mln. soms)", "млн сомов"),
        ("(K$)", "thousand dollars"),
        ("mln.tenge", "million tenge"),
        ("(Base: 2012=100)", "2012=100"),
    ],
)
def test_a_line_that_gives_the_unit_leaves_nothing_in_the_path(line, unit):
    found = relation("Stocks", ["2020"], ["Farms"], under=[line])
    assert (paths(found), units(found)) == (["Stocks / Farms"], [unit])


def test_a_currency_beside_foreign_currency_is_a_name():
    found = relation("Вклады, млн руб.", rows=["в рублях", "в иностранной валюте"])
    assert (paths(found)[0], units(found)) == ("Вклады / в рублях", ["млн руб."] * 2)


def test_the_only_unit_on_the_first_of_many_rows_is_a_guess_for_the_rest():
    found = relation("Loans", rows=["All loans, $ million", *(f"Kind {letter}" for letter in "BCDEFGH")])
    assert (units(found)[-1], doubts(found)[:2]) == ("million dollars", [None, "the unit is a guess"])


def test_a_row_and_a_column_of_different_amounts_are_doubted():
    found = relation("Exports, 2020", ["Value, $ million"], ["Wheat, thousand tons"])
    assert doubts(found) == ["the unit is ambiguous"]


def test_constant_dollars_keep_the_multiplier_of_their_column():
    found = relation("Output, 2020", ["Farms (billion dollars)"], ["Constant dollars:", " Crops"])
    assert (units(found), doubts(found)) == (["billion constant dollars"], [None])


def test_a_date_in_one_row_under_columns_of_years_is_a_name():
    found = relation("Prices", ["2018", "2019", "2020"], ["Bonds issued on 5 May 2010", "Stocks", "Bills"])
    assert (paths(found)[0], periods(found)[0]) == ("Prices / Bonds issued on 5 May 2010", "2018")


@pytest.mark.parametrize(
    ("own", "start"), [("United States", "2019-10"), ("Ohio", "2019-07"), ("Texas", "2019-09")]
)
def test_a_fiscal_year_begins_by_the_custom_of_the_reports_territory(own, start):
    found = relation("Outlays", ["FY 2020"], ["Roads"], context=Context(rules.territories.resolve(own)))
    assert periods(found) == [f"{start}-01/P1Y"]


def test_the_issue_of_an_outlook_lends_no_month_to_its_years():
    found = relation("Outlook - December 2024", ["2023", "2024", "2025", "Q1 2025"], ["Farms"])
    assert (periods(found), set(doubts(found))) == (["2023", "2024", "2025", "2025-Q1"], {None})


def test_a_year_over_one_column_beside_rows_of_years_is_a_name():
    found = relation("Outlays", ["Army", "Navy", "Navy (FY2000)"], ["1990", "1991", "1992"])
    assert (paths(found)[2], periods(found)[2]) == ("Outlays / Navy (FY2000)", "1990")


@pytest.mark.parametrize(
    ("label", "period"),
    [
        ("1H20", "2020-S1"),
        ("Q4 2019/20", "2020-Q2"),
        ("2019/20p", "2019-07-01/P1Y"),
        ("I-е полугодие 2020", "2020-S1"),
    ],
)
def test_abbreviated_periods(label, period):
    found = relation("Stocks", [label], ["Farms"])
    assert (paths(found), periods(found)) == (["Stocks / Farms"], [period])


def test_a_spaced_dash_between_months_does_not_cut_a_base():
    found = relation("Выпуск", ["Январь - июнь 2020 г. в % к январю - июню 2019 г."])
    assert (paths(found), units(found)) == (["Выпуск"], ["% к соответствующему периоду предыдущего года"])


@pytest.mark.parametrize(
    "label", ["Unit - linked insurance", "Scale: large farms", "In households", "$10,000 to $14,999"]
)
def test_a_label_that_only_begins_like_a_unit_is_a_name(label):
    found = relation("Stocks", rows=[label])
    assert (paths(found), units(found), doubts(found)) == ([f"Stocks / {label}"], [""], [None])


@pytest.mark.parametrize("columns", [["2nd week of May 2023"], ["May 2023", " Week 2"]])
def test_a_week_may_be_counted_within_its_month(columns):
    assert periods(relation("Prices", columns, ["Fish"])) == ["2023-05-08/P7D"]


def test_a_remark_under_a_dated_title_does_not_redate_it():
    remark = "без учёта итогов переписи, проведённой по состоянию на 1 октября 2021 года"
    assert periods(relation("Население на 1 января 2022 года", ["Мужчины"], under=[remark])) == ["2022-01-01"]
    titles = ["Население на 1 января 2022 года", "Тульская область", remark]
    assert periods(relation(titles, ["Мужчины"], ["0-4"])) == ["2022-01-01"]


def test_a_monetary_aggregate_is_no_area():
    assert units(relation("Денежная масса, млрд руб.", ["М2"])) == ["млрд руб."]


def test_the_sections_of_a_form_share_its_date_and_unit():
    lines, code = (
        ["на 1 января 2021 г.", "Единица измерения: руб."],
        Aside("0503317", "pair", "table", key="Форма"),
    )
    sections = [table("Доходы", ["План"], under=lines, asides=(code,)), table("Расходы", ["План"], place="2")]
    found = normalise(sections, rules, Context())[1]
    assert (periods(found), units(found), doubts(found)) == (["2021-01-01"], ["руб."], [None])
