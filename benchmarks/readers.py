"""Compare the two XLSX sheet readers, in results and in CPU time, with pandas.read_excel as the peer.

Usage: python benchmarks/readers.py FILE_OR_FOLDER...
"""

import argparse
import gc
import sys
import time
import warnings
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import pandas

from loader.extractors import read_grids
from loader.extractors.excel import xlsx
from loader.extractors.excel.xlsx.with_openpyxl import parse_sheet
from loader.extractors.source import open_source

Result = TypeVar("Result")
PEER = "pandas.read_excel"


def compare(file: Path, seconds: dict[str, float]) -> bool:
    """Read the file in three ways, adding to `seconds`. True if statload's two readers agree."""

    def timed(name: str, read: Callable[[], Result]) -> Result:
        gc.freeze()  # so that no reader pays for collecting among the results of another
        started = time.process_time()
        result = read()
        seconds[name] += time.process_time() - started
        gc.unfreeze()
        return result

    timed(PEER, lambda: pandas.read_excel(file, sheet_name=None, header=None))
    fast = timed("statload, default reader", lambda: list(read_grids(file)))
    thorough = timed("statload, openpyxl reader", lambda: list(xlsx.read(open_source(file), parse_sheet)))
    return fast == thorough


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    paths = parser.parse_args().paths
    files = [
        file for path in paths for file in (sorted(path.rglob("*.xls[xm]")) if path.is_dir() else [path])
    ]
    if not files:
        parser.error("no XLSX or XLSM files there")
    warnings.simplefilter("ignore")  # openpyxl's, under pandas
    seconds: dict[str, float] = defaultdict(float)
    differing = [file for file in files if not compare(file, seconds)]
    for name, spent in seconds.items():
        print(f"{name:26} {spent:6.2f} CPU s  {spent / seconds[PEER]:5.2f} of the peer")
    print(f"The two readers agree on {len(files) - len(differing)} of {len(files)} workbooks.")
    for file in differing:
        print(f"differs: {file}")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
