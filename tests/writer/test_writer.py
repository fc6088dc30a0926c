from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from sqlalchemy import make_url

from loader import DatabaseError
from loader.records.codes import branch_code, leaf_code
from loader.records.finding import Finding
from loader.records.relation import Membership
from loader.records.table import Note
from loader.writer.database import Database
from loader.writer.load.revisions import check_revisions
from loader.writer.load.store import open_store
from tests.support.relations import TERRITORIES, batch, query, relation, write


def test_a_value_comes_back_with_everything_known_about_it(db):
    table = relation([("N", 2020, 1234.5)])
    write(db, batch("/a.xlsx", replace(table, facts=(table.facts[0]._replace(raw="1 234,50"),))))
    (row,) = query(db, "SELECT * FROM vintages")
    assert [str(item) for item in row] == [
        *("/a.xlsx", "/a.xlsx", "1", "B1", leaf_code(("Зерно", "Сбор"), "тыс. т"), "Зерно / Сбор", "тыс. т"),
        *("N", "Северная область", "2020", "2020-01-01", "2020-12-31"),
        *("1234.5", "observed", "1 234,50", "1.1. Зерно", "None", "None", "None"),
    ]
    assert query(db, "SELECT * FROM observations") == [row]


def test_doubles_keep_every_digit(db):
    values = [0.1, 123456789012.345, -1e-12, 2.0**53, *map(float, range(450))]
    write(db, batch("a", relation([("N", 1500 + index, value) for index, value in enumerate(values)])))
    assert [value for (value,) in query(db, "SELECT value FROM vintages ORDER BY period")] == values


def test_awkward_text_stays_text(db):
    text = "'); DROP TABLE facts; -- \\N\t%s :name\n"
    table = relation([("N", 2020, 1.0)], path=(f"{text}\0",))
    write(db, batch("a", replace(table, facts=(table.facts[0]._replace(raw=f"{text}\0\ud800"),))))
    assert query(db, "SELECT indicator_path, raw FROM vintages") == [(text, f"{text}?")]


def test_indicators_form_a_tree(db):
    one, two = (relation([("N", 2020, 1.0)], path=("А", "Б", name)) for name in "ВГ")
    write(db, batch("a", one, two))
    tree = "SELECT c.name, p.code FROM indicators c LEFT JOIN indicators p ON p.id = c.parent_id"
    below = branch_code(("А", "Б"))
    assert dict(query(db, tree)) == {"А": None, "Б": branch_code(("А",)), "В": below, "Г": below}


def test_notes_reach_their_facts(db):
    table = relation(
        [("N", 2019, 1.0), ("N", 2020, 2.0)], notes=(Note("1", "Оценка."), Note("", "По данным."))
    )
    facts = (table.facts[0], table.facts[1]._replace(notes=(0,)))
    write(db, batch("a", replace(table, facts=facts, table_notes=(1,))))
    assert query(db, "SELECT notes FROM vintages ORDER BY period") == [
        ("По данным.",),
        ("Оценка.\nПо данным.",),
    ]
    marked = """SELECT cell FROM facts JOIN note_set_members USING (note_set_id)
                JOIN notes ON notes.id = note_id WHERE mark = '1'"""
    assert query(db, marked) == [("B2",)]


def test_a_load_records_its_counts_and_findings(db):
    finding = Finding("unreadable-cell", "not a number", "1", "C4")
    table = relation([("N", 2020, 1.0)], ignored={"ranks": 2}, unread=1, findings=(finding,))
    write(db, batch("a", table, relation([], ignored={"ranks": 3})))
    assert query(db, "SELECT body_cells, stored, ignored, unread FROM loads") == [(7, 1, 5, 1)]
    assert query(db, "SELECT rule, cells FROM ignored_cells") == [("ranks", 5)]
    assert query(db, "SELECT kind, message, place, cell, severity, stake, digest FROM findings") == [finding]


def test_a_new_load_replaces_the_report_and_keeps_the_history(db):
    write(
        db,
        batch("a", relation([("N", 2020, 1.0), ("S", 2020, 2.0)])),
        batch("a", relation([("N", 2020, 3.0)])),
    )
    assert query(db, "SELECT value FROM vintages") == [(3.0,)]
    query(db, "UPDATE reports SET current_load_id = (SELECT min(id) FROM loads)")
    assert query(db, "SELECT value FROM vintages ORDER BY value") == [(1.0,), (2.0,)]


