from datetime import date
from itertools import permutations

import pytest

from loader.pipeline.edition import infer_edition
from tests.support.relations import batch, query, relation, write

WINNERS = "SELECT period, value, report FROM observations ORDER BY period"


def years(*numbers, path=("Зерно",)):
    return relation([("N", number, 1.0) for number in numbers], path=path)


def test_the_newest_edition_wins_and_spells_in_any_order(new_db):
    editions = [
        batch("z", relation([("N", 2017, 1.0), ("N", 2018, 2.0)], path=("ЗЕРНО", "сбор"))),
        batch("y", relation([("N", 2018, 3.0), ("N", 2019, 4.0)], path=("Зер-но", "СБОР"))),
        batch("x", relation([("N", 2019, 5.0), ("N", 2020, 6.0)], path=("Зерно", "Сбор"))),
    ]
    for order in permutations(editions):
        write(db := new_db(), *order)
        assert query(db, WINNERS) == [("2017", 1, "z"), ("2018", 3, "y"), ("2019", 5, "x"), ("2020", 6, "x")]
        assert query(db, "SELECT path FROM indicators ORDER BY id") == [("Зерно",), ("Зерно / Сбор",)]
        assert query(db, "SELECT count(*) FROM vintages") == [(6,)]


def test_a_spelling_goes_with_the_load_that_printed_it(db):
    write(db, batch("old", years(2019, path=("ЗЕРНО",))), batch("new", years(2020)))
    write(db, batch("new", years(2020, path=("Лён",))))
    assert query(db, "SELECT indicator_path FROM vintages ORDER BY period") == [("ЗЕРНО",), ("Лён",)]


def test_a_spelling_is_found_behind_many_newer_reports(db):
    spelt = [batch(name, years(2000 + n, path=(name,))) for n, name in enumerate(["ЛЁН", "Лён", "лён"])]
    write(db, *(batch(str(year), years(year)) for year in range(2010, 2022)), *spelt)
    write(db, batch("лён", years(2002)))
    assert query(db, "SELECT DISTINCT indicator_path FROM vintages WHERE period < '2002'") == [("Лён",)]


def test_a_newer_sign_beats_an_older_number(db):
    write(
        db,
        batch("2021/a", relation([("N", 2020, None), ("S", 2020, 1.0)])),
        batch("2020/a", relation([("N", 2020, 1.0)])),
    )
    assert query(db, "SELECT value, report FROM observations WHERE territory_code = 'N'") == [
        (None, "2021/a")
    ]


def test_a_filter_never_brings_a_loser_back(db):
    write(db, batch("a", relation([("N", 2020, 1.0)])), batch("b", relation([("N", 2020, 2.0)])))
    for condition in ("report = 'a'", "value = 1", "raw = '1.0'"):
        assert query(db, f"SELECT * FROM observations WHERE {condition}") == []


@pytest.mark.parametrize(("older", "newer"), [("z/2020/a", "a/2021/a"), ("z", "a/2021"), ("B", "a")])
def test_ties_go_to_the_year_in_the_path_and_then_to_the_id(db, older, newer):
    write(db, batch(newer, years(2019)), batch(older, years(2019)))
    assert query(db, WINNERS) == [("2019", 1.0, newer)]


def test_within_a_report_the_first_number_wins(db):
    write(db, batch("a", *(relation([("N", 2020, value)]) for value in (None, 1.0, 2.0))))
    assert query(db, WINNERS) == [("2020", 1.0, "a")]


def test_values_with_an_unknown_territory_or_period_replace_nothing(db):
    figures = [(None, 2020, 1.0), ("N", None, 2.0), (None, None, 3.0), ("N", 2020, 4.0)]
    write(db, batch("a", relation(figures)), batch("b", relation(figures)))
    counts = "SELECT value, count(*) FROM observations GROUP BY value"
    assert dict(query(db, counts)) == {1.0: 2, 2.0: 2, 3.0: 2, 4.0: 1}


@pytest.mark.parametrize(
    ("relations", "latest"),
    [
        ([years(2005, 2010, 2015, 2020)], 2020),
        ([years(2017, 2018, 2020)], 2020),
        ([years(1990, 1991, 2000, 2010, 2020)], 2020),
        ([years(2018, 2019, 2020, 2025, 2030)], 2020),
        ([years(2019, 2020), years(2021, path=("Прогноз",))], 2020),
        ([years(2019, 2020), years(2010, 2011, path=("Закрытый ряд",))], 2020),
        ([relation([("N", 2020, 1.0), ("N", 2021, None)])], 2020),
    ],
)
def test_an_edition_is_dated_by_its_latest_real_figures(relations, latest):
    assert infer_edition(relations, "a").day == date(latest, 12, 31)


def test_the_year_nearest_the_file_counts():
    assert infer_edition([years(None)], "/archive-2024/2021/320199.xlsx") == (None, 2021)
