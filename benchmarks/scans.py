"""Compare the reading of scans with plain Tesseract's, on pages of the corpus whose text is known.

Usage: python benchmarks/scans.py CORPUS [GROUP ...] [-v]
Fails if statload takes over twice the peer's CPU time in the median group, or if 0.2% of its numbers are
wrong and not doubtful.
"""

import argparse
import os
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from io import BytesIO
from math import cos, radians, sin
from pathlib import Path
from statistics import median
from typing import NamedTuple

from PIL import Image

from loader.extractors.pdf import read_pages
from loader.extractors.pdf.scanned import picture
from loader.extractors.scans import read_image
from loader.extractors.source import Source
from loader.records.page import Page, Word

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.support.scanner import Scanner

MOST_TIME, MOST_SILENT = 2.0, 0.002
ROSTOV, PRINTED = "rostov/docs/goroda-i-rayony-2017.pdf", "printed/docs/rayony-2019.pdf"
PAGES = [
    (ROSTOV, 61),
    (ROSTOV, 250),
    (PRINTED, 3),
    (PRINTED, 12),
    ("typewritten/docs/in-word-1.pdf", 1),
    ("typewritten/docs/in-word-6.pdf", 1),
    ("icdar/eu-001.pdf", 1),
    ("unlabelled/usda/grst0126.pdf", 6),
]
SCANNERS = {
    "400dpi": Scanner(400, skew=-2.5, blur=1.2, grain=12, shadow=0.5),
    "300dpi": Scanner(300, skew=1.1, blur=1.0, grain=10, specks=4),
    "200dpi": Scanner(200, skew=-0.6),
    "150dpi": Scanner(150, skew=0.8, blur=0.5, grain=6),
    "bilevel": Scanner(300, skew=0.4, grain=16, specks=4, bilevel=150),
    "fax": Scanner(200, skew=-1.4, blur=0.5, grain=12, bilevel=135),
}
NUMBER = re.compile(r"-?\d[\d.,]*(?<=\d)|-|\.\.\.")


class Case(NamedTuple):
    name: str
    image: Image.Image
    dpi: int
    truth: Page


def cases(corpus: Path, group: str) -> Iterator[Case]:
    """The group `corpus` is the corpus's own scans, which are named for their first page and resolution."""
    if group == "corpus":
        book = Source((corpus / ROSTOV).read_bytes())
        for file in sorted((corpus / "scans/docs").glob("*.pdf")):
            first, dpi = map(int, re.findall(r"\d+", file.name))
            for number, truth in enumerate(list(read_pages(book, numbers=[first, first + 1])), 1):
                image = picture(Source(file.read_bytes()), number, dpi / 72).convert("L")
                yield Case(f"{file.name} {number}", image, dpi, truth)
        return
    for name, number in PAGES:
        data = (corpus / name).read_bytes()
        [truth] = read_pages(Source(data), numbers=[number])
        yield Case(f"{name} {number}", SCANNERS[group].scan(data, number), SCANNERS[group].dpi, truth)


def plain_tesseract(case: Case, rotation: float) -> Page:
    """As one block of text, its best mode for tables. Its words are then turned as ours were."""
    file = BytesIO()
    case.image.save(file, "TIFF", dpi=(case.dpi, case.dpi))
    russian = any(re.search("[а-я]", word.text) for word in case.truth.words)
    command = ["tesseract", "stdin", "stdout", "-l", "rus+eng" if russian else "eng", "--psm", "6", "tsv"]
    alone = os.environ | {"OMP_THREAD_LIMIT": "1"}
    done = subprocess.run(command, input=file.getvalue(), capture_output=True, check=True, env=alone)
    words, unit, angle = [], 72 / case.dpi, radians(rotation)
    for row in (line.split("\t") for line in done.stdout.decode().splitlines()):
        if row[0] == "5" and row[11].strip():
            left, top, width, height = (unit * int(side) for side in row[6:10])
            x, y = left + (width - unit * case.image.width) / 2, top + (height - unit * case.image.height) / 2
            x, y = x * cos(angle) + y * sin(angle), y * cos(angle) - x * sin(angle)
            words.append(Word(x - width / 2, y - height / 2, x + width / 2, y + height / 2, row[11], height))
    return Page(1, 0, 0, tuple(words))


def centred(page: Page) -> list[Word]:
    """Those with letters or digits, and signs for missing values, measured from the middle of the page."""
    x, y = page.width / 2, page.height / 2
    return [
        w._replace(x0=w.x0 - x, x1=w.x1 - x, top=w.top - y, bottom=w.bottom - y)
        for w in page.words
        if not w.turn and (re.search(r"[^\W_]", level_text([w])) or NUMBER.fullmatch(level_text([w])))
    ]


