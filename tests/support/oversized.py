"""Small files that claim to be huge. Each function gives a file's bytes."""

import gzip
import zipfile
from io import BytesIO

import xlwt
from xlwt.CompoundDoc import XlsDoc

from tests.support import word_files as word
from tests.support.metafiles import metafile
from tests.support.workbooks import raw_workbook

ROWS = [
    ["", "2019", "2020"],
    ["Белгородская область", "10.5", "11.5"],
    ["Брянская область", "20.5", "21.5"],
    ["Курская область", "30.5", "31.5"],
]
_ODF = "urn:oasis:names:tc:opendocument:xmlns"


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(stream := BytesIO(), "w", method, compresslevel=6) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def parts_of(data):
    with zipfile.ZipFile(BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def xlsx(more="", rows=ROWS, **keys):
    def cell(address, text):
        if text[0].isdigit() and len(text) < 9:
            return f'<c r="{address}"><v>{text}</v></c>'
        return f'<c r="{address}" t="inlineStr"><is><t>{text}</t></is></c>'

    markup = "".join(
        f'<row r="{n}">{"".join(cell(f"{c}{n}", t) for c, t in zip("ABC", row, strict=False) if t)}</row>'
        for n, row in enumerate(rows, 1)
    )
    return raw_workbook(BytesIO(), markup + more, **keys).getvalue()


def merges(ranges):
    return "<mergeCells>" + "".join(f'<mergeCell ref="{each}"/>' for each in ranges) + "</mergeCells>"


def xls(merged=(), last_row=65_535):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for number, row in enumerate(ROWS):
        for col, text in enumerate(row):
            sheet.write(number, col, text)
    sheet.write(last_row, 255, None)
    sheet.merged_ranges.extend(merged)
    book.save(stream := BytesIO())
    return stream.getvalue()


def odf_cell(content="", **counts):
    """`columns_repeated=2` is the attribute number-columns-repeated."""
    stated = "".join(f' table:number-{key.replace("_", "-")}="{count}"' for key, count in counts.items())
    content = content if content[:1] in ("", "<") else f"<text:p>{content}</text:p>"
    return f"<table:table-cell{stated}>{content}</table:table-cell>"


def odf_row(*cells, repeated=1):
    return f'<table:table-row table:number-rows-repeated="{repeated}">{"".join(cells)}</table:table-row>'


def odf_table(more="", rows=ROWS):
    return f"<table:table>{''.join(odf_row(*map(odf_cell, row)) for row in rows)}{more}</table:table>"


def odf(kind, body, prolog=""):
    spaces = " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "table", "text"))
    content = f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
    return zipped(
        {
            "mimetype": f"application/vnd.oasis.opendocument.{kind}",
            "content.xml": f"{prolog}<office:document-content {spaces}>{content}</office:document-content>",
        }
    )


def docx_table(*more):
    return word.table(*(word.row(*row) for row in ROWS), *more, widths=(2000,) * 3)


def docx(body):
    return word.write_docx(BytesIO(), body).getvalue()


def html_table(more="", rows=ROWS):
    return f"<table>{''.join('<tr><td>' + '<td>'.join(row) for row in rows)}{more}</table>"


def html(body):
    return f"<html><body>{body}".encode()


def rtf(more=""):
    def row(cells):
        text = "".join(rf"\pard\intbl {cell}\cell " for cell in cells)
        return rf"\trowd\cellx2000\cellx4000\cellx6000 {text}\row" + "\n"

    return (rf"{{\rtf1\ansi\ansicpg1251 {''.join(map(row, ROWS))}\pard {more}\par}}").encode("cp1251")


def csv(more=""):
    return ("".join(";".join(row) + "\n" for row in ROWS) + more).encode()


def padded(data, part, megabytes):
    """The package with so many spaces after one part."""
    parts = parts_of(data)
    with zipfile.ZipFile(stream := BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            with archive.open(name, "w") as member:
                member.write(content)
                for _ in range(megabytes if name == part else 0):
                    member.write(b" " * 2**20)
    return stream.getvalue()


def word_95():
    """Only its version is read, and LibreOffice is asked for the rest."""
    XlsDoc().save(stream := BytesIO(), b"\xdc\xa5\x68\x00" + bytes(5000))

    def entry(name):
        return name.encode("utf-16-le").ljust(64, b"\0") + bytes([2 * len(name) + 2])

    return stream.getvalue().replace(entry("Workbook"), entry("WordDocument"))


def emz(megabytes):
    return gzip.compress(metafile()) + gzip.compress(bytes(2**20)) * megabytes


def nested(wrap, core, depth):
    for _ in range(depth):
        core = wrap(core)
    return core
