"""Running the real command on small workbooks."""

import subprocess
import sys

from openpyxl import Workbook


def statload(*arguments, cwd, **options):
    command = [sys.executable, "-m", "loader", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", **options)


def save_rows(path, rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    path.parent.mkdir(parents=True, exist_ok=True)
    book.save(path)
    return path


def harvest(path, first=10.5):
    """Six values."""
    return save_rows(
        path,
        [
            ["1.1. Валовой сбор зерна"],
            ["(тысяч тонн)"],
            [None, 2019, 2020],
            ["Белгородская область", first, 11.5],
            ["Брянская область", 20.5, 21.5],
            ["Курская область", 30.5, "…"],
        ],
    )
