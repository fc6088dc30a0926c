"""Sheet XML as various programs write it, and the agreement of its two readers."""

from io import BytesIO
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.errors import DocumentError
from loader.extractors import read_grids
from loader.extractors.excel import xlsx
from loader.extractors.excel.xlsx import scan as xlsx_scan
from loader.extractors.excel.xlsx.with_openpyxl import parse_sheet
from loader.extractors.source import Source
from tests.support.workbooks import STRICT, raw_workbook


@pytest.fixture
def read(tmp_path):
    return lambda rows, **parts: next(read_grids(raw_workbook(tmp_path / "a.xlsx", rows, **parts)))


def texts(grid):
    return {grid.address(cell.row, cell.col): cell.text for cell in grid.cells}


def merges(*ranges):
    return "<mergeCells>" + "".join(f'<mergeCell ref="{area}"/>' for area in ranges) + "</mergeCells>"


@pytest.mark.parametrize(
    "rows",
    [
        '<row r="1"><c r="A1"><v>1</v></c><c r="B1" s="1"><v>2</v></c></row>',
        '<row><c><v>1</v></c><c s="1"><v>2</v></c></row>',
        '<row r="1"><c r="A1"><v>1</v></c><c s="1" r="B1"><v>2</v></c></row>',
        '<row r="1"><c r="B1" s="1"><v>2</v></c><c r="A1"><v>1</v></c></row>',
        '<row r="1"><c r="A1" s="99"><v>1</v></c><c r="B1" s="1"><f>A1*2</f><v>2</v></c></row>',
        "<row r=\"1\">\n<c r=\"A1\">\n<v>1</v>\n</c>\n<c r='B1' s='1'><v>2</v></c></row>",
        '<row r="1"><c r="A1"><v>1</v></c><x:c r="B1" s="1"><x:v>2</x:v></x:c></row>',
        '<row r="1"><c r="A1"><v>1</v></c><c r="B1" s="1"><v>2</v></c><!--<c r="C1"><v>3</v></c>--></row>',
    ],
)
def test_every_spelling_of_a_row_reads_the_same(read, rows):
    assert list(texts(read(rows)).items()) == [("A1", "1"), ("B1", "2.0")]


@pytest.mark.parametrize("encoding", ["utf-16", "windows-1251"])
def test_other_encodings(read, encoding):
    rows = '<row r="1"><c r="A1" t="inlineStr"><is><t>Год</t></is></c></row>'
    grid = read(rows, prolog=f'<?xml version="1.0" encoding="{encoding}"?>', encoding=encoding)
    assert texts(grid) == {"A1": "Год"}


def test_strict_ooxml_with_escapes_and_phonetic_runs(read):
    rows = '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="2" t="d"><v>2020-03-01</v></c></row>'
    grid = read(rows, strings="<si><t>a_x000D_\nb</t><rPh><t>x</t></rPh></si>", dialect=STRICT)
    assert texts(grid) == {"A1": "a\nb", "B1": "2020-03-01"}


def test_a_formula_without_a_result_stays_and_is_reported(read):
    grid = read(
        '<row r="1"><c r="A1"><f t="shared" si="0" ref="A1:B1">A2+1</f><v>5</v></c>'
        '<c r="B1"><f t="shared" si="0"/></c><c r="C1"><f>SUM(A1:B1)</f><v/></c>'
        '<c r="D1" t="str"><f>""</f><v></v></c></row>'
    )
    assert texts(grid) == {"A1": "5", "B1": "=B2+1", "C1": "=SUM(A1:B1)"}
    assert [(f.kind, f.place, f.cell) for f in grid.findings] == [
        ("formula-without-result", "S", "B1"),
        ("formula-without-result", "S", "C1"),
    ]


def test_a_different_number_under_a_merge_is_dropped_and_reported(read):
    cells = "".join(f'<c r="{col}1"><v>{n}</v></c>' for col, n in zip("ABCD", (5, 5, 6, 7), strict=True))
    grid = read(f'<row r="1">{cells}</row>', after=merges("A1:C1"))
    assert texts(grid) == {"A1": "5", "D1": "7"}
    assert [(finding.kind, finding.cell) for finding in grid.findings] == [("concealed-value", "C1")]


def test_a_merge_of_a_whole_row_ends_with_the_cells(read):
    grid = read('<row r="2"><c r="C2"><v>1</v></c></row>', after=merges("A1:XFD1"))
    assert grid.cells[0].colspan == 3


def test_many_merges_and_styled_empty_rows(read):
    rows = "".join(f'<row r="{n}"><c r="A{n}"><v>{n}</v></c></row>' for n in range(1, 40_001))
    rows += "".join(f'<row r="{n}"><c r="A{n}" s="1"/></row>' for n in range(40_001, 100_000))
    grid = read(rows, after=merges(*(f"A{n}:B{n}" for n in range(1, 40_001))))
    assert [(cell.value, cell.colspan) for cell in grid.cells] == [(n, 2) for n in range(1, 40_001)]


def test_entities_are_refused(read):
    with pytest.raises(DocumentError, match="DOCTYPE"):
        read('<row r="1"><c r="A1"><v>&n;</v></c></row>', prolog='<!DOCTYPE worksheet [<!ENTITY n "1">]>')


WORDS = st.text("aя <&>\"'\n", min_size=1, max_size=6).map(escape)
NUMBERS = st.floats(-1e9, 1e9).map(repr)
BODIES = st.one_of(
    st.sampled_from(["/>", "></c>", ' t="s"><v>0</v></c>', ' t="b"><v>0</v></c>', ' t="e"><v>#REF!</v></c>']),
    NUMBERS.map("><v>{}</v></c>".format),
    NUMBERS.map(' t="n"><f t="shared" si="0"/><v>{}</v></c>'.format),
    WORDS.map(' t="str"><f>A1&amp;"x"</f><v>{}</v></c>'.format),
    WORDS.map(' t="inlineStr"><is><t>{}</t></is></c>'.format),
)


@given(
    st.lists(st.tuples(st.booleans(), st.lists(st.tuples(st.integers(0, 2), BODIES), max_size=4)), max_size=6)
)
def test_the_scanner_agrees_with_openpyxl_across_blocks(table):
    rows = "".join(
        f'<row r="{n}" hidden="{hidden:d}">'
        + "".join(f'<c r="{"ABCD"[col]}{n}" s="{style}"{body}' for col, (style, body) in enumerate(cells))
        + "</row>"
        for n, (hidden, cells) in enumerate(table, 1)
    )
    source = Source(
        raw_workbook(BytesIO(), rows, strings="<si><t>s</t></si>", after=merges("B2:C3")).getvalue()
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(xlsx_scan, "_BLOCK_BYTES", 64)
        assert list(xlsx.read(source, xlsx_scan.scan_sheet)) == list(xlsx.read(source, parse_sheet))
