"""Table to Relation: each value gets an indicator, a unit, a territory and a period."""

from loader.normaliser.document import normalise
from loader.normaliser.explain import explain_value
from loader.normaliser.surroundings import Context, Given

__all__ = ["Context", "Given", "explain_value", "normalise"]
