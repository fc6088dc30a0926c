"""Enhanced metafiles written record by record. A unit of their device is one point."""

import struct

STOCK = 0x80000000


def record(kind, layout="", *values, tail=b""):
    body = struct.pack(f"<{layout}", *values) + tail
    body += bytes(-len(body) % 4)
    return struct.pack("<II", kind, len(body) + 8) + body


def ints(kind, *values):
    return record(kind, f"{len(values)}I", *(value & 0xFFFFFFFF for value in values))


def metafile(*records, frame=(0, 0, 25400, 25400)):
    header = ints(1, 0, 0, 719, 719, *frame, 0x464D4520, 0x10000, 0, 0, 9, 0, 0, 0, 720, 720, 254, 254)
    return b"".join((header, *records, ints(14, 0, 16, 20)))


def font(height=-10, name="Arial", escapement=0, weight=400, charset=0):
    values = 1, height, 0, escapement, escapement, weight, 0, 0, 0, charset, 0, 0, 0, 0
    return record(82, "6i8B", *values, tail=name.encode("utf-16-le").ljust(64, b"\0")) + ints(37, 1)


def brush(colour):
    return ints(39, 2, 0, colour, 0) + ints(37, 2)


def text(x, y, string, advances=5, options=0, box=(0, 0, -1, -1), mode=1):
    """EXTTEXTOUTW, or EXTTEXTOUTA for bytes."""
    kind, raw = (83, string) if isinstance(string, bytes) else (84, string.encode("utf-16-le"))
    count = len(raw) // (kind - 82)
    advances = [advances] * count if isinstance(advances, int) else advances
    raw += bytes(-len(raw) % 4)
    table = 76 + len(raw) if advances else 0
    values = 0, 0, -1, -1, mode, 0, 0, x, y, count, 76, options, *box, table
    return record(kind, "17i", *values, tail=raw + struct.pack(f"<{len(advances)}i", *advances))


def points(kind, *numbers):
    return record(
        kind, f"5i{len(numbers)}{'h' if kind > 84 else 'i'}", 0, 0, 0, 0, len(numbers) // 2, *numbers
    )


def pat_blt(x, y, width, height, operation=0x00F00021):
    return ints(76, 0, 0, 0, 0, x, y, width, height, operation, *[0] * 14)


def table(rows, top=100, left=50, step=80):
    """A label and right-aligned figures on each line, with no rules."""
    return b"".join(
        text(left + (60 + step * col - 5 * len(cell) if col else 0), top + 14 * row, cell)
        for row, cells in enumerate(rows)
        for col, cell in enumerate(cells)
        if cell
    )
