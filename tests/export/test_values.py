"""`statload export`."""

import csv
import io
import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import replace
from datetime import date, datetime
from typing import get_args

import pyarrow.parquet as pq
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook
from pysdmx.io import read_sdmx

from loader.errors import ConfigError
from loader.export.selection import Filters
from loader.export.sheets import layouts
from loader.export.sheets import xlsx as sheet_xlsx
from loader.export.sheets.csv import write_csv
from loader.export.sheets.model import Column, Sheet
from loader.export.values import export_values
from loader.records.relation import Territory
from loader.records.table import Status
from loader.rules import load_rules
from loader.writer.load.store import open_store
from loader.writer.schema.views import COLUMNS
from tests.support import ROOT
from tests.support.commands import harvest, statload
from tests.support.relations import batch, relation, write


def periods(codes):
    return list(map(load_rules().periods.parse, codes))


def changed(source, **columns):
    rows = zip(source.facts, *columns.values(), strict=True)
    return replace(
        source, facts=tuple(fact._replace(**dict(zip(columns, new, strict=True))) for fact, *new in rows)
    )


def exported(db, across=None, **filters):
    output = io.BytesIO()
    export_values(db, output, Filters(**filters), across=across)
    return list(csv.DictReader(io.StringIO(output.getvalue().decode(), newline="")))


@pytest.fixture
def loaded(db):
    with open_store(db) as store:
        store.save_territories([Territory("01000000", "Горный край", "subject")])
    grain = relation([("N", 2019, 1.5), ("N", 2020, -2.0), ("01000000", 2020, None)])
    grain = changed(grain, status=["observed", "coarse", "withheld"], raw=["1,5", "-2,0", "…"])
    flax = relation([(None, 2020, 3.0), (None, 2020, 4.0), ("S", None, 5.0), (None, 2019, 6.0)], ("Лён",))
    write(db, batch("new", grain, flax), batch("old", relation([("N", 2019, 0.5)])))
    return db


def test_long_csv_has_the_columns_of_the_views(loaded):
    rows = exported(loaded)
    assert set(rows[0]) == set(COLUMNS)
    assert [row["value"] for row in rows] == ["", "1.5", "-2", "5", "6", "3", "4"]
    assert (rows[0]["territory_code"], rows[2]["raw"]) == ("01000000", "-2,0")


def test_filters(loaded):
    def values(**filters):
        return [row["value"] for row in exported(loaded, **filters)]

    assert values(indicators=["зерно"], periods=["2020"]) == ["", "-2"]
    assert values(territories=["xx-n"]) == values(territories=["Северной"]) == ["1.5", "-2"]
    assert values(territories=["N", "S"], periods=["..2019"], vintages=True) == ["1.5", "0.5"]
    assert values(reports=["old"]) == []
    assert values(reports=["old"], vintages=True) == ["0.5"]
    for message, filters in {
        "2 territories match": {"territories": ["область"]},
        "did you mean 'Горный край'": {"territories": ["Гарный край"]},
        "no report matches": {"reports": ["it's"]},
        "is not a period": {"periods": ["2020-13"]},
        "ends before": {"periods": ["2020..2019"]},
    }.items():
        with pytest.raises(ConfigError, match=message):
            values(**filters)


def test_a_period_takes_in_the_shorter_ones_that_begin_in_it(db):
    codes = ["2019-09-01/P1Y", "2020-Q1", "2020", "2020-12-31", "2021-01-01/P5Y"]
    write(db, batch("a", changed(relation([("N", 2020, 1.0)] * 5), period=periods(codes))))
    expected = {
        "2019": codes[:1],
        "2020": codes[1:4],
        "2020-12": codes[3:4],
        "2020-12-31": codes[3:4],
        "2020-q1": codes[1:2],
        "2019-2021": codes[:4],
        "2020..": codes[1:],
    }
    assert {text: [row["period"] for row in exported(db, periods=[text])] for text in expected} == expected


