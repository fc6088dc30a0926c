import csv
import json
from dataclasses import replace
from datetime import date
from io import StringIO
from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from loader.export import relation_to_csv, relation_to_fni, tables_to_json, tables_to_xml
from loader.records.finding import Finding
from loader.records.grid import Box, Cell
from loader.records.relation import Fact, Leaf, Period, Relation
from loader.records.table import Header, Label, Note, Region, Table, Value, ValueStatus
from loader.resources import shipped

SCHEMA = etree.XMLSchema(file=str(shipped("schema") / "table.xsd"))
TABLE = Table(
    regions=(Region("S", (Cell(2, 1, "Harvested", colspan=2), Cell(4, 0, "Братск"))),),
    titles=(Label("Grain harvest", ("1",)),),
    subtitles=(Label("tonnes"),),
    headers=(
        Header(0, None, "column", "Harvested", ("B3",)),
        Header(1, 0, "column", "2004", ("B4",)),
        Header(2, None, "row", "Братск", ("A5",)),
    ),
    values=(
        Value("S", "B5", "640", 640.0, "observed", 1, 2, None),
        Value("S", "C5", "…2)", None, "withheld", 0, 2, None, ("2",)),
    ),
    notes=(Note("1", "Estimate."),),
    findings=(Finding("unreadable-cell", "no number", "S", "D5"),),
)
YEAR = Period("2004", date(2004, 1, 1), date(2004, 12, 31))
LEAVES = (Leaf("I1", ("Grain", "wheat / rye"), "t"), Leaf("I2", ("=1+1",)))


def xml_of(*tables):
    return etree.fromstring(tables_to_xml(tables).encode())


def fact(leaf, value, raw="", territory="25000000", period=YEAR):
    return Fact(leaf, territory, period, value, "observed" if value else "absent", raw, "S", "B5")


def csv_of(*facts):
    return relation_to_csv(Relation("S", "Grain", LEAVES, facts)).splitlines()


def test_json_follows_the_contract():
    [table] = json.loads(tables_to_json([TABLE]))["tables"]
    assert (table["title"], table["subtitles"], table["marks"]) == ("Grain harvest", ["tonnes"], ["1"])
    first = {"row": 0, "col": 1, "rowspan": 1, "colspan": 2, "text": "Harvested"}
    assert table["regions"][0]["cells"][0] == first
    assert [(header["id"], header["parent"]) for header in table["headers"]] == [(1, None), (2, 1), (3, None)]
    assert [(v["cell"], v["value"], v["status"], v["headers"], v["marks"]) for v in table["values"]] == [
        ("B5", 640, "observed", [2, 3], []),
        ("C5", None, "withheld", [1, 3], ["2"]),
    ]
    assert table["notes"] == [{"mark": "1", "text": "Estimate."}]
    assert table["findings"][0]["cell"] == "D5"


def test_only_a_region_on_a_page_has_page_and_bbox():
    cells = (Cell(0, 0, "a"),)
    table = Table((Region("12", cells, Box(72, 90.004, 520.5, 400)), Region("13", cells)))
    paged, flowing = json.loads(tables_to_json([table]))["tables"][0]["regions"]
    assert (paged["page"], paged["bbox"]) == (12, [72, 90, 520.5, 400])
    assert flowing.keys() == {"place", "cells"}


def test_no_tables_is_still_a_document():
    assert json.loads(tables_to_json([])) == {"tables": []}
    assert SCHEMA.validate(xml_of())


def test_xml_nests_headers_and_is_valid():
    root = xml_of(TABLE, TABLE, Table((Region("Contents", ()),)))
    SCHEMA.assertValid(root)
    assert root.xpath("table[1]/columnHeader/columnHeader/columnHeader/@text") == ["2004"]
    first = root.find("table/data/dataElement")
    assert [first.get(name) for name in ("text", "colId", "rowId", "cutId")] == ["640", "2", "3", "0"]


@pytest.mark.parametrize(
    ("path", "name", "wrong"),
    [
        (".//dataElement", "colId", "3"),
        (".//dataElement", "rowId", "9"),
        (".//dataElement", "cutId", "1"),
        (".//columnHeader", "id", "1"),
    ],
)
def test_the_schema_refuses_a_broken_link(path, name, wrong):
    root = xml_of(TABLE)
    root.find(path).set(name, wrong)
    assert not SCHEMA.validate(root)


@given(st.text(), st.sampled_from([status for part in get_args(ValueStatus) for status in get_args(part)]))
def test_any_text_and_status_can_be_written(text, status):
    table = replace(
        TABLE, titles=(Label(text),), values=(TABLE.values[0]._replace(text=text, status=status),)
    )
    SCHEMA.assertValid(xml_of(table))
    assert json.loads(tables_to_json([table]))["tables"][0]["values"][0]["text"] == text


def test_csv_has_a_field_for_each_leaf_and_keeps_signs():
    assert csv_of(fact(0, -640.0), fact(1, None, "-"), fact(1, 1e-7, territory=None, period=None)) == [
        "territory,period,F1,F2",
        "25000000,2004,-640,-",
        ",,,0.0000001",
    ]


def test_csv_loses_no_clashing_value():
    assert csv_of(fact(0, 1.5), fact(0, 2.5), fact(1, 3.0))[1:] == [
        "25000000,2004,1.5,3",
        "25000000,2004,2.5,",
    ]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1+1"])
def test_csv_holds_no_formula(text):
    assert csv_of(fact(0, None, text))[1] == f"25000000,2004,'{text.strip()},"


def test_fni_gives_each_field_its_path():
    relation = Relation("S", "Grain\tharvest", LEAVES, (), notes=(Note("1", 'An "estimate";=1.'),))
    assert list(csv.reader(StringIO(relation_to_fni(relation)), delimiter="\t")) == [
        ["fni", "1"],
        ["title", "Grain harvest"],
        ["place", "S"],
        ["field", "F1", "I1", "t", "Grain", "wheat / rye"],
        ["field", "F2", "I2", "", "'=1+1"],
        ["note", "1", 'An "estimate";=1.'],
    ]
