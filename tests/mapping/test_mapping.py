import json
import shutil

import pytest

from loader.errors import ConfigError, DocumentError
from loader.mapping import is_mapping_file
from loader.mapping.aliases import Scope
from loader.mapping.binder import Binder
from loader.mapping.model import mapping_schema
from loader.writer.load.store import open_store
from tests.support.commands import statload
from tests.support.guides import ROOT, run_guide
from tests.support.mappings import apply, leaf, mapping, previewed
from tests.support.relations import TERRITORIES, batch, query, relation, write

TREE = """indicators:
  - {code: G, name: Зерновые, unit: млн т, parent: ALL}
  - {code: H, name: Другое, unit: т}
  - {code: ALL, name: Всё}
bindings:
"""
SUBTREE = TREE + "  - {subtree: Зерно, to: G}\n"
INDICATORS = """SELECT i.code, i.name, i.path, i.unit, p.code FROM indicators i
    LEFT JOIN indicators p ON p.id = i.parent_id"""


def bound(folder, *bindings, path="Валовой сбор / Зерно / Рожь", unit="тыс. т"):
    binder = Binder(mapping(folder, TREE + "".join(f"  - {{{each}}}\n" for each in bindings)))
    return binder.bind(leaf(path, unit=unit).leaves[0], Scope("/in/2020/a.xlsx", None))


def state(db):
    return [
        set(query(db, sql)) for sql in ("SELECT * FROM vintages", "SELECT * FROM observations", INDICATORS)
    ]


def write_mapped(db, mapped, *batches, **options):
    with open_store(db) as store:
        store.save_territories(TERRITORIES)
        for each in batches:
            store.write(each, mapped, **options)


@pytest.mark.parametrize(
    ("rule", "matches"),
    [
        ("path: 14.2. ВАЛОВОЙ СБОР / зеpно / рожь", True),
        ("path: 8.1. Валовой* / ** / Рожь", True),
        ("path: '** / Зерно / ** / Рожь', unit: тысяч тонн, report: 2020/a.xlsx", True),
        ("path: 'Валовой сбор / Зерно / Рожь [тыс. т]  1,200 values'", True),
        ("path: 'Валовой сбор / Зерно / Рожь [тыс. т]'", True),
        ("path: 'Валовой сбор / Зерно / Рожь [%]'", False),
        ("path: Валовой сбор / Зерно", False),
        ("path: '* / Рожь'", False),
        ("path: Вал * / **", False),
        ("subtree: Валовой", False),
        ("subtree: Валовой сбор, unit: т", False),
        ("subtree: Валовой сбор, report: 0/a.xlsx", False),
    ],
)
def test_what_a_binding_matches(tmp_path, rule, matches):
    assert (bound(tmp_path, f"{rule}, to: G").binding is not None) == matches


@pytest.mark.parametrize(
    ("winner", "loser"),
    [
        ("path: '**'", "subtree: Валовой сбор / Зерно / Рожь"),
        ("subtree: '* / Зерно'", "subtree: Валовой сбор"),
        ("subtree: Валовой сбор", "subtree: Вал*, report: a.xlsx"),
        ("path: '**', report: a.xlsx", "path: '**', unit: тыс. т"),
        ("path: '**', unit: тыс. т", "path: '**'"),
    ],
)
def test_precedence_does_not_depend_on_order(tmp_path, winner, loser):
    both = [f"{winner}, to: G", f"{loser}, to: H"]
    assert {bound(tmp_path, *order).indicator.code[0] for order in (both, both[::-1])} == {"G"}


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (["path: '**', to: G", "path: '** / Рожь', to: H"], "line 7.*line 6 both claim"),
        (["path: '**', to: ALL"], "line 6.*is in 'тыс. т', but ALL has no unit"),
        (["path: x, to: AL"], "line 6.*did you mean 'ALL'"),
        (["to: G"], "line 6.*either 'path' or 'subtree'"),
        (["subtree: x, to: ALL, factor: 2"], "give ALL a unit"),
    ],
)
def test_faulty_bindings_name_their_line(tmp_path, rules, message):
    with pytest.raises(ConfigError, match=message):
        bound(tmp_path, *rules)


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ("{code: A, name: a, parent: B}, {code: B, name: b, parent: A}", "its own ancestor"),
        ("{code: A, name: a}, {code: A, name: b}", "already declared"),
        ("{code: INBOX, name: a}", "gives out itself"),
    ],
)
def test_faulty_trees(tmp_path, entries, message):
    with pytest.raises(ConfigError, match=message):
        mapping(tmp_path, f"indicators: [{entries}]")