def test_wide_keeps_signs_and_values_with_no_key(loaded):
    names = ("territory_code", "2019", "2020", "no period", "statuses")
    assert [[row[name] for name in names] for row in exported(loaded, "period")] == [
        ["01000000", "", "…", "", "2020: withheld"],
        ["N", "1.5", "-2", "", "2020: coarse"],
        ["S", "", "", "5", ""],
        ["", "6", "3", "", ""],
        ["", "", "4", "", ""],
    ]
    rows = exported(loaded, "period", territories=["N"], vintages=True)
    assert [(row["report"], row["2019"], row["2020"]) for row in rows] == [
        ("new", "1.5", "-2"),
        ("old", "0.5", ""),
    ]


@pytest.mark.parametrize("across", ["territory", "indicator"])
def test_every_wide_layout_holds_every_value(loaded, across):
    rows = exported(loaded, across, vintages=True)
    columns = list(rows[0])[list(rows[0]).index("statuses") + 1 :]
    cells = [row[name] for row in rows for name in columns if row[name]]
    assert sorted(cells) == ["-2", "0.5", "1.5", "3", "4", "5", "6", "…"]


def test_parquet_is_typed(loaded, tmp_path):
    export_values(loaded, tmp_path / "long.parquet", Filters())
    first, second, *_ = pq.read_table(tmp_path / "long.parquet").to_pylist()
    assert (first["territory_code"], first["value"]) == ("01000000", None)
    assert (second["value"], second["period_end"]) == (1.5, date(2019, 12, 31))
    export_values(loaded, tmp_path / "wide.parquet", Filters(["зерно"]), across="period")
    wide = pq.read_table(tmp_path / "wide.parquet").to_pydict()
    assert (wide["2020"], wide["statuses"][0]) == ([None, -2], "2020: withheld")


def test_parquet_without_pyarrow(loaded, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(ConfigError, match=r"\.\[parquet\]"):
        export_values(loaded, tmp_path / "a.parquet", Filters())
    assert not (tmp_path / "a.parquet").exists()


def test_an_sdmx_library_reads_every_status(db, tmp_path):
    statuses = get_args(Status)
    codes = ["2014", "2015-S1", "2016-Q2", "2017-03", "2018-01-01", "2019-01-01/P9M", "2020-09-01/P1Y"]
    figures = relation([("N", 2020, value) for value in (1.5, 230.0, 0.0, None, None, None, None)])
    write(db, batch("a", changed(figures, status=statuses, period=periods(codes))))
    export_values(db, tmp_path / "a.sdmx.csv", Filters())
    (dataset,) = read_sdmx(tmp_path / "a.sdmx.csv").data
    assert dataset.short_urn == "Dataflow=STATLOAD:OBSERVATIONS(1.0)"
    assert list(dataset.data["TIME_PERIOD"]) == codes
    assert list(map(float, dataset.data["OBS_VALUE"][:3])) == [1.5, 230, 0]
    flags = ["".join(dataset.data[name]) for name in ("OBS_STATUS", "CONF_STATUS", "FREQ")]
    assert flags == ["AENMOMQ", "FFFFFFC", "ASQMD_OA"]


def test_sdmx_has_each_key_once_and_counts_what_it_leaves_out(loaded, tmp_path):
    done = export_values(loaded, tmp_path / "a.sdmx.csv", Filters(vintages=True))
    data = read_sdmx(tmp_path / "a.sdmx.csv").data[0].data
    assert (done.values, done.unkeyed) == (5, 3)
    assert list(data["REF_AREA"]) == ["01000000", "N", "N", "N", "_X"]
    assert list(data["REPORT"][1:3]) == ["new", "old"]


def test_xlsx_keeps_text_as_text(db, tmp_path):
    texts = ["=1+1", "{=1+1}", "007", "#N/A", "<r>a & b</r>", "mailto:a", "a\x0bb\uffff", "я" * 40_000]
    write(db, batch("a", changed(relation([("N", 2000 + n, 1.5) for n in range(8)]), raw=texts)))
    assert export_values(db, tmp_path / "a.XLSX", Filters()).truncated == 1
    columns = {head.value: cells for head, *cells in load_workbook(tmp_path / "a.XLSX").active.columns}
    assert {cell.data_type for cell in columns["raw"]} == {"s"}
    assert [cell.value for cell in columns["raw"]] == [*texts[:6], "a_x000B_b_xFFFF_", "я" * 32_767]
    assert (columns["value"][0].value, columns["period_end"][0].value) == (1.5, datetime(2000, 12, 31))


def test_xlsx_goes_on_in_further_sheets(loaded, tmp_path, monkeypatch):
    monkeypatch.setattr(sheet_xlsx, "MAX_ROWS", 4)
    monkeypatch.setattr(sheet_xlsx, "MAX_COLUMNS", 8)
    export_values(loaded, tmp_path / "a.xlsx", Filters(), across="period")
    pages = [list(page.values) for page in load_workbook(tmp_path / "a.xlsx")]
    assert [(len(page), page[0][6:]) for page in pages] == [
        (rows, head) for rows in (4, 3) for head in (("2019", "2020"), ("no period",))
    ]
    assert [cell for page in pages for row in page[1:] for cell in row[6:] if cell] == [
        "…",
        1.5,
        -2,
        5,
        6,
        3,
        4,
    ]
    assert pages[0][1][3] == pages[1][1][3] == "01000000"


@given(st.lists(st.text('=+-@;,"\t\r\n\0 1aя'), min_size=2, max_size=2))
def test_no_csv_field_is_a_formula_at_either_separator(texts):
    output = io.BytesIO()
    write_csv(Sheet([Column(text) for text in texts], [texts]), output)
    lines = output.getvalue().decode().splitlines()
    assert [len(row) for row in csv.reader(lines)] == [2, 2]
    for field in next(csv.reader(lines)):
        for part in field.split(";"):
            assert not re.match(r"\s*[=+\-@]", part) or re.fullmatch(r"-+|[+-][1 ,]+", part)


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "a.parquet"])
def test_a_failed_export_leaves_the_old_file_alone(loaded, tmp_path, monkeypatch, name):
    def interrupted(rows, _):
        yield next(rows)
        raise KeyboardInterrupt

    (folder := tmp_path / "out").mkdir()
    (folder / name).write_text("old")
    monkeypatch.setattr(layouts, "_counted", interrupted)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with pytest.raises(KeyboardInterrupt):
        export_values(loaded, folder / name, Filters())
    assert {file.name: file.read_text() for file in folder.iterdir()} == {name: "old"}


