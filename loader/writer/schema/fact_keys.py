"""PostgreSQL's foreign keys on facts, checked once for each distinct key of a statement.

Declared on `facts` itself they are checked row by row, at twenty times the cost of the COPY. So triggers keep
the keys that facts use in the table `fact_keys`, and the foreign keys are declared there.
"""

from loader.writer.schema.tables import fact_keys

_KEYS = fact_keys.columns.keys()
_LIST = ", ".join(_KEYS)
_RELEASE = "\n".join(
    f"""    DELETE FROM fact_keys WHERE {key} IN (SELECT {key} FROM removed)
      AND NOT EXISTS (SELECT FROM facts WHERE facts.{key} = fact_keys.{key});"""
    for key in _KEYS
)
# The lock keeps another transaction from adding a fact whose key is just being released.
_FUNCTION = f"""CREATE OR REPLACE FUNCTION keep_fact_keys() RETURNS trigger
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO fact_keys ({_LIST})
    SELECT {_LIST} FROM added
    GROUP BY GROUPING SETS ({_LIST})
    HAVING num_nonnulls({_LIST}) > 0
    ON CONFLICT DO NOTHING;
  END IF;
  IF TG_OP <> 'INSERT' THEN
    LOCK TABLE fact_keys IN SHARE ROW EXCLUSIVE MODE;
{_RELEASE}
  END IF;
  RETURN NULL;
END $$"""
_SEEN = {
    "INSERT": "NEW TABLE AS added",
    "UPDATE": "NEW TABLE AS added OLD TABLE AS removed",
    "DELETE": "OLD TABLE AS removed",
}


def triggers(dialect: str) -> list[str]:
    """Statements that may be run again. Each migration run does."""
    if dialect != "postgresql":
        return []
    statements = [_FUNCTION]
    for event, tables in _SEEN.items():
        name = f"keys_on_{event.lower()}"
        statements += [
            f"DROP TRIGGER IF EXISTS {name} ON facts",
            f"CREATE TRIGGER {name} AFTER {event} ON facts REFERENCING {tables}\n"
            "FOR EACH STATEMENT EXECUTE FUNCTION keep_fact_keys()",
        ]
    return statements
