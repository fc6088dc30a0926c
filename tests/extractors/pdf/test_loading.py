import json
from functools import partial
from io import BytesIO
from pathlib import Path

import pytest
from msoffcrypto.format.ooxml import OOXMLFile
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption

import loader
from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions, read_grids
from loader.workers import jobs_each
from tests.support import ROOT
from tests.support.commands import statload
from tests.support.pdfs import (
    ROWS,
    UNMAPPED,
    VALUES,
    WIDTH,
    drawn,
    scan,
    show,
    sideways,
    table,
    written,
)

SECRET = "пароль-7"
BOOK = ROOT / "examples" / "yearbook.xlsx"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("STATLOAD_PASSWORD", raising=False)


def saved(data, name="a.pdf"):
    Path(name).write_bytes(data)
    return Path(name)


def values(tables):
    return sorted(value["value"] for each in tables for value in each["values"])


def configure(keys):
    Path("config.yaml").write_text(f"settle: 0\nsources:\n  - path: a.pdf\n    {keys}\n")


def test_values_keep_their_page_and_a_scan_is_a_finding():
    [report] = loader.load(saved(drawn(scan, table))).reports
    found = loader.observations(vintages=True)
    assert (sorted(found.value), set(found.place)) == (VALUES, {"2"})
    assert report.findings["no-text-layer"] == 1


def test_a_table_printed_sideways_has_its_box_on_the_page_as_displayed():
    [level] = loader.extract(saved(drawn(table)))
    [turned] = loader.extract(saved(drawn(sideways)))
    x0, top, x1, bottom = level["regions"][0]["bbox"]
    assert turned["values"] == level["values"]
    assert turned["regions"][0]["bbox"] == pytest.approx([top, WIDTH - x1, bottom, WIDTH - x0], abs=0.2)


@pytest.mark.parametrize("marred", ["172", "712", "127", "7", "1 720"])
def test_a_number_with_an_unmapped_glyph_is_not_stored(marred):
    rows = [*ROWS, ("Maize", "5", marred, "6")]
    cells = [
        show(text, 44 + 80 * column, 230 - 16 * row, "F" if text == marred else "H")
        for row, line in enumerate(rows)
        for column, text in enumerate(line)
    ]
    assert values(loader.extract(saved(written("".join(cells), UNMAPPED)))) == sorted([*VALUES, 5, 6])


def test_pages_in_parallel_give_the_same_grids():
    file = saved(drawn(*(partial(table, title=f"Table {n}. Harvest") for n in range(100))))
    grids = list(read_grids(file, ReadingOptions(jobs=2)))
    assert len(grids) == 100 and grids == list(read_grids(file))


def test_spare_cores_go_to_pages():
    assert [jobs_each(4, sizes) for sizes in ([9], [9, 9], [9] * 5, [900, 9, 9, 9])] == [4, 2, 1, 4]


def test_an_encrypted_file_takes_a_password(monkeypatch):
    file = saved(drawn(table, encrypt=StandardEncryption(SECRET, strength=128)))
    with pytest.raises(DocumentError, match="encrypted; give its password with --password"):
        loader.extract(file)
    with pytest.raises(DocumentError, match="does not open it"):
        loader.extract(file, password="other")
    assert (
        values(json.loads(statload("extract", file, "--password", SECRET, cwd=".").stdout)["tables"])
        == VALUES
    )
    monkeypatch.setenv("STATLOAD_PASSWORD", SECRET)
    assert loader.load(file).stored == len(VALUES)


def test_a_file_that_only_forbids_copying_needs_no_password():
    file = saved(drawn(table, encrypt=StandardEncryption("", "owner", canCopy=0)))
    assert values(loader.extract(file, password="for another file")) == VALUES


def test_the_password_opens_a_workbook_too():
    encrypted = BytesIO()
    OOXMLFile(BytesIO(BOOK.read_bytes())).encrypt(SECRET, encrypted)
    assert loader.extract(saved(encrypted.getvalue(), "a.xlsx"), password=SECRET) == loader.extract(BOOK)


def test_a_sources_password_is_neither_stored_nor_printed(monkeypatch):
    saved(drawn(table, encrypt=StandardEncryption(SECRET, strength=128)))
    configure("password: ${BOOK_KEY}")
    with pytest.raises(ConfigError, match="line 4: the environment variable BOOK_KEY is not set"):
        loader.run()
    monkeypatch.setenv("BOOK_KEY", SECRET)
    assert loader.run().stored == len(VALUES)
    assert not any(SECRET.encode() in file.read_bytes() for file in Path().rglob("*") if file.is_file())
    configure("password: hunter2")
    with pytest.raises(ConfigError, match="keep it out of the file") as caught:
        loader.run()
    assert "hunter2" not in str(caught.value)


def test_a_sources_layout_is_used_and_is_in_the_fingerprint():
    saved(drawn(table))
    outcomes = []
    for keys in ("", "layout: {}", "layout: {word_gap: 0.7}", "layout: {word_gap: .70}"):
        configure(keys)
        outcomes.append(loader.run().reports[0].status)
    assert outcomes == ["loaded", "unchanged", "loaded", "unchanged"]
    configure("layout: {row_gap: 0.01, word_gap: 50, rule_snap: 0.01, column_gap: 50}")
    assert loader.run().stored != len(VALUES)
    configure("layout: {word_gab: 1}")
    with pytest.raises(ConfigError, match="line 4: unknown key 'word_gab'; did you mean 'word_gap'"):
        loader.run()


def test_drawing_a_stage():
    file = saved(drawn(table, table, sideways))
    statload("extract", file, "--draw", "tables", "--pages", "2-3", "--out", "pictures", cwd=".")
    assert sorted(each.name for each in Path("pictures").iterdir()) == [
        "a.002.tables.png",
        "a.003.tables.png",
    ]
    with Image.open("pictures/a.002.tables.png") as level, Image.open("pictures/a.003.tables.png") as turned:
        assert level.width > level.height and turned.size == level.size[::-1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--draw tables", "give a folder with --out"),
        ("--draw tabels --out x", "did you mean 'tables'"),
        ("--draw tables --out x --pages 5-2", "not a list of pages"),
        ("--draw tables --out x --pages 9", "none of these pages"),
        ("--pages 1", "goes with --draw"),
    ],
)
def test_wrong_drawing_options(options, message):
    done = statload("extract", saved(drawn(table)), *options.split(), cwd=".")
    assert done.returncode and message in done.stderr
