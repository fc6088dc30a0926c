"""The database's tables. A change here needs a migration, and `make schema`."""

from typing import Any

from sqlalchemy import (
    CheckConstraint,
    Column,
    Date,
    DateTime,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)
from sqlalchemy.schema import SchemaItem

# Alembic can alter a SQLite constraint only if it has a name.
metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)


def _id() -> Column[int]:
    """The writer numbers rows itself, under its lock, so that it can insert them in bulk."""
    return Column("id", Integer, primary_key=True, autoincrement=False)


def _link(name: str, target: str, nullable: bool = False, **options: Any) -> Column[int]:
    return Column(name, Integer, ForeignKey(f"{target}.id"), nullable=nullable, **options)


def _texts(*names: str) -> list[Column[str]]:
    return [Column(name, Text, nullable=False) for name in names]


def _integers(*names: str) -> list[Column[int]]:
    return [Column(name, Integer, nullable=False) for name in names]


territories = Table(
    "territories",
    metadata,
    _id(),
    *_texts("code", "name", "kind", "iso"),
    _link("stands_for_id", "territories", nullable=True),  # the views show that one instead; never a chain
    UniqueConstraint("code"),
)

memberships = Table(
    "memberships",
    metadata,
    _id(),
    _link("territory_id", "territories"),
    _link("parent_id", "territories"),
    Column("since", Date),
    Column("until", Date),
)

periods = Table(
    "periods",
    metadata,
    _id(),
    *_texts("code"),
    Column("first_day", Date, nullable=False),
    Column("last_day", Date, nullable=False),
    UniqueConstraint("code", "first_day", "last_day"),
)

indicators = Table(
    "indicators",
    metadata,
    _id(),
    _link("parent_id", "indicators", nullable=True, index=True),
    *_texts("code", "name", "path", "unit"),
    UniqueConstraint("code"),
)

reports = Table(
    "reports",
    metadata,
    _id(),
    Column("name", Text, nullable=False, unique=True),
    Column("current_load_id", Integer, ForeignKey("loads.id", use_alter=True), unique=True),
    Column("held_fingerprint", Text),  # that of a load rolled back, which runs must not bring in again
    Column("removed_load_id", Integer),  # the one that was current, while the report is removed
    Column("found_as", Text),  # the id that its moved file would give it, while YAML files need the old one
)

attempts = Table(
    "attempts",
    metadata,
    Column("report", Text, primary_key=True),
    *_texts("file"),
    Column("attempted_at", DateTime(timezone=True), nullable=False),
    *_texts("status", "message"),
)

loads = Table(
    "loads",
    metadata,
    _id(),
    _link("report_id", "reports"),
    *_texts("file", "source_sha256", "fingerprint"),
    Column("loaded_at", DateTime(timezone=True), nullable=False),
    _link("territory_id", "territories", nullable=True),
    Column("edition", Date),
    Column("path_year", Integer),
    *_integers("body_cells", "stored", "ignored", "unread"),
    *_texts("options"),
    _link("replaced_load_id", "loads", nullable=True),
    Column("doubted", Integer, nullable=False, server_default="0"),  # how many of the stored values
    Column("doubt", Text),  # of all its values that have none of their own
    CheckConstraint("body_cells = stored + ignored + unread", name="counts_add_up"),
)

ignored_cells = Table(
    "ignored_cells",
    metadata,
    _link("load_id", "loads", primary_key=True),
    Column("rule", Text, primary_key=True),
    *_integers("cells"),
)

findings = Table(
    "findings",
    metadata,
    _id(),
    _link("load_id", "loads", index=True),
    *_texts("kind", "severity", "place", "cell", "message"),
    Column("stake", Integer, nullable=False, server_default="0"),  # how many values it puts in question
    Column("digest", Text, nullable=False, server_default=""),  # of the cells that it is about
)

# How each load prints a node of the indicator tree. `indicators` shows the newest edition's spelling.
spellings = Table(
    "spellings",
    metadata,
    _link("load_id", "loads", primary_key=True),
    _link("indicator_id", "indicators", primary_key=True, index=True),
    *_texts("name", "path", "unit"),
)

printed_tables = Table(
    "printed_tables", metadata, _id(), _link("load_id", "loads", index=True), *_texts("place", "title")
)

notes = Table(
    "notes", metadata, _id(), _link("table_id", "printed_tables", index=True), *_texts("mark", "text")
)

# The facts of a table share a few combinations of notes, so each points at one set.
note_sets = Table("note_sets", metadata, _id(), *_texts("text"))

note_set_members = Table(
    "note_set_members",
    metadata,
    _link("note_set_id", "note_sets", primary_key=True),
    _link("note_id", "notes", primary_key=True),
)

leaves = Table(
    "leaves",
    metadata,
    _id(),
    _link("table_id", "printed_tables", index=True),
    *_texts("code", "steps", "unit", "unknown_territory"),
)

bindings = Table(
    "bindings",
    metadata,
    _link("leaf_id", "leaves", primary_key=True, autoincrement=False),
    _link("indicator_id", "indicators", index=True),
    Column("factor", Double, nullable=False),
    _link("territory_id", "territories", nullable=True),
)

# Neither engine multiplies doubles without noise, so each product is worked out in decimal and kept.
conversions = Table(
    "conversions",
    metadata,
    Column("factor", Double, primary_key=True),
    Column("printed", Double, primary_key=True),
    Column("converted", Double, nullable=False),
    sqlite_with_rowid=False,
)

# At most one row: the mapping that every binding follows, as JSON.
applied_mapping = Table("applied_mapping", metadata, _id(), *_texts("content"))

# What statload wrote in one row of a user's table: see `loader.writer.targets.ledger`.
published_rows = Table(
    "published_rows",
    metadata,
    Column("target", Text, primary_key=True),
    Column("row_key", Text, primary_key=True),
    Column("written", Text),
    Column("pending", Text),
)

_FACT_KEYS = {
    "leaf_id": "leaves",
    "territory_id": "territories",
    "period_id": "periods",
    "note_set_id": "note_sets",
}

# Every load brings its own leaves, so this one key grows at its end only and also serves every query.
facts = Table(
    "facts",
    metadata,
    Column("leaf_id", Integer, primary_key=True),
    Column("ordinal", Integer, primary_key=True),  # its position in the load, which is in the order of leaves
    Column("territory_id", Integer),
    Column("period_id", Integer),
    Column("note_set_id", Integer),
    Column("value", Double),
    *_texts("status", "raw", "place", "cell"),
    Column("confidence", Double),
    Column("doubt", Text),
    *(
        ForeignKeyConstraint([name], [f"{target}.id"], info={"only": "sqlite"}).ddl_if(dialect="sqlite")
        for name, target in _FACT_KEYS.items()
    ),
    sqlite_with_rowid=False,
)

# Each row holds one key that some fact uses: see `loader.writer.schema.fact_keys`.
fact_keys = Table(
    "fact_keys",
    metadata,
    *(_link(name, target, nullable=True, unique=True) for name, target in _FACT_KEYS.items()),
    info={"only": "postgresql"},
)


def exists_on(dialect: str, item: SchemaItem) -> bool:
    return bool(item.info.get("only", dialect) == dialect)
