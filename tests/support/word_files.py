"""Small Word files from WordprocessingML, and their conversion by LibreOffice."""

import shutil
import subprocess
import zipfile
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

_SCHEMAS = "http://schemas.openxmlformats.org"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_LINKS}" '
    f'xmlns:mc="{_SCHEMAS}/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml"'
)

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def run(text, look=""):
    content = text if text.startswith("<") else f'<w:t xml:space="preserve">{text}</w:t>'
    return f"<w:r><w:rPr>{look}</w:rPr>{content}</w:r>"


def para(*runs, look=""):
    return f"<w:p><w:pPr>{look}</w:pPr>{''.join(r if r.startswith('<') else run(r) for r in runs)}</w:p>"


def cell(content, look=""):
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{content if content.startswith('<') else para(content)}</w:tc>"


def row(*cells, look=""):
    content = "".join(c if c.startswith("<w:tc>") else cell(c) for c in cells)
    return f"<w:tr><w:trPr>{look}</w:trPr>{content}</w:tr>"


def table(*rows, widths=(2000, 2000)):
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    look = f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    return f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"


def field(code, result):
    begin, separate, end = (run(f'<w:fldChar w:fldCharType="{k}"/>') for k in ("begin", "separate", "end"))
    return begin + run(f"<w:instrText>{code}</w:instrText>") + separate + run(result) + end


def write_docx(path, body, **parts):
    """`parts` are the contents of styles, numbering and footnotes."""

    def links(targets):
        items = (f'<Relationship Id="{k}" Type="{_LINKS}/{k}" Target="{t}"/>' for k, t in targets.items())
        return (
            f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(items)}</Relationships>'
        )

    contents = {"document": f"<w:body>{body}<w:p/></w:body>", **parts}
    types = (
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    )
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in contents.items():
            kind = "application/vnd.openxmlformats-officedocument.wordprocessingml."
            kind += "document.main" if name == "document" else name
            types += f'<Override PartName="/word/{name}.xml" ContentType="{kind}+xml"/>'
            archive.writestr(f"word/{name}.xml", f"<w:{name} {_NAMESPACES}>{content}</w:{name}>")
        archive.writestr(
            "[Content_Types].xml", f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{types}</Types>'
        )
        archive.writestr("_rels/.rels", links({"officeDocument": "word/document.xml"}))
        archive.writestr("word/_rels/document.xml.rels", links({name: f"{name}.xml" for name in parts}))
    return path


@cache
def _profile():
    """One for the whole session, since LibreOffice takes longer to make a profile than to convert."""
    return TemporaryDirectory(prefix="statload-office-")


def convert(paths, suffix, folder):
    profile = f"-env:UserInstallation={Path(_profile().name).as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
