"""Each limit refuses quickly and says how to raise it, and what merely looks huge is loaded."""

import json
import re
import resource
import subprocess
import sys
import zipfile
from io import BytesIO

import pytest
from PIL import Image

import loader
from loader.errors import DocumentError
from loader.extractors import ReadingOptions, read_grids
from loader.extractors.boxes import PackedBoxes
from loader.limits import Limits
from loader.records.grid import Box
from loader.records.table import Table
from loader.rules import load_rules
from loader.structure import read_tables
from tests.support import ROOT, pdfs
from tests.support import oversized as big
from tests.support import word_files as word
from tests.support.oversized import nested, odf, odf_cell, odf_row, odf_table
from tests.support.projects import configure, run, serving

HUGE = 999_999_999
ENTITIES = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(10))
LAUGHS = f'<!DOCTYPE a [<!ENTITY a0 "1">{ENTITIES}]>'


def sparse(path):
    with path.open("wb") as file:
        file.truncate(50 * 2**30)


def understated(data, part):
    """The directory says that the part is a kilobyte."""
    at = data.rindex(part.encode()) - 22
    return data[:at] + (1024).to_bytes(4, "little") + data[at + 4 :]


def pdf_of(pages):
    kids = " ".join(["3 0 R"] * pages)
    objects = ["/Catalog/Pages 2 0 R", f"/Pages/Count {pages}/Kids[{kids}]", "/Page/MediaBox[0 0 9 9]"]
    body = "".join(f"{n} 0 obj <</Type{text}>> endobj\n" for n, text in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer <</Root 1 0 R>>\n%%EOF".encode()


def refused_files():
    """With what the message of each must say."""
    bomb = big.padded(big.docx(big.docx_table()), "word/document.xml", 70)
    filled = odf_row(odf_cell("1", columns_repeated=HUGE), repeated=HUGE)
    return {
        "bomb.docx": (bomb, "`limits.compression`"),
        "lying.docx": (understated(bomb, "word/document.xml"), "damaged"),
        "bomb.xlsx": (big.padded(big.xlsx(), "xl/s.xml", 70), "`limits.compression`"),
        "bomb.emz": (big.emz(3000), "`limits.compression`"),
        "bomb.zip": (big.zipped({f"{n}.csv": bytes(2**20) for n in range(70)}), "`limits.compression`"),
        "deep.zip": (nested(lambda data: big.zipped({"a.zip": data}), big.csv(), 40), "`limits.nesting`"),
        "long.pdf": (pdf_of(30_000), "`limits.pages`"),
        "filled.ods": (odf("spreadsheet", odf_table(filled)), "`limits.cells`"),
        "filled.odt": (odf("text", odf_table(filled * 20)), "`limits.cells`"),
        "spans.html": (big.html(big.html_table("<tr><td rowspan=0>x" * 3000)), "`limits.spans`"),
        "deep.html": (big.html("<table><tr><td>" * 10_000), "`limits.nesting`"),
        "open.html": (big.html("<div>" * 200_000), "nested too deep"),
        "deep.docx": (big.docx(nested(lambda x: word.table(word.row(x)), "1", 40)), "`limits.nesting`"),
        "deeper.docx": (big.docx(nested(lambda x: word.table(word.row(x)), "1", 400)), "nested too deep"),
        "deep.rtf": (big.rtf("{" * 10**6), "nested too deep"),
        "laughs.ods": (odf("spreadsheet", odf_table(odf_row(odf_cell("&a10;"))), LAUGHS), "DOCTYPE|entity"),
        "laughs.xlsx": (big.xlsx('<row r="9"><c><v>&a10;</v></c></row>', prolog=LAUGHS), "DOCTYPE|entity"),
    }


def loaded_files():
    """Each holds the six values, and something that claims much."""
    ranges = [(row, row, 0, 2) for row in range(10, 40_010)]
    blank = odf_row(odf_cell("<text:p/>", columns_repeated=HUGE), repeated=HUGE)
    spanning = odf_row(odf_cell("Оценка", columns_spanned=HUGE, rows_spanned=HUGE))
    far = word.para("Оценка") + word.para("Росстата", look=f'<w:ind w:left="{HUGE}000"/>')
    return {
        "empty.xlsx": big.xlsx("".join(f'<row r="{row}"/>' for row in range(5, 2**20 + 1))),
        "merges.xlsx": big.xlsx(after=big.merges(f"A{row}:C{row}" for row in range(10, 40_010))),
        "merge.xlsx": big.xlsx(after=big.merges([f"D6:XFC{HUGE}"])),
        "merges.xls": big.xls(ranges),
        "empty.ods": odf("spreadsheet", odf_table(blank * 9)),
        "span.ods": odf("spreadsheet", odf_table(spanning)),
        "empty.odt": odf("text", odf_table(blank * 9 + spanning)),
        "span.docx": big.docx(big.docx_table(word.row(word.cell(far, f'<w:gridSpan w:val="{HUGE}"/>')))),
        "span.html": big.html(big.html_table(f"<tr><td colspan={HUGE} rowspan={HUGE}>Оценка")),
        "frames.html": big.html(nested(lambda x: f"<table><td>а<td>б<td>{x}</table>", big.html_table(), 30)),
        "empty.csv": big.csv(";;\n" * 200_000),
    }


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_under_a_memory_cap_bombs_are_refused_and_empty_claims_load(tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))

    refused, loaded = refused_files(), loaded_files()
    (tmp_path / "data").mkdir()
    for name, data in ({name: data for name, (data, _) in refused.items()} | loaded).items():
        (tmp_path / "data" / name).write_bytes(data)
    sparse(tmp_path / "data/huge.csv")
    configure(tmp_path, {"path": "data"}, jobs=1, summary="summary.json")
    command = [sys.executable, "-m", "loader", "run"]
    done = subprocess.run(command, cwd=tmp_path, preexec_fn=cap, capture_output=True, timeout=900)
    assert done.returncode == 1, done.stderr
    reports = json.loads((tmp_path / "summary.json").read_bytes())["reports"]
    by_name = {report["report"].split("/")[1]: report for report in reports}
    for name, (_, said) in (refused | {"huge.csv": (None, "`limits.file_mb`")}).items():
        assert by_name[name]["status"] == "failed" and re.search(said, by_name[name]["message"]), name
    assert {name: by_name[name]["stored"] for name in loaded} == dict.fromkeys(loaded, 6)


