"""A new project's files."""

from collections.abc import Iterator
from pathlib import Path

from loader.errors import ConfigError

CONFIG = """\
# A statload project. Paths are relative to this file's folder.

# SQLite, or postgresql://user:${DB_PASSWORD}@host/name. STATLOAD_DB and --db override it.
database: sqlite:///statload.db
# schema: statload                    # on PostgreSQL, keeps its tables apart from yours

# What `statload run` loads: files, folders, globs, ZIP archives and URLs.
sources:
  - path: data

  # - path: yearbooks/2021/*.xlsx
  #   id: regions-2021/{stem}         # or a plain prefix; the default is the file's path
  #   edition: 2021-12-20             # when it was published: the latest edition's figures win
  #   exclude: ['*draft*']

  # - url: https://example.org/files/districts.zip
  #   id: districts
  #   territory: Краснодарский край   # whose report it is
  #   period: 2021                    # of the values that state none
  #   rules: [packs/districts.yaml]   # rule packs for this source alone, such as its own signs

# Your own tables, which `statload publish` and `statload run` fill.
# targets:
#   - table: wages
#     database: sqlite:///office.db   # the default is the database above
#     territories: subjects
#     key: {oktmo: territory_code, year: year}
#     fields: {avg_wage: WAGE}        # column: indicator code

# Keep a report out if it has unmapped leaves, or fails a check.
strict:
  mapping: false
  checks: false

# For `statload schedule`: minute, hour, day, month, weekday (0 is Sunday).
schedule: '30 6 * * 1'
# timezone: Europe/Moscow

# http:
#   timeout: 30                       # seconds
#   retries: 3
#   ca_bundle: certificates.pem       # more authorities to trust

# settle: 2                           # seconds for which a file must have lain unchanged
# summary: .statload/last-run.json
"""

MAPPING = """\
# Your indicator tree, and the printed leaves that are bound to it.
# `statload mapping --help` lists the commands that help to write it.
# Rule packs that apply to every source go in this folder too.
indicators: []
"""

_FILES = {
    "config.yaml": CONFIG,
    "mappings/mapping.yaml": MAPPING,
    "corrections": None,
    "data": None,
    ".gitignore": ".statload/\n*.db\n*.db-*\n",
}


def create_project(folder: Path) -> Iterator[tuple[Path, bool]]:
    """Writes a new project's files, and yields each path, and whether it was created.

    One that exists is left as it is.
    """
    for name, text in _FILES.items():
        path = folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            yield path, _create(path, text)
        except OSError as error:
            raise ConfigError(f"cannot be created: {error.strerror}", file=str(path)) from None


def _create(path: Path, text: str | None) -> bool:
    try:
        if text is None:
            path.mkdir()
        else:
            with path.open("x", encoding="utf-8") as file:
                file.write(text)
    except FileExistsError:
        return False
    return True
