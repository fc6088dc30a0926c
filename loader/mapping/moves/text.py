"""Moved series as findings, and as the YAML that keeps them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from loader.mapping.moves.finding import MERGED, MappedLeaf, Move
from loader.mapping.yaml_editor import flow
from loader.records.finding import Finding
from loader.records.relation import PATH_SEPARATOR
from loader.text import tidy


class Proposal(NamedTuple):
    fields: dict[str, Any]  # of an entry under `moved`; empty if none would help
    note: str
    is_ready: bool


def proposals(moves: Sequence[Move]) -> list[Proposal]:
    """An entry serves all reports, later editions too, unless they disagree on what its path was."""
    origins, groups = defaultdict(set), defaultdict(list)
    for move in moves:
        if not move.obstacle:
            origins[move.new and move.new.printed].add((move.old.code, move.is_local))
    for move in moves:
        new = move.new and move.new.printed
        is_local = move.is_local or len(origins[new]) > 1
        old = "" if move.obstacle == MERGED else move.old.code
        groups[old, new, move.obstacle, move.report if is_local else None].append(move)
    return [_proposal(group, report) for (*_, report), group in groups.items()]


def yaml_lines(proposed: Sequence[Proposal]) -> Iterator[str]:
    """A mapping file. What needs a person's choice is a comment."""
    if proposed:
        yield "moved:" if any(each.is_ready for each in proposed) else "# moved:"
    for fields, note, is_ready in proposed:
        yield f"  # {note}"
        if fields:
            yield f"  {'' if is_ready else '# '}- {flow(fields)}"


def announcement(moves: Sequence[Move]) -> Iterator[str]:
    """What a run says at its end."""
    if unmapped := [move for move in moves if not move.old.is_mapped]:
        yield f"warning: {_recoded(unmapped)}"
    if mapped := [move for move in moves if move.old.is_mapped]:
        remedy = "To keep them, save this as a new file in mappings/ and run `statload mapping apply`:"
        yield f"warning: {_moved(mapped)}. {remedy}"
        yield from yaml_lines(proposals(mapped))
        yield "# For the reports that were loaded, `statload mapping moved --write` saves these entries."
        if any(move.new is None for move in mapped):
            yield "# If a file holds a new edition, `statload news` finds the series that it has reworded."


def move_findings(moves: Sequence[Move]) -> Iterator[Finding]:
    if mapped := [move for move in moves if move.old.is_mapped]:
        first = mapped[0]
        fate = f"is now read as {_named(first.new)}" if first.new else "is gone"
        example = f"{first.old.code}, {_named(first.old)}, {fate}"
        message = f"{_moved(mapped)}: {example}; `statload mapping moved` prints the YAML that keeps them"
        yield Finding("series-moved", message, first.place, first.cell, stake=sum(m.values for m in mapped))
    if unmapped := [move for move in moves if not move.old.is_mapped]:
        yield Finding("code-changed", _recoded(unmapped), unmapped[0].place, unmapped[0].cell, "info")


def _moved(moves: Sequence[Move]) -> str:
    return f"reading again took values from {len({move.old.code for move in moves}):,} mapped series"


def _recoded(moves: Sequence[Move]) -> str:
    count = len({move.old.code for move in moves})
    remedy = "`statload mapping moved --all` prints the YAML that keeps the old ones"
    return f"reading again changed the codes of {count:,} unmapped series; {remedy}"


def _named(series: MappedLeaf) -> str:
    return f"'{PATH_SEPARATOR.join(series.path)}'" + (f" [{series.unit}]" if series.unit else "")


def _proposal(group: Sequence[Move], report: str | None) -> Proposal:
    first, values = group[0], sum(move.values for move in group)
    codes = ", ".join(dict.fromkeys(move.old.code for move in group))
    note = f"{codes}: {values:,} value{'s' * (values > 1)} from {first.report}, {first.place}!{first.cell}"
    if first.new is None:
        return Proposal({}, tidy(f"{note}, were {_named(first.old)} and are not found again"), False)
    note += f", now in {first.new.code if first.new.is_mapped else f'the unmapped {first.new.code}'}"
    note += "; this keeps the earlier unit too" if first.old.unit != first.new.unit else ""
    note += f"; {first.obstacle}" if first.obstacle else ""
    if first.obstacle != MERGED:
        return Proposal(moved_entry(first.old, first.new, report), tidy(note), not first.obstacle)
    if first.new.is_mapped:
        return Proposal({}, tidy(f"{note}, into {_named(first.new)}"), False)
    levels = zip(*(move.old.path for move in group), strict=False)
    stem = (
        tuple(steps[0] for steps in takewhile(lambda steps: len(set(steps)) == 1, levels)) or first.old.path
    )
    return Proposal(moved_entry(first.old._replace(path=stem), first.new, report), tidy(note), False)


def moved_entry(old: MappedLeaf, new: MappedLeaf, report: str | None) -> dict[str, Any]:
    was = PATH_SEPARATOR.join(old.path)
    fields: dict[str, Any] = {"path": PATH_SEPARATOR.join(new.path), "unit": new.unit}
    fields["was"] = was if tuple(was.split(PATH_SEPARATOR)) == old.path else list(old.path)
    if old.unit != new.unit:
        fields["was_unit"] = old.unit
    if report is not None:
        fields["report"] = report
    return fields
