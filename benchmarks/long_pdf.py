"""Load a PDF's pages, repeated to 400 and to 4,000, and compare the two loads.

Usage: python benchmarks/long_pdf.py FILE [--pages 400 4000]
Fails if a page of the longer takes over 1.3 times the CPU time, or any process over 1,000 MB.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2 as pdfium

MOST_GROWTH, MOST_MEGABYTES = 1.3, 1000


def repeated(file: Path, pages: int, target: Path) -> Path:
    with pdfium.PdfDocument(file) as source, pdfium.PdfDocument.new() as document:
        while len(document) < pages:
            document.import_pages(source, list(range(min(len(source), pages - len(document)))))
        document.save(target)
    return target


def measure(file: Path, pages: int) -> tuple[float, float]:
    """CPU seconds a page, and the peak megabytes of the largest process, for a whole `statload load`."""
    with TemporaryDirectory() as folder:
        long = repeated(file, pages, Path(folder, "long.pdf"))
        command = [sys.executable, "-m", "loader", "load", long, "--db", "sqlite:///long.db", "--jobs", "1"]
        process = subprocess.Popen(command, cwd=folder)
        _, process.returncode, used = os.wait4(process.pid, 0)
    if process.returncode:
        sys.exit("the load failed")
    seconds = used.ru_utime + used.ru_stime
    megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{pages:6} pages {seconds:7.1f} CPU s {megabytes:5.0f} MB", flush=True)
    return seconds / pages, megabytes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--pages", type=int, nargs=2, default=(400, 4000))
    arguments = parser.parse_args()
    (short, _), (long, megabytes) = (measure(arguments.file, pages) for pages in arguments.pages)
    print(f"a page of the longer takes {long / short:.2f} of the time")
    return int(long > MOST_GROWTH * short or megabytes > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
