"""A document's language: told from its grids or given, and what follows for its scans and its doubts."""

from collections.abc import Sequence
from dataclasses import replace

from loader.extractors import ReadingOptions
from loader.extractors.scans import installed
from loader.extractors.scans.requirements import USUAL_LANGUAGES
from loader.normaliser.findings import counted
from loader.records.grid import Grid
from loader.records.reasons import Doubt
from loader.records.relation import Relation
from loader.rules import Rules
from loader.rules.detection import sample
from loader.rules.language import Language

_NO_PACK = "unknown-language"


def language_of(grids: Sequence[Grid], rules: Rules, options: ReadingOptions) -> Language:
    return rules.detect(sample(grids)) if options.language is None else rules.named(options.language)


def for_scans(rules: Rules, options: ReadingOptions, grids: Sequence[Grid] = ()) -> ReadingOptions:
    """With the languages to recognise: those given, or those of a first reading's `grids`.

    They stay as they are unless another reading would be a better one.
    """
    if options.language is not None:
        return replace(options, ocr=rules.ocr_names(rules.named(options.language)))
    if not any(grid.confidences for grid in grids):
        return options
    names = installed(rules.ocr_names(language_of(grids, rules, options)))
    return replace(options, ocr=names) if set(names).difference(USUAL_LANGUAGES) else options


def lack_of_pack(rules: Rules) -> Doubt:
    names = " and ".join(map(rules.language_name, rules.language.codes))
    subject = f"the document seems to be in {names}, which" if names else "the document's language"
    cause = (
        f"{subject} has no rule pack, so periods, units, totals and separators may be misread; "
        "add a pack for it, or name the right language with --language"
    )
    return Doubt(_NO_PACK, "no rules for its language", cause)


def said_once(relations: Sequence[Relation], rules: Rules) -> list[Relation]:
    """Every table has the doubt of its language, but the cause is one."""
    count = sum(len(relation.facts) for relation in relations)
    message, said, once = counted(count, lack_of_pack(rules).cause), False, []
    for relation in relations:
        own = [f._replace(message=message) for f in relation.findings if f.kind == _NO_PACK and not said]
        others = (finding for finding in relation.findings if finding.kind != _NO_PACK)
        once.append(replace(relation, findings=(*own[:1], *others)))
        said = said or bool(own)
    return once
