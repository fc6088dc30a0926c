"""Plant one wrong digit at a time in real tables, and count how often a check of totals notices.

Usage: python benchmarks/totals.py FOLDER
Two figures of three or more digits are drawn from each table, whether or not its indicator adds up.
"""

import random
import re
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from loader.checks import check_relations
from loader.extractors import ReadingOptions
from loader.normaliser import Context
from loader.pipeline.stages import read_document, relate
from loader.records.relation import Fact, Relation
from loader.rules import Rules, load_rules

PLAIN = re.compile(r"(?=(?:\.?\d){3})\d+(?:\.\d+)?")


def misprint(fact: Fact, last: bool, chance: random.Random) -> Fact:
    places = [at for at, character in enumerate(fact.raw) if character.isdigit()]
    at = places[-1] if last else chance.choice(places[:-1])
    raw = fact.raw[:at] + chance.choice("123456789".replace(fact.raw[at], "")) + fact.raw[at + 1 :]
    return fact._replace(raw=raw, value=float(raw))


def trials(relation: Relation, rules: Rules, chance: random.Random) -> Iterator[str]:
    known = {finding.cell for finding in check_relations([relation], rules)}
    figures = [at for at, fact in enumerate(relation.facts) if PLAIN.fullmatch(fact.raw)]
    for kind in ("the last digit", "another digit") if figures else ():
        facts, at = list(relation.facts), chance.choice(figures)
        facts[at] = misprint(facts[at], kind == "the last digit", chance)
        found = check_relations([replace(relation, facts=tuple(facts))], rules)
        new = " ".join(finding.message for finding in found if finding.cell not in known)
        named = re.findall(r"(\w+) \([^()]*\) is the likeliest", new)
        yield f"{kind}: planted"
        yield from [f"{kind}: noticed"] * bool(new)
        yield from ["a likeliest cell: named"] * bool(named)
        yield from ["a likeliest cell: right"] * (facts[at].cell in named)


def main() -> None:
    rules, chance, counts = load_rules(), random.Random(0), Counter[str]()
    for file in sorted(Path(sys.argv[1]).rglob("*.xls*")):
        for relation in relate(read_document(file, rules, ReadingOptions()), rules, Context()):
            counts.update(trials(relation, rules, chance))
    for name, count in sorted(counts.items()):
        print(name, count)


if __name__ == "__main__":
    main()
