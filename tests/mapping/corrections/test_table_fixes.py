import pytest

from loader.errors import DocumentError
from tests.support.mending import corrected

CATTLE = [
    ["Поголовье в Курской области в 2019 году"],
    ["(голов)"],
    [None, "Фермы", "Подворья"],
    ["Скот", 10.5, 11.5],
    ["Коровы", 4.5, 5.5],
    ["Птица", 30.5, 31.5],
]
HEAD = {"cell": "B3", "expect": "Фермы"}
COWS = {"cell": "A5", "expect": "Коровы"}


def paths(relations):
    return {f.cell: " / ".join(r.leaves[f.leaf].path[1:]) for r in relations for f in r.facts}


def test_unit_period_and_territory_replace_those_of_the_title(tmp_path):
    fix = HEAD | {"unit": "тысяч голов", "period": "2020-Q1", "territory": "Белгородская область"}
    [relation] = corrected(tmp_path, CATTLE, fix)
    keys = {(relation.leaves[f.leaf].unit, f.period.code, f.territory) for f in relation.facts}
    assert keys == {("тыс. голов", "2020-Q1", "14000000")}


def test_headers_keep_what_they_state_and_gaps_are_no_longer_findings(tmp_path):
    rows = [["Поголовье"], [None, "январь", "февраль"], ["Скот", 1.5, 2.5], ["Падёж, %", 3.5, 4.5]]
    fix = {"expect": "Поголовье", "unit": "голов", "period": 2020, "territory": "14000000"}
    [relation] = corrected(tmp_path, rows, fix)
    assert [leaf.unit for leaf in relation.leaves] == ["голов", "%"]
    assert {fact.period.code for fact in relation.facts} == {"2020-01", "2020-02"}
    assert not relation.findings


def test_a_row_of_numbers_becomes_a_header(tmp_path):
    rows = [*CATTLE[:3], ["Площадь", 0.5, 1.5], *CATTLE[3:]]
    assert "B4" in paths(corrected(tmp_path, rows))
    found = paths(corrected(tmp_path, rows, HEAD | {"header_rows": 2}))
    assert "B4" not in found
    assert found["B5"] == "Скот / Фермы / 0.5"


def test_a_header_row_becomes_values(tmp_path):
    rows = [*CATTLE[:3], [None, 1990, 2010], *CATTLE[3:]]
    assert "B4" not in paths(corrected(tmp_path, rows))
    assert paths(corrected(tmp_path, rows, HEAD | {"header_rows": 1}))["B4"] == "Фермы"


def test_a_column_of_numbers_joins_the_stub(tmp_path):
    found = paths(corrected(tmp_path, CATTLE, HEAD | {"stub_columns": 2}))
    assert sorted(found) == ["C4", "C5", "C6"]


def test_a_rows_level_is_changed(tmp_path):
    assert paths(corrected(tmp_path, CATTLE))["B5"] == "Коровы / Фермы"
    found = paths(corrected(tmp_path, CATTLE, COWS | {"level": 2}))
    assert (found["B5"], found["B6"]) == ("Скот / Коровы / Фермы", "Птица / Фермы")
    indented = [*CATTLE[:4], ["    Коровы", 4.5, 5.5], CATTLE[5]]
    assert paths(corrected(tmp_path, indented))["B5"] == "Скот / Коровы / Фермы"
    assert paths(corrected(tmp_path, indented, COWS | {"level": 1}))["B5"] == "Коровы / Фермы"


def test_a_row_becomes_a_cutin_and_keeps_its_figures(tmp_path):
    found = paths(corrected(tmp_path, CATTLE, COWS | {"cutin": True}))
    assert [found[f"B{row}"] for row in "456"] == ["Скот / Фермы", "Коровы / Фермы", "Коровы / Птица / Фермы"]


@pytest.mark.parametrize(
    ("fix", "message"),
    [
        (HEAD | {"header_rows": 4}, "no figures are left under"),
        (HEAD | {"stub_columns": 3}, "no figures are left beside"),
        (HEAD | {"cutin": True}, "not a row's label"),
        (COWS | {"level": 3}, "level 2 at most"),
        (HEAD | {"territory": "Белгродская область"}, "did you mean"),
        (HEAD | {"period": "soon"}, "not a period"),
    ],
)
def test_a_fix_that_cannot_be_followed_fails(tmp_path, fix, message):
    with pytest.raises(DocumentError, match=rf"fix\.yaml, line 2 does not apply: .*{message}"):
        corrected(tmp_path, CATTLE, fix)


def test_a_period_that_reaches_no_value_fails(tmp_path):
    rows = [["Поголовье"], [None, 2019, 2020], *CATTLE[3:]]
    with pytest.raises(DocumentError, match="every value has its period from a header"):
        corrected(tmp_path, rows, {"expect": "Поголовье", "period": 2021})
