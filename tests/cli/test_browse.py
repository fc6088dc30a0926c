"""`statload tree`, `search` and `trace`."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.errors import ConfigError
from loader.export.listings import trace_lines, tree_lines
from loader.export.selection import Filters
from loader.export.tracing import trace_address, trace_indicator
from loader.export.tree import Tree
from loader.export.words import SAME_WORD, likeness, typed_words, words
from loader.records.finding import Finding
from loader.records.table import Note
from loader.writer.queries.inventory import read_indicators, snapshot
from tests.support.commands import harvest, statload
from tests.support.relations import batch, query, relation, write

PATHS = [
    ("Поле", "Посевные площади", "Сахарная свёкла"),
    ("Поле", "Посевные площади", "Зерновые культуры"),
    ("Поле", "Валовой сбор сахарной свеклы"),
    ("Поле", "Валовой сбор зерна"),
    ("Связь", "Объем научно-технических услуг"),
    ("Trade", "Exported goods"),
]


def read_tree(db):
    with snapshot(db) as connection:
        return Tree(read_indicators(connection))


@pytest.fixture
def tree(db):
    write(db, batch("a", *(relation([("N", 2019, 1.0), ("N", 2020, 2.0)], path) for path in PATHS)))
    return read_tree(db)


def names(nodes):
    return [node.indicator.name for node in nodes]


def test_the_tree_counts_what_is_below_a_node(tree):
    lines = [" ".join(line.split()[1:]) for line in tree_lines(tree.find("поле"), 1, False)]
    assert lines[1:] == [
        "4 8 2019-2020 Поле",
        "2 4 2019-2020 ├─ Посевные площади +",
        "1 2 2019-2020 ├─ Валовой сбор сахарной свеклы [тыс. т]",
        "1 2 2019-2020 └─ Валовой сбор зерна [тыс. т]",
    ]


def test_search_forgives_order_case_and_endings(tree):
    assert names(tree.search("СВЁКЛОЙ сахарную")) == ["Сахарная свёкла", "Валовой сбор сахарной свеклы"]
    assert names(tree.search("свекла площадь")) == ["Сахарная свёкла"]
    assert names(tree.search("зерно")) == ["Валовой сбор зерна", "Зерновые культуры"]
    assert names(tree.search("посевная")) == ["Посевные площади"]
    assert names(tree.search("объёмы технические")) == ["Объем научно-технических услуг"]
    assert names(tree.search("good exports")) == ["Exported goods"]
    assert tree.search("свекла связь") == tree.search("?") == []
    assert names(tree.search(tree.roots[1].indicator.code.lower())) == ["Связь"]


def test_a_filter_takes_whole_words_before_beginnings(tree):
    assert names(tree.find("зерно")) == ["Валовой сбор зерна"]
    assert names(tree.find("культ")) == ["Зерновые культуры"]
    with pytest.raises(ConfigError, match="did you mean 'свекла'"):
        tree.find("свикла")


@given(st.text())
def test_any_text_finds_itself(text):
    assert all(likeness(word, words(text)) == SAME_WORD for word in typed_words(text))


def test_a_replaced_load_is_not_counted_but_can_be_traced(db):
    flax = relation([("N", 2020, 1.0)], ("Лён",))
    write(db, batch("a", flax), batch("a", relation([("N", 2020, 2.0)])))
    tree = read_tree(db)
    assert sum(root.values for root in tree.roots) == 1
    assert tree.search("лён") == []
    with snapshot(db) as connection:
        (trace,), _ = trace_indicator(connection, Filters([flax.leaves[0].code]), 5)
    assert (trace.subject.value, trace.winner) == (1.0, None)


@pytest.fixture
def revised(db):
    notes = {"notes": (Note("", "Оценка."),), "table_notes": (0,)}
    finding = Finding("total", "does not add up", place="1", cell="B1")
    write(
        db,
        batch("new", relation([("N", 2019, 20.0), ("N", 2020, 5.0)])),
        batch("new", relation([("N", 2019, 2.0), ("N", 2020, 5.0)], findings=(finding,), **notes)),
        batch("old", relation([("N", 2019, 1.0), (None, 2019, 7.0), (None, 2019, 8.0)])),
    )
    return db


def test_a_trace_lists_every_edition_and_load(revised):
    with snapshot(revised) as connection:
        (trace,), count = trace_indicator(connection, Filters(["сбор"], ["северная"], ["2019"]), 5)
        (by_cell,) = trace_address(connection, "old", "1!$b$1")
        (unplaced,) = trace_address(connection, "old", "B2")
    assert count == 1
    assert [(each.value, each.current) for each in trace.revisions] == [(2, True), (20, False), (1, True)]
    sql = "SELECT value FROM observations WHERE territory_code = 'N' AND period = '2019'"
    assert query(revised, sql) == [(trace.winner.value,)]
    assert (by_cell.subject.value, by_cell.revisions) == (1, trace.revisions)
    assert [each.value for each in unplaced.revisions] == [7]
    text = "\n".join(trace_lines([trace]))
    assert re.findall("wins|replaced load|superseded", text) == ["wins", "replaced load", "superseded"]
    assert all(part in text for part in ("1.1. Зерно", "1!B1", "Оценка.", "total: does not add up"))


def test_a_trace_shows_the_conversion(revised):
    query(revised, "UPDATE bindings SET factor = 0.001")
    query(revised, "UPDATE indicators SET unit = 'млн т'")
    query(revised, "INSERT INTO conversions VALUES (0.001, 5, 0.005)")
    with snapshot(revised) as connection:
        lines = list(trace_lines(trace_address(connection, "new", "B2")))
    assert "Conversion  5 тыс. т × 0.001 = 0.005 млн т" in lines


def test_a_trace_says_why_it_found_no_one_value(tree, db):
    with snapshot(db) as connection:
        with pytest.raises(ConfigError, match="4 indicators match"):
            trace_indicator(connection, Filters(["поле"]), 5)
        with pytest.raises(ConfigError, match="no such value"):
            trace_indicator(connection, Filters(["сбор зерна"], periods=["1999"]), 5)
        with pytest.raises(ConfigError, match="there is one in 1!B1"):
            trace_address(connection, "a", "9!B1")


def test_the_commands(db, tmp_path):
    def run(*arguments):
        return statload(*arguments, "--db", db, cwd=tmp_path)

    assert "load a document first" in run("tree").stderr
    run("load", harvest(tmp_path / "grain.xlsx"))
    assert re.search(r"1 +6 +2019-2020 +Валовой сбор зерна", run("tree").stdout)
    assert "Валовой сбор зерна" in run("search", "зерно", "сбор").stdout
    by_name = run("trace", "зерно", "-t", "Брянская", "-p", "2020").stdout
    assert "21.5" in by_name
    assert run("trace", "--report", "grain.xlsx", "--cell", "C5").stdout == by_name
    assert "3 more" in run("trace", "зерно").stderr
    assert run("trace", "--cell", "C5").returncode == 2


def test_an_unknown_node_is_an_error(tmp_path):
    statload("load", harvest(tmp_path / "grain.xlsx"), cwd=tmp_path)
    failed = statload("tree", "зирна", cwd=tmp_path)
    assert (failed.returncode, failed.stderr) == (
        2,
        "error: no indicator matches 'зирна'; did you mean 'зерна'?\n",
    )
