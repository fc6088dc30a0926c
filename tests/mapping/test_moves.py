"""When a report is read again and its cells get other paths, no mapped series is lost unannounced."""

from dataclasses import replace

import pytest

import loader
from loader.mapping.binder import Binder
from loader.mapping.moves.text import proposals, yaml_lines
from loader.writer.history.moves import check_moves, pending_moves
from loader.writer.load.store import open_store
from tests.support.commands import harvest, statload
from tests.support.mappings import apply, mapping, previewed, rules
from tests.support.projects import configure
from tests.support.relations import batch, query, relation, write

VALUES = "SELECT report, indicator_code, unit, territory_code, period, value FROM vintages"
TREE = "indicators: [{code: GRAIN, name: Зерно, unit: млн т}, {code: FARM, name: Хозяйство}]\n"
BY_PATH = TREE + "bindings: [{path: Сбор / Зерно, to: GRAIN}]\n"
RETITLED = (
    "corrections: [{report: grain, place: Sheet, expect: 1.1. Валовой сбор зерна, title: Жатва, reason: x}]"
)


def series(path, unit="тыс. т", column="B", territory="N", first=1.5):
    steps = tuple(path.split(" / ")) if isinstance(path, str) else path
    whole = relation([(territory, 2019, first), (territory, 2020, first + 1)], steps, unit)
    return replace(whole, facts=tuple(f._replace(cell=column + f.cell[1:]) for f in whole.facts))


def read_again(db, *relations, report="a"):
    """The moves that the load announces."""
    moves = []

    def inspect(connection, *ids):
        moves.extend(check_moves(connection, rules(), *ids))

    with open_store(db) as store:
        store.write(batch(report, *relations), inspect=inspect)
    return moves


def pending(db, mapped):
    with open_store(db) as store, store.transaction("read") as connection:
        return pending_moves(connection, Binder(mapped))


def as_yaml(moves):
    return "\n".join(yaml_lines(proposals(moves))) + "\n"


@pytest.fixture
def lite(tmp_path):
    return f"sqlite:///{tmp_path}/a.db"


@pytest.mark.parametrize(
    "text",
    [
        BY_PATH,
        TREE + "bindings: [{subtree: Сбор, to: GRAIN}]\n",
        TREE + "bindings: [{subtree: Сбор, to: FARM}]\n",
        TREE + "bindings: [{path: '** / Зерн*', unit: тыс. т, report: a, factor: 7, to: GRAIN}]\n",
        "inbox: Прочее\n",
    ],
    ids=["path", "subtree", "subtree without a unit", "narrowed", "printed code"],
)
@pytest.mark.parametrize(
    "now",
    [series("Сбор / Злаки"), series("Сбор / Зерно", unit=""), series("Жатва", column="D")],
    ids=["path", "unit", "address"],
)
def test_the_yaml_restores_every_code_and_value(lite, tmp_path, text, now):
    write(lite, batch("a", series("Сбор / Зерно"), series("Лён", column="C", first=8)))
    apply(lite, mapped := mapping(tmp_path, text))
    before, moves = set(query(lite, VALUES)), []
    with open_store(lite) as store:
        try:
            store.write(
                again := batch("a", now, series("Лён", column="C", first=8)),
                inspect=lambda connection, *ids: moves.extend(check_moves(connection, rules(), *ids)),
            )
            assert set(query(lite, VALUES)) != before
            assert pending(lite, mapped) == moves
        except loader.DocumentError as error:  # a unit that does not convert keeps the report out
            assert "has no unit" in str(error)
    apply(lite, mended := mapping(tmp_path, text + as_yaml(moves)))
    write(lite, again)
    assert set(query(lite, VALUES)) == before
    assert pending(lite, mended) == [] == previewed(lite, mended).survey.unused()


@pytest.mark.parametrize(
    "steps",
    [
        ("Зерно / Grain", "No"),
        ("2020",),
        ("*: [a], {b} #c", "'d' \"e\""),
        ("null",),
        ("- a", "…"),
        ("a /", "b"),
    ],
)
def test_any_printed_path_can_be_pasted(lite, tmp_path, steps):
    for name, old, new in [("a", steps, ("Жатва",)), ("b", ("Сев",), (*steps, "1:20"))]:
        write(lite, batch(name, series(old)))
        before = query(lite, VALUES)
        apply(lite, mapping(tmp_path, as_yaml(read_again(lite, series(new), report=name))))
        assert {row for row in query(lite, VALUES) if row[0] == name} == {r for r in before if r[0] == name}


def loaded(db, folder, *relations):
    write(db, batch("a", *relations))
    apply(db, mapped := mapping(folder, BY_PATH))
    return mapped


def test_a_multiplier_that_only_the_new_reading_finds_counts(lite, tmp_path):
    loaded(lite, tmp_path, series("Сбор / Зерно", unit="т"))
    apply(lite, mapping(tmp_path, BY_PATH + as_yaml(read_again(lite, series("Жатва")))))
    assert query(lite, "SELECT indicator_code, value FROM vintages") == [("GRAIN", 0.0015), ("GRAIN", 0.0025)]