def test_a_factor_converts_what_units_cannot(tmp_path):
    assert bound(tmp_path, "path: '**', to: H, factor: 0.1", unit="ц").factor == 0.1


def test_a_child_keeps_its_code_when_title_and_multiplier_change(tmp_path):
    old = bound(tmp_path, "subtree: Зерно, to: G", path="Зерно / Рожь")
    new = bound(tmp_path, "subtree: Сбор / Злаки, to: G", path="Сбор / Злаки / РОЖЬ", unit="т")
    assert old.indicator.code == new.indicator.code != "G"
    assert (old.indicator.path, old.factor, new.factor) == ("Всё / Зерновые / Рожь", 0.001, 0.000001)


def test_conversion_has_no_float_noise(db, tmp_path):
    printed = [f"{whole}.{tenth}" for whole in range(1200, 1240) for tenth in range(10)]
    figures = [("N", 1500 + index, float(text)) for index, text in enumerate(printed)]
    write(db, batch("a", relation([*figures, ("N", 2020, None)])))
    for to, exponent in (("G", "e-3"), ("H", "e3")):
        apply(db, mapping(tmp_path, TREE + f"  - {{path: Зерно / Сбор, to: {to}}}"))
        expected = [(float(text + exponent), text) for text in printed] + [(None, "None")]
        assert query(db, "SELECT value, raw FROM observations ORDER BY period") == expected


def test_applying_equals_loading_afresh_and_can_be_undone(new_db, tmp_path):
    batches = [
        batch("new", leaf("Зерно / Озимые / Рожь", 2.5, year=2021), leaf("Скот / Козы", year=2021)),
        batch("old", leaf("ЗЕРНО / ОЗИМЫЕ / РОЖЬ", 1.1, "т"), leaf("Зерно", 7.7), leaf("СКОТ / КОЗЫ")),
    ]
    applied, fresh, mapped = new_db(), new_db(), mapping(tmp_path, SUBTREE)
    write(applied, *batches)
    before = state(applied)
    apply(applied, mapped)
    write_mapped(fresh, mapped, *reversed(batches))
    assert state(applied) == state(fresh) != before
    inbox = query(applied, "SELECT DISTINCT indicator_code, indicator_path FROM vintages WHERE value = 1")
    assert inbox == [(leaf("Скот / Козы").leaves[0].code, "Inbox / Скот / Козы")]
    apply(applied, mapping(tmp_path, ""))
    assert state(applied) == before
    assert query(applied, "SELECT * FROM conversions") == []


def test_earlier_loads_are_rebound_and_never_block(db, tmp_path):
    write(db, batch("a", leaf("Зерно", 5.0), leaf("Зерно / Рожь", unit="га")), batch("a", leaf("Зерно", 6.0)))
    apply(db, mapping(tmp_path, SUBTREE))
    query(db, "UPDATE reports SET current_load_id = 1")
    rows = set(query(db, "SELECT indicator_path, value FROM vintages"))
    assert rows == {("Всё / Зерновые", 0.005), ("Inbox / Зерно / Рожь", 1)}


def test_a_load_applies_an_edited_mapping_and_keeps_an_absent_one(db, tmp_path):
    write(db, batch("a", leaf("Зерно")))
    write_mapped(db, mapping(tmp_path, SUBTREE), batch("b", leaf("Зерно")))
    write_mapped(db, mapping(tmp_path, ""), batch("c", leaf("Зерно")))
    assert query(db, "SELECT indicator_code, value FROM vintages") == [("G", 0.001)] * 3


