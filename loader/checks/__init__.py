"""Checks on a document's figures. They give findings and change nothing."""

from collections.abc import Iterable, Sequence

from loader.checks.municipalities import municipal_sums
from loader.checks.parts import part_sums
from loader.checks.series import additive_series
from loader.checks.territories import territory_sums
from loader.checks.verdicts import judge
from loader.records.finding import Finding
from loader.records.relation import Relation
from loader.rules import Rules

_FAILURES = frozenset({"territory-total", "parts-total", "clash", "revision-factor"})


def check_relations(relations: Sequence[Relation], rules: Rules) -> list[Finding]:
    """Totals that their territories or their parts do not add up to."""
    series = additive_series(relations, rules)
    families = [*territory_sums(series, rules), *municipal_sums(series, relations, rules)]
    families += part_sums(series, rules)
    confidences = {at: sure for relation in relations for at, sure in relation.confidences.items()}
    return [finding for family in families for finding in judge(family, confidences)]


def failures(findings: Iterable[Finding]) -> list[Finding]:
    """The findings that keep a report out in strict mode."""
    return [finding for finding in findings if finding.kind in _FAILURES]
