"""Panels, in Python and in `statload export`."""

import csv
import io
from dataclasses import replace
from datetime import date

import pyarrow.parquet as pq
import pytest
from openpyxl import load_workbook

import loader
from loader.export.selection import Filters
from loader.export.values import export_values
from loader.mapping import load_mapping
from loader.records.relation import Period
from loader.rules import load_rules
from loader.rules.periods.dates import from_sdmx
from loader.writer.load.rebinding import apply_mapping
from loader.writer.load.store import open_store
from loader.writer.queries.years import years_of
from tests.support.commands import statload
from tests.support.relations import batch, relation, write

MAPPING = """
indicators: [{code: POP, name: Population, unit: тыс. человек}]
bindings: [{path: Численность населения / на конец года, to: POP}]
"""


def period(code):
    if len(code) == 10:
        return Period(code, date.fromisoformat(code), date.fromisoformat(code))
    return from_sdmx(code if "/" in code else f"{code}-01-01/P1Y")


def series(path, unit, *figures):
    source = relation([(where, None, value) for where, _, value in figures], path, unit)
    dated = zip(source.facts, figures, strict=True)
    return replace(source, facts=tuple(fact._replace(period=period(when)) for fact, (_, when, _) in dated))


def fill(db):
    people = ("Численность населения", "на конец года"), "тыс. человек"
    wages = [("N", "2019", 30.0), ("N", "2020", 32.0), ("S", "2020", None), ("ALL", "2020", 31.0)]
    old = batch("2020", series(*people, ("N", "2019-12-31", 99.0), ("S", "2019-12-31", 50.0)))
    new = batch(
        "2021",
        series(*people, ("N", "2020-01-01", 100.0), ("N", "2021-01-01", 101.0)),
        series(("Заработная плата",), "руб.", *wages),
        series(("Заработная плата", "врачей"), "руб.", ("N", "2020", 40.0), ("N", "2020-01-01/P9M", 39.0)),
        series(("Численность врачей",), "человек", ("N", "2020", 7.0)),
    )
    write(db, new, old)
    return db


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    return fill(f"sqlite:///{tmp_path_factory.mktemp('panel')}/statload.db")


def test_stocks_line_up_with_flows_and_the_newest_edition_wins(db):
    frame = loader.panel(
        {"pop": "численность населения", "wage": "Заработная плата"}, fill(db), territory="subjects"
    )
    assert list(frame) == ["territory_code", "territory_name", "year", "pop", "wage", "statuses"]
    assert frame.drop(columns=["territory_name", "statuses"]).fillna(-1).to_numpy().tolist() == [
        ["N", 2019, 100, 30],
        ["N", 2020, 101, 32],
        ["S", 2019, 50, -1],
        ["S", 2020, -1, -1],
    ]
    assert frame.statuses.dropna().to_dict() == {3: "wage: no_data"}
    assert frame.attrs["units"] == {"pop": "тыс. человек", "wage": "руб."}


def test_a_period_chooses_the_panels_year(loaded):
    assert loader.panel("населения", loaded, period=2020)["населения"].tolist() == [101]
    with pytest.raises(loader.ConfigError, match="'2020-Q1' is not a year"):
        loader.panel("населения", loaded, period="2020-Q1")


@pytest.mark.parametrize(
    ("codes", "years"),
    [
        (["2019-09-01/P1Y", "2020-09-20", "2021-09-20"], [2019, 2020, 2021]),
        (["2020-01-01", "2020-02-01", "2020-03-01"], [2019]),
        (["2020-01-01/P9M", "2016-01-01/P5Y"], []),
    ],
)
def test_other_periods_stand_for_a_year_only_if_that_is_unambiguous(codes, years):
    assert [year.number for year in years_of(map(period, codes)).values()] == years


@pytest.mark.parametrize(
    ("indicators", "cause"),
    [
        ("численность", r"2 indicators match 'численность'; name one of I\w+ \(Численность врачей"),
        ("числинность", "no indicator matches 'числинность'; did you mean"),
        ({"year": "населения"}, "two columns would be called 'year'"),
        ([], "a panel needs indicators"),
    ],
)
def test_a_column_must_name_one_indicator(loaded, indicators, cause):
    with pytest.raises(loader.ConfigError, match=cause):
        loader.panel(indicators, loaded)


def test_what_has_no_row_is_told(loaded):
    with pytest.warns(UserWarning, match="left out, whose period is not a year or its end: 1"):
        assert loader.panel("плата врачей", loaded)["плата врачей"].tolist() == [40]
    with pytest.warns(UserWarning, match="has no value for these territories and years"):
        assert loader.panel("населения", loaded, territory="countries").empty


def test_a_mapped_indicator_is_found_by_its_printed_name(tmp_path):
    db = fill(f"sqlite:///{tmp_path}/statload.db")
    (tmp_path / "mapping.yaml").write_text(MAPPING, "utf-8")
    with open_store(db) as store, store.transaction("write") as connection:
        apply_mapping(connection, load_mapping([tmp_path / "mapping.yaml"], load_rules()))
    for name in ("POP", "population", "Численность населения", "население численность"):
        assert loader.panel(name, db)[name].tolist() == [100, 101, 50]
    assert set(loader.observations(db, indicator="численность населения").indicator_code) == {"POP"}


def test_the_command_writes_a_panel_and_tells_of_loose_filters(loaded, tmp_path):
    common = "export", "--db", loaded, "-t", "subjects", "-p", "2020.."
    done = statload(*common, "--panel", "-i", "pop=населения", "-i", "Заработная плата", cwd=tmp_path)
    head, *rows = csv.reader(io.StringIO(done.stdout))
    assert (head[3], head[4][:24], done.stderr) == ("pop", "Заработная плата, руб. [", "")
    assert [row[2:5] for row in rows] == [["2020", "101", "32"], ["2020", "", ""]]
    said = statload(*common, "-i", "численность", "-p", "1990", cwd=tmp_path).stderr
    assert "2 indicators match 'численность', and all are taken" in said
    assert "no stored period matches '1990'" in said


def test_years_are_numbers_in_every_format(loaded, tmp_path):
    for name in ("a.xlsx", "a.parquet"):
        assert export_values(loaded, tmp_path / name, Filters(["населения"]), panel=True).values == 3
    assert load_workbook(tmp_path / "a.xlsx").active["C2"].value == 2019
    assert pq.read_table(tmp_path / "a.parquet")["year"].to_pylist() == [2019, 2020, 2019]
