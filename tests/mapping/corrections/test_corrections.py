import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import ConfigError, DocumentError
from loader.mapping.corrections import Correction, load_corrections
from loader.mapping.corrections.model import corrections_schema, position
from loader.mapping.corrections.saving import save_correction
from loader.records.grid import column_letters
from tests.support import ROOT
from tests.support.mending import corrected, write_corrections

GRAIN = [
    ["1.1. Валовой сбор зерна"],
    ["(тысяч тонн)"],
    [None, 2019, 2020, 2021],
    ["Белгородская область", 10.5, "11,5", 12.5],
    ["Брянская область", 20.5, "2l,5", None],
    ["Курская область", 30.5, "…", 32.5],
]
TITLE = {"cell": "A1", "expect": "1.1. Валовой сбор зерна"}


def by_cell(relation):
    return {fact.cell: fact for fact in relation.facts}


def counts(relation):
    return len(relation.facts), dict(relation.ignored), relation.unread


def test_an_overridden_value_keeps_its_printed_text_and_says_why(tmp_path):
    [relation] = corrected(tmp_path, GRAIN, {"cell": "c4", "expect": 11.5, "value": 15.1})
    fact = by_cell(relation)["C4"]
    assert (fact.value, fact.raw, fact.status) == (15.1, "11,5", "observed")
    assert [relation.notes[i].text for i in fact.notes] == ["Corrected (value 15.1): misprint"]
    assert not by_cell(relation)["B4"].notes
    assert counts(relation) == (7, {}, 1)


@pytest.mark.parametrize(
    ("fix", "stored", "counted"),
    [
        ({"cell": "C5", "expect": "2l,5", "value": 21.5}, (21.5, "observed", "2l,5"), (8, {}, 0)),
        ({"cell": "C5", "expect": "2l,5", "status": "no_data"}, (None, "no_data", "2l,5"), (8, {}, 0)),
        ({"cell": "C6", "expect": "…", "value": 0}, (0, "observed", "…"), (7, {}, 1)),
        ({"cell": "D5", "expect": "", "value": 2020}, (2020, "observed", ""), (8, {}, 1)),
        ({"cell": "B4", "expect": "10,5", "drop": True}, None, (6, {"correction": 1}, 1)),
        ({"cell": "C5", "expect": "2l,5", "drop": True}, None, (7, {"correction": 1}, 0)),
    ],
)
def test_every_cell_stays_counted(tmp_path, fix, stored, counted):
    [relation] = corrected(tmp_path, GRAIN, fix)
    fact = by_cell(relation).get(fix["cell"])
    assert (fact and fact[3:6]) == stored
    assert counts(relation) == counted
    assert sum(finding.kind == "unreadable-cell" for finding in relation.findings) == relation.unread


def test_a_header_is_retyped(tmp_path):
    [relation] = corrected(tmp_path, GRAIN, {"cell": "B3", "expect": 2019, "text": 2018})
    assert by_cell(relation)["B4"].period.code == "2018"


def test_one_of_two_tables_is_skipped_or_retitled(tmp_path):
    rows = [*GRAIN, [], ["1.2. Валовой сбор льна"], *GRAIN[1:]]
    title = {"expect": "1.2. Валовой сбор льна", "title": "Лён"}
    first, second = corrected(tmp_path, rows, TITLE | {"skip": True}, title)
    assert counts(first) == (0, {"correction": 8}, 0)
    assert [leaf.path for leaf in second.leaves] == [("Лён",)]
    assert [second.notes[i].text for i in second.table_notes] == ["Corrected (title Лён): misprint"]


@pytest.mark.parametrize(
    ("fix", "message"),
    [
        ({"cell": "B4", "expect": 105, "value": 1}, "expects '105', but the cell has '10.5'"),
        ({"cell": "B40", "expect": 105, "value": 1}, "the cell has ''"),
        ({"cell": "B40", "expect": "", "value": 1}, "not one of the table's values"),
        ({"cell": "D5", "expect": "", "drop": True}, "not one of the table's values"),
        ({"cell": "B3", "expect": 2019, "value": 2018}, "not one of the table's values"),
        ({"cell": "B4", "expect": 10.5, "text": "11"}, "the cell is a value"),
        ({"place": "Shet", "cell": "B4", "expect": 10.5, "value": 1}, "did you mean 'Sheet'"),
        ({"expect": "Лён", "skip": True}, "finds '1.1. Валовой сбор зерна'"),
        ({"cell": "D6", "expect": 32.5, "drop": True}, "line 2 corrects the same thing"),
    ],
)
def test_a_correction_that_does_not_apply_fails_with_its_line(tmp_path, fix, message):
    with pytest.raises(DocumentError, match=r"fix\.yaml, line 8 does not apply") as failure:
        corrected(tmp_path, GRAIN, {"cell": "D6", "expect": 32.5, "value": 3}, fix)
    assert message in str(failure.value)


