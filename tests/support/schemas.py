"""What a database says of its own tables."""

from sqlalchemy import inspect

from loader.writer.database import Database


def described(db):
    with Database(db) as database, database.transaction("read") as connection:
        inspector = inspect(connection)
        return {
            name: (
                inspector.get_pk_constraint(name),
                inspector.get_check_constraints(name),
                sorted(key["name"] for key in inspector.get_foreign_keys(name)),
                sorted(key["name"] for key in inspector.get_unique_constraints(name)),
                [(column["name"], column["default"]) for column in inspector.get_columns(name)],
                inspector.get_table_options(name) if connection.dialect.name == "sqlite" else None,
            )
            for name in set(inspector.get_table_names()) - {"statload_version", "alembic_version"}
        }
