"""Tries many seeds, and sums up the failures by the traits that they need."""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from tests.presentations.checking import shrunk, tried
from tests.presentations.files import save
from tests.presentations.model import TRAITS
from tests.presentations.printing import drawn, fitting


def arguments():
    parser = argparse.ArgumentParser("python -m tests.presentations", description=__doc__)
    parser.add_argument(
        "traits", nargs="*", metavar="TRAIT", help=f"only these together: {', '.join(TRAITS)}"
    )
    parser.add_argument(
        "--each", action="store_true", help="each trait alone, instead of random combinations"
    )
    parser.add_argument("-n", "--seeds", type=int, default=200, help="how many; with --each, for each trait")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("-v", "--verbose", action="store_true", help="print a table for each kind of failure")
    parser.add_argument("--save", type=Path, metavar="DIR", help="keep the files of those tables")
    asked = parser.parse_args()
    if unknown := set(asked.traits) - TRAITS.keys():
        parser.error(f"there is no trait {', '.join(unknown)}")
    return asked


def cases(asked):
    groups = [[name] for name in asked.traits or TRAITS] if asked.each else [asked.traits]
    if groups == [[]]:
        return [(seed, drawn(seed)) for seed in range(asked.first, asked.first + asked.seeds)]
    return [(seed, names) for names in groups for seed in fitting(names, asked.seeds, asked.first)]


def main():
    asked = arguments()
    outcomes = [tried(*case) for case in cases(asked)]
    failures, by_traits = [each for each in outcomes if each.faults], defaultdict(list)
    for smallest in map(shrunk, failures):
        by_traits[tuple(smallest.presentation.traits)].append(smallest)
    for names, group in sorted(by_traits.items(), key=lambda pair: -len(pair[1])):
        having = sum(set(names) <= set(each.presentation.traits) for each in outcomes)
        kinds = Counter(each.faults[0].partition(":")[0] for each in group)
        seeds, label = [each.presentation.seed for each in group[:4]], " ".join(names) or "plain"
        print(f"{len(group):3} of {having:<3} {label}: {', '.join(kinds)}; seeds {seeds}")
        if asked.verbose:
            print(f"\n{group[0]}\n")
        if asked.save:
            (folder := asked.save / f"{seeds[0]}-{label.replace(' ', '-')}").mkdir(
                parents=True, exist_ok=True
            )
            save(group[0].presentation, folder)
    silent, alarmed = sum(each.is_silent for each in failures), sum(bool(each.alarms) for each in outcomes)
    print(f"{len(outcomes) - len(failures)} of {len(outcomes)} right", end="; ")
    print(f"{silent} store something wrong without a doubt; {alarmed} doubt a right value")
    return bool(failures) or not outcomes


if __name__ == "__main__":
    raise SystemExit(main())
