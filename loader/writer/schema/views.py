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
    "doubt": "COALESCE(facts.doubt, loads.doubt)",
}

_VINTAGES = """FROM reports
JOIN loads ON loads.id = reports.current_load_id
JOIN printed_tables ON printed_tables.load_id = loads.id
JOIN leaves ON leaves.table_id = printed_tables.id
JOIN bindings ON bindings.leaf_id = leaves.id
JOIN indicators ON indicators.id = bindings.indicator_id
JOIN facts ON facts.leaf_id = leaves.id
{labels}"""

_LABELS = """LEFT JOIN conversions
  ON bindings.factor <> 1 AND conversions.factor = bindings.factor AND conversions.printed = facts.value
LEFT JOIN territories AS named ON named.id = COALESCE(bindings.territory_id, facts.territory_id)
LEFT JOIN territories ON territories.id = COALESCE(named.stands_for_id, named.id)
LEFT JOIN periods ON periods.id = facts.period_id
LEFT JOIN note_sets ON note_sets.id = facts.note_set_id"""

# `observations` picks the winners of one indicator at a time, among the facts of its current leaves. So a
# filter on the indicator comes first, each sort is small, and texts are joined to the winners alone.
_CANDIDATES = """FROM (
    SELECT bindings.leaf_id, bindings.territory_id, DENSE_RANK() OVER (
      ORDER BY {order}
    ) AS standing
    FROM bindings
    JOIN leaves ON leaves.id = bindings.leaf_id
    JOIN printed_tables ON printed_tables.id = leaves.table_id
    JOIN loads ON loads.id = printed_tables.load_id
    JOIN reports ON reports.current_load_id = loads.id
    WHERE bindings.indicator_id = indicators.id
  ) AS bound
  JOIN facts ON facts.leaf_id = bound.leaf_id
  LEFT JOIN territories AS named ON named.id = COALESCE(bound.territory_id, facts.territory_id)"""

# One number for a territory and a period. A fact that lacks either gets a negative number of its own.
_SLOT = """COALESCE(
    (CAST(COALESCE(named.stands_for_id, named.id) AS BIGINT) << 31) | facts.period_id,
    ~((CAST(facts.leaf_id AS BIGINT) << 31) | facts.ordinal))"""

# The lowest in a slot wins: the newest edition, then a number before a sign, then the first printed.
_PRECEDENCE = "(standing << 32) | CASE WHEN facts.value IS NULL THEN 2147483648 ELSE 0 END | facts.ordinal"

# SQLite takes bare columns from the row that has the minimum, and keeps the order of a CROSS JOIN. It is held
# to the primary key: with another index, even one of its own, it would pick the winners anew for each fact.
_SQLITE_WINNERS = """FROM indicators
CROSS JOIN facts INDEXED BY sqlite_autoindex_facts_1
ON (facts.leaf_id, facts.ordinal) IN (SELECT leaf_id, ordinal FROM (
  SELECT facts.leaf_id, facts.ordinal,
    MIN({precedence})
  {candidates}
  GROUP BY {slot}
))
{origins}
{labels}"""

# This adds no row. It keeps SQLite from merging the view into a join, and running it for each row of that.
_SQLITE_FENCE = "UNION ALL SELECT DISTINCT * FROM vintages WHERE 0"

# The slot settles the territory, which is named so that PostgreSQL applies a filter on it before it sorts.
# The keys come first in the row, where the sort reads them fastest.
_POSTGRESQL_WINNERS = """FROM indicators
CROSS JOIN LATERAL (
  SELECT DISTINCT ON (slot, territory_code)
    {slot} AS slot,
    {precedence} AS precedence,
    territories.code AS territory_code, facts.*
  {candidates}
  LEFT JOIN territories ON territories.id = COALESCE(named.stands_for_id, named.id)
  ORDER BY slot, territory_code, precedence
) AS facts
{origins}
{labels}"""

_ORIGINS = """{join} bindings ON bindings.leaf_id = facts.leaf_id
{join} leaves ON leaves.id = facts.leaf_id
{join} printed_tables ON printed_tables.id = leaves.table_id
{join} loads ON loads.id = printed_tables.load_id
{join} reports ON reports.id = loads.report_id"""


def edition_order(dialect: str) -> str:
    """The newest first, over `reports` and `loads`. Names compare bytewise on both engines."""
    return (
        "loads.edition DESC NULLS LAST, loads.path_year DESC NULLS LAST, "
        f'reports.name COLLATE "{bytewise(dialect)}" DESC'
    )


def bytewise(dialect: str) -> str:
    return "C" if dialect == "postgresql" else "BINARY"


def definitions(dialect: str) -> dict[str, str]:
    candidates = _CANDIDATES.format(order=edition_order(dialect))
    parts = {"candidates": candidates, "slot": _SLOT, "precedence": _PRECEDENCE, "labels": _LABELS}
    if dialect == "sqlite":
        source = _SQLITE_WINNERS.format(**parts, origins=_ORIGINS.format(join="CROSS JOIN"))
        observations = f"{_select(COLUMNS, source)}\n{_SQLITE_FENCE}"
    else:  # PostgreSQL leaves out a LEFT JOIN whose columns are not asked for
        source = _POSTGRESQL_WINNERS.format(**parts, origins=_ORIGINS.format(join="LEFT JOIN"))
        observations = _select(COLUMNS | {"territory_code": "facts.territory_code"}, source)
    return {"vintages": _select(COLUMNS, _VINTAGES.format_map(parts)), "observations": observations}


def _select(columns: dict[str, str], source: str) -> str:
    listed = ",\n".join(f"  {expression} AS {name}" for name, expression in columns.items())
    return f"SELECT\n{listed}\n{source}"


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
