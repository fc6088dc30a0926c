"""Small XLSX files written from raw XML, for the forms that no library writes."""

import zipfile

TRANSITIONAL = (
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
)
STRICT = (
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
)


def raw_workbook(target, rows, *, strings="", after="", prolog="", dialect=TRANSITIONAL, encoding="utf-8"):
    """One sheet, named S, with a wrong dimension. Style 1 is `0.0`, and style 2 a date."""
    main, links = dialect

    def relations(**targets):
        items = "".join(
            f'<Relationship Id="{kind}" Type="{links}/{kind}" Target="{path}"/>'
            for kind, path in targets.items()
        )
        return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{items}</Relationships>'

    parts = {
        "_rels/.rels": relations(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relations(worksheet="s.xml", styles="f.xml", sharedStrings="/xl/t.xml"),
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{links}">'
        '<sheets><sheet name="S" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/f.xml": f'<styleSheet xmlns="{main}"><numFmts><numFmt numFmtId="164" formatCode="0.0"/></numFmts>'
        '<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
        "xl/t.xml": f'<sst xmlns="{main}">{strings}</sst>',
        "xl/s.xml": f'{prolog}<worksheet xmlns="{main}" xmlns:x="{main}"><dimension ref="A1"/>'
        f"<sheetData>{rows}</sheetData>{after}</worksheet>".encode(encoding),
    }
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return target
