# A project that loads the example yearbook:
#   statload run --config examples/config.yaml
# Paths are relative to this file's folder. docs/config.md lists every key.

# SQLite, or postgresql://user:${DB_PASSWORD}@host/name. STATLOAD_DB and --db override it.
database: sqlite:///statload.db

# Files, folders, globs, ZIP archives and URLs. mappings/ beside this file binds what they print.
sources:
  - path: yearbook.xlsx
    id: yearbook  # the report's name in `status`, `rerun` and corrections

# Keep a report out if it has unmapped leaves, or fails a check.
strict:
  mapping: false
  checks: false

# For `statload schedule`: Mondays at 06:30.
schedule: '30 6 * * 1'
timezone: Europe/Moscow
