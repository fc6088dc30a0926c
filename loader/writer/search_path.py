"""Which schema of a PostgreSQL database holds statload's tables."""

import re

from sqlalchemy import Connection, text

_ENTRY = re.compile(r'"((?>(?:[^"]|"")*))"|([^\s,]+)')
_SETTING = "SELECT setting, source = 'client', current_user FROM pg_settings WHERE name = 'search_path'"
# No other program is likely to have a table of this name, and every release of statload has.
_HOLDERS = """SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
WHERE relname = 'note_set_members' AND relkind = 'r' ORDER BY nspname"""


def first_schema(connection: Connection) -> str:
    """The head of the search path. Tables that a later schema happens to hold must not be taken for ours."""
    setting, is_from_client, user = connection.execute(text(_SETTING)).one()
    named = [quoted.replace('""', '"') or bare.lower() for quoted, bare in _ENTRY.findall(setting)]
    existing: list[str] = connection.scalar(text("SELECT CAST(current_schemas(false) AS text[])"))
    if named[:1] == ["$user"]:  # the default path: a schema made for the role later does not hide the tables
        holders = schemas_in_use(connection)
        return next((name for name in existing if name in holders), existing[0] if existing else user)
    # One that the client asks for is meant, even if it has yet to be created.
    candidates = [*named, *existing] if is_from_client else [*existing, *named]
    return next((name for name in candidates if name not in ("", "pg_catalog", "pg_temp")), "public")


def schemas_in_use(connection: Connection) -> list[str]:
    """The schemas that hold statload's tables."""
    return list(connection.scalars(text(_HOLDERS)))
