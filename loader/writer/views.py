"""The public views. Each migration run remakes them, so a change here needs a new revision."""

from sqlalchemy import Connection

COLUMNS = {
    "report": "reports.name",
    "file": "loads.file",
    "place": "facts.place",
    "cell": "facts.cell",
    "indicator_code": "indicators.code",
    "indicator_path": "indicators.path",
    "unit": "indicators.unit",
    "territory_code": "territories.code",
    "territory_name": "territories.name",
    "period": "periods.code",
    "period_start": "periods.first_day",
    "period_end": "periods.last_day",
    "value": "COALESCE(conversions.converted, facts.value)",
    "status": "facts.status",
    "raw": "facts.raw",
    "title": "printed_tables.title",
    "notes": "note_sets.text",
    "confidence": "facts.confidence",
}

_SOURCE = """FROM reports
JOIN loads ON loads.id = reports.current_load_id
JOIN printed_tables ON printed_tables.load_id = loads.id
JOIN leaves ON leaves.table_id = printed_tables.id
JOIN bindings ON bindings.leaf_id = leaves.id
JOIN indicators ON indicators.id = bindings.indicator_id
JOIN facts ON facts.leaf_id = leaves.id
LEFT JOIN conversions
  ON bindings.factor <> 1 AND conversions.factor = bindings.factor AND conversions.printed = facts.value
LEFT JOIN territories AS named ON named.id = COALESCE(bindings.territory_id, facts.territory_id)
LEFT JOIN territories ON territories.id = COALESCE(named.stands_for_id, named.id)
LEFT JOIN periods ON periods.id = facts.period_id
LEFT JOIN note_sets ON note_sets.id = facts.note_set_id"""

# Three codes would do. An engine applies a filter before ranking only if the partition names its column.
_KEY = """indicators.code, territories.code, periods.code,
    indicators.path, territories.name, periods.first_day, periods.last_day"""


def newest_first(dialect: str) -> str:
    """The order of editions, over `reports` and `loads`. Names compare bytewise on both engines."""
    collation = '"C"' if dialect == "postgresql" else "BINARY"
    return (
        "loads.edition DESC NULLS LAST, loads.path_year DESC NULLS LAST, "
        f"reports.name COLLATE {collation} DESC"
    )


def definitions(dialect: str) -> dict[str, str]:
    columns = ",\n".join(f"  {source} AS {name}" for name, source in COLUMNS.items())
    observations = f"""SELECT {", ".join(COLUMNS)}
FROM (SELECT
{columns},
  ROW_NUMBER() OVER (
    PARTITION BY {_KEY}
    ORDER BY {newest_first(dialect)},
    facts.value IS NULL, facts.leaf_id, facts.ordinal
  ) AS standing
{_SOURCE}
) AS ranked
WHERE standing = 1 OR territory_code IS NULL OR period IS NULL"""
    return {"vintages": f"SELECT\n{columns}\n{_SOURCE}", "observations": observations}


def release_views(connection: Connection) -> None:
    """SQLite cannot rebuild a table under a view. PostgreSQL keeps its views, and so the grants on them."""
    if connection.dialect.name == "sqlite":
        for name in definitions("sqlite"):
            connection.exec_driver_sql(f"DROP VIEW IF EXISTS {name}")


def create_views(connection: Connection) -> None:
    dialect = connection.dialect.name
    create = "CREATE VIEW" if dialect == "sqlite" else "CREATE OR REPLACE VIEW"
    for name, query in definitions(dialect).items():
        connection.exec_driver_sql(f"{create} {name} AS\n{query}")