def test_a_refused_or_dry_load_changes_nothing(db, tmp_path):
    write(db, batch("a", leaf("Зерно")))
    before, mapped = state(db), mapping(tmp_path, SUBTREE)
    with pytest.raises(DocumentError, match=r"unmapped.*'Скот'"):
        write_mapped(db, mapped, batch("b", leaf("Зерно"), leaf("Скот")), strict=True)
    with pytest.raises(DocumentError, match=r"is in 'га', but G is in 'млн т'.*line 6"):
        write_mapped(db, mapped, batch("b", leaf("Зерно", unit="га")))
    write_mapped(db, mapped, batch("b", leaf("Зерно")), strict=True, dry_run=True)
    assert state(db) == before


def test_the_preview_tells_changes_clashes_and_idle_rules(db, tmp_path):
    edition = batch("a", leaf("А", 1100.0), leaf("Б", 1.1, "млн т"), leaf("В", 9.0), leaf("Г"))
    write(db, edition, batch("b", leaf("Б", 5.0, year=2021), leaf("Б", 5.0)))
    rules = "".join(f"  - {{path: {name}, to: G}}\n" for name in "АБВД") + "  - {subtree: А, to: H}"
    before, found = state(db), previewed(db, mapping(tmp_path, TREE + rules))
    assert [(c.one.path, c.other.path, c.other.value) for c in found.clashes] == [("А", "В", 0.009)]
    assert [each.path for each in found.survey.unmapped()] == [("Г",)]
    assert [u[1:] for u in found.survey.unused()] == [
        ("Д -> G", "binds nothing"),
        ("А -> H", "another rule wins"),
    ]
    assert [change.path for change in found.survey.changes()] == ["А", "Б", "Б", "В"]
    assert state(db) == before


def test_mappings_are_told_from_rule_packs():
    assert is_mapping_file(ROOT / "examples/mappings/yearbook.yaml")
    assert not any(map(is_mapping_file, (ROOT / "mappings").rglob("*.yaml")))


def test_the_schema_is_current():
    assert json.loads((ROOT / "schema/mapping.schema.json").read_text()) == mapping_schema()


def test_the_worked_mapping(tmp_path):
    shutil.copytree(ROOT / "examples/mappings", tmp_path / "mappings")
    db = f"sqlite:///{tmp_path}/a.db"
    assert statload("load", ROOT / "examples/yearbook.xlsx", "--db", db, cwd=tmp_path).returncode == 0
    assert query(db, "SELECT max(value) FROM vintages WHERE indicator_code = 'POP'") == [(11.8526,)]
    shown = statload("mapping", "preview", "--db", db, cwd=tmp_path).stdout
    assert all(line in shown for line in ("rebound: 0", "Clashes: 0", "Unused rules: 0", "is applied"))


@pytest.mark.parametrize("as_yaml", [False, True])
def test_the_lines_of_unmapped_bind_when_pasted(tmp_path, as_yaml):
    def run(*arguments):
        return statload(*arguments, cwd=tmp_path).stdout

    run("load", ROOT / "examples/yearbook.xlsx")
    lines = run("mapping", "unmapped", "кирпич", *["--yaml"] * as_yaml).splitlines()[1:3]
    pasted = [
        line.replace("CODE", code) if as_yaml else f"  - path: {line}\n    to: {code}"
        for line, code in zip(lines, "AB", strict=True)
    ]
    tree = "indicators: [{code: A, name: A, unit: '% к предыдущему году'}, {code: B, name: B, unit: млн шт.}]"
    (tmp_path / "mappings").mkdir()
    rules = [tree, "bindings:", *pasted, "  - {path: Черепица, to: B}"]
    (tmp_path / "mappings/mapping.yaml").write_text("\n".join(rules), "utf-8")
    shown = run("mapping", "apply")
    assert "-> A  1 value\n" in shown and "-> B  2 values" in shown
    assert "Unused rules: 1\n  Черепица -> B: binds nothing" in shown


def test_the_guide(db, tmp_path):
    run_guide("guide-mapping.md", db, tmp_path)
    assert query(db, "SELECT max(value) FROM vintages WHERE indicator_code = 'POP_URBAN'") == [(9.6793,)]
