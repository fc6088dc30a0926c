"""Running a guide's commands from the page itself."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from shlex import quote, split

from tests.support import ROOT
from tests.support.commands import statload

LEFTOVERS = shutil.ignore_patterns("*.db", "*.db-*", ".statload", "__pycache__")


def run_guide(page, db, folder):
    """In the page's order, writes each `# file: NAME` block and runs each `statload` line of an sh block.

    A `-- database: NAME` block is run in that SQLite file.
    `page` is a name in docs/ or a path. Returns what each command printed on standard output.
    """
    shutil.copytree(ROOT / "examples", folder / "examples", dirs_exist_ok=True, ignore=LEFTOVERS)
    outputs = []
    for language, block in re.findall(
        r"(?ms)^```(\w*)\n(.*?)^```", (ROOT / "docs" / page).read_text("utf-8")
    ):
        if named := re.match(r"# file: (.+)\n", block):
            file = folder / named[1].strip()
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(block[named.end() :], "utf-8")
        elif named := re.match(r"-- database: (.+)\n", block):
            with closing(sqlite3.connect(folder / named[1])) as connection:
                connection.executescript(block)
        elif language == "sh":
            lines = block.replace("\\\n", " ").splitlines()
            outputs += [_run(line, db, folder) for line in lines if line.startswith("statload ")]
    assert outputs, f"{page} has no commands"
    return outputs


def _run(line, db, folder):
    arguments, environment = line.removeprefix("statload "), os.environ | {"STATLOAD_DB": db}
    if set(line) & set("|>$*"):
        command = f"{quote(sys.executable)} -m loader {arguments}"
        done = subprocess.run(
            command, shell=True, cwd=folder, env=environment, capture_output=True, encoding="utf-8"
        )
    else:
        done = statload(*split(arguments, comments=True), cwd=folder, env=environment)
    assert done.returncode == 0, f"{line}\n{done.stdout}{done.stderr}"
    return done.stdout
