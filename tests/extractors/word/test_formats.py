"""Each sample is written as DOCX and saved by LibreOffice as DOC, RTF and ODT. All four must read alike."""

import pytest

from loader.extractors import read_grids
from tests.support.word_files import (
    cell,
    convert,
    field,
    needs_libreoffice,
    para,
    row,
    run,
    table,
    write_docx,
)

BY = 'w:id="1" w:author="A" w:date="2020-01-01T00:00:00Z"'
RAISED = '<w:vertAlign w:val="superscript"/>'
PLAIN = table(row("Rye", "1"), row("Oats", "2"))
PARTS = {
    "styles": """
        <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
        <w:style w:type="paragraph" w:styleId="Base"><w:name w:val="Base"/>
          <w:pPr><w:jc w:val="center"/></w:pPr><w:rPr><w:b/><w:caps/><w:sz w:val="28"/></w:rPr></w:style>
        <w:style w:type="paragraph" w:styleId="Head"><w:name w:val="Head"/><w:basedOn w:val="Base"/></w:style>
        <w:style w:type="paragraph" w:styleId="Item"><w:name w:val="Item"/>
          <w:pPr><w:ind w:left="340" w:hanging="113"/></w:pPr></w:style>""",
    "numbering": """
        <w:abstractNum w:abstractNumId="0">
          <w:lvl w:ilvl="0"><w:start w:val="3"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1."/></w:lvl>
          <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1.%2."/></w:lvl>
        </w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""",
    "footnotes": "".join(
        f'<w:footnote w:id="{number}">{para(run("<w:footnoteRef/>"), text)}</w:footnote>'
        for number, text in ((2, " All farms."), (3, " Оценка."))
    ),
}


def span(text, count):
    return cell(text, f'<w:gridSpan w:val="{count}"/>')


