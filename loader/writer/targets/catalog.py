"""Finding the user's table, and what its engine says of it."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import Connection, text

from loader.errors import ConfigError
from loader.writer.database import quoted
from loader.writer.schema.ddl import own_names
from loader.writer.schema.migrate import VERSION_TABLE
from loader.writer.targets.columns import Column, postgresql_type, sqlite_type
from loader.yamlfile import did_you_mean

_TABLES = {
    "sqlite": "SELECT 'main', name, type = 'table' FROM sqlite_master WHERE type IN ('table', 'view')",
    "postgresql": """SELECT nspname, relname, relkind IN ('r', 'p')
FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^pg_' AND nspname <> 'information_schema'""",
}
_OID = "CAST(quote_ident(:schema) || '.' || quote_ident(:name) AS regclass)"
_POSTGRESQL_COLUMNS = f"""SELECT attname, attnotnull OR typnotnull, typcategory,
  CASE typtype WHEN 'd' THEN format_type(typbasetype, typtypmod) ELSE format_type(atttypid, atttypmod) END,
  COALESCE(pg_get_expr(adbin, adrelid), typdefault), attidentity <> '',
  attidentity = 'a' OR attgenerated <> ''
FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
WHERE attrelid = {_OID} AND attnum > 0 AND NOT attisdropped ORDER BY attnum"""
_POSTGRESQL_TRIGGERS = f"SELECT count(*) FROM pg_trigger WHERE tgrelid = {_OID} AND NOT tgisinternal"
# Each row: a foreign key's id, its table's schema and name, one of its columns, and the column that it names.
_REFERENCES = {
    "sqlite": """SELECT link.id, 'main', child.name, link."from",
  COALESCE(link."to", (SELECT name FROM pragma_table_info(:name) WHERE pk = link.seq + 1))
FROM sqlite_master AS child, pragma_foreign_key_list(child.name) AS link
WHERE child.type = 'table' AND link."table" = :name COLLATE NOCASE""",
    "postgresql": f"""SELECT link.oid, nspname, relname, own.attname, named.attname
FROM pg_constraint AS link CROSS JOIN unnest(conkey, confkey) AS pair (own, named)
JOIN pg_class ON pg_class.oid = conrelid JOIN pg_namespace ON pg_namespace.oid = relnamespace
JOIN pg_attribute AS own ON own.attrelid = conrelid AND own.attnum = pair.own
JOIN pg_attribute AS named ON named.attrelid = confrelid AND named.attnum = pair.named
WHERE contype = 'f' AND confrelid = {_OID}""",
}


class Name(NamedTuple):
    schema: str
    name: str

    def sql(self, connection: Connection) -> str:
        return ".".join(quoted(connection, part) for part in self)


@dataclass(frozen=True, slots=True)
class UserTable:
    name: Name
    columns: Mapping[str, Column]
    address: Sequence[str]  # SQL for what finds a row at once, even in a table with no index
    fills_itself: bool = False  # a trigger may supply what a new row lacks

    def column(self, typed: str) -> Column:
        if found := _spelt_as(typed, self.columns):
            return self.columns[found]
        remedy = did_you_mean(typed, self.columns) or f"its columns are {', '.join(self.columns)}"
        raise ConfigError(f"the table {self.name.name} has no column '{typed}'", remedy)


def find_table(connection: Connection, typed: str, first_schema: str | None) -> Name:
    """A bare name is sought in `first_schema`, then along the search path."""
    listed = connection.execute(text(_TABLES[connection.dialect.name]))
    is_table = {Name(schema, name): bool(flag) for schema, name, flag in listed}
    homes = {each.schema for each in is_table if each.name == VERSION_TABLE}
    own = {Name(schema, name) for schema in homes for name in (*own_names(), VERSION_TABLE)}
    schemas = {each.schema for each in is_table}
    places = [(schema, typed) for schema in (first_schema, *_search_path(connection))]
    if "." in typed:
        schema, _, name = typed.partition(".")
        places.append((_spelt_as(schema, schemas), name))
    matches = [
        Name(schema, found)
        for schema, name in places
        if schema and (found := _spelt_as(name, [each.name for each in is_table if each.schema == schema]))
    ]
    if (match := next((each for each in matches if each not in own), None)) and is_table[match]:
        return match
    if matches:
        what = "a view, not a table" if match else "one of statload's own"
        raise ConfigError(f"'{typed}' is {what}", "name a table of yours")
    others = [each for each in is_table if each not in own]
    elsewhere = [f"did you mean '{'.'.join(each)}'?" for each in others if each.name == typed]
    remedy = next(iter(elsewhere), "") or did_you_mean(typed, [each.name for each in others])
    raise ConfigError(f"there is no table '{typed}'", remedy or "create it first, or check `database`")


def _search_path(connection: Connection) -> list[str]:
    if connection.dialect.name == "sqlite":
        return ["main"]
    return list(connection.scalar(text("SELECT CAST(current_schemas(false) AS text[])")))


def _spelt_as(typed: str, names: Collection[str]) -> str | None:
    """The name itself, or without SQL's quotes, or the only one that differs in case."""
    bare = typed[1:-1].replace('""', '"') if typed[:1] == typed[-1:] == '"' else typed
    alike = [name for name in names if name.casefold() == bare.casefold()]
    return next((name for name in (typed, bare) if name in names), alike[0] if len(alike) == 1 else None)


def describe(connection: Connection, name: Name) -> UserTable:
    if connection.dialect.name == "sqlite":
        return _on_sqlite(connection, name)
    columns = {
        own: Column(
            own,
            is_nullable=not not_null,
            default=default,
            is_automatic=is_identity or default is not None,
            is_generated=is_generated,
            **postgresql_type(declared, category),
        )
        for own, not_null, category, declared, default, is_identity, is_generated in connection.execute(
            text(_POSTGRESQL_COLUMNS), name._asdict()
        )
    }
    has_triggers = bool(connection.scalar(text(_POSTGRESQL_TRIGGERS), name._asdict()))
    return UserTable(name, columns, ("tableoid", "ctid"), has_triggers)


def _on_sqlite(connection: Connection, name: Name) -> UserTable:
    rows = connection.execute(text("SELECT * FROM pragma_table_xinfo(:name)"), name._asdict()).all()
    # Only a table without row ids is an index too.
    index = connection.scalars(text("SELECT name FROM pragma_index_info(:name)"), name._asdict()).all()
    is_numbered = not index and [row.type.upper() for row in rows if row.pk] == ["INTEGER"]
    columns = {
        row.name: Column(
            row.name,
            is_nullable=not row.notnull,
            default=row.dflt_value,
            is_automatic=bool(row.hidden or row.dflt_value is not None or (row.pk and is_numbered)),
            is_generated=bool(row.hidden),
            **sqlite_type(row.type),
        )
        for row in rows
    }
    return UserTable(name, columns, [quoted(connection, each) for each in index] or ["_rowid_"])


def references(connection: Connection, name: Name) -> list[tuple[Name, list[tuple[str, str]]]]:
    """The foreign keys that point at the table: each one's table, and its pairs of columns."""
    pairs = defaultdict(list)
    for key, schema, child, own, named in connection.execute(
        text(_REFERENCES[connection.dialect.name]), name._asdict()
    ):
        if named:
            pairs[Name(schema, child), key].append((own, named))
    return [(child, columns) for (child, _), columns in pairs.items()]
