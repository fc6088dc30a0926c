"""A project folder driven through the real command, and reading one workbook with corrections."""

import os
import pickle
from functools import cache

import yaml
from typer.testing import CliRunner

from loader.cli import app
from loader.extractors import read_grids
from loader.mapping.corrections import load_corrections
from loader.normaliser import Context
from loader.records.table import Table
from loader.rules import load_rules
from tests.support.commands import save_rows, statload

rules = cache(load_rules)


def write_corrections(file, *fixes, report="a.xlsx"):
    file.parent.mkdir(exist_ok=True)
    entries = [{"report": report, "place": "Sheet", "reason": "misprint", **fix} for fix in fixes]
    file.write_text(yaml.safe_dump({"corrections": entries}, allow_unicode=True), "utf-8")
    return file


def corrected(folder, rows, *fixes):
    """The relations of a workbook with these rows."""
    book, file = save_rows(folder / "a.xlsx", rows), write_corrections(folder / "fix.yaml", *fixes)
    own = pickle.loads(pickle.dumps(load_corrections([file]).for_report("a", str(book))))
    tables = [item for item in own.read(read_grids(book), rules()) if isinstance(item, Table)]
    return own.relate(tables, rules(), Context())


def command_here(config):
    """Runs a command that succeeds in this process, which is quicker. Gives all that it printed."""

    def run(*arguments):
        done = CliRunner().invoke(app, [*arguments, "--config", str(config)], catch_exceptions=False)
        assert done.exit_code == 0, done.output
        return done.output

    return run


def command_in(folder, db):
    def run(*arguments, status=0):
        done = statload(*arguments, cwd=folder, env=os.environ | {"STATLOAD_DB": db})
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run
