"""Corrections that stand for every edition of a publication."""

import pytest

import loader
from loader.errors import ConfigError
from loader.extractors import read_grids
from loader.mapping.corrections import Correction, load_corrections
from loader.mapping.corrections.saving import save_correction
from loader.mapping.corrections.standing import as_standing, editions_of
from loader.normaliser import Context
from loader.records.table import Table
from loader.structure import read_tables
from tests.support.commands import save_rows
from tests.support.mending import command_here, corrected, rules, write_corrections
from tests.support.projects import configure

FIRST = [
    ["1.1. Валовой сбор зерна"],
    ["(тысяч тонн)"],
    [None, 2018, 2019],
    ["Белгородская область", 10.5, 11.5],
    ["Брянская область", 20.5, 215],
    ["Курская область", 30.5, 31.5],
    [],
    ["1.2. Валовой сбор льна"],
    ["(тысяч тонн)"],
    [None, 2018, 2019],
    ["Белгородская область", 1.5, 1.6],
    ["Брянская область", 2.5, 215],
]
# Renumbered, retitled with its years, and with another row and column before the misprint.
SECOND = [
    ["Сельское хозяйство"],
    [],
    ["3.4. ВАЛОВОЙ СБОР ЗЕРНА в 2017-2020 гг."],
    ["(тысяч тонн)"],
    [None, "2017 г.", "2018 г.", "2019 г.", "2020 г."],
    ["Белгородская область", 9.5, 10.5, 11.5, 12.5],
    ["Воронежская область", 40.5, None, 42.5, "4l,5"],
    ["Брянская обл.", 19.5, 20.5, 215, 22.5],
    ["Курская область", 29.5, 30.5, 31.5, 215],
]
GRAIN = {"place": None, "table": "Валовой сбор зерна"}
MISPRINT = GRAIN | {"row": "Брянская область", "column": 2019, "expect": 215, "value": 21.5}


def values(relation):
    return {fact.cell: fact.value for fact in relation.facts}


def lapses(folder, rows, *fixes):
    """The messages, and the relations."""
    book, file = save_rows(folder / "a.xlsx", rows), write_corrections(folder / "fix.yaml", *fixes)
    own = load_corrections([file]).for_report("a", str(book))
    items = list(own.read(read_grids(book), rules()))
    relations = own.relate([i for i in items if isinstance(i, Table)], rules(), Context())
    found = [*(i for i in items if not isinstance(i, Table)), *(f for r in relations for f in r.findings)]
    return [finding.message for finding in found if finding.kind == "correction-lapsed"], relations


def test_it_finds_its_cell_wherever_an_edition_prints_it(tmp_path):
    grain, flax = corrected(tmp_path, FIRST, MISPRINT)
    assert (values(grain)["C5"], values(flax)["C12"]) == (21.5, 215)
    [grain] = corrected(tmp_path, SECOND, MISPRINT)
    assert (values(grain)["D8"], values(grain)["E9"]) == (21.5, 215)
    assert [(f.kind, f.cell) for f in grain.findings if f.severity == "info"] == [("corrected", "D8")]


@pytest.mark.parametrize(
    ("fix", "changed"),
    [
        ({"expect": "4l,5", "value": 41.5}, {"E7": 41.5}),
        ({"row": "Воронежская*", "column": 2018, "value": 41}, {"C7": 41}),
        ({"row": "Курская область", "expect": 215, "status": "no_data"}, {"E9": None}),
        ({"expect": 215, "every": True, "value": 21.5}, {"D8": 21.5, "E9": 21.5}),
        ({"column": 2018, "every": True, "status": "withheld"}, {"C6": None, "C8": None, "C9": None}),
    ],
)
def test_a_cell_is_found_by_text_or_by_headers(tmp_path, fix, changed):
    before, after = (values(corrected(tmp_path, SECOND, *fixes)[0]) for fixes in ([], [GRAIN | fix]))
    assert after == before | changed


def test_a_value_is_named_by_its_header_as_printed_or_as_mended(tmp_path):
    year = GRAIN | {"column": 2018, "text": 2016}
    fixes = [MISPRINT | {"column": named, "expect": 20.5} for named in (2016, 2018)]
    for fix in fixes:
        grain, flax = corrected(tmp_path, FIRST, year, fix)
        assert [(f.period.code, f.value) for f in grain.facts if f.cell == "B5"] == [("2016", 21.5)]
        assert flax.facts[0].period.code == "2018"


def test_tables_are_skipped_and_given_a_unit(tmp_path):
    skip, unit = GRAIN | {"table": "*льна", "skip": True}, GRAIN | {"table": "Валовой сбор *", "unit": "т"}
    grain, flax = corrected(tmp_path, FIRST, skip, unit)
    assert (grain.leaves[0].unit, flax.facts, dict(flax.ignored)) == ("т", (), {"correction": 4})


def test_a_whole_title_comes_before_one_that_adds_a_unit(tmp_path):
    rows = [*FIRST[:7], ["1.2. Валовой сбор зерна, в процентах"], *FIRST[9:]]
    tonnes, shares = corrected(tmp_path, rows, GRAIN | {"skip": True})
    assert (len(tonnes.facts), len(shares.facts)) == (0, 4)


def test_tables_with_one_title_are_told_apart_by_the_line_under_it(tmp_path):
    rows = [*FIRST[:7], FIRST[0], ["(в процентах)"], *FIRST[9:]]
    tonnes, shares = corrected(tmp_path, rows, MISPRINT | {"table": "Валовой сбор зерна / в процентах"})
    assert (values(tonnes)["C5"], values(shares)["C12"]) == (215, 21.5)


