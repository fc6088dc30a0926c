"""From typed sheets to what is stored: the faults that only reading the result beside the sheet shows."""

import pytest

from loader.normaliser import Context, normalise
from tests.support.grids import grid, rules, tables


def relations(*sheets, territory=None):
    context = Context(territory and rules().territories.resolve(territory))
    grids = [grid(sheet, f"Sheet{n}") for n, sheet in enumerate(sheets, 1)]
    return normalise(tables(*grids), rules(), context)


def stored(part, *sheets, **options):
    """One part of each value of the last table."""
    found = relations(*sheets, **options)[-1]
    parts = {
        "path": lambda fact: " / ".join(found.leaves[fact.leaf].path),
        "unit": lambda fact: found.leaves[fact.leaf].unit,
        "period": lambda fact: fact.period and fact.period[0],
        "territory": lambda fact: fact.territory,
    }
    return [parts[part](fact) for fact in found.facts]


def listing(title, *labels, head="2020", below=""):
    rows = "".join(f"\n|{label}|{n}.5" for n, label in enumerate(labels, 3))
    return f"|!{title}|<\n||{head}{rows}\n|{below}"


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["январь-август", "январь-сенртярь", "январь-октябрь"], "2020-01-01/P9M"),
        (["январь-август", "янврь-сентябрь", "январь-октябрь"], "2020-01-01/P9M"),
        (["I квартал", "II квртал", "III квартал"], "2020-Q2"),
        (["январь-июль", "январь-сенртярь", "январь-декабрь"], None),
        (["март", "апрель (оценка)", "май"], "2020-04"),
    ],
)
def test_a_misspelt_period_is_proven_by_its_neighbours_or_is_none(labels, expected):
    assert stored("period", listing("Ввод жилья", *labels))[1] == expected


def test_a_misspelt_end_of_a_run_has_no_period():
    sheet = listing("Ввод жилья", "январь-октябрь", "январь-ноябрь", "январь-декбрь")
    assert stored("period", sheet)[2] is None


def test_bare_quarters_take_their_word_from_the_stub_head():
    sheet = "|!Output|<|<|<\n|Year and quarter|<|Beef|Pork\n|2023|III|1.5|2.5\n|^|IV|3.5|4.5"
    assert stored("period", sheet)[::2] == ["2023-Q3", "2023-Q4"]


def test_the_month_of_a_forecast_is_not_its_period():
    sheet = "|Item|2024 Proj.|<|2025 Proj.|<\n|^|Jun|Jul|Jun|Jul\n|Eggs|1.5|2.5|3.5|4.5"
    assert stored("period", sheet) == ["2024", "2024", "2025", "2025"]


@pytest.mark.parametrize(
    ("title", "note", "months"),
    [
        ("Grain supply", "", ["07", "07"]),
        ("Grain supply, year beginning June 1", "", ["06", "06"]),
        ("Grain supply", "Note: Fiscal years ending March 31.", ["04", "04"]),
        ("Grain supply", "Note: Year beginning October 1 for corn; June 1 for oats.", ["10", "06"]),
        ("Grain eaten by pupils", "", ["09", "09"]),
    ],
)
def test_a_split_year_starts_when_the_table_says(title, note, months):
    sheet = listing(title, "Corn", "Oats", head="2022/23", below=note)
    assert stored("period", sheet) == [f"2022-{month}-01/P1Y" for month in months]


def test_a_step_that_echoes_the_title_is_dropped_unless_it_tells_values_apart():
    title = "Выпуск по отраслям"
    assert stored("path", listing(title, "по отраслям:", "  химия", "  физика", head="Выпуск")) == [
        title,
        f"{title} / химия",
        f"{title} / физика",
    ]
    assert len(set(stored("path", listing(title, "Всего", "Выпуск")))) == 2
    assert stored("path", listing("Прием и выпуск", "Прием", "Выпуск"))[1] == "Прием и выпуск / Выпуск"


def test_parts_take_the_unit_of_their_total():
    sheet = "||Отчетов|Направлено на|<\n||^|Общий объем, тыс рублей|Рекламу\n|Торговля|1,5|2,5|3,5"
    assert stored("unit", sheet) == ["", "тыс. руб.", "тыс. руб."]


