"""Binary workbooks, written here record by record."""

import random
import zipfile
from contextlib import suppress
from struct import pack

from loader.errors import DocumentError
from loader.extractors import read_grids


def record(kind, data=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(data)]) + data


def string(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def row(number, level=0):
    return record(0, pack("<IIHBB", number, 0, 0, 0, level))


def look(number_format=0, font=0, indent=0):
    return record(47, pack("<5HBBH", 0, number_format, font, 0, 0, 0, indent, 1))


PARTS = {
    "workbook": record(156, pack("<II", 0, 1) + string("sheet") + string("Молоко")),
    "styles": record(43, pack("<4H", 200, 0, 400, 0))
    + record(43, pack("<4H", 200, 0, 700, 0))
    + record(43, pack("<4H", 200, 0, 400, 1))
    + look(font=1)
    + record(617)
    + look()
    + look(10)
    + look(font=1, indent=1),
    "sharedStrings": record(19, b"\1" + string("Надой1)") + pack("<IHH", 1, 5, 2)),
    "worksheet": row(0)
    + record(7, pack("<III", 0, 2, 0))
    + row(1, level=1)
    + record(2, pack("<IIi", 0, 0, 22080 << 2 | 3))
    + record(16, pack("<Id", 1, 0.153))
    + record(3, pack("<IIB", 3, 0, 7))
    + record(176, pack("<4I", 0, 0, 0, 3)),
}


def written(path, parts):
    kinds = {"sheet": "worksheet", "a": "styles", "b": "sharedStrings"}
    links = "".join(f'<Relationship Id="{key}" Type="x/{k}" Target="{k}.bin"/>' for key, k in kinds.items())
    with zipfile.ZipFile(path, "w") as package:
        package.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{links}</Relationships>")
        for name, data in parts.items():
            package.writestr(f"xl/{name}.bin", data)
    return path


def test_cells_keep_their_formats_merges_and_styles(tmp_path):
    (grid,) = read_grids(written(tmp_path / "a.xlsb", PARTS))
    title, *others = grid.cells
    assert (grid.place, grid.outline) == ("Молоко", {1: 1})
    assert (title.text, title.raised, title.colspan) == ("Надой1)", ((5, 7),), 4)
    assert (title.style.bold, title.style.indent) == (True, 2)
    assert [(cell.col, cell.text) for cell in others] == [(0, "220.8"), (1, "15.30%"), (3, "#DIV/0!")]


def test_a_damaged_workbook_is_read_or_refused(tmp_path):
    rng, read = random.Random(1), 0
    for _ in range(200):
        name = rng.choice(list(PARTS))
        data = bytearray(PARTS[name])
        data[rng.randrange(len(data))] = rng.randrange(256)
        with suppress(DocumentError):
            read += len(list(read_grids(written(tmp_path / "a.xlsb", PARTS | {name: bytes(data)}))))
    assert 0 < read < 200