def test_the_shape_of_a_table_is_found_by_its_texts(tmp_path):
    rows = [["Сбор"], ["(тонн)"], [None, 2018, 2019], ["Зерно", 9, 8], ["Рожь", 1, 2], ["Лён", 3, 5]]
    [nested] = corrected(tmp_path, rows, GRAIN | {"table": "Сбор", "row": "рожь", "level": 2})
    assert ("Сбор", "Зерно", "Рожь") in [leaf.path for leaf in nested.leaves]
    [headed] = corrected(tmp_path, rows, GRAIN | {"table": "Сбор", "expect": 2018, "header_rows": 2})
    assert len(headed.facts) == 4


@pytest.mark.parametrize(
    ("fix", "said"),
    [
        (MISPRINT | {"table": "Валовый сбор зерна"}, "did you mean 'Валовой сбор зерна'"),
        (MISPRINT | {"table": "Валовой сбор"}, "no table has the title"),
        (MISPRINT | {"table": "Валовой сбор зерна в 2021 году"}, "no table has the title"),
        (MISPRINT | {"column": 2015}, "the table has no column '2015'"),
        (MISPRINT | {"expect": 2150}, "it expects '2150', but the cell has '215'"),
        (MISPRINT | {"table": "Валовой сбор*"}, "2 cells fit (Sheet!C5, Sheet!C12)"),
        (GRAIN | {"expect": 7, "drop": True}, "no cell there prints '7'"),
        (GRAIN | {"row": "Курская область", "level": 5}, "the rows above allow level"),
        (GRAIN | {"expect": 2018, "header_rows": 30}, "no figures are left"),
        (GRAIN | {"period": 1990}, "every value has its period from a header"),
        (GRAIN | {"territory": "Нарния"}, "Нарния"),
    ],
)
def test_where_it_does_not_apply_it_says_so_and_changes_nothing(tmp_path, fix, said):
    [message], relations = lapses(tmp_path, FIRST, fix)
    assert said in message
    assert [(r.facts, r.table_notes) for r in relations] == [
        (r.facts, ()) for r in corrected(tmp_path, FIRST)
    ]


def test_a_correction_of_one_edition_comes_first_and_the_others_still_apply(tmp_path):
    own, other = {"cell": "C5", "expect": 215, "value": 21.7}, GRAIN | {"expect": 10.5, "value": 1}
    [message], (grain, _) = lapses(tmp_path, FIRST, MISPRINT, own, other)
    assert "(value 21.7) comes first" in message
    assert (values(grain)["C5"], values(grain)["B4"]) == (21.7, 1)


@pytest.mark.parametrize(
    ("fix", "message"),
    [
        (MISPRINT | {"place": "Sheet"}, "takes no 'place'"),
        (GRAIN | {"value": 1}, "needs 'row', 'column' or 'expect'"),
        (GRAIN | {"row": "a", "skip": True}, "is for a whole table"),
        (GRAIN | {"header_rows": 1}, "head's first row"),
        ({"row": "a", "value": 1}, "'row' needs a 'table'"),
        ({"place": None, "cell": "B4", "expect": 1, "value": 1}, "'place' is missing"),
        ({"cell": "B4", "value": 1}, "'expect' is missing"),
    ],
)
def test_mixed_up_keys_are_refused(tmp_path, fix, message):
    with pytest.raises(ConfigError, match=message):
        load_corrections([write_corrections(tmp_path / "fix.yaml", fix)])


@pytest.mark.parametrize(
    ("name", "fits"),
    [("crops", 2), ("crops/", 2), ("*/grain.xlsx", 2), ("grain*", 3), ("2020/grain.xlsx", 1), ("home", 0)],
)
def test_it_names_editions_by_a_folder_or_a_pattern(tmp_path, name, fits):
    found = load_corrections([write_corrections(tmp_path / "fix.yaml", MISPRINT, report=name)])
    known = {own: f"/home/{own}" for own in ("crops/2020/grain.xlsx", "crops/2021/grain.xlsx", "grain.doc")}
    assert sum(bool(found.for_report(*pair).fingerprint) for pair in known.items()) == fits
    assert len(found.strays(known)) == (not fits)


def test_a_correction_of_one_cell_is_made_a_standing_one(tmp_path):
    grids = list(read_grids(save_rows(tmp_path / "a.xlsx", FIRST)))
    tables = [item for item in read_tables(grids, rules()) if isinstance(item, Table)]
    fix = Correction(report="a.xlsx", place="Sheet", cell="C5", expect="215", value=21.5, reason="misprint")
    save_correction(file := tmp_path / "own.yaml", as_standing(fix, "*.xlsx", grids, tables, rules()))
    [entry] = load_corrections([file]).entries
    assert entry.fix == Correction(
        report="*.xlsx", reason="misprint", **{k: v for k, v in MISPRINT.items() if v}
    )
    assert editions_of("crops/2020/grain-2020-03.xlsx") == "crops/*/grain-*.xlsx"


def test_each_edition_loads_with_it_and_again_when_it_changes(tmp_path):
    mended = [[21.5 if cell == 215 else cell for cell in row] for row in SECOND]
    for year, rows in {2020: FIRST, 2021: SECOND, 2022: mended}.items():
        save_rows(tmp_path / f"crops/{year}.xlsx", rows)
    run = command_here(config := configure(tmp_path, {"path": "crops"}))
    for value in (21.5, 21.6):
        write_corrections(tmp_path / "corrections/crops.yaml", MISPRINT | {"value": value}, report="crops")
        [warning] = [line for line in run("run").splitlines() if "does not apply" in line]
        assert "crops/2022.xlsx" in warning
        stored = loader.observations(config=config, territory="Брянская область", period=2019, vintages=True)
        assert sorted(stored["value"]) == [21.5, value, value, 215]
    assert run("run") == ""
