import pytest

from loader.checks import check_relations, failures
from loader.normaliser import Context, normalise
from loader.writer.database import Database
from loader.writer.load.revisions import check_revisions
from tests.support.grids import rules, tables
from tests.support.relations import batch, query, relation, write

URAL = {
    "Уральский федеральный округ": ["100,4", "110,9", "121,5", "132,1"],
    "Курганская область": ["10,1", "11,2", "12,3", "13,4"],
    "Свердловская область": ["40,1", "44,2", "48,4", "52,6"],
    "Тюменская область": ["20,1", "22,3", "24,4", "26,5"],
    "Челябинская область": ["30,1", "33,3", "36,4", "39,6"],
}
GRAIN = {
    "Зерно": ["100", "110", "120", "130"],
    "  пшеница": ["60", "65", "70", "75"],
    "  рожь": ["30", "34", "38", "42"],
    "  овес": ["10", "11", "12", "13"],
}


def check(rows, unit="тыс. т", years=4, note="", **changed):
    """`C5="1"` retypes a cell. The figures begin at B4."""
    lines = ["|!Сбор", f"|({unit})", "||" + "|".join(map(str, range(2020, 2020 + years)))]
    for number, (label, figures) in enumerate(rows.items(), 4):
        typed = [changed.get(f"{letter}{number}", text) for letter, text in zip("BCDE", figures, strict=True)]
        lines.append(f"|{label}|" + "|".join(typed[:years]))
    relations = normalise(tables("\n".join([*lines, f"|{note}"])), rules(), Context())
    return check_relations(relations, rules())


def test_totals_within_rounding_give_no_finding():
    assert check(URAL) == check(GRAIN) == []


TENS = {
    "Зерно": ["3320", "4570", "5610", "6240"],
    "  пшеница": ["2110", "3150", "4030", "4780"],
    "  рожь": ["1220", "1420", "1580", "1460"],
}


@pytest.mark.parametrize(("unit", "cells"), [("человек", ["C4"]), ("т", [])])
def test_only_counted_things_are_held_to_add_up_exactly(unit, cells):
    parts = {f"  вид {name}": [str(7 * n + year) for year in range(4)] for n, name in enumerate("абвг", 1)}
    parts = {label: [*figures, *figures] for label, figures in parts.items()}
    totals = [str(70 + 4 * (year % 4) + 2 * (year == 1)) for year in range(8)]
    rows = (f"|{label}|" + "|".join(figures) for label, figures in {"Все виды": totals, **parts}.items())
    lines = ["|!Сбор", f"|({unit})", "||" + "|".join(map(str, range(2010, 2018))), *rows]
    relations = normalise(tables("\n".join(lines)), rules(), Context())
    assert [finding.cell for finding in check_relations(relations, rules())] == cells


def test_figures_rounded_to_tens_may_be_off_by_ten_and_no_more():
    assert check(TENS, "т") == []
    assert [finding.cell for finding in check(TENS, "т", D5="4330")] == ["D4"]


@pytest.mark.parametrize(("detailed", "clashes"), [("10,46", 0), ("10,44", 1), ("10,4", 1)])
def test_a_figure_printed_again_with_more_digits_is_no_clash(detailed, clashes):
    table = "|!Сбор\n|(тыс. т)\n||2020|2021\n|Курганская область|{}|11,5\n|Омская область|1,5|2,5\n|\n"
    relations = normalise(tables(table.format("10,5") + table.format(detailed)), rules(), Context())
    assert [f.kind for each in relations for f in each.findings] == ["clash"] * clashes


def test_a_wrong_digit_is_found_with_its_column_group_and_cell():
    (finding,) = check(URAL, C6="74,2")
    assert (finding.kind, finding.place, finding.cell) == ("territory-total", "Sheet1", "C4")
    assert finding.message == (
        "Сбор, 2021: the territories of Уральский федеральный округ (C5 to C8) add up to 141, "
        "but the total is 110,9; C6 (74,2) is the likeliest to be wrong"
    )
    assert failures([finding]) == [finding]