@pytest.mark.parametrize(
    ("fix", "message"),
    [
        ({"cell": "B4", "value": 1}, "'expect' is missing"),
        ({"cell": "B4", "expect": 1}, "changes nothing"),
        ({"cell": "B4", "expect": 1, "vaule": 1}, "did you mean 'value'"),
        ({"cell": "4B", "expect": 1, "value": 1}, "not an address"),
        ({"cell": "B4", "expect": 1, "value": 1, "drop": True}, "cannot be in one"),
        ({"cell": "B4", "expect": 1, "value": 1, "unit": "т"}, "cannot be in one"),
        ({"cell": "B4", "expect": 1, "value": 1, "status": "absent"}, "has no value"),
        ({"cell": "B4", "expect": 1, "value": 1, "reason": " "}, "'reason'"),
        ({"expect": 1, "value": 1}, "needs a 'cell'"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, fix, message):
    with pytest.raises(ConfigError, match=rf"fix\.yaml, line \d: .*{message}"):
        load_corrections([write_corrections(tmp_path / "fix.yaml", fix)])


def test_a_correction_is_in_its_own_reports_fingerprint_alone(tmp_path):
    def fingerprints(*fixes):
        found = load_corrections([write_corrections(tmp_path / "fix.yaml", *fixes)])
        return [found.for_report(name, name).fingerprint for name in ("/x/a.xlsx", "/x/data.xlsx")]

    one, two = ({"cell": cell, "expect": 1, "value": 2} for cell in ("B4", "B5"))
    assert fingerprints(one, two) == fingerprints(two, one)
    assert fingerprints(one)[0] != fingerprints(two)[0]
    assert fingerprints(one)[1] == fingerprints()[1]


def test_a_correction_for_no_report_or_for_several_is_reported(tmp_path):
    found = load_corrections([write_corrections(tmp_path / "fix.yaml", TITLE | {"skip": True})])
    assert not found.strays({"a": "/x/a.xlsx"})
    assert "line 6: there is no report 'a.xlsx'; did you mean 'a.xls'" in str(*found.strays({"b": "/a.xls"}))
    assert "names 2 reports" in str(*found.strays({"a": "/x/a.xlsx", "b": "/y/a.xlsx"}))


@given(st.integers(0, 99999), st.integers(0, 16383))
def test_addresses_read_back(row, col):
    assert position(f"{column_letters(col)}{row + 1}") == position(f"R{row + 1}C{col + 1}") == (row, col)


def test_the_published_schema_is_current():
    published = ROOT / "schema" / "corrections.schema.json"
    assert json.loads(published.read_text("utf-8")) == corrections_schema()


COMMENTED = """# Опечатки
corrections:
  # first
  - report: a.xlsx
    place: 1.10
    cell: B4  # Белгород
    expect: '10,5'
    reason: misprint
    value: 1  # asked the office

  # second
  - {report: a.xlsx, place: '2', expect: Лён, unit: т, period: 2020, reason: none printed}
# the end
"""


def correction(**keys):
    return Correction(**{"report": "a.xlsx", "place": "1.10", "expect": "10,5", "reason": "why", **keys})


def saved(file):
    return [entry.fix for entry in load_corrections([file]).entries]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_saving_adds_and_replaces_and_keeps_comments(tmp_path, encoding):
    file = tmp_path / "fix.yaml"
    file.write_text(COMMENTED, encoding, newline="\r\n")
    save_correction(file, added := correction(cell="B5", value=2))
    assert file.read_text("utf-8-sig").startswith(COMMENTED.removesuffix("# the end\n"))
    save_correction(file, dropped := correction(cell="B4", drop=True))
    save_correction(file, correction(place="2", expect="Лён", unit="кг"))
    assert saved(file) == [dropped, correction(place="2", expect="Лён", unit="кг", period="2020"), added]
    text = file.read_bytes().decode()
    assert all(f"#{line.partition('#')[2]}\r\n" in text for line in COMMENTED.splitlines() if "#" in line)


@pytest.mark.parametrize("text", ["# mine", "corrections:\n# mine\n", "corrections: []  # mine\n"])
def test_saving_into_a_file_with_no_corrections(tmp_path, text):
    (file := tmp_path / "fix.yaml").write_text(text)
    save_correction(file, fix := correction(cell="B5", value=2))
    assert saved(file) == [fix]
    assert "# mine" in file.read_text()


@settings(max_examples=40)
@given(st.sampled_from(["null", "~", "", "01", "no", "a: #b", " x\ny"]) | st.text(max_size=12))
def test_any_printed_text_survives_saving(tmp_path_factory, text):
    file = tmp_path_factory.mktemp("saved") / "new" / "fix.yaml"
    save_correction(file, fix := correction(cell="B5", expect=text, text=text))
    assert saved(file) == [fix]
