"""Text that a file holds outside its cells and paragraphs, or in a code page that it does not state."""

import zipfile
from datetime import date
from io import BytesIO

import pytest
from openpyxl import Workbook
from PIL import Image

from loader.errors import DocumentError
from loader.extractors import read_grids
from loader.extractors.emf import read_pages as read_emf
from loader.extractors.source import Source
from loader.extractors.turning import upright_turn
from loader.project.archives import member_names
from loader.records.page import Page, Word
from tests.support import metafiles, pdfs
from tests.support.word_files import convert, needs_libreoffice, para, row, table, write_docx

LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
CHUNK = f'<w:altChunk xmlns:r="{LINKS}" r:id="more"/>'
TABLE = table(row("Rye", "1"), row("Oats", "2"))


def linked(path, part, kind, name, content, key="more"):
    """Add a part to a package, with a link to it from `part`."""
    folder, _, file = part.rpartition("/")
    links = f"{folder}/_rels/{file}.rels"
    with zipfile.ZipFile(path) as package:
        members = {member: package.read(member) for member in package.namelist()}
    link = f'<Relationship Id="{key}" Type="{LINKS}/{kind}" Target="{name}"/></Relationships>'
    old = members.get(links, b"<Relationships></Relationships>")
    members |= {links: old.replace(b"</Relationships>", link.encode()), f"{folder}/{name}": content}
    with zipfile.ZipFile(path, "w") as package:
        for member, data in members.items():
            package.writestr(member, data)
    return path


def with_insert(path, content):
    write_docx(path, TABLE + CHUNK)
    return linked(path, "word/document.xml", "aFChunk", "chunk.bin", content)


@pytest.mark.parametrize("kind", ["docx", "html", "rtf"])
def test_an_inserted_document_is_read_in_its_place(tmp_path, kind):
    write_docx(tmp_path / "b.docx", para("Milk") + TABLE)
    content = {
        "docx": (tmp_path / "b.docx").read_bytes(),
        "html": b"<p>Milk<table><tr><td>Rye<td>1<tr><td>Oats<td>2</table>",
        "rtf": rb"{\rtf1 Milk\par\trowd\cellx900\cellx1800\intbl 1\cell 2\cell\row}",
    }
    _, second = read_grids(with_insert(tmp_path / "a.docx", content[kind]))
    assert (second.above[0].text, second.cells[-1].text) == ("Milk", "2")


def test_documents_inserted_without_end_are_refused(tmp_path):
    content = b"<p>Milk"
    for _ in range(4):
        content = with_insert(tmp_path / "a.docx", content).read_bytes()
    with pytest.raises(DocumentError):
        list(read_grids(tmp_path / "a.docx"))


def test_a_header_of_a_word_document_is_its_running_head(tmp_path):
    write_docx(path := tmp_path / "a.docx", TABLE)
    namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    linked(
        path, "word/document.xml", "header", "header1.xml", f"<w:hdr {namespace}>{para('May 2020')}</w:hdr>"
    )
    assert next(read_grids(path)).running == ("May 2020",)


def test_a_text_box_over_a_sheet_is_its_title_and_one_among_its_figures_is_not(tmp_path):
    book = Workbook()
    for number in (3, 5):
        book.active.cell(number, 1, "Rye"), book.active.cell(number, 2, 1.5)
    book.save(path := tmp_path / "a.xlsx")
    box = "<a><from><col>1</col><row>{}</row></from><sp><txBody><p><r><t>{}</t></r></p></txBody></sp></a>"
    drawing = f"<wsDr>{box.format(0, 'Harvest')}{box.format(3, 'revised')}</wsDr>"
    linked(path, "xl/worksheets/sheet1.xml", "drawing", "drawing1.xml", drawing)
    assert [cell.text for cell in next(read_grids(path)).cells] == ["Harvest", "Rye", "1.5", "Rye", "1.5"]