def test_a_split_a_merger_and_a_loss_are_told_but_left_to_the_user(lite, tmp_path):
    old = series("Сбор / Зерно"), series("Сбор / Зерно", column="C", first=5)
    for before, after, said in [
        (old, (series("Рожь"), series("Овёс", column="C", first=5)), "now several"),
        ((old[0], series("Лён", column="C")), (series("Всё"), series("Всё", column="C")), "merged"),
        (old, (series("Лён", column="F", first=70),), "not found again"),
    ]:
        loaded(lite, tmp_path, *before)
        text = as_yaml([move for move in read_again(lite, *after) if move.old.is_mapped])
        assert "GRAIN" in text and said in text
        assert mapping(tmp_path, text).is_empty


def test_parts_that_do_not_clash_are_joined_again(lite, tmp_path):
    loaded(lite, tmp_path, series("Сбор / Зерно"), series("Сбор / Зерно", column="C", territory="S"))
    moves = read_again(lite, series("Север"), series("Юг", column="C", territory="S"))
    apply(lite, mapping(tmp_path, BY_PATH + as_yaml(moves)))
    assert query(lite, "SELECT indicator_code, count(*) FROM observations GROUP BY 1") == [("GRAIN", 4)]


def test_a_series_goes_on_when_the_labels_under_it_become_territories(lite, tmp_path):
    write(lite, batch("a", series("Сбор / Зерно"), series("Сбор / Зерно / Юг", column="C", territory=None)))
    apply(lite, mapping(tmp_path, text := TREE + "bindings: [{subtree: Сбор / Зерно, to: GRAIN}]\n"))
    said = as_yaml(read_again(lite, series("Жатва"), series("Жатва", column="C", territory="S")))
    assert "GRAIN.I" in said
    apply(lite, mapping(tmp_path, text + said))
    assert query(lite, "SELECT indicator_code, count(*) FROM observations GROUP BY 1") == [("GRAIN", 4)]


def test_nothing_is_said_while_the_bindings_hold(lite, tmp_path):
    write(lite, batch("a", series("Сбор / Зерно")))
    apply(lite, mapping(tmp_path, TREE + "bindings: [{path: '** / Зерно', to: GRAIN}]"))
    assert read_again(lite, series("Жатва / Зерно"), series("Лён", column="C")) == []


def test_a_series_is_followed_through_later_readings_and_editions(db, tmp_path):
    mapped = loaded(db, tmp_path, series("Сбор / Зерно"))
    for path in ("Жатва", "Жатва", "Страда"):
        read_again(db, series(path))
    apply(db, mapping(tmp_path, BY_PATH + as_yaml(pending(db, mapped))))
    write(db, batch("next", series("Страда")))
    assert query(db, "SELECT DISTINCT indicator_code FROM vintages") == [("GRAIN",)]


def test_an_entry_takes_nothing_from_a_report_that_always_had_the_path(lite, tmp_path):
    write(lite, batch("a", series("Сбор / Зерно")), batch("b", series("Жатва")))
    text = TREE + "bindings: [{path: Сбор / Зерно, to: GRAIN}, {subtree: Жатва, to: FARM}]\n"
    apply(lite, mapping(tmp_path, text))
    before = set(query(lite, VALUES))
    apply(lite, mapping(tmp_path, text + as_yaml(read_again(lite, series("Жатва")))))
    assert set(query(lite, VALUES)) == before


def test_entries_that_disagree_are_an_error(lite, tmp_path):
    write(lite, batch("a", series("Жатва")))
    with pytest.raises(loader.ConfigError, match="both claim 'Жатва'"):
        apply(lite, mapping(tmp_path, "moved: [{path: Жатва, was: Сбор}, {path: жатва, was: Сев}]"))


@pytest.fixture
def office(tmp_path):
    """A mapped report, whose title the next reading will change. Gives a way to run commands."""
    harvest(tmp_path / "grain.xlsx")
    config = configure(tmp_path, {"path": "grain.xlsx", "id": "grain"})
    bindings = "bindings: [{path: Валовой сбор зерна, to: GRAIN}]"
    (tmp_path / "mappings/mapping.yaml").write_text(TREE + bindings, "utf-8")
    loader.run(config=config)
    (tmp_path / "corrections").mkdir()
    (tmp_path / "corrections/a.yaml").write_text(RETITLED, "utf-8")
    return lambda *arguments: statload(*arguments, cwd=tmp_path)


def codes(folder):
    return set(loader.observations(config=folder)["indicator_code"])


@pytest.mark.parametrize(
    "command", ["run", "load grain.xlsx", "rerun grain", "rerun grain --dry-run", "run --strict-mapping"]
)
def test_each_command_prints_yaml_that_binds(office, tmp_path, command):
    said = office(*command.split()).stderr
    assert "took values from 1 mapped series" in said
    assert (codes(tmp_path) == {"GRAIN"}) == ("--" in command)
    (tmp_path / "mappings/moved.yaml").write_text(said[said.index("moved:") :], "utf-8")
    assert office("mapping", "apply").returncode == 0
    assert office("run", "--strict-mapping").stderr == ""
    assert codes(tmp_path) == {"GRAIN"}
    assert "Жатва" in office("trace", "-r", "grain", "--cell", "B4").stdout


def test_the_move_stays_on_record_until_it_is_written_down(office, tmp_path):
    assert loader.run(config=tmp_path).reports[0].findings["series-moved"] == 1
    assert "GRAIN, 'Валовой сбор зерна' [тыс. т], is now read as 'Жатва'" in office("status", "grain").stdout
    assert "was: Валовой сбор зерна" in office("mapping", "moved", "--write").stdout
    office("mapping", "apply")
    assert codes(tmp_path) == {"GRAIN"}
    assert office("mapping", "moved", "--all").stderr == "No series has moved.\n"
