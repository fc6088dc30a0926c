"""Mutations of small documents, read as a load reads them.

For a longer run than the tests make: python -m tests.fuzzing SECONDS [KIND...]
"""

import random
import resource
import signal
import sys
import time
import traceback
from collections import Counter
from contextlib import suppress
from functools import cache
from hashlib import sha256
from itertools import count
from math import isfinite
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from loader import rules as rule_packs
from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions
from loader.extractors.excel import xlsx
from loader.extractors.excel.xlsx.scan import scan_sheet
from loader.extractors.excel.xlsx.with_openpyxl import parse_sheet
from loader.extractors.source import Source, reported
from loader.limits import Limits
from loader.mapping.corrections import ReportCorrections
from loader.normaliser import Context
from loader.pipeline import stages
from loader.pipeline.settings import read_period
from loader.records.grid import Cell
from loader.structure.numbers import FigureReader
from loader.writer.load.batch import Origin
from tests.extractors import test_emf
from tests.extractors.typewritten import test_tables as test_typewritten
from tests.support import metafiles, oversized
from tests.support import word_files as word
from tests.support.mutations import (
    CONTROLS,
    FIGURES,
    MARKUP,
    TIMES,
    mutated_bytes,
    mutated_ole,
    mutated_package,
    mutated_text,
)

load_rules = cache(rule_packs.load_rules)
_TEXT = ("typewritten", "csv", "html", "labels")  # any text is well-formed, so an error of parsing is ours
KINDS = (*_TEXT, "emf", "rtf", "doc", "xlsx", "xls", "ods", "odt", "docx", "numbers", "periods")


@cache
def _word(suffix):
    def merged(text, how):
        return word.cell(text, f"<w:{how}/>")

    head = word.row(merged("Регион", 'vMerge w:val="restart"'), merged("Сбор, т", 'gridSpan w:val="2"'))
    mark = word.run("1)", '<w:vertAlign w:val="superscript"/>') + word.field("REF a", "5")
    total = word.row(word.cell(word.para("Всего", mark, look='<w:ind w:left="200"/>')), "62,5", "…")
    rows = [head, *(word.row(*row) for row in oversized.ROWS), total]
    data = oversized.docx(word.para("1.1. Зерно") + word.table(*rows, widths=(2000,) * 3))
    if suffix == "docx":
        return data
    with TemporaryDirectory() as name:
        (Path(name) / "a.docx").write_bytes(data)
        word.convert([Path(name) / "a.docx"], suffix, Path(name))
        return (Path(name) / f"a.{suffix}").read_bytes()


def phrase(rng, words):
    return rng.choice((" ", " ", "")).join(rng.choices(words, k=rng.randint(1, 5)))


def document(kind, rng):
    big = oversized
    if kind == "typewritten":
        case = rng.choice(list(test_typewritten.CASES.values()))
        return mutated_text(case[0], rng).encode()
    if kind == "csv":
        return mutated_text(
            big.csv('"Всего; т";"6,5";-\n').decode().replace(";", rng.choice(";,\t")), rng
        ).encode()
    if kind == "html":
        return mutated_text(big.html("<h1>Зерно</h1>" + big.html_table()).decode(), rng, MARKUP).encode()
    if kind == "labels":
        rows = [["Зерно"], *big.ROWS]
        rows = [
            [phrase(rng, rng.choice((TIMES, FIGURES))) if rng.random() < 0.25 else t for t in r] for r in rows
        ]
        return big.html(big.html_table(rows=rows))
    if kind == "rtf":
        return mutated_text(big.rtf().decode("cp1251"), rng, CONTROLS).encode("cp1251", "replace")
    if kind == "emf":
        table = metafiles.metafile(metafiles.font(), metafiles.table(big.ROWS), *test_emf.RULED.values())
        return mutated_bytes(rng.choice((table, test_emf.WHOLE)), rng)
    if kind in ("doc", "xls"):
        return mutated_ole(_word(kind) if kind == "doc" else big.xls([(0, 1, 3, 4)], last_row=9), rng)
    if kind == "xlsx":
        rare = '<row r="5" hidden="1"><c r="A5" t="s"><v>0</v></c><c r="B5" s="1"><f>B4</f><v>1</v></c>'
        rare += '<c r="C5" s="2"><v>43891</v></c></row>'
        return mutated_package(
            big.xlsx(rare, strings="<si><t>Всего</t></si>", after=big.merges(["A6:B7"])), rng
        )
    if kind == "docx":
        return mutated_package(_word(kind), rng)
    spans = big.odf_row(
        big.odf_cell("Всего", rows_spanned=2, columns_spanned=1), big.odf_cell("1", columns_repeated=2)
    )
    return mutated_package(big.odf("text" if kind == "odt" else "spreadsheet", big.odf_table(spans)), rng)


def load(data, folder):
    (path := folder / "document").write_bytes(data)
    origin = Origin("a", "a", sha256(data).hexdigest(), "", None, "{}")
    options = ReadingOptions(limits=Limits(cells=2000))
    task = stages.Task(path, origin, Context(), (), ReportCorrections(), None, "a", options)
    return stages.read_batch({(): load_rules()}, 1, task)


def _compare_readers(data):
    """The scanner may refuse a sheet, but must not read it otherwise than a real parser."""
    try:
        with reported():
            scanned, parsed = (list(xlsx.read(Source(data), each)) for each in (scan_sheet, parse_sheet))
    except DocumentError:
        return
    assert scanned == parsed


def attempt(kind, seed, folder):
    """Whether something was read. Raises on a fault."""
    rng, rules = random.Random(f"{kind} {seed}"), load_rules()
    if kind == "numbers":
        reader = FigureReader(rules, rng.choice(("", ",", ".")), {"1": "Оценка"})
        figures = reader.read(Cell(0, 0, phrase(rng, FIGURES)))
        assert all(isfinite(figure.number or 0) for figure in figures)
        return bool(figures)
    if kind == "periods":
        text = phrase(rng, TIMES)
        period = rules.periods.resolve([rules.periods.peel(each).time for each in (text, phrase(rng, TIMES))])
        with suppress(ConfigError):
            period = read_period(rules, text)
        assert period is None or period.start <= period.end
        return period is not None
    data = document(kind, rng)
    if kind == "xlsx":
        _compare_readers(data)
    try:
        with patch("shutil.which", return_value=None):  # or LibreOffice is asked about each damaged DOC
            return load(data, folder).stored > 0
    except DocumentError as error:
        if (
            "bug" in error.remedy
            or "limits.memory_mb" in error.remedy
            or (kind in _TEXT and "damaged" in error.cause)
        ):
            raise
        return False


class Hang(BaseException):
    pass


def main(seconds, kinds):
    def stop(*_):
        raise Hang

    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    signal.signal(signal.SIGVTALRM, stop)
    faults = Counter()
    with TemporaryDirectory() as folder:
        for kind in kinds:
            end, read = time.process_time() + seconds, 0
            for seed in count():
                signal.setitimer(signal.ITIMER_VIRTUAL, 5)
                try:
                    read += attempt(kind, seed, Path(folder))
                except (Exception, Hang) as error:
                    cause = error.__cause__ or error.__context__ or error
                    frames = traceback.extract_tb(cause.__traceback__)[:-4:-1]
                    where = " < ".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in frames)
                    if not faults[where]:
                        print(f"{kind} {seed}: {cause!r:.100} at {where}", flush=True)
                    faults[where] += 1
                if time.process_time() > end:
                    print(f"{kind}: {seed + 1} tried, {read} read", flush=True)
                    break
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(float(sys.argv[1]), sys.argv[2:] or KINDS))