def test_a_load_that_fails_at_its_last_fact_leaves_no_trace(db):
    write(db, batch("a", relation([("N", 2020, 1.0)])))
    table = relation([("N", 2021, 2.0), ("S", 2021, 3.0)], path=("Другое",))
    broken = replace(table, facts=(table.facts[0], table.facts[1]._replace(status=None)))
    with pytest.raises(DatabaseError, match="status"):
        write(db, batch("a", broken))
    assert query(db, "SELECT value FROM vintages") == [(1.0,)]
    assert [query(db, f"SELECT count(*) FROM {name}") for name in ("loads", "periods")] == [[(1,)], [(1,)]]


def test_foreign_keys_are_enforced(db):
    write(db, batch("a", relation([("N", 2020, 1.0)])))
    with pytest.raises(DatabaseError, match=r"(?i)foreign key"):
        query(db, "DELETE FROM periods")


@pytest.mark.parametrize("key", ["leaf_id", "territory_id", "period_id", "note_set_id"])
def test_a_fact_cannot_point_at_nothing(db, key):
    write(db, batch("a", relation([("N", 2020, 1.0)])))
    keys = {"leaf_id": 1, key: 99}
    added = f"""INSERT INTO facts ({", ".join(keys)}, ordinal, status, raw, place, cell)
                VALUES ({", ".join(map(str, keys.values()))}, 5, '', '', '', '')"""
    for statement in (added, f"UPDATE facts SET {key} = 99"):
        with pytest.raises(DatabaseError, match=r"(?i)foreign key"):
            query(db, statement)


def test_a_key_is_free_once_its_last_fact_has_gone(db):
    write(db, batch("a", relation([("N", 2020, 1.0), ("S", 2020, 2.0), ("S", 2021, 3.0)])))
    query(db, "DELETE FROM facts WHERE value = 1")
    with pytest.raises(DatabaseError, match=r"(?i)foreign key"):
        query(db, "DELETE FROM periods WHERE code = '2020'")
    query(db, "UPDATE facts SET period_id = NULL WHERE value = 2")
    query(db, "DELETE FROM periods WHERE code = '2020'")
    assert query(db, "SELECT code FROM periods") == [("2021",)]


def test_a_load_on_postgresql_never_scans_the_facts(new_postgres):
    write(db := new_postgres(), batch("a", relation([("N", 2020, 1.0)])))
    query(db, "ANALYZE")  # of tables so small that a scan looks cheapest
    scans = "SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relname = 'facts'"

    def inspect(connection, load_id, _):
        assert check_revisions(connection, load_id)
        assert connection.exec_driver_sql(scans).scalar() == 0

    with open_store(db) as store:
        store.write(batch("b", relation([("N", 2020, 1000.0)])), inspect=inspect)


def test_an_ordinary_postgresql_role_can_load(new_postgres):
    url = make_url(db := new_postgres())
    query(db, f"CREATE ROLE {url.database} LOGIN")
    query(db, f"GRANT CREATE ON SCHEMA public TO {url.database}")
    write(url.set(username=url.database).render_as_string(False), batch("a", relation([("N", 2020, 1.0)])))
    assert query(db, "SELECT value FROM observations") == [(1.0,)]


def test_territories_follow_the_rules(db):
    write(db)
    moved = TERRITORIES[0]._replace(name="Новая область", memberships=(Membership("S"),))
    dated = """SELECT t.name, p.code, CAST(since AS text) FROM memberships
               JOIN territories t ON t.id = territory_id JOIN territories p ON p.id = parent_id
               WHERE t.code = 'N'"""
    assert query(db, dated) == [("Северная область", "ALL", "2000-05-13")]
    with open_store(db) as store:
        store.save_territories([moved, *TERRITORIES[1:]])
    assert query(db, dated) == [("Новая область", "S", None)]


def test_writers_take_turns(db):
    write(db)
    batches = [batch(str(number), relation([("N", 2000 + number, 1.0)])) for number in range(6)]
    with ThreadPoolExecutor(3) as threads:
        list(threads.map(lambda each: write(db, each), batches))
    assert query(db, "SELECT count(*) FROM observations") == [(6,)]


def test_a_reader_sees_the_old_version_during_a_write(db):
    write(db, batch("a", relation([("N", 2020, 1.0)])))
    with Database(db) as writer, writer.transaction("write") as writing, Database(db) as reader:
        writing.exec_driver_sql("UPDATE reports SET current_load_id = NULL")
        with reader.transaction("read") as reading:
            assert reading.exec_driver_sql("SELECT value FROM vintages").scalar() == 1.0
