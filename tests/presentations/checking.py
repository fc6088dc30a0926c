"""Reading a presentation as a load would, and comparing what comes back with what was printed."""

from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from loader.errors import DocumentError
from loader.extractors import ReadingOptions
from loader.pipeline.settings import report_context
from loader.pipeline.stages import read_document, relate
from loader.text import fold
from tests.presentations.files import as_text, save
from tests.presentations.model import Known, Presentation
from tests.presentations.printing import present
from tests.support.grids import rules

_SHOWN = 4  # faults


class Outcome(NamedTuple):
    presentation: Presentation
    faults: list[str]  # each begins with its kind and a colon
    is_silent: bool = False  # something wrong is stored without a doubt
    alarms: int = 0  # right values that have one

    def __str__(self):
        p, kinds = self.presentation, Counter(fault.partition(":")[0] for fault in self.faults)
        counts = ", ".join(f"{count} {kind}" for kind, count in kinds.items()) or "right"
        head = f"seed {p.seed}, traits {' '.join(p.traits) or 'none'}: {counts} of {len(p.facts)} facts"
        territory = [f"--territory {p.own_territory}"] if p.own_territory else []
        return "\n".join([head, *territory, as_text(p), *self.faults[:_SHOWN]])


def tried(seed, names):
    p = present(seed, names)
    try:
        with TemporaryDirectory() as folder:
            reading = read_document(save(p, Path(folder)), rules(), ReadingOptions())
        return compared(p, relate(reading, rules(), report_context(rules(), p.own_territory)))
    except DocumentError as error:
        return Outcome(p, [f"refused: {error}"])


def shrunk(outcome):
    """With only the traits that it needs to fail."""
    for name in outcome.presentation.traits:
        p = outcome.presentation
        if name in p.traits and (smaller := tried(p.seed, set(p.traits) - {name})).faults:
            outcome = smaller
    return outcome


def compared(p, relations):
    """Every fact must come back, and no other number: not a code, a year, or one from a note."""
    missing = {key: _folded(fact) for key, fact in p.facts.items()}
    wrong, alarms = [], 0
    for found, fact in _stored(relations):
        if key := next((key for key, known in missing.items() if known == found), None):
            del missing[key]
            alarms += bool(fact.doubt) and key not in p.unsure
        else:
            wrong.append((found, fact))
    faults, is_silent = [], False
    for found, fact in wrong:
        key = next((key for key, known in missing.items() if known.value == found.value), None)
        fault = _difference(missing.pop(key), found) if key else f"extra: {found.value} under {found.path}"
        if not (fact.doubt and key in p.unsure):
            faults.append(f"{fault} in {fact.cell}" + (f" ({fact.doubt})" if fact.doubt else ""))
            is_silent |= not fact.doubt
    faults += [f"lost: {known.value} of {known.path}, {known.territory}" for known in missing.values()]
    faults += [f"unread: {relation.unread} cells" for relation in relations if relation.unread]
    return Outcome(p, faults, is_silent, alarms)


def _stored(relations):
    for relation in relations:
        for fact in relation.facts:
            leaf, (_, start, end) = relation.leaves[fact.leaf], fact.period or (None,) * 3
            yield _folded(Known(leaf.path, leaf.unit, fact.territory, start, end, fact.value)), fact


def _folded(fact):
    return fact._replace(path=tuple(map(fold, fact.path)), value=fact.value and round(fact.value, 6))


def _difference(known, found):
    differing = [each for each in zip(Known._fields, known, found, strict=True) if each[1] != each[2]]
    name, wanted, stored = differing[0]
    return f"{'period' if name in ('start', 'end') else name}: {stored} instead of {wanted}"
