"""Each form gives a correction whose `expect` holds, and that does what the form said."""

import pytest

from loader.errors import ConfigError
from loader.extractors import read_grids
from loader.records.table import Table
from loader.review.mending.forms import correction_from
from loader.review.mending.scene import Scene
from loader.structure import read_tables
from tests.support.commands import save_rows
from tests.support.mending import corrected, rules

ROWS = [
    ["Поголовье"],
    [None, "Фермы", "Дворы"],
    ["Скот", 1.5, None],
    ["Коровы", 4.5, 5.5],
    ["Птица", 7.5, 8.5],
]


def mended(folder, cell, **fields):
    grids = list(read_grids(save_rows(folder / "a.xlsx", ROWS)))
    tables = [item for item in read_tables(grids, rules()) if isinstance(item, Table)]
    fix = correction_from(fields, Scene("Sheet", grids, tables, cell), "a.xlsx", "why", str)
    [relation] = corrected(folder, ROWS, fix.model_dump(exclude_defaults=True))
    return {
        f.cell: f"{' / '.join(relation.leaves[f.leaf].path)} {f.territory} {f.period} {f.value} {f.status}"
        for f in relation.facts
    }


@pytest.mark.parametrize(
    ("cell", "fields", "at", "said"),
    [
        ("C3", {"action": "value", "value": "\N{MINUS SIGN}2,5"}, "C3", "-2.5 observed"),
        ("B3", {"action": "value", "value": "1.5", "status": "withheld"}, "B3", "None withheld"),
        ("A4", {"action": "cutin"}, "B5", "Коровы / Птица"),
        ("A5", {"action": "text", "text": "Куры"}, "B5", "Куры"),
        ("B4", {"action": "title", "title": "Стадо"}, "B3", "Стадо / Скот"),
        ("B4", {"action": "period", "period": "2020-Q1"}, "B3", "2020-Q1"),
        ("A1", {"action": "territory", "territory": "Белгородская область"}, "B3", "14000000"),
    ],
)
def test_a_form_reaches_its_values(tmp_path, cell, fields, at, said):
    assert said in mended(tmp_path, cell, **fields)[at]


@pytest.mark.parametrize(("action", "left"), [("drop", ["B3", "B5", "C4", "C5"]), ("skip", [])])
def test_values_are_left_out(tmp_path, action, left):
    assert sorted(mended(tmp_path, "B4", action=action)) == left


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"action": "value", "value": "inf"}, "Type a number"),
        ({"action": "level", "level": "0"}, "whole number"),
        ({"action": "base", "head": "9"}, "above the headers"),
        ({"action": "unit", "unit": " "}, "Type what"),
        ({"action": "area"}, "Draw an area"),
    ],
)
def test_a_form_filled_wrongly_is_refused(tmp_path, fields, cause):
    with pytest.raises(ConfigError, match=cause):
        mended(tmp_path, "B4", **fields)
