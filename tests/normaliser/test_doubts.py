from loader.records.reasons import Doubt
from tests.support.normalising import REGIONS, doubts, relation


def test_a_doubt_touches_the_values_under_its_headers_and_makes_one_finding():
    doubt = Doubt("odd", "odd head", "the head is odd", cell="B2", headers=frozenset({0}))
    found = relation("Сбор, т", ["2019", " март", " май", "2020"], REGIONS[:2], doubts=(doubt, doubt))
    assert doubts(found) == ["odd head", "odd head", None] * 2
    assert [each[:4] for each in found.findings] == [("odd", "4 values: the head is odd", "1", "B2")]


def test_doubts_of_a_cell_and_of_the_table_add_up():
    cell = Doubt("odd", "odd cell", "the cell is odd", cells=frozenset({("1", "C2")}))
    found = relation(
        "Сбор, т", ["2019", "2020"], doubts=(cell, Doubt("close", "close choice", "it was close"))
    )
    assert doubts(found) == ["close choice", "odd cell; close choice"]
    assert [each.cell for each in found.findings] == ["C2", "C1"]
