"""Completing findings with the values at stake, and with a digest of what they are about."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from loader.records.finding import Finding, digest_of
from loader.records.relation import Fact, Relation, at_stake
from loader.records.table import Address, Table


def with_stakes(
    findings: Sequence[Finding], relations: Sequence[Relation], tables: Sequence[Table]
) -> tuple[list[Finding], list[Relation]]:
    """`findings` are those that belong to no relation."""
    every = [*findings, *(finding for relation in relations for finding in relation.findings)]
    if not every:
        return [], list(relations)
    labels, by_place = _labels(tables), defaultdict(list)
    places = {finding.place for finding in every if not (finding.digest or finding.cell)}
    for relation in relations if places else ():
        for fact in relation.facts:
            if fact.place in places:
                by_place[fact.place].append(fact)
    usual = sum(len(relation.facts) for relation in relations) // max(len({r.place for r in relations}), 1)

    def completed(finding: Finding) -> Finding:
        if not finding.digest:
            finding = _estimated(finding, by_place[finding.place], usual)
        label = labels.get((finding.place, finding.cell))
        return finding._replace(digest=digest_of([finding.digest, label])) if label else finding

    own = [replace(r, findings=tuple(map(completed, r.findings))) for r in relations]
    return list(map(completed, findings)), own


def _estimated(finding: Finding, facts: Sequence[Fact], usual: int) -> Finding:
    """One that names no values is about its cell, or else its page. A lost page counts as a usual one."""
    if finding.cell or not facts:
        stake = 1 if finding.cell or not finding.place else max(usual, 1)
        finding = finding._replace(stake=finding.stake or stake, digest=digest_of([finding.message]))
    else:
        finding = at_stake(finding, facts)
    return finding._replace(stake=0) if finding.severity == "info" else finding


def _labels(tables: Sequence[Table]) -> dict[Address, str]:
    """The texts of headers and titles, which a finding often points at."""
    labels = {at: text for table in tables for text, at in table.sources.items() if at[1]}
    return labels | {(h.place or t.place, h.cells[0]): h.text for t in tables for h in t.headers if h.cells}
