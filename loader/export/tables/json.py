"""Tables as JSON."""

import json
from collections.abc import Iterable

from loader.records.table import Header, Region, Table, Value

Json = dict[str, object]

_FINDING = ("kind", "message", "place", "cell", "severity")


def tables_to_json(tables: Iterable[Table]) -> str:
    """The tables as one JSON document, with a line for each table."""
    lines = (json.dumps(_table(table), ensure_ascii=False, allow_nan=False) for table in tables)
    return '{"tables": [\n' + ",\n".join(lines) + "\n]}\n"


def _table(table: Table) -> Json:
    return {
        "title": table.title,
        "subtitles": [label.text for label in table.subtitles],
        "marks": list(table_marks(table)),
        "stub_head": table.stub_head,
        "regions": [_region(region) for region in table.regions],
        "headers": [_header(header, table) for header in table.headers],
        "values": [_value(value) for value in table.values],
        "notes": [note._asdict() for note in table.notes],
        "findings": [{key: getattr(each, key) for key in _FINDING} for each in table.findings],
        "ignored": dict(table.ignored),
        "unread": table.unread,
    }


def table_marks(table: Table) -> Iterable[str]:
    """The note marks on the titles and subtitles."""
    return dict.fromkeys(mark for label in (*table.titles, *table.subtitles) for mark in label.marks)


def _region(region: Region) -> Json:
    top = min((cell.row for cell in region.cells), default=0)
    left = min((cell.col for cell in region.cells), default=0)
    cells = [
        {
            "row": cell.row - top,
            "col": cell.col - left,
            "rowspan": cell.rowspan,
            "colspan": cell.colspan,
            "text": cell.text,
        }
        for cell in region.cells
    ]
    if region.box is None:
        return {"place": region.place, "cells": cells}
    bbox = [round(side, 2) for side in region.box]
    return {"place": region.place, "page": int(region.place), "bbox": bbox, "cells": cells}


def _header(header: Header, table: Table) -> Json:
    return {
        "id": header.id + 1,
        "parent": None if header.parent is None else header.parent + 1,
        "axis": header.axis,
        "text": header.text,
        "place": header.place or table.place,
        "cells": header.cells,
        "role": header.role,
        "marks": header.marks,
    }


def _value(value: Value) -> Json:
    number = value.number
    return {
        "place": value.place,
        "cell": value.cell,
        "text": value.text,
        "value": int(number) if number is not None and number % 1 == 0 and abs(number) < 2**53 else number,
        "status": value.status,
        "headers": [header + 1 for header in (value.column, value.row, value.cutin) if header is not None],
        "marks": value.marks,
    }
