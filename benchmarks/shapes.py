"""Time `statload load` against `pandas.read_excel` on tables with many labels, and on assorted workbooks.

python benchmarks/shapes.py CORPUS [--only SHAPE]
Fails if a file with many labels takes over 1.5 times the peer's time or 500 MB, if ten times the rows take
over twelve times as long, or if all the workbooks of `wild` take longer than the peer.
"""

import argparse
import random
import shutil
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import xlsxwriter
from load import MOST_MEGABYTES, load, read_with_pandas, report

MOST_TIME, MOST_FILE_MEGABYTES, MOST_GROWTH, MOST_WILD_TIME = 1.5, 500, 12, 1.0
LABELS, YEARS = 50_000, range(2001, 2021)
GOODS = ("Пшеница", "Сталь", "Бумага", "Ткань", "Обувь", "Мебель", "Краска", "Посуда", "Фанера", "Проволока")
KINDS = ("белая", "тонкая", "сухая", "прочная", "мелкая", "крупная", "лёгкая", "тяжёлая", "серая", "мягкая")
LETTERS = str.maketrans("0123456789", "бвгджзклмн")


def generated(folder: Path, labels: int) -> Path:
    """The folder, with one sheet of distinct labels by years."""
    folder.mkdir()
    chance = random.Random(1)
    with xlsxwriter.Workbook(folder / "labels.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "Производство продукции в Российской Федерации (тонн)")
        sheet.write_row(1, 1, YEARS)
        for row in range(labels):
            label = f"{chance.choice(GOODS)} {chance.choice(KINDS)} марки {str(row).translate(LETTERS)}"
            sheet.write_row(row + 2, 0, [label, *(round(chance.uniform(1, 9999), 1) for _ in YEARS)])
    return folder


def copied(folder: Path, files: Iterable[Path]) -> Path:
    folder.mkdir()
    for file in files:
        shutil.copy(file, folder)
    return folder


def many_labels(_: Path, scratch: Path) -> bool:
    few, many = generated(scratch / "few", LABELS // 10), generated(scratch / "many", LABELS)
    small, large = (load(folder, f"sqlite:///{folder}.db") for folder in (few, many))
    met = report(f"{LABELS:,} labels", large, read_with_pandas(many), MOST_TIME, MOST_FILE_MEGABYTES)
    growth, cpu_growth = large.seconds / small.seconds, large.cpu_seconds / small.cpu_seconds
    print(f"Ten times the rows: {growth:.1f} times the time, {cpu_growth:.1f} times the CPU time")
    return met and growth <= MOST_GROWTH


def many_leaves(corpus: Path, scratch: Path) -> bool:
    """Nearly each value of this workbook is an indicator of its own."""
    folder = copied(scratch / "leaves", [corpus / "wild/docs/cis/kz-crime-pavlodar.xlsx"])
    cost = load(folder, f"sqlite:///{folder}.db")
    return report("A leaf for each value", cost, read_with_pandas(folder), MOST_TIME, MOST_FILE_MEGABYTES)


def wild(corpus: Path, scratch: Path) -> bool:
    folder = copied(scratch / "wild", (corpus / "wild/docs").rglob("*.xls*"))
    peers, cost = read_with_pandas(folder), load(folder, f"sqlite:///{folder}.db")
    return report("The workbooks of wild", cost, peers, MOST_WILD_TIME, MOST_MEGABYTES)


SHAPES = {"labels": many_labels, "leaves": many_leaves, "wild": wild}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--only", choices=SHAPES)
    arguments = parser.parse_args()
    chosen = [SHAPES[arguments.only]] if arguments.only else SHAPES.values()
    with tempfile.TemporaryDirectory() as scratch:
        met = [shape(arguments.corpus, Path(scratch)) for shape in chosen]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