def tiff():
    page = Image.new("1", (400, 400), 1)
    page.save(stream := BytesIO(), "TIFF", save_all=True, append_images=[page, page])
    return stream.getvalue()


MERGED = [word.row(word.cell("а", f'<w:vMerge w:val="{kind}"/>'), "1") for kind in ("restart", "", "")]
TABLES = {
    "xlsx": big.xlsx,
    "xls": big.xls,
    "ods": lambda: odf("spreadsheet", odf_table()),
    "odt": lambda: odf("text", odf_table()),
    "docx": lambda: big.docx(big.docx_table()),
    "rtf": big.rtf,
    "html": lambda: big.html(big.html_table()),
    "csv": big.csv,
    "pdf": lambda: pdfs.drawn(pdfs.table),
}


@pytest.mark.parametrize(
    ("content", "limit", "low"),
    [
        *((content, "cells", 5) for content in TABLES.values()),
        *((TABLES[kind], "unpacked_mb", 0.0005) for kind in ("xlsx", "ods", "odt", "docx")),
        (lambda: big.emz(2), "unpacked_mb", 1),
        (big.csv, "file_mb", 0.0001),
        (lambda: pdfs.drawn(pdfs.table, pdfs.table), "pages", 1),
        (tiff, "pages", 2),
        (lambda: big.xlsx(after=big.merges(["E1:E3"])), "spans", 2),
        (lambda: big.xls([(0, 2, 4, 4)]), "spans", 2),
        (lambda: big.docx(word.table(*MERGED)), "spans", 2),
        (lambda: odf("text", odf_table(odf_row(odf_cell("а", rows_spanned=9)))), "spans", 2),
        (lambda: big.rtf(r"\intbl\itap2 x\nestcell\nestrow\itap1\cell\row"), "nesting", 1),
        (lambda: odf("text", odf_table(odf_row(odf_cell(odf_table())))), "nesting", 1),
    ],
)
def test_a_limit_applies_to_each_format(tmp_path, content, limit, low):
    (tmp_path / "a").write_bytes(content())
    list(read_grids(tmp_path / "a"))
    with pytest.raises(DocumentError, match=f"raise `limits.{limit}` in config.yaml"):
        list(read_grids(tmp_path / "a", ReadingOptions(limits=Limits(**{limit: low}))))


def test_limits_come_from_the_config_and_are_no_part_of_the_fingerprint(tmp_path):
    (tmp_path / "a.csv").write_bytes(big.csv())
    for limits, status in [({"cells": 5}, "failed"), ({}, "loaded"), ({"file_mb": 1e-6}, "unchanged")]:
        assert run(configure(tmp_path, {"path": "a.csv"}, limits=limits)) == {"a.csv": status}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces it")