def meet(true: Word, found: Word) -> bool:
    shared = min(true.x1, found.x1) - max(true.x0, found.x0)
    narrower = min(true.x1 - true.x0, found.x1 - found.x0)
    return true.top < (found.top + found.bottom) / 2 < true.bottom and shared > 0.4 * narrower


def level_text(words: Sequence[Word]) -> str:
    """Without note marks, spaces and leaders, and with one kind of dash."""
    text = "".join(
        character
        for word in sorted(words)
        for at, character in enumerate(word.text)
        if not any(start <= at < end for start, end in word.raised)
    )
    return re.sub(r"\s|\.{4,}", "", re.sub("[–—−]", "-", text).replace("…", "..."))


def compare(truth: Page, page: Page, verbose: bool) -> Counter[str]:
    counts: Counter[str] = Counter()
    # A mark that is drawn apart from its word is known only by its size.
    true_words, found_words = [w for w in centred(truth) if w.size > 6 or len(w.text) > 2], centred(page)
    met = [[found for found in found_words if meet(true, found)] for true in true_words]
    shared = Counter(found for own in met for found in own)
    for true, own in zip(true_words, met, strict=True):
        expected, text = level_text([true]), level_text(own)
        faults = {
            "words": True,
            "split": len(own) > 1 + true.text.count(" "),
            "joined": any(shared[found] > 1 for found in own),
            "misread": text != expected,
        }
        if NUMBER.fullmatch(expected):
            doubtful, wrong = any(found.doubtful for found in own), text.rstrip(",.") != expected.rstrip(",.")
            marked = bool(re.search(r"\d[.,]\d", expected))
            faults |= {
                "numbers": True,
                "wrong": wrong,
                "silent": wrong and not doubtful and bool(NUMBER.fullmatch(text)),
                "doubtful": doubtful,
                "decimals": marked,
                "comma": marked and re.sub(r"\d", "0", text) != re.sub(r"\d", "0", expected),
            }
        counts.update(name for name, holds in faults.items() if holds)
        if verbose and (faults["misread"] or faults.get("doubtful")):
            print(f"    {true.text!r} as {text!r}", *(name for name in SHARES if faults.get(name)))
    return counts


# Each fault, and what it is a share of.
SHARES = dict.fromkeys(("split", "joined", "misread"), "words") | {"comma": "decimals"}
SHARES |= dict.fromkeys(("wrong", "silent", "doubtful"), "numbers")


def cpu_seconds() -> float:
    return sum(os.times()[:4])


def report(group: str, reader: str, counts: Counter[str]) -> None:
    shares = "".join(f"{counts[name] / max(1, counts[whole]):9.2%}" for name, whole in SHARES.items())
    print(f"{group:8} {reader:10}{counts['words']:6}{counts['numbers']:8}{shares}{counts['ms'] / 1000:7.1f}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("groups", nargs="*", default=["corpus", *SCANNERS])
    parser.add_argument("-v", "--verbose", action="store_true", help="list statload's faults")
    arguments = parser.parse_args()
    print(f"{'':19} words numbers{''.join(f'{name:>9}' for name in SHARES)}  CPU s")
    all_ours, all_plain = Counter[str](), Counter[str]()
    ratios = []
    for group in arguments.groups:
        ours, plain = Counter[str](), Counter[str]()
        for case in cases(arguments.corpus, group):
            started = cpu_seconds()
            page = read_image(case.image, 1, case.dpi)
            between = cpu_seconds()
            peer = plain_tesseract(case, page.rotation)
            plain["ms"] += round(1000 * (cpu_seconds() - between))
            ours["ms"] += round(1000 * (between - started))
            if arguments.verbose:
                print(f"  {case.name}")
            ours += compare(case.truth, page, arguments.verbose)
            plain += compare(case.truth, peer, False)
        report(group, "statload", ours)
        report(group, "tesseract", plain)
        ratios.append(ours["ms"] / plain["ms"])
        all_ours, all_plain = all_ours + ours, all_plain + plain
    report("all", "statload", all_ours)
    report("all", "tesseract", all_plain)
    # Not the sums: the peer spends minutes on the grain of a shadowed page, which would flatter statload.
    print(f"statload takes {median(ratios):.2f} of the peer's time (median), {max(ratios):.2f} at most")
    slow = median(ratios) > MOST_TIME
    return int(slow or all_ours["silent"] >= MOST_SILENT * all_ours["numbers"])


if __name__ == "__main__":
    sys.exit(main())
