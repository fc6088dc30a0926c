"""Tables as XML: three header trees, and data elements that point into them. See schema/table.xsd."""

import re
from collections.abc import Iterable

from lxml import etree

from loader.export.numbers import number_text
from loader.export.tables.json import table_marks
from loader.records.table import Axis, Table

Element = etree._Element

_ROOTS: dict[Axis, str] = {"column": "Column headers", "row": "Row headers", "cutin": "Cut-ins"}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tables_to_xml(tables: Iterable[Table]) -> str:
    root = etree.Element("tables")
    for table in tables:
        _add_table(root, table)
    body = etree.tostring(root, encoding="unicode", pretty_print=True)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}'


def _add_table(root: Element, table: Table) -> None:
    marks = " ".join(table_marks(table))
    element = _add(root, "table", name=table.title, place=table.place, stubHead=table.stub_head, marks=marks)
    for subtitle in table.subtitles:
        _add(element, "subtitle", text=subtitle.text)
    _add_headers(element, table)
    _add_data(_add(element, "data"), table)
    for note in table.notes:
        _add(element, "note", text=note.text, mark=note.mark)
    for kind, message, place, cell, severity, *_ in table.findings:
        _add(element, "finding", text=message, kind=kind, severity=severity, place=place, cell=cell)


def _add_headers(parent: Element, table: Table) -> None:
    roots = {axis: _add(parent, f"{axis}Header", text=text, id=_id(None)) for axis, text in _ROOTS.items()}
    elements: dict[int, Element] = {}
    for header in table.headers:
        elements[header.id] = _add(
            roots[header.axis] if header.parent is None else elements[header.parent],
            f"{header.axis}Header",
            text=header.text,
            id=_id(header.id),
            place="" if header.place == table.place else header.place,
            cells=" ".join(header.cells),
            role="" if header.role == "label" else header.role,
            marks=" ".join(header.marks),
        )


def _add_data(parent: Element, table: Table) -> None:
    for value in table.values:
        _add(
            parent,
            "dataElement",
            text=value.text,
            colId=_id(value.column),
            rowId=_id(value.row),
            cutId=_id(value.cutin),
            value="" if value.number is None else number_text(value.number),
            status=value.status,
            place="" if value.place == table.place else value.place,
            cell=value.cell,
            marks=" ".join(value.marks),
        )


def _id(header: int | None) -> str:
    """Each tree's root is 0, and stands for "no header on this axis"."""
    return "0" if header is None else str(header + 1)


def _add(parent: Element, tag: str, **attributes: str) -> Element:
    """Empty attributes are left out, save the two that are required."""
    kept = {
        name: _NOT_XML.sub(" ", text) for name, text in attributes.items() if text or name in ("name", "text")
    }
    return etree.SubElement(parent, tag, kept)