def test_prices_and_ratios_do_not_inherit_an_amount():
    rows = ["Stocks", "Avg. Farm Price", "Stocks to Use Ratio", "Per capita (number)", "Avg. Price (c/lb)"]
    sheet = "|Item|2022|2023\n||Million Bales|<" + "".join(f"\n|{row}|1.5|2.5" for row in rows)
    assert stored("unit", sheet)[::2] == ["million bales", "", "", "number", "cents/pound"]


def test_the_parts_of_a_rate_do_not_inherit_an_amount():
    sheet = "|Labor force (thousands)|<|<\n||2022|2023\n|Employed|15|16\n|Unemployment rates\n|  Men|3.5|3.6"
    assert stored("unit", sheet)[::2] == ["thousand", "%"]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Mil doz|Bil lbs", ["million dozen", "billion pounds"]),
        ("Dol./cwt|1,000 acres", ["dollars/cwt", "thousand acres"]),
        ("1,000|Dollars", ["thousand", "dollars"]),
        ("1,000|1,000", ["thousand"] * 2),
        ("1,000 Short Tons, |Raw Value", ["thousand short tons raw value"] * 2),
        ("Thousand Short| Tons", ["thousand short tons"] * 2),
    ],
)
def test_rows_of_units(typed, expected):
    assert stored("unit", f"|Item|Made|Sold\n||{typed}\n|Farms|1.5|2.5\n|Mills|3.5|4.5") == expected * 2


def test_a_thousand_is_a_unit_in_brackets_and_a_figure_beside_a_label():
    found = relations("|Item|Farms (1,000)|Mills\n|Large|1,000|1,000\n|Small|2.5|3.5")[0]
    assert ([leaf.unit for leaf in found.leaves[:2]], found.facts[0].value) == (["thousand", ""], 1000)


def test_wordy_open_classes_leave_the_table_its_unit():
    ages = ["в возрасте, лет:", "  до 22 лет включительно", "  23", "  24", "  25", "  26 лет и старше"]
    assert set(stored("unit", listing("Аспиранты, человек", *ages))) == {"человек"}


def test_the_territory_of_a_total_is_that_of_its_parts_and_then_of_the_document():
    totals = [listing(f"Расходы {n}", "Всего по Российской Федерации", "Торговля") for n in "АБВ"]
    plain = [listing(f"Доходы {n}", "Связь", "Торговля") for n in "АБВГ"]
    assert stored("territory", totals[0]) == ["RU", "RU"]
    assert stored("territory", *totals, *plain) == ["RU", "RU"]
    assert stored("territory", totals[0], *plain) == [None, None]


def test_countries_are_territories_and_their_groups_are_not():
    labels = ["World", "United States", "Total Foreign", "  Brazil", "  European Union", "  Turkey"]
    sheet = listing("World Wheat Output", *labels)
    assert stored("territory", sheet) == ["WORLD", "US", None, "BR", "EU", "TR"]
    assert set(stored("path", sheet)) == {"Wheat Output", "Wheat Output / Total Foreign"}
    assert stored("territory", listing("Meat", "Beef", "Turkey")) == [None, None]
    assert stored("territory", listing("Output", "Canada", "  Manitoba")) == ["CA", "CA-MB"]


@pytest.mark.parametrize(
    ("title", "before", "own", "expected"),
    [
        ("Экспорт Тульской области", 0, None, "70000000"),
        ("Экспорт", 0, "Тульская область", "70000000"),
        ("Экспорт", 2, None, "RU"),
        ("Прибывшие по гражданству", 0, None, None),
    ],
)
def test_foreign_countries_stay_in_the_path(title, before, own, expected):
    sheets = [listing(f"Ввод жилья в России {n}", "Село", "Город") for n in "АБ"[:before]]
    sheets.append(listing(title, "Китай", "Республика Корея", "Казахстан"))
    assert stored("territory", *sheets, territory=own) == [expected] * 3
    assert stored("path", *sheets, territory=own)[0].endswith(" / Китай")


@pytest.mark.parametrize("title", ["Calls, Port of New York/New Jersey", "Экспорт зерна в Китай"])
def test_a_port_or_a_destination_is_no_territory(title):
    assert stored("territory", listing(title, "Tankers", "Barges")) == [None, None]


