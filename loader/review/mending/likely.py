"""The fix that a chosen cell most likely needs, which the form offers first."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from loader.records.finding import Finding
from loader.records.relation import Fact
from loader.review.mending.scene import Scene

_BY_KIND = {
    "value": ("unreadable-cell", "doubtful-value", "revision-factor", "parts-total", "territory-total"),
    "text": (
        *("missing-heading", "misread-name", "doubtful-label", "range-as-date", "odd-path"),
        *("unread-period", "unread-unit", "unread-territory", "unknown-territory"),
    ),
    "base": ("unsure-structure", "cell-without-header"),
    "period": ("no-period", "inferred-period"),
    "territory": ("no-territory", "inferred-territory"),
    "unit": ("inferred-unit",),
    "title": ("no-title", "long-path"),
}
_SUM = re.compile(r"add up to (\S{1,30}), but the total is [^;]{1,60}; (\S{1,30}) \(")
_FACTOR = re.compile(r" is about (\d{1,9}) times (larger|smaller) than ")


class Likely(NamedTuple):
    action: str  # of the form
    finding: Finding | None = None  # that calls for it
    value: float | None = None  # that would settle the finding


def likely_fix(scene: Scene, findings: Sequence[Finding], fact: Fact | None) -> Likely:
    """`findings` are the open ones of the place, gravest first. `fact` is what was stored from the cell."""
    offered = scene.actions
    if not (offered and scene.cell):
        return Likely("")
    for finding in findings:
        if (value := _settling(finding, scene)) is not None:
            return Likely("value", finding, float(f"{value:.12g}"))
    for finding in (each for each in findings if each.cell == scene.cell[0]):
        if action := next((each for each in offered if finding.kind in _BY_KIND.get(each, ())), ""):
            return Likely(action, finding)
    if fact:
        return Likely(_for_fact(fact, findings))
    if scene.is_title:
        return Likely("title")
    return Likely("value" if scene.is_in_body else "text")


def _for_fact(fact: Fact, findings: Sequence[Finding]) -> str:
    """A finding on a whole table points at its first value only."""
    if fact.period is None:
        return "period"
    is_nowhere = fact.territory is None and any(each.kind == "no-territory" for each in findings)
    guessed = (each for each in ("period", "unit", "territory") if fact.doubt == f"the {each} is a guess")
    return next(guessed, "territory" if is_nowhere else "value")


def _settling(finding: Finding, scene: Scene) -> float | None:
    """The chosen figure as it would have to be, if the finding blames it."""
    if not scene.value or (number := scene.value.number) is None:
        return None
    if finding.cell == scene.value.cell and (factor := _FACTOR.search(finding.message)):
        return number / int(factor[1]) if factor[2] == "larger" else number * int(factor[1])
    if (blamed := _SUM.search(finding.message)) and blamed[2] == scene.value.cell:
        total = next((each.number for each in scene.values if each.cell == finding.cell), None)
        if total is not None:
            return float(blamed[1]) if blamed[2] == finding.cell else number + total - float(blamed[1])
    return None


def blamed_cell(finding: Finding) -> str:
    """The cell of the same place that a sum which fails points to, or else the finding's own."""
    blamed = _SUM.search(finding.message)
    return blamed[2] if blamed and "!" not in blamed[2] else finding.cell