def test_the_memory_limit_fails_one_document(tmp_path):
    (tmp_path / "a.ods").write_bytes(odf("spreadsheet", odf_table(odf_row(odf_cell("1") * 9, repeated=HUGE))))
    (tmp_path / "b.csv").write_bytes(big.csv())
    config = configure(tmp_path, {"path": "a.ods"}, {"path": "b.csv"}, jobs=1, limits={"memory_mb": 100})
    first, second = loader.run(config=config).reports
    assert "`limits.memory_mb`" in first.message and second.status == "loaded"


@pytest.mark.parametrize(("limit", "low"), [("members", 3), ("archive_mb", 0.0005), ("nesting", 1)])
def test_an_archive_counts_the_archives_in_it(tmp_path, limit, low):
    inner = big.zipped({"a.csv": big.csv(), "b.csv": big.csv()})
    (tmp_path / "all.zip").write_bytes(big.zipped({"in.zip": inner, "c.csv": big.csv()}))
    reports = loader.run(config=configure(tmp_path, {"path": "all.zip"}, limits={limit: low})).reports
    assert [report.status for report in reports] == ["loaded", "failed"]
    assert f"`limits.{limit}`" in reports[1].message


def test_members_and_downloads_are_files_too(tmp_path):
    (tmp_path / "a.zip").write_bytes(big.zipped({"a.csv": big.csv("\n" * 9000)}))
    (tmp_path / "b.zip").write_bytes(big.zipped({"a.csv": big.csv()}, zipfile.ZIP_BZIP2))
    with serving(lambda _: (200, {}, big.csv("\n" * 9000))) as (url, _):
        config = configure(tmp_path, {"path": "*.zip"}, {"url": f"{url}/a.csv"}, limits={"file_mb": 0.005})
        member, packed, download = (report.message for report in loader.run(config=config).reports)
    assert "`limits.file_mb`" in member and "`limits.file_mb`" in download and "bzip2" in packed
    assert not list((tmp_path / ".statload/downloads").iterdir())


@pytest.mark.parametrize("kind", ["xlsx", "ods", "odt", "docx", "xml"])
def test_no_xml_part_may_name_an_external_entity(tmp_path, kind):
    (tmp_path / "other.txt").write_text("777")
    prolog = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'.encode()
    if kind == "xml":
        files = [b'<?xml version="1.0"?>' + prolog + b"<Workbook>&e;</Workbook>"]
    else:
        parts = big.parts_of(TABLES[kind]())
        read = [name for name in parts if name not in ("mimetype", "[Content_Types].xml")]
        files = [big.zipped(parts | {n: prolog + parts[n].replace(b">2019<", b">&e;<")}) for n in read]
    for data in files:
        (tmp_path / "a").write_bytes(data)
        with pytest.raises(DocumentError, match="DOCTYPE"):
            list(read_grids(tmp_path / "a"))


def tables_of(tmp_path, rows):
    (tmp_path / "a").write_bytes(big.xlsx(rows=rows))
    items = list(read_tables(read_grids(tmp_path / "a"), load_rules()))
    [table] = [item for item in items if isinstance(item, Table)]
    return table, [(item.kind, item.cell) for item in items if item is not table]


def test_a_very_long_text_is_cut_with_a_finding(tmp_path):
    table, findings = tables_of(tmp_path, [*big.ROWS, ["Я" * 32_000, "1", "2"]])
    assert len(table.values) == 8 and findings == [("long-text", "A5")]


def test_rows_stacked_in_one_cell_are_not_cut(tmp_path):
    labels = "\n".join(f"Продукция предприятий группы №{number}" for number in range(200))
    table, findings = tables_of(tmp_path, [*big.ROWS, [labels, "1.5\n" * 200, "2.5\n" * 200]])
    assert len(table.values) == 406 and not findings


def test_the_manual_gives_every_default():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    stated = re.findall(r"^\| `(\w+)` \| (\d+) \|", page, re.MULTILINE)
    assert {key: float(value) for key, value in stated} == Limits().model_dump()


def test_a_long_document_keeps_its_boxes_packed():
    boxes = {(3, 1): Box(1.1, 2, 3, 4), (0, 70_000): Box(5, 6, 7, 8.25)}
    packed = PackedBoxes(boxes)
    assert packed == boxes and (3, 0) not in packed and (9, 9) not in packed