def listed(text, depth):
    return para(text, look=f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="1"/></w:numPr>')


def note(number):
    return run(f'<w:footnoteReference w:id="{number}"/>', RAISED)


BOX = f'<v:shape style="position:absolute;width:200pt;height:40pt"><v:textbox><w:txbxContent>{para("Boxed")}'
BOX = f"<w:pict>{BOX}</w:txbxContent></v:textbox></v:shape></w:pict>".replace("v:shape", "v:rect")
TYPED = ["-" * 22, "Crop  !  2019 !   2020", "-" * 22, "Rye       1.5      2.5", "Oats      3.5      4.5"]
SAMPLES = {
    "spans": table(
        row(cell("Crop", '<w:vMerge w:val="restart"/>'), span("Сбор", 2)),
        row(cell("", "<w:vMerge/>"), "2019", "2020"),
        row("1", "2", look='<w:gridBefore w:val="1"/>'),
        widths=(2000, 1000, 1000),
    ),
    "ragged": table(
        row("Rye", span("1", 3), "2"),
        row(span("Oats", 2), "3", span("4", 2)),
        widths=(2000, 15, 980, 20, 1000),
    ),
    "styles": para("Harvest", look='<w:pStyle w:val="Head"/>')
    + table(
        row(para("Rye", look='<w:pStyle w:val="Item"/>'), "1"),
        row(para("Oats") + para("winter", look='<w:pStyle w:val="Item"/>'), "2"),
    ),
    "lists": listed("Farms", 0) + listed("Crops", 1) + listed("Herds", 1) + listed("Trade", 0) + PLAIN,
    "marks": table(
        row("Rye", para("104,6", run("1", RAISED), run(")", RAISED + "<w:b/>"))),
        row("Oats", para("7", run("2)", '<w:position w:val="6"/>'))),
        row("Flax", para(run("8", '<w:position w:val="6"/>'))),
    ),
    "notes": para("Harvest", note(2)) + table(row("Rye", para("1", note(3))), row("Oats", "2")) + para("End"),
    "unseen": table(
        row("Rye", para("1", run("9", "<w:vanish/>"))),
        row(
            "Oats",
            para(f"<w:del {BY}>{run('<w:delText>7</w:delText>')}</w:del><w:ins {BY}>{run('2')}</w:ins>"),
        ),
        row("Flax", para(field('HYPERLINK \\l "a1"', "3"))),
        row("Hemp", para(f"<w:sdt><w:sdtPr/><w:sdtContent>{run('4')}</w:sdtContent></w:sdt>")),
    ),
    "signs": table(
        row(para("за", run("<w:softHyphen/>"), "пад", run("<w:noBreakHyphen/>"), "юг 𝛼"), "1"),
        row("Oats", para(run('<w:sym w:font="Symbol" w:char="F0BC"/>'))),
    ),
    "frame": table(row(cell(para("Harvest") + PLAIN + para("Source")), "Margin"), widths=(5000, 2000)),
    "box": para("Before", run(BOX)) + PLAIN,
    "contents": para(field("TOC \\o", "Harvest 5")) + para("Harvest") + PLAIN,
    "typed": "".join(
        para(run(line, '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>')) for line in TYPED
    ),
}


@pytest.fixture(
    scope="module",
    params=["docx", *(pytest.param(kind, marks=needs_libreoffice) for kind in ("doc", "rtf", "odt"))],
)
def read(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    paths = [write_docx(folder / f"{name}.docx", body, **PARTS) for name, body in SAMPLES.items()]
    if request.param != "docx":
        convert(paths, request.param, folder)

    def only_grid(name):
        (grid,) = read_grids(folder / f"{name}.{request.param}")
        return grid

    return only_grid


def texts(cells):
    return [cell.text for cell in cells]


def layout(grid):
    return [(cell.text, cell.row, cell.col, cell.rowspan, cell.colspan) for cell in grid.cells]


def test_spans_and_a_row_that_starts_late(read):
    assert layout(read("spans")) == [
        ("Crop", 0, 0, 2, 1),
        ("Сбор", 0, 1, 1, 2),
        ("2019", 1, 1, 1, 1),
        ("2020", 1, 2, 1, 1),
        ("1", 2, 1, 1, 1),
        ("2", 2, 2, 1, 1),
    ]


def test_edges_a_few_twips_apart_are_one(read):
    assert [(cell.col, cell.colspan) for cell in read("ragged").cells] == [(0, 1), (1, 1), (2, 1)] * 2


def test_styles_are_inherited(read):
    grid = read("styles")
    (title,) = grid.above
    assert (title.text, title.style.bold, title.style.size, title.style.align) == (
        "HARVEST",
        True,
        14,
        "center",
    )
    assert [(cell.text, cell.style.indent) for cell in grid.cells[::2]] == [
        ("Rye", 4),
        ("Oats\n    winter", 0),
    ]


def test_lists_are_numbered(read):
    assert texts(read("lists").above) == ["III. Farms", "III.1. Crops", "III.2. Herds", "IV. Trade"]


def test_raised_marks(read):
    found = [(cell.text, cell.raised) for cell in read("marks").cells[1::2]]
    assert found == [("104,61)", ((5, 7),)), ("72)", ((1, 3),)), ("8", ())]


def test_footnotes_of_the_caption_and_the_cells(read):
    grid = read("notes")
    assert [(c.text, c.raised) for c in (*grid.above, grid.cells[1])] == [
        ("Harvest1", ((7, 8),)),
        ("12", ((1, 2),)),
    ]
    assert texts(grid.below) == ["1) All farms.", "2) Оценка.", "End"]


def test_hidden_text_deletions_and_field_codes_are_left_out(read):
    assert texts(read("unseen").cells[1::2]) == ["1", "2", "3", "4"]


def test_hyphens_and_symbols(read):
    assert texts(read("signs").cells) == ["запад-юг 𝛼", "1", "Oats", "…"]


def test_a_frame_is_opened(read):
    grid = read("frame")
    assert texts(grid.cells) == ["Rye", "1", "Oats", "2"]
    assert (texts(grid.above), texts(grid.below)) == (["Harvest"], ["Source", "Margin"])


def test_a_text_box_is_read_where_it_is_anchored(read):
    assert texts(read("box").above) == ["Before", "Boxed"]


def test_contents_are_left_out(read):
    assert texts(read("contents").above) == ["Harvest"]


def test_monospaced_paragraphs_are_a_typewritten_table(read):
    assert texts(read("typed").cells)[-3:] == ["Oats", "3.5", "4.5"]


def test_a_deleted_row_and_a_table_within_a_cell(tmp_path):
    body = table(
        row("Flax", "5"), row("Gone", "6", look=f"<w:del {BY}/>"), row(para("Hemp") + PLAIN + para(), "7")
    )
    outer, inner = read_grids(write_docx(tmp_path / "a", body))
    assert (texts(outer.cells), texts(inner.cells)) == (["Flax", "5", "Hemp", "7"], ["Rye", "1", "Oats", "2"])


def test_a_drawing_stored_twice_is_read_once(tmp_path):
    both = f'<mc:Choice Requires="v">{BOX}</mc:Choice><mc:Fallback>{BOX}</mc:Fallback>'
    (grid,) = read_grids(
        write_docx(tmp_path / "a", para(run(f"<mc:AlternateContent>{both}</mc:AlternateContent>")) + PLAIN)
    )
    assert texts(grid.above) == ["Boxed"]


@pytest.mark.parametrize(
    "head", [r"\ansicpg1251", r"\ansicpg1252\deff0{\fonttbl{\f0\fcharset204 Arial;}}", ""]
)
def test_rtf_in_a_code_page(tmp_path, head):
    word = "".join(f"\\'{byte:x}" for byte in "Пшеница".encode("cp1251"))
    cells = rf"\trowd\cellx900\cellx1800\intbl {word}\cell{{\*\x y}}{{\pict\bin2 }}}}}}\u8211?5\cell\row"
    (tmp_path / "a.doc").write_text(rf"{{\rtf1{head}{cells}}}")
    assert texts(next(read_grids(tmp_path / "a.doc")).cells) == ["Пшеница", "–5"]
