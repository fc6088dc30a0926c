"""Corrections of documents with pages."""

import pytest

from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions
from loader.mapping.corrections import Correction, load_corrections
from loader.mapping.corrections.saving import save_correction
from loader.normaliser import Context
from loader.pipeline.stages import read_document, relate
from tests.support.commands import save_rows
from tests.support.mending import rules, write_corrections
from tests.support.metafiles import font, metafile, table, text

GRAIN = [
    ["", "2019", "2020"],
    ["Wheat", "10.5", "11.5"],
    ["Barley", "20.5", "21.5"],
    ["Oats", "30.5", "31.5"],
]
FRUIT = [["", "2019", "2020"], ["Apples", "1.5", "2.5"], ["Pears", "3.5", "4.5"], ["Plums", "5.5", "6.5"]]
TWO_TABLES = (
    text(50, 75, "Table 1. Grain harvest"),
    table(GRAIN),
    text(50, 275, "Table 2. Fruit harvest"),
    table(FRUIT, top=300),
)
UPPER = {"area": [40, 95, 300, 160], "expect": "Wheat 10,5"}


def relations(path, *fixes):
    file = write_corrections(
        path.parent / "fix.yaml", *({"place": 1} | fix for fix in fixes), report=path.name
    )
    own = load_corrections([file]).for_report("a", str(path))
    return relate(read_document(path, rules(), ReadingOptions(), own), rules(), Context(), own)


def values(found):
    return [[fact.value for fact in relation.facts] for relation in found]


@pytest.fixture
def page(tmp_path):
    (tmp_path / "a.emf").write_bytes(metafile(font(), *TWO_TABLES))
    return tmp_path / "a.emf"


def test_an_area_replaces_the_table_found_there_and_says_why(page):
    grain, fruit = relations(page, UPPER | {"area": [40, 95, 300, 140]})
    assert values([grain]) == [[10.5, 11.5, 20.5, 21.5]]
    assert "Corrected (area [40, 95, 300, 140]): misprint" in [note.text for note in grain.notes]
    assert (len(fruit.facts), fruit.notes) == (6, ())


def test_column_lines_replace_those_found(page):
    grain, _ = relations(page, UPPER | {"columns": [140]} | {"area": [40, 95, 200, 160]})
    assert values([grain]) == [[10.5, 20.5, 30.5]]
    with pytest.raises(DocumentError, match="gives no values"):
        relations(page, UPPER | {"columns": [140]})


def test_a_rejected_area_gives_no_table(page):
    assert values(relations(page, UPPER | {"reject": True})) == [[1.5, 2.5, 3.5, 4.5, 5.5, 6.5]]


def test_a_cell_of_the_second_table_on_a_page_is_corrected(page):
    grain, fruit = values(relations(page, {"cell": "R6C2", "expect": 1.5, "value": 15}))
    assert (grain[0], fruit[0]) == (10.5, 15)


@pytest.mark.parametrize(
    ("fixes", "cause"),
    [
        ([UPPER | {"expect": "Apples"}], "expects 'Apples', but the area begins '2019 2020 Wheat"),
        ([UPPER | {"expect": "Apples", "reject": True}], "expects 'Apples'"),
        ([UPPER | {"area": [400, 400, 500, 500]}], "has no text"),
        ([UPPER | {"place": 2}], "has no page 2"),
        ([UPPER | {"columns": [350]}], "outside the area"),
        ([UPPER, UPPER | {"reject": True}], "overlaps"),
    ],
)
def test_the_guard(page, fixes, cause):
    with pytest.raises(DocumentError, match=cause):
        relations(page, *fixes)


def test_a_workbook_has_no_areas(tmp_path):
    with pytest.raises(DocumentError, match="is for a PDF or EMF"):
        relations(save_rows(tmp_path / "a.xlsx", GRAIN), UPPER)


@pytest.mark.parametrize(
    ("fix", "cause"),
    [
        ({"expect": "a", "reject": True}, "needs an 'area'"),
        (UPPER | {"area": [40, 160, 300, 95]}, "left, top, right and bottom"),
        (UPPER | {"cell": "R1C1"}, "no 'cell'"),
        (UPPER | {"expect": " "}, "some of its words"),
        (UPPER | {"reject": True, "columns": [99]}, "cannot be in one"),
        (UPPER | {"title": "Grain"}, "cannot be in one"),
    ],
)
def test_what_an_area_may_not_say(page, fix, cause):
    with pytest.raises(ConfigError, match=cause):
        relations(page, fix)


def test_a_saved_area_replaces_the_one_it_overlaps(tmp_path):
    file, common = tmp_path / "fix.yaml", {"report": "a", "place": "1", "expect": "x", "reason": "r"}
    boxes = [
        {"area": (0, 0, 9, 9), "reject": True},
        {"area": (0, 20, 9, 30)},
        {"area": (1, 1, 8, 8), "columns": (4,)},
    ]
    fixes = [Correction(**common, **box) for box in boxes]
    for fix in fixes:
        save_correction(file, fix)
    assert [entry.fix for entry in load_corrections([file]).entries] == [fixes[2], fixes[1]]
