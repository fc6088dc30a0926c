"""Imported once by the fork server that runs the commands of the tests, so that each starts warm."""

import os
import re
import sys

import alembic.command  # noqa: F401
import sqlalchemy.dialects.postgresql.psycopg  # noqa: F401

import loader.extractors.excel.xlsx
import loader.pipeline.loading
import loader.pipeline.writing
from loader.cli import main

re._MAXCACHE = 4096  # keep the shipped rules' patterns compiled
_rules = loader.rules.load_rules()
_rules.territories, _rules.municipalities  # noqa: B018
for _each in (_rules, _rules.in_language(_rules.named("ru")), _rules.in_language(_rules.named("en"))):
    _each.layout, _each.periods, _each.units, _each.headers  # noqa: B018


def run(arguments, folder, environment, stdout, stderr):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for number, path in ((1, stdout), (2, stderr)):
        os.dup2(os.open(path, os.O_WRONLY), number)
    sys.argv = ["statload", *arguments]
    main()