def test_headers_over_the_stub_alone_are_not_part_of_the_title():
    sheet = """
        |!ВВОД ОБЪЕКТОВ - ЛУЖСКОЕ ГОРОДСКОЕ ПОСЕЛЕНИЕ|<|<
        |по назначению|~в соответствующих
        ||~единицах
        |Склад|кв.м|12,5
        |Гараж|кв.м|13,5
    """
    assert stored("path", sheet)[0] == "Ввод объектов - Лужское городское поселение / Склад"


def test_a_misnumbered_table_loses_the_running_head():
    sheet = "|~Показатели регионов|<\n|~16. ТРАНСПОРТ|<\n" + listing("17.9. ДОРОГИ", "Город", "Село")
    assert stored("path", sheet)[0] == "Транспорт / Дороги / Город"


def test_a_bare_multiplier_does_not_borrow_an_unsuitable_measure():
    sheet = "|Item|2022|2023\n||Million Cwt|<\n|Stocks|1.5|2.5\n|Harvested Acres (mil.)|3.5|4.5"
    assert stored("unit", sheet)[::2] == ["million cwt", "million"]


def test_a_quoted_name_keeps_its_territory():
    title = "Расходы программы «Цифровая экономика Российской Федерации»"
    assert stored("path", listing(title, "Связь", "Кадры"))[0] == f"{title} / Связь"


@pytest.mark.parametrize(("unit", "canonical"), [("рублей", "руб."), ("в процентах", "%")])
def test_a_rank_does_not_take_the_unit_of_what_is_ranked(unit, canonical):
    sheet = (
        f"|Доходы\n|({unit})\n||2019|Место, занимаемое в Российской Федерации 2019\n|Курская область|35|22"
    )
    (relation,) = normalise(tables(sheet), rules(), Context())
    assert [leaf.unit for leaf in relation.leaves] == [canonical, ""]


def test_a_whole_keeps_its_own_breakdown_beside_its_indented_parts():
    names = [
        "Приволжский федеральный округ",
        "    Кировская область",
        "    Самарская область",
        "    Пермский край",
        "        Коми-Пермяцкий округ, входящий в состав Пермского края",
    ]
    rows = "".join(f"\n|{name}|Оба пола|село|{n}5|{n}7" for n, name in enumerate(names, 1))
    sheet = f"|!Число умерших|<|<|<|<\n||||2001|2002{rows}"
    assert set(stored("path", sheet)) == {"Число умерших / Оба пола / село"}
    assert stored("territory", sheet)[2::2] == ["33000000", "36000000", "57000000", "57100000"]


def test_a_unit_typed_on_two_lines_keeps_its_multiplier():
    sheet = "|!Население|<|<\n||Всего, млн.|Доля, %\n||человек|\n|2019|92.7|47.1\n|2020|93.4|47.2"
    assert stored("unit", sheet)[0] == "млн человек"


def test_numerals_under_years_are_quarters():
    sheet = "|!Output|<|<|<|<|<\n||2018|<|<|<|2019\n||I|II|III|IV|I\n|Mining|1.5|2.5|3.5|4.5|5.5"
    assert stored("period", sheet) == ["2018-Q1", "2018-Q2", "2018-Q3", "2018-Q4", "2019-Q1"]
    assert set(stored("path", sheet)) == {"Output / Mining"}
    assert not any(fact.doubt for fact in relations(sheet, territory="Ohio")[0].facts)


def test_numerals_that_may_be_classes_are_doubted():
    sheet = "|!Waste, tonnes|<|<|<|<\n||2018|<|<|<\n||I|II|III|IV\n|Mining|1.5|2.5|3.5|4.5"
    assert all(fact.doubt for fact in relations(sheet, territory="Ohio")[0].facts)


def test_the_corner_of_an_untitled_table_may_be_its_title():
    sheet = "|Gross debt of general government (percent)|2019|2020\n|France|97.4|114.6\n|Spain|98.2|120.4"
    assert set(stored("path", sheet)) == {"Gross debt of general government"}
    assert set(stored("unit", sheet)) == {"%"}


def test_a_copyright_line_neither_names_nor_dates_a_table():
    sheet = listing(
        "Residents|<\n|Office Crown Copyright Reserved [from Datastore on 22 November 2021]", "Men", "Women"
    )
    assert stored("path", sheet) == ["Residents / Men", "Residents / Women"]
    assert set(stored("period", sheet)) == {"2020"}
