"""Removing and replacing corrections in files that people also edit."""

import pytest

from loader.mapping.corrections import Correction, load_corrections
from loader.mapping.corrections.edits import adding
from loader.mapping.corrections.files import name_for
from loader.mapping.corrections.saving import remove_correction, save_correction

ENTRIES = [
    "  - report: a\n    place: S\n    cell: B4\n    expect: '1'\n    drop: true\n    reason: |\n      - w\n",
    "  - {report: a, place: S, cell: A2, expect: x, unit: кг, header_rows: 1, reason: old}  # its own\n",
    "  -\n    report: a\n    place: 1\n    expect: y\n    reason: z\n    area: [1, 2,\n      3, 4]\n",
]


def text(entries):
    return "# top\ncorrections:\n" + "".join(f"  # {n}\n{entry}" for n, entry in enumerate(entries))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("number", range(3))
def test_removal_leaves_every_other_line(tmp_path, number, newline):
    (file := tmp_path / "a.yaml").write_text(text(ENTRIES), "utf-8", newline=newline)
    remove_correction(file, number)
    rest = text("" if n == number else entry for n, entry in enumerate(ENTRIES))
    assert file.read_bytes().decode() == rest.replace("\n", newline)


@pytest.mark.parametrize("whole", [text(ENTRIES[:1]), f"corrections: [{ENTRIES[1][4:]}  ]"])
def test_the_last_one_is_removed(tmp_path, whole):
    (file := tmp_path / "a.yaml").write_text(whole, "utf-8")
    remove_correction(file, 0)
    assert load_corrections([file]).entries == ()


@pytest.mark.parametrize(
    ("keys", "cell", "actions"),
    [
        ({"unit": "т"}, "A2", {"unit": "т", "header_rows": 1}),
        ({"header_rows": 2}, "B3", {"unit": "кг", "header_rows": 2}),
    ],
)
def test_a_tables_fix_gives_way_whichever_cell_names_it(tmp_path, keys, cell, actions):
    (file := tmp_path / "a.yaml").write_text(text(ENTRIES), "utf-8")
    fix = Correction(report="2021/a", place="S", cell="B3", expect="", reason="new", **keys)
    adding(fix, load_corrections([file]).entries, tmp_path / "b.yaml", lambda _: True).apply()
    [new] = [entry.fix for entry in load_corrections([file]).entries if entry.fix.kind == "table"]
    assert (new.cell, new.actions, new.reason) == (cell, actions, "old; new")


def test_a_report_is_named_so_that_no_other_fits():
    known = {"a": "/data/new/a.xlsx", "2020/a": "/data/2020/a.xlsx"}
    assert [name_for(report, known) for report in known] == ["new/a.xlsx", "2020/a"]


def test_an_entry_that_ends_in_an_alias_is_changed_and_added_to(tmp_path):
    entry = "  - report: a\n    place: S\n    cell: B{}\n    expect: x\n    value: 1\n    reason: {}\n"
    (file := tmp_path / "a.yaml").write_text(
        text([entry.format(1, "&r why"), entry.format(2, "*r")]), "utf-8"
    )
    keys = {"report": "a", "place": "S", "expect": "x", "reason": "why", "drop": True}
    for cell in ("B2", "B3"):
        save_correction(file, Correction(cell=cell, **keys))
    saved = [(entry.fix.cell, *entry.fix.actions) for entry in load_corrections([file]).entries]
    assert saved == [("B1", "value"), ("B2", "drop"), ("B3", "drop")]
    assert "reason: *r\n" in file.read_text("utf-8")


@pytest.mark.parametrize("number", range(3))
def test_one_is_removed_from_a_list_in_brackets(tmp_path, number):
    cells = ["B1", "B2", "B3"]
    entries = (f"{{report: a, place: S, cell: {cell}, expect: x, drop: true, reason: r}}" for cell in cells)
    (file := tmp_path / "a.yaml").write_text(f"corrections: [{', '.join(entries)}]", "utf-8")
    remove_correction(file, number)
    del cells[number]
    assert [entry.fix.cell for entry in load_corrections([file]).entries] == cells
