"""What becomes of a recognised value: its confidence, its status, and the names around it."""

from dataclasses import replace

import pytest

from loader.checks import check_relations
from loader.normaliser import Context, normalise
from loader.records.grid import Recognition
from loader.records.table import Table
from loader.structure import read_tables
from tests.support.grids import grid, rules

REGIONS = ["Брянская область", "Курская область", "Тульская область"]
DISTRICTS = ["Абинский район", "Динской район", "Крымский район"]


def listed(names, place="1", title="Сбор зерна, тонн"):
    rows = [f"|{name}|{10 + n}|{20 + n}" for n, name in enumerate(names)]
    return grid("\n".join([f"|{title}|<|<", "||2019|2020", *rows]), place, is_sheet=False)


def scanned(typed, unsure=None):
    return replace(
        typed, confidences={cell[:2]: Recognition(0.95, False) for cell in typed.cells} | (unsure or {})
    )


def related(*grids):
    tables = [each for each in read_tables(grids, rules()) if isinstance(each, Table)]
    return normalise(tables, rules(), Context(territory=rules().territories.by_code("03000000")))


def found(relation, kind):
    return [finding.cell for finding in relation.findings if finding.kind == kind]


def test_only_the_doubtful_value_has_the_status_and_a_finding():
    [relation] = related(
        scanned(listed(REGIONS), {(3, 1): Recognition(0.4, True), (1, 1): Recognition(0.3, True)})
    )
    assert [(f.cell, f.value) for f in relation.facts if f.status == "doubtful"] == [("R4C2", 11)]
    assert found(relation, "doubtful-value") == ["R4C2"]


@pytest.mark.parametrize("misread", ["Орловсная область", "Орловская обпасть", "Орл0вская область"])
def test_a_misread_territory_resolves_only_on_a_scan(misread):
    typed = listed([*REGIONS, misread])
    [relation] = related(scanned(typed))
    assert (relation.facts[-1].territory, found(relation, "misread-name")) == ("54000000", ["R6C1"])
    assert related(typed)[0].facts[-1].territory != "54000000"


@pytest.mark.parametrize(
    "names",
    [
        [*REGIONS, "Гомская область"],
        [*REGIONS, "Орпавская область"],
        [*REGIONS, "Курсная область"],
        ["Машины", "Сооружения", "Здания"],
    ],
)
def test_a_name_is_not_guessed(names):
    assert found(related(scanned(listed(names)))[0], "misread-name") == []


def test_a_municipality_follows_the_rest_of_the_document():
    lists = [DISTRICTS, DISTRICTS, [*DISTRICTS[:2], "Крымсний район"]]
    grids = [
        scanned(listed(names, str(n), f"Сбор {crop}, тонн"))
        for n, (names, crop) in enumerate(zip(lists, ["зерна", "льна", "овса"], strict=True))
    ]
    first, _, last = related(*grids)
    assert last.facts[-1].territory == first.facts[-1].territory is not None
    assert (found(first, "misread-name"), found(last, "misread-name")) == ([], ["R5C1"])
    assert [found(each, "misread-name") for each in related(*grids[1:])] == [[], []]


def test_a_failing_total_names_the_least_sure_cell():
    typed = grid(
        """
        |Сбор зерна, тонн|<|<|<
        ||2018|2019|2020
        |Всего|60|600|66
        |в том числе:
        |  в организациях|10|100|11
        |  у фермеров|20|208|22
        |  у населения|30|300|33
        """,
        "1",
        is_sheet=False,
    )

    def message(one):
        [finding] = check_relations(related(one), rules())
        return finding.message

    assert "likeliest" not in message(typed) + message(scanned(typed))
    assert "R6C3 (208) is the likeliest" in message(scanned(typed, {(5, 2): Recognition(0.7, False)}))
