from email.message import EmailMessage

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import DocumentError
from loader.extractors import html, read_grids
from loader.extractors.html import mhtml, read_page, spreadsheet_xml
from loader.extractors.source import Source

BODY = "<tr><td>Wheat<td>1<td>2<tr><td>Rye<td>3<td>4"
TABLE = f"<table><tr><td><td>2019<td>2020{BODY}</table>"


def grid(markup):
    (only,) = read_page(markup)
    return only


def texts(cells):
    return [cell.text for cell in cells]


def places(markup):
    return {cell.text: (cell.row, cell.col, cell.rowspan, cell.colspan) for cell in grid(markup).cells}


def stub(label, head=""):
    return grid(f"{head}<table><tr>{label}<td>5<td>6{BODY}</table>").cells[0]


@pytest.mark.parametrize("declared", ["utf-8", "windows-1251", "koi8-r", "iso-8859-1", "utf-16", "nonsense"])
@pytest.mark.parametrize("actual", ["utf-8", "cp1251", "koi8-r", "utf-16"])
def test_the_bytes_outweigh_the_declared_charset(declared, actual):
    page = f"<meta charset={declared}><p>Валовой сбор зерна{TABLE}"
    assert texts(next(html.read(Source(page.encode(actual)))).above) == ["Валовой сбор зерна"]


@pytest.mark.parametrize(
    ("text", "charset"), [("Łódź", "iso-8859-2"), ("Сбор", "iso-8859-5"), ("a\xa0b", "cp1252")]
)
def test_a_declared_charset_decides_what_the_bytes_cannot(text, charset):
    page = f"<meta charset={charset}><p>{text}{TABLE}"
    assert texts(next(html.read(Source(page.encode(charset)))).above) == [text]


def test_caption_goes_above_and_foot_last():
    found = grid(
        f"<h2>Crops</h2><table><caption>Harvest</caption><tfoot><tr><td>Note<tbody>{BODY}</table><p>End"
    )
    assert [(cell.text, cell.style.level) for cell in found.above] == [("Crops", 2), ("Harvest", 0)]
    assert (found.cells[-1].text, texts(found.below)) == ("Note", ["End"])


@pytest.mark.parametrize(
    "mark", ["<sup>1)</sup>", "<span style='vertical-align:super'>1)</span>", "<a class=footnoteRef>1)</a>"]
)
def test_white_space_breaks_and_marks(mark):
    cell = stub(f"<td>\n All \n <b> crops</b> <br> 2019{mark}<br></td>")
    assert (cell.text, cell.raised) == ("All crops\n20191)", ((14, 16),))


@pytest.mark.parametrize(
    ("label", "head"),
    [
        ("<td style='padding-left:2em'>Oats", ""),
        ("<td style='padding:0 0 0 12px'>Oats", ""),
        ("<td><p style='margin-left:.5cm;text-indent:-2pt'>Oats", ""),
        (
            "<td class=x>Oats",
            "<style><!-- p.1 {margin:1pt} tr > .x {text-indent:9pt} td {text-indent:0} --></style>",
        ),
        ("<th><p class=sub2>Oats", "<link rel=stylesheet href=site.css>"),
        ("<td class='cell level-1'>Oats", ""),
        ("<td><ul><li>Oats</ul>", ""),
        ("<td><img src=dot.gif width=20>Oats", ""),
    ],
)
def test_indents(label, head):
    cell = stub(label, head)
    assert cell.text == "Oats"
    assert cell.style.indent >= 2


@pytest.mark.parametrize("name", ["row2", "col1", "xl65", "style3", "sub0"])
def test_other_numbered_classes_do_not_indent(name):
    assert stub(f"<td class={name}>Oats").style.indent == 0


def test_no_break_spaces_indent():
    assert stub("<td> &nbsp;&nbsp;Oats").text == "\xa0\xa0Oats"


def test_what_a_page_does_not_show():
    page = (
        "<style>.key {display:none} @media print {p {display:none}}</style><nav><p>Home</nav><p>Harvest"
        "<script>document.write('<table>')</script><!-- <p>Old --><p hidden>Draft<div style='display:none'>"
        f"<table><tr><td>Oats<td><span class=key>007</span>7<td hidden>8<td>9{BODY}</table></div>"
    )
    assert texts(grid(page).above) == ["Harvest"]
    assert texts(grid(page).cells)[:3] == ["Oats", "7", "9"]


def test_a_layout_table_is_opened():
    found = grid(f"<table><tr><td>Menu<td><p>Harvest{TABLE}<tr><td colspan=2>Contacts</table>")
    assert (found.cells, texts(found.above)) == (grid(TABLE).cells, ["Menu", "Harvest"])


@pytest.mark.parametrize("span", ["2", "' 2 '", "2;", "“2”", "'\\\"2\\\"'", "2.0", "99", "9" * 5000])
def test_broken_column_spans(span):
    assert places(f"<table><tr><td>A<td colspan={span}>B{BODY}</table>")["B"] == (0, 1, 1, 2)


@pytest.mark.parametrize("span", ["''", "0", "-3", "all"])
def test_senseless_column_spans(span):
    assert places(f"<table><tr><td colspan={span}>A<td>B<td>C{BODY}</table>")["B"] == (0, 1, 1, 1)


