"""How fast each kind of review page answers: python benchmarks/review.py DATABASE (a URL or a SQLite file)

The server runs on loopback, in an empty project. The pages are those of the largest report, table, branch
and indicator. The exit status is 1 if a page's median is over the limit. First answers, which fill the
caches, and downloads are reported but not held to it.
"""

import os
import re
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

import httpx

from loader.export.tree import Tree
from loader.writer.queries.inventory import read_indicators, snapshot
from loader.writer.queries.series import read_covered
from loader.writer.queries.stream import Selection, stream

LIMIT_MS, REPEATS = 300, 7


def pages(db: str) -> dict[str, str]:
    with snapshot(db) as connection:
        indicators = read_indicators(connection)
        everything = Selection([each.code for each in indicators if each.values], vintages=True)
        places = Counter(map(tuple, stream(connection, everything, ["report", "place"])))
        largest = max(indicators, key=lambda each: each.values)
        territories = [each.code for each in read_covered(connection, largest.code)]
    reports: Counter[str] = Counter()
    for (name, _), values in places.items():
        reports[name] += values
    nodes = [node for root in Tree(indicators).roots for node in root.walk()]
    branch = max(nodes, key=lambda node: len(node.children)).indicator.code
    report, place = places.most_common(1)[0][0]
    print(f"{places.total():,} values, {len(reports):,} reports, {len(indicators):,} indicators")

    def url(path: str, **query: str | list[str]) -> str:
        return f"{path}?{urlencode(query, doseq=True)}"

    return {
        "reports": "/",
        "report": url("/report", id=reports.most_common(1)[0][0]),
        "table": url("/table", report=report, place=place),
        "inbox": "/inbox",
        "indicator tree": "/indicators",
        "branch": url("/indicators/branch", code=branch),
        "search": url("/indicators", q=" ".join(largest.name.split()[:2])),
        "heading": url("/indicator", code=branch),
        "indicator": url("/indicator", code=largest.code),
        "indicator, 7 territories": url("/indicator", code=largest.code, territory=territories[:7]),
        "indicator, all territories": url("/indicator", code=largest.code, territory=territories),
        "download CSV": url("/indicator/download", code=largest.code, format="csv"),
        "download XLSX": url("/indicator/download", code=largest.code, format="xlsx"),
    }


@contextmanager
def serving(db: str) -> Iterator[tuple[httpx.Client, int]]:
    command = [sys.executable, "-m", "loader", "review", "--db", db, "--port", "0"]
    with (
        TemporaryDirectory() as folder,
        subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE) as server,
    ):
        try:
            address = server.stdout and re.search(r"http://\S+", server.stdout.readline().decode())
            if not address:
                sys.exit("the server did not start")
            with httpx.Client(base_url=address[0], timeout=120, trust_env=False) as client:
                timed(client, "/static/site.css")  # waits until it is up
                yield client, server.pid
        finally:
            server.terminate()


def timed(client: httpx.Client, url: str) -> float:
    """Milliseconds to the last byte."""
    start = time.perf_counter()
    response = client.get(url)
    if response.status_code != 200:
        sys.exit(f"{url} answered {response.status_code}")
    return (time.perf_counter() - start) * 1000


def cpu_ms(process: int) -> float:
    """Tells a slow page from a busy machine. Linux only."""
    stat = Path(f"/proc/{process}/stat")
    if not stat.exists():
        return float("nan")
    user, system = stat.read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) * 1000 / os.sysconf("SC_CLK_TCK")


def main(database: str) -> int:
    db = database if "://" in database else f"sqlite:///{Path(database).resolve()}"
    urls, slow = pages(db), []
    with serving(db) as (client, process):
        print(f"{'ms':28} {'first answer':>15} {'later answers':>23}")
        print(" " * 28, *(f"{name:>7}" for name in ("wall", "CPU", "median", "worst", "CPU")))
        for name, url in urls.items():
            is_page = not name.startswith("download")
            start, first, warm = cpu_ms(process), timed(client, url), cpu_ms(process)
            later = [timed(client, url) for _ in range(REPEATS if is_page else 1)]
            row = first, warm - start, median(later), max(later), (cpu_ms(process) - warm) / len(later)
            print(f"{name:28}", *(f"{each:7.0f}" for each in row), flush=True)
            if is_page and median(later) >= LIMIT_MS:
                slow.append(name)
    print(f"over {LIMIT_MS} ms: {'; '.join(slow)}" if slow else f"every page's median is under {LIMIT_MS} ms")
    return bool(slow)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1]))
