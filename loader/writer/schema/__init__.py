"""The tables and views, their DDL, and migrating a database to them.

To change the schema:

1. Edit tables.py or views.py. Add a view's columns only at its end.
2. Add migrations/versions/NNNN_what.py, with `revision = "NNNN"`. A change to the views alone needs an empty
   revision, because every migration run remakes them. Prefer added columns: on SQLite,
   `op.batch_alter_table` rebuilds the table, which fails if a user has a view over statload's views.
3. Run `make schema`.

A new database is built straight from tables.py, and a test checks that the migrations build the same. Another
migrates the dumps in tests/releases/, which `python -m tests.releases FOLDER NAME` makes from the release
that is unpacked in FOLDER.
"""
