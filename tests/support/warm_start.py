"""Imported once by the fork server that runs the commands of the tests, so that each starts warm."""

import gc
import importlib
import os
import pkgutil
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import loader
from loader.cli import main
from loader.extractors import ReadingOptions
from loader.normaliser import Context
from loader.pipeline import fingerprint, stages
from loader.rules import load_rules
from tests.support import EXAMPLE
from tests.support.commands import save_rows

_LIBRARIES = (
    "alembic.command",
    "loky",
    "sqlalchemy.dialects.postgresql.psycopg",
    "sqlalchemy.dialects.sqlite",
    "tests.support.pausing",
)
# Heavy and seldom needed. Beside PDFium, moreover, a command could not fork its workers.
_LEFT_COLD = re.compile(r"__main__|\.(review|pdf|scans|cluster|proposals|frames|dataframes|parquet)\b")
_ENGLISH = [
    ["Table 1. Wheat harvested (thousand tons)"],
    ["State", 2019, 2020],
    ["Ohio", 1, 2],
    ["Iowa", 3, 4],
]


def _import_all(package):
    for _, name, is_package in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        if not _LEFT_COLD.search(name):
            module = importlib.import_module(name)
            if is_package:
                _import_all(module)


def _warm_up():
    """Does beforehand what every command would: imports, and compiling the rules by reading with them."""
    re._MAXCACHE = 4096
    for name in _LIBRARIES:
        importlib.import_module(name)
    _import_all(loader)
    fingerprint.extraction_version()
    rules = load_rules()
    with TemporaryDirectory() as folder:
        for path in (EXAMPLE, save_rows(Path(folder, "wheat.xlsx"), _ENGLISH)):
            stages.relate(stages.read_document(path, rules, ReadingOptions()), rules, Context())
    gc.freeze()  # or a collection in each fork would copy all this memory


_warm_up()


def run(arguments, folder, environment, stdout, stderr):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for number, path in ((1, stdout), (2, stderr)):
        os.dup2(os.open(path, os.O_WRONLY), number)
    sys.argv = ["statload", *arguments]
    main()