@pytest.mark.parametrize(
    "head",
    [
        "<thead><tr><td rowspan=65000>A<td colspan=2>B<tr><td>C<td>D<tbody>",
        "<thead><tr><td rowspan=0>A<td colspan=2>B<tr><td>C<td>D<tbody>",
        "<tbody><tr><td rowspan=2>A<td colspan=2>B<tbody><tr><td>C<td>D",
    ],
)
def test_row_spans_and_sections(head):
    found = places(f"<table>{head}{BODY}</table>")
    assert (found["A"], found["C"], found["Wheat"]) == ((0, 0, 2, 1), (1, 1, 1, 1), (2, 0, 1, 1))


def test_thousands_of_unclosed_tags():
    assert grid("<span>" * 3000 + TABLE.removesuffix("</table>")).cells == grid(TABLE).cells


def test_preformatted_text_is_typewritten():
    lines = ["Crop       2019   2020", "-" * 22, "Wheat       1.5    2.5", "Rye         3.5    4.5"]
    found = grid("<pre>" + "\r\n".join(lines).replace("Rye", "<b>Rye</b>") + "</pre>")
    assert [text.strip() for text in texts(found.cells)[-3:]] == ["Rye", "3.5", "4.5"]


def test_footnotes_saved_by_word():
    label = "Wheat<a href='#_ftn1' name=_ftnref1>[1]</a>"
    note = "<div><p><a href='#_ftnref1' name=_ftn1>[1]</a> Winter only.</p></div>"
    found = grid(TABLE.replace("Wheat", label) + note)
    assert (found.cells[2].raised, texts(found.below)) == (((5, 6),), ["1) Winter only."])


def test_a_workbook_that_is_a_page(tmp_path):
    stored = {"1 234,6": "1234.56", "15%": "0.153", "01.03.2020": "43891", "###": "7", "5": ""}
    cells = "".join(f'<td x:num="{number}">{text}' for text, number in stored.items())
    (tmp_path / "a.xls").write_text(f"<table><tr>{cells}</table>")
    (found,) = read_grids(tmp_path / "a.xls")
    assert [cell.value for cell in found.cells] == [1234.56, 15.3, None, 7, None]


def test_a_frame_of_sheets_is_refused():
    with pytest.raises(DocumentError, match="folder of sheets"):
        html.read(Source(b'<html><meta name="Excel Workbook Frameset"><frameset></frameset>'))


def test_single_file_page():
    message = EmailMessage()
    message.set_content(f"<p>Сбор{TABLE}", subtype="html", charset="cp1251", cte="quoted-printable")
    message.add_related(f"<p>Посев{TABLE}", subtype="html", cte="base64")
    found = [(each.place, *texts(each.above)) for each in mhtml.read(Source(message.as_bytes()))]
    assert found == [("1", "Сбор"), ("2", "Посев")]


def test_excel_2003_xml():
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    book = f"""<?xml version="1.0" encoding="windows-1251"?><Workbook xmlns="{space}" xmlns:ss="{space}">
    <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>
    <Worksheet ss:Name="Сбор"><Table><Row ss:Index="2">
    <Cell ss:MergeAcross="1"><Data ss:Type="String">Зерно<Sup>1)</Sup></Data></Cell>
    <Cell ss:StyleID="p"><Data ss:Type="Number">0.5</Data></Cell>
    <Cell ss:Index="6"><Data ss:Type="Number">-</Data></Cell></Row></Table></Worksheet></Workbook>"""
    (sheet,) = spreadsheet_xml.read(Source(book.encode("cp1251")))
    cells = [(sheet.address(c.row, c.col), c.text, c.value, c.colspan, c.raised) for c in sheet.cells]
    assert sheet.place == "Сбор"
    assert cells == [
        ("A2", "Зерно1)", None, 2, ((5, 7),)),
        ("C2", "50.00%", 50, 1, ()),
        ("F2", "-", None, 1, ()),
    ]


spans = st.sampled_from([0, 1, 1, 1, 2, 3, 5000])


@settings(max_examples=80)
@given(st.lists(st.lists(st.tuples(spans, spans), min_size=2, max_size=4), min_size=2, max_size=5))
def test_whatever_the_spans_no_cell_is_lost_or_covered(rows):
    markup = "".join(
        "<tr>"
        + "".join(f"<td rowspan={down} colspan={across}>{r}{c}" for c, (down, across) in enumerate(row))
        for r, row in enumerate(rows)
    )
    cells = grid(f"<table>{markup}").cells
    covered = [(c.row + r, c.col + n) for c in cells for r in range(c.rowspan) for n in range(c.colspan)]
    assert texts(cells) == [f"{r}{c}" for r, row in enumerate(rows) for c in range(len(row))]
    assert len(covered) == len(set(covered))


def test_a_headnote_is_a_line_of_its_own():
    found = grid(f"<table><caption>Harvest <span class=headnote>In tonnes</span></caption>{BODY}")
    assert texts(found.above) == ["Harvest", "In tonnes"]


@pytest.mark.parametrize("by_cells", [False, True])
def test_hair_thin_columns_do_not_shift_figures(by_cells):
    columns = "" if by_cells else "".join(f"<col width={width}*>" for width in (100, 50, 1, 50))
    rows = [[(1, 100, ""), (2, 51, "A"), (1, 50, "B")], [(1, 100, "Rye"), (1, 50, "1"), (2, 51, "2")]]
    cell = "<td colspan={0} width={1}>{2}" if by_cells else "<td colspan={0}>{2}"
    found = places(
        f"<table>{columns}" + "".join("<tr>" + "".join(cell.format(*c) for c in row) for row in rows)
    )
    assert (found["B"], found["2"]) == ((0, 2, 1, 1), (1, 2, 1, 1))