def test_a_date_shown_as_a_month_has_no_year(tmp_path):
    book = Workbook()
    book.active.cell(1, 1, date(2016, 2, 1)).number_format = "[$-419]mmmm;@"
    book.save(tmp_path / "a.xlsx")
    assert next(read_grids(tmp_path / "a.xlsx")).cells[0][2:4] == ("M02", None)


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
def test_an_excel_95_file_with_no_code_page(tmp_path, encoding):
    def record(kind, data):
        return kind.to_bytes(2, "little") + len(data).to_bytes(2, "little") + data

    text = "Валовой сбор зерна".encode(encoding)
    label = record(0x04, bytes(7) + bytes([len(text)]) + text)
    (tmp_path / "a.xls").write_bytes(record(0x09, b"\x02\x00\x10\x00") + label + record(0x0A, b""))
    assert next(read_grids(tmp_path / "a.xls")).cells[0].text == "Валовой сбор зерна"


def test_a_western_font_in_a_cyrillic_rtf(tmp_path):
    cells = r"\trowd\cellx900\cellx1800\intbl \'ec\'b2\cell m\'b2\cell\row".replace(r"\'b2", r"{\f1\'b2}", 1)
    fonts = r"{\fonttbl{\f0\fcharset0 Times;}{\f1\fcharset0 Times;}}"
    (tmp_path / "a.rtf").write_text(rf"{{\rtf1\ansicpg1251{fonts}\f0{cells}}}")
    assert [cell.text for cell in next(read_grids(tmp_path / "a.rtf")).cells] == ["м²", "m²"]


def test_an_upright_running_head_is_no_part_of_a_sideways_table():
    table = [Word(100 + 20 * n, 200, 110 + 20 * n, 500, "Harvest of 2020", 10, turn=90) for n in range(5)]
    page = Page(1, 600, 800, (Word(100, 30, 150, 40, "Farming", 10), *table))
    assert {word.text for word in upright_turn(page).page(page).words} == {"Harvest of 2020"}


@pytest.mark.parametrize("damaged", [False, True])
def test_a_table_pasted_as_a_metafile(tmp_path, damaged):
    rows = [["Crop", "2020", "2021"], ["Rye", "1.5", "2.5"], ["Oats", "3.5", "4.5"], ["Peas", "5.5", "6.5"]]
    picture = metafiles.metafile(metafiles.font(), metafiles.table(rows))
    shown = f'<w:r><w:pict><imagedata xmlns:r="{LINKS}" r:id="more"/></w:pict></w:r>'
    write_docx(path := tmp_path / "a.docx", TABLE + para("Harvest") + f"<w:p>{shown}</w:p>")
    linked(path, "word/document.xml", "image", "image1.emf", picture[:60] if damaged else picture)
    found = [([c.text for c in grid.above], [c.text for c in grid.cells]) for grid in read_grids(path)][1:]
    assert found == ([] if damaged else [(["Harvest"], [text for row in rows for text in row])])


def test_a_layer_that_is_switched_off_is_not_read():
    content = pdfs.show("Ohio") + " /OC /L BDC " + pdfs.show("Utah", y=180) + " EMC"
    plain = pdfs.written(content, layer="/OCProperties<</OCGs[6 0 R]/D<<>>>>")
    assert pdfs.texts(pdfs.page_of(plain)) == ["Ohio", "Utah"]
    hidden = pdfs.written(content, layer="/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>")
    assert pdfs.texts(pdfs.page_of(hidden)) == ["Ohio"]


HARVEST = [["Crop", "2020", "2021"], ["Rye", "1.5", "2.5"], ["Oats", "3.5", "4.5"], ["Peas", "5.5", "6.5"]]
SHOWN = [text for line in HARVEST for text in line]


def with_object(path, program, picture, content):
    image = '<v:shape style="width:300pt;height:200pt"><v:imagedata r:id="more"/></v:shape>'
    stored = (
        f'<o:OLEObject xmlns:o="urn:schemas-microsoft-com:office:office" ProgID="{program}" r:id="book"/>'
    )
    write_docx(path, TABLE + para("Harvest") + f"<w:p><w:r><w:object>{image}{stored}</w:object></w:r></w:p>")
    linked(path, "word/document.xml", "image", "image1.wmf", picture)
    return linked(path, "word/document.xml", "package", "book.xlsx", content, "book")


