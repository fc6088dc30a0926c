"""Fetches the documents of a round of measurement: python benchmarks/rounds.py ROUND FOLDER

FOLDER then has the form that the corpus's scorer takes: python CORPUS/wild.py FOLDER
"""

import argparse
import csv
import shutil
import subprocess
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

ROUNDS = Path(__file__).with_name("rounds")


def fetch(source: dict[str, str], host: str, clone: Path) -> bytes:
    """Only the one file is downloaded, where the host allows that."""

    def git(*arguments: str) -> bytes:
        return subprocess.run(["git", "-C", clone, *arguments], check=True, stdout=subprocess.PIPE).stdout

    if not clone.exists():
        clone.mkdir(parents=True)
        git("init", "--quiet", "--bare")
        git("remote", "add", "origin", f"{host}/{source['repository']}")
    git("fetch", "--quiet", "--depth=1", "--filter=blob:none", "origin", source["commit"])
    return git("show", f"{source['commit']}:{source['path']}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("round", choices=sorted(path.name for path in ROUNDS.iterdir()))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--host", default="https://github.com", help="where the repositories are")
    arguments = parser.parse_args()
    with (ROUNDS / arguments.round / "sources.tsv").open(encoding="utf-8") as file:
        sources = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    failed = 0
    with TemporaryDirectory() as clones:
        for source in sources:
            try:
                content = fetch(source, arguments.host, Path(clones, source["repository"]))
            except subprocess.CalledProcessError:
                content = b""
            if sha256(content).hexdigest() != source["sha256"]:
                print(f"{source['file']}: not found as listed in {source['repository']}")
                failed += 1
                continue
            target = arguments.folder / "docs" / source["file"]
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
    arguments.folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(ROUNDS / arguments.round / "labels.jsonl", arguments.folder)
    print(f"{len(sources) - failed} of {len(sources)} documents are in {arguments.folder}")
    return int(failed > 0)


if __name__ == "__main__":
    raise SystemExit(main())