def test_a_load_during_an_export_does_not_show_in_it(loaded, monkeypatch):
    before, stream = exported(loaded, "period"), layouts.stream

    def after_a_load(*arguments):
        write(loaded, batch("newest", relation([("N", 2021, 9.0)])))
        return stream(*arguments)

    monkeypatch.setattr(layouts, "stream", after_a_load)
    assert exported(loaded, "period") == before


def test_the_command_and_its_manual(db, tmp_path):
    def run(*arguments):
        return statload(*arguments, "--db", db, cwd=tmp_path)

    run("load", harvest(tmp_path / "grain.xlsx"))
    printed = run("export", "--wide", "-t", "Курская").stdout
    assert printed.splitlines()[1].endswith("38000000,Курская область,2020: no_data,30.5,…")
    assert run("export", "a.csv", "--wide", "-t", "Курская").stderr == "Wrote 2 values to a.csv\n"
    assert (tmp_path / "a.csv").read_text("utf-8") == f"\ufeff{printed}"
    for name, message in {"a.txt": "tells no format", "missing/a.csv": "create its folder"}.items():
        failed = run("export", name)
        assert (failed.returncode, failed.stderr.count("\n"), message in failed.stderr) == (2, 1, True)
    manual = (ROOT / "docs/export.md").read_text("utf-8")
    results = [run(*shlex.split(line)) for line in re.findall(r"(?m)^statload (.+)", manual)]
    assert {(result.returncode, "warning" in result.stderr) for result in results} == {(0, False)}


def test_a_reader_that_stops_early_causes_no_complaint(db, tmp_path):
    write(db, batch("a", relation([(None, 2020, float(n)) for n in range(5000)])))
    command = [sys.executable, "-m", "loader", "export", "--db", db]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"indicator_code,")
        process.stdout.close()
        assert process.stderr.read() == b""
    assert list(tmp_path.glob("*-wal")) == []