def kinds(grids):
    return [finding.kind for grid in grids for finding in grid.findings]


def test_an_embedded_workbook_is_read_where_its_picture_cannot_be(tmp_path):
    book = Workbook()
    for line in HARVEST:
        book.active.append(line)
    book.save(tmp_path / "a.xlsx")
    path = with_object(tmp_path / "a.docx", "Excel.Sheet.12", b"?", (tmp_path / "a.xlsx").read_bytes())
    grids = list(read_grids(path))
    assert ([cell.text for cell in grids[1].cells], kinds(grids)) == (SHOWN, ["embedded-workbook"])


@pytest.mark.parametrize(
    ("program", "kind"), [("Excel.Sheet.12", "unread-object"), ("MSGraph.Chart.8", "unread-picture")]
)
def test_an_object_that_cannot_be_read_is_a_finding(tmp_path, program, kind):
    [grid] = read_grids(with_object(tmp_path / "a.docx", program, b"?", b"PK\3\4 cut short"))
    assert kinds([grid]) == [kind] and "1 after table 1" in grid.findings[0].message


@needs_libreoffice
def test_pictures_in_every_format_of_word(tmp_path):
    emf = metafiles.metafile(metafiles.font(), metafiles.table(HARVEST))
    Image.new("L", (9, 9)).save(png := BytesIO(), "PNG")
    pictures = (
        rf"{{\pict\{kind}blip {data.hex()}}}\par" for kind, data in (("png", png.getvalue()), ("emf", emf))
    )
    (tmp_path / "a.rtf").write_text(rf"{{\rtf1 Harvest\par {''.join(pictures)}}}")
    for suffix in ("doc", "odt"):
        convert([tmp_path / "a.rtf"], suffix, tmp_path)
    for suffix in ("rtf", "doc", "odt"):
        [grid] = read_grids(tmp_path / f"a.{suffix}")
        assert ([cell.text for cell in grid.cells], kinds([grid])) == (SHOWN, ["unread-picture"]), suffix


@pytest.mark.parametrize(
    ("cover", "left"),
    [
        (metafiles.pat_blt(40, 95, 60, 20), ["Utah", "Iowa"]),
        (metafiles.ints(43, 40, 95, 100, 115), ["Utah", "Iowa"]),
        (metafiles.text(0, 0, "", options=2, box=(40, 95, 100, 115)), ["Utah", "Iowa"]),
        (metafiles.pat_blt(40, 95, 60, 20) + metafiles.text(50, 100, "Ohio"), ["Utah", "Ohio", "Iowa"]),
        (metafiles.pat_blt(40, 95, 20, 20), ["Ohio", "Utah", "Iowa"]),  # half of a word
        (metafiles.pat_blt(40, 95, 60, 20, 0x005A0049), ["Ohio", "Utah", "Iowa"]),  # a highlight
    ],
    ids=["brush", "rectangle", "background", "written-again", "half", "highlight"],
)
def test_text_that_is_painted_over_in_a_metafile(cover, left):
    words = [metafiles.text(50, y, word) for y, word in ((100, "Ohio"), (130, "Utah"), (160, "Iowa"))]
    [page] = read_emf(Source(metafiles.metafile(metafiles.font(), *words[:2], cover, words[2])))
    assert [word.text for word in page.words] == left


def test_an_archive_name_in_cp866_that_is_also_utf8():
    members = [
        zipfile.ZipInfo(raw.decode("cp437")) for raw in ("таб1.xlsx".encode("cp866"), "№1.xls".encode())
    ]
    assert member_names(members) == ["таб1.xlsx", "№1.xls"]


def test_the_title_of_a_web_page_is_its_running_head(tmp_path):
    (tmp_path / "a.html").write_text(
        "<title>May 2020</title><table><tr><td>Rye<td>1<tr><td>Oats<td>2</table>"
    )
    assert next(read_grids(tmp_path / "a.html")).running == ("May 2020",)
