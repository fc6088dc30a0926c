# This clone is itself a statload project: `statload run` here loads the example yearbook.
# For your own documents, start a project elsewhere with `statload init FOLDER`.
# Paths are relative to this file's folder. docs/config.md lists every key.

# SQLite, or postgresql://user:${DB_PASSWORD}@host/name. STATLOAD_DB and --db override it.
database: sqlite:///statload.db
# schema: statload                    # on PostgreSQL, keeps its tables apart from yours

# What `statload run` loads: files, folders, globs, ZIP archives and URLs.
sources:
  - path: examples/yearbook.xlsx
    # id: yearbook                    # the report's name; the default is the file's path
    # edition: 2024-03-01             # when it was published: the latest edition's figures win
    # territory: Курганская область   # whose report it is, for tables that name no territory

# To try a mapping, copy examples/mappings/yearbook.yaml to mappings/mapping.yaml, which git ignores.
# Then `statload publish` and `statload run` can fill a table that you already have:
# targets:
#   - table: population
#     database: sqlite:///office.db   # the default is the database above
#     territories: subjects
#     key: {oktmo: territory_code, year: year}
#     fields: {people: POP}           # column: indicator code

# Keep a report out if it has unmapped leaves, or fails a check.
strict:
  mapping: false
  checks: false

# For `statload schedule`: minute, hour, day, month, weekday. This is Mondays at 06:30.
schedule: '30 6 * * 1'
timezone: Europe/Moscow