def test_a_wrong_total_is_found_in_a_table_of_one_column():
    assert [finding.cell for finding in check(URAL, years=1, B4="109,4")] == ["B4"]


def test_a_wrong_part_is_found():
    (finding,) = check(GRAIN, D6="88")
    assert (finding.kind, finding.cell) == ("parts-total", "D4")
    assert "'пшеница', 'рожь', 'овес'" in finding.message and "D6 (88)" in finding.message


def test_two_breakdowns_of_one_total_are_checked_apart():
    rows = {**GRAIN, "  озимые": ["45", "50", "55", "60"], "  яровые": ["55", "60", "65", "70"]}
    assert check(rows) == []
    (finding,) = check(rows, E9="90")
    assert "'озимые', 'яровые'" in finding.message


@pytest.mark.parametrize("sign", ["к", "…", ""])
def test_a_withheld_or_blank_figure_is_not_zero(sign):
    assert check(URAL, C6=sign) == []
    assert len(check(URAL, C6=sign, C8="333,3")) == 1  # the known parts alone are too much


def test_a_dash_is_zero():
    assert len(check(URAL, C6="-")) == 1


def test_what_does_not_add_up_by_nature_is_left_alone():
    assert check(URAL, unit="в процентах", C6="74,2") == []
    wages = {name: ["500", "510", "520", "530"] for name in URAL}
    assert check(wages, unit="рублей") == check(wages, unit="рублей", years=1) == []
    assert check({name: figures for name, figures in GRAIN.items() if name != "  рожь"}) == []


def test_a_change_of_method_is_no_finding():
    assert check(URAL, B4="123,7", C4="134,3") == []
    assert check(URAL, C4="134,3", note="Примечание. В 2021 г. итог включает нераспределенные данные.") == []


def test_whole_numbers_padded_with_a_zero_are_rounded_as_whole_numbers():
    assert check(URAL, C4="111,0", C5="11,0", C6="44,0", C7="22,0", C8="33,0") == []


def test_old_years_may_be_counted_in_old_or_new_borders():
    rows = {
        "Сибирский федеральный округ": ["50", "55", "36", "39"],
        "Алтайский край": ["10", "11", "12", "13"],
        "Омская область": ["20", "22", "24", "26"],
        "Республика Бурятия": ["20", "22", "24", "26"],
    }
    assert check(rows) == []


def revisions(db, old, new):
    write(db, *(batch(name, relation(figures)) for name, figures in (("2020/a", old), ("2021/a", new))))
    with Database(db) as database, database.transaction("write") as connection:
        return check_revisions(connection, 2)


def test_a_load_is_compared_with_the_two_newest_reports_that_print_its_indicator(db):
    unrelated = [batch(f"other/{n}", relation([("N", 2030, 1.0)], path=("Лён",))) for n in range(7)]
    editions = [batch(f"{year}/a", relation([("N", 2000, 12.5)])) for year in (2019, 2017, 2018, 2016)]
    write(db, batch("2001/a", relation([("N", 2000, 125.0)])), *unrelated, *editions)
    with Database(db) as database, database.transaction("load") as connection:
        named = [finding.message.split()[-3] for finding in check_revisions(connection, 1)]
    assert named == ["2019/a", "2018/a"]


def test_a_revision_by_a_power_of_ten_is_found_and_stored(db):
    old = [("N", 2018, 12.5), ("N", 2019, 13.5), ("S", 2018, 41.0), ("S", 2019, 0.2), ("ALL", 2019, 70.0)]
    new = [
        ("N", 2018, 12500.0),
        ("N", 2019, 13900.0),
        ("S", 2018, 4.1),
        ("S", 2019, 2.0),
        ("ALL", 2019, 75.0),
    ]
    assert [(finding.cell, finding.message) for finding in revisions(db, old, new)] == [
        (
            "B1",
            "12500.0 is about 1000 times larger than 12.5 in 2020/a (1, B1); "
            "so are 1 more of this indicator's figures",
        ),
        ("B3", "4.1 is about 10 times smaller than 41.0 in 2020/a (1, B3)"),
    ]
    assert query(db, "SELECT load_id, kind FROM findings") == [(2, "revision-factor")] * 2
