"""Time `statload extract` on a PDF, on one core, against pdfplumber's `extract_tables`.

Usage: python benchmarks/pdf.py FILE
Fails if statload takes over a quarter of the peer's CPU time, or over 500 MB.
"""

import argparse
import json
import resource
import subprocess
import sys
from pathlib import Path

MOST_TIME, MOST_MEGABYTES = 0.25, 500


def with_pdfplumber(file: Path) -> int:
    import pdfplumber

    tables = 0
    with pdfplumber.open(file) as document:
        for page in document.pages:
            tables += len(page.extract_tables())
            page.close()  # or its memory grows with every page
    return tables


def with_statload(file: Path) -> int:
    """All that a worker of `statload extract` does: pages, layout, structure and JSON."""
    from loader.export import tables_to_json
    from loader.extractors import ReadingOptions
    from loader.pipeline.stages import read_document
    from loader.rules import load_rules
    from loader.workers import spare_the_collector

    rules = load_rules()
    spare_the_collector()
    tables = read_document(file, rules, ReadingOptions(jobs=1)).tables
    tables_to_json(tables)
    return len(tables)


READERS = {"pdfplumber": with_pdfplumber, "statload": with_statload}


def measure(name: str, file: Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes of a new process, imports included."""
    done = subprocess.run(
        [sys.executable, __file__, file, "--only", name], stdout=subprocess.PIPE, check=True
    )
    tables, seconds, megabytes = json.loads(done.stdout)
    print(f"{name:10} {seconds:6.1f} CPU s {megabytes:5.0f} MB {tables:5} tables")
    return seconds, megabytes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--only", choices=READERS, help="run one reader, and print its figures as JSON")
    arguments = parser.parse_args()
    if arguments.only:
        tables = READERS[arguments.only](arguments.file)
        used = resource.getrusage(resource.RUSAGE_SELF)
        megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        print(json.dumps([tables, used.ru_utime + used.ru_stime, megabytes]))
        return 0
    (peer, _), (seconds, megabytes) = (measure(name, arguments.file) for name in READERS)
    print(f"statload takes {seconds / peer:.2f} of the peer's time")
    return int(seconds > MOST_TIME * peer or megabytes > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
