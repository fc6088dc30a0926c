"""Whatever way known facts are printed, exactly they come back."""

from dataclasses import replace

import pytest

from loader.records.relation import Fact, Leaf, Period, Relation
from tests.presentations.checking import compared, shrunk, tried
from tests.presentations.files import sheets
from tests.presentations.model import TRAITS
from tests.presentations.printing import drawn, fitting, present


def expect_the_facts(seed, names):
    if (outcome := tried(seed, names)).faults:
        pytest.fail(str(shrunk(outcome)), pytrace=False)


@pytest.mark.parametrize("name", TRAITS)
def test_each_trait_alone(name):
    seeds = fitting([name], 4)
    assert seeds
    for seed in seeds:
        expect_the_facts(seed, [name])


@pytest.mark.parametrize("seed", range(60))
def test_traits_together(seed):
    expect_the_facts(seed, drawn(seed))


def test_a_presentation_prints_each_of_its_facts_once():
    for seed in range(300):
        p = present(seed, drawn(seed))
        printed = [cell.key for rows in sheets(p).values() for row in rows for cell in row if cell.key]
        assert sorted(printed) == sorted(p.facts), (seed, p.traits)


def test_the_comparison_misses_no_kind_of_fault():
    p = present(0, [])
    known = list(p.facts.values())
    leaves = tuple(Leaf("", each.path, each.unit) for each in known)
    first, *rest = (
        Fact(at, each.territory, Period("", each.start, each.end), each.value, "observed", "", "", "")
        for at, each in enumerate(known)
    )
    right = Relation("", "", leaves, (first, *rest))

    def kinds(**changes):
        return [fault.partition(":")[0] for fault in compared(p, [replace(right, **changes)]).faults]

    assert kinds() == []
    assert kinds(facts=rest) == ["lost"]
    assert kinds(facts=(first, first, *rest)) == ["extra"]
    assert kinds(facts=(first._replace(period=None), *rest)) == ["period"]
    assert kinds(facts=(first._replace(territory=None), *rest)) == ["territory"]
    assert kinds(leaves=(leaves[0]._replace(unit=""), *leaves[1:])) == ["unit"]
    assert kinds(leaves=(leaves[0]._replace(path=("x",)), *leaves[1:])) == ["path"]
    assert kinds(unread=1) == ["unread"]
