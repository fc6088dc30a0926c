"""A run with nothing to do, as a share of the first run: python benchmarks/second_run.py FOLDER"""

import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory


def timed(*arguments: str, cwd: Path) -> tuple[float, float]:
    """Wall and CPU seconds."""
    environment = {name: value for name, value in os.environ.items() if name != "STATLOAD_DB"}
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "loader", *arguments], cwd=cwd, env=environment, capture_output=True
    )
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(documents: Path) -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        timed("init", cwd=folder)
        (folder / "data").rmdir()
        (folder / "data").symlink_to(documents.resolve())
        times = []
        for _ in range(6):
            times.append(timed("run", cwd=folder))
            counts = json.loads((folder / ".statload/last-run.json").read_bytes())["counts"]
            print(f"{times[-1][0]:6.2f} s wall {times[-1][1]:6.2f} s CPU  {counts}")
    for clock, (first, *later) in zip(("wall", "CPU"), zip(*times, strict=True), strict=True):
        print(f"{clock}: a later run takes {median(later) / first:.1%} of the first")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
