"""Values in the unit of their indicator, without the noise of binary arithmetic."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from sqlalchemy import Connection, select

from loader.writer.load.rows import chunks, insert
from loader.writer.schema.tables import bindings, conversions, facts


def convert(value: float, factor: float) -> float:
    return value if factor == 1 else float(Decimal(repr(value)) * Decimal(repr(factor)))


def save_conversions(connection: Connection, factors: Mapping[int, float]) -> None:
    """Stores the converted values of these leaves' facts. Each leaf is given by id, with its factor."""
    leaves = defaultdict(list)
    for leaf_id, factor in factors.items():
        if factor != 1:
            leaves[factor].append(leaf_id)
    for factor, leaf_ids in leaves.items():
        missing: set[float] = set()
        saved = select(conversions).where(
            conversions.c.factor == factor, conversions.c.printed == facts.c.value
        )
        query = select(facts.c.value).distinct().where(facts.c.value.is_not(None), ~saved.exists())
        for chunk in chunks(leaf_ids):
            missing.update(connection.scalars(query.where(facts.c.leaf_id.in_(chunk))))
        insert(
            connection, conversions, [(factor, value, convert(value, factor)) for value in sorted(missing)]
        )


def drop_idle_conversions(connection: Connection) -> None:
    connection.execute(
        conversions.delete().where(conversions.c.factor.not_in(select(bindings.c.factor).distinct()))
    )
