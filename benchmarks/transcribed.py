"""Compares what is stored from real scans with transcriptions: python benchmarks/transcribed.py FOLDER...

The folders hold the scans that transcribed/sources.tsv lists. Each transcribed/NAME.PAGE.txt has a line for
each row of the page's tables, with its numbers as a model read them from the picture.
Fails if 0.5% of the numbers are stored wrong without doubt.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2 as pdfium

import loader

PAGES = Path(__file__).with_name("transcribed")
MOST_SILENT = 0.005
Stored = tuple[str, float, bool]  # a cell, its value, and whether the figure itself is doubted


def stored(scan: Path, page: int) -> list[Stored]:
    with TemporaryDirectory() as scratch:
        if scan.suffix == ".pdf":
            single = pdfium.PdfDocument.new()
            single.import_pages(pdfium.PdfDocument(scan), [page - 1])
            single.save(scan := Path(scratch, scan.name))
        database = f"sqlite:///{scratch}/page.db"
        loader.load(scan, database, jobs=1)
        found = loader.observations(database, vintages=True).dropna(subset="value")
    return list(zip(found.cell, found.value, found.status == "doubtful", strict=True))


def compared(transcription: str, values: Iterable[Stored]) -> Counter[str]:
    """Each stored row is held against the transcribed one that it shares most with."""
    lines = [Counter(map(float, line.split())) for line in transcription.splitlines()]
    counts = Counter(numbers=sum(line.total() for line in lines))
    rows = defaultdict(list)
    for cell, value, doubted in values:
        rows[cell.partition("C")[0]].append((value, doubted))
    for name, row in sorted(rows.items(), key=lambda item: -len(item[1])):
        own = Counter(value for value, _ in row)
        line = max(lines, key=lambda line: ((line & own).total(), -line.total()))
        for value, doubted in row:
            is_right = line[value] > 0
            line[value] -= is_right
            counts["right" if is_right else "wrong"] += 1
            counts["right, doubted" if is_right else "wrong, no doubt"] += doubted == is_right
            if not (is_right or doubted):
                print(f"  {name}: {value:g} is not in {[each for each, _ in row]}")
    return counts


def report(name: str, counts: Counter[str]) -> None:
    keys = ("numbers", "right", "right, doubted", "wrong", "wrong, no doubt")
    print(f"{name}: " + "; ".join(f"{key} {counts[key]}" for key in keys), flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    scans = {path.stem: path for folder in parser.parse_args().folders for path in folder.rglob("*.*")}
    total: Counter[str] = Counter()
    for file in sorted(PAGES.glob("*.txt")):
        name, _, page = file.stem.rpartition(".")
        if name not in scans:
            print(f"{file.stem}: its scan is in none of the folders")
            continue
        report(file.stem, counts := compared(file.read_text(), stored(scans[name], int(page))))
        total += counts
    report("all", total)
    return int(total["wrong, no doubt"] >= MOST_SILENT * total["numbers"])


if __name__ == "__main__":
    raise SystemExit(main())
