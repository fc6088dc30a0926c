"""Filling the user's own tables."""

import os
import signal
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import loader
from loader.records.relation import Period
from tests.support.commands import harvest, statload
from tests.support.offices import WIDE, Office, grain, milk, sql, with_facts
from tests.support.pausing import Command
from tests.support.relations import year

FARMS = (
    "CREATE TABLE farms (code text, year integer, grain double precision, milk double precision, note text)"
)
BOTH = WIDE | {"fields": {"grain": "GRAIN", "milk": "MILK"}}


@pytest.fixture(autouse=True)
def compiled_once(monkeypatch):
    from loader.rules import load_rules

    rules = load_rules()
    monkeypatch.setattr("loader.project.Project.rules", lambda *_: rules)


@pytest.fixture
def office(db, tmp_path):
    """On each engine, with the project's own database in a file."""
    return Office(tmp_path, f"sqlite:///{tmp_path}/statload.db", db)


@pytest.fixture
def small(tmp_path):
    """Everything in one SQLite file."""
    return Office(tmp_path, *[f"sqlite:///{tmp_path}/statload.db"] * 2)


def counts(result):
    return result.inserted, result.updated, result.deleted, result.unchanged


def test_it_withdraws_what_it_wrote_and_nothing_else(office):
    theirs = [("N", 2019, 7.0, 1.0, "typed"), ("N", 2020, None, None, None), ("X", 2020, 9.0, None, None)]
    office.sql(FARMS, f"INSERT INTO farms VALUES {str(theirs)[1:-1].replace('None', 'NULL')}")
    office.load(grain(*[(code, when, 1.5) for code in "NS" for when in (2019, 2020, 2021)]))
    first = office.publish()
    assert counts(first) == (4, 2, 0, 0) and list(first.remarks.values()) == [1]
    assert office.rows()[0] == ("N", 2019, 1.5, 1.0, "typed") and counts(office.publish()) == (0, 0, 0, 6)
    office.sql(
        "UPDATE farms SET note = 'seen' WHERE code = 'S' AND year = 2019",
        "UPDATE farms SET grain = 8 WHERE code = 'S' AND year = 2020",
    )
    loader.remove("report", config=office.config)
    assert counts(office.publish()) == (0, 3, 2, 0)
    assert set(office.rows()) == {*theirs, ("S", 2019, None, None, "seen"), ("S", 2020, 8.0, None, None)}
    assert sql(office.own, "SELECT * FROM published_rows") == []


def test_a_dry_run_shows_the_changes_and_writes_nothing(small):
    small.sql(FARMS, "INSERT INTO farms (code, year, grain) VALUES ('N', 2020, 7)")
    small.load(grain(("N", 2020, 1.5), ("S", 2020, 2.5), ("S", 2021, None), (None, 2020, 3.5)))
    before = small.rows(), small.rows(table="indicators")
    assert statload("publish", "--dry-run", cwd=small.folder).stdout.splitlines() == [
        "farms: 1 rows inserted, 1 updated, 0 deleted, 0 unchanged",
        "  values written over values that were not statload's: 1",
        "  values left out, being signs and not numbers: 1",
        "  values left out, with a part of the key unknown: 1",
        "  update code=N, year=2020: grain 7 -> 1.5",
        "  insert code=S, year=2020: grain 2.5",
        "Dry run: nothing was changed.",
    ]
    assert (small.rows(), small.rows(table="indicators")) == before
    small.publish()
    saved = (small.folder / "statload.db").read_bytes()
    assert not small.publish().changes and (small.folder / "statload.db").read_bytes() == saved


def test_doubted_values_and_the_tables_own_stay_unless_asked(small):
    small.sql(FARMS, "INSERT INTO farms (code, year, grain) VALUES ('N', 2020, 7)")
    small.load(with_facts(grain(("N", 2020, 1.5), ("S", 2020, 2.5)), doubt=[None, "misread"]))
    small.aim(WIDE | {"overwrite": False, "doubted": True})
    small.publish()
    assert small.rows("grain") == [(2.5,), (7,)]
    small.aim(WIDE)
    assert small.publish().left_out == {"being doubted": 1} and small.rows("grain") == [(1.5,)]


def test_a_long_table_with_awkward_names_takes_signs(office):
    name = '"Long: 100% ""ours"""'
    office.sql(
        f'CREATE TABLE {name} ("Код" varchar(5), "order" text, "Day" date, "a%s:b" real NULL, '
        'status text NOT NULL, region text NOT NULL, PRIMARY KEY ("Код", "order", "Day"))'
    )
    key = {"код": "indicator_code", "ORDER": "territory_code", '"Day"': "period_end"}
    fields = {"a%s:b": "value", "status": "status", "region": "territory_name"}
    office.aim({"table": 'Long: 100% "ours"', "key": key, "fields": fields})
    office.load(grain(("N", 2020, 0.1)), milk(("N", 2020, None)))
    office.publish()
    assert office.rows('"Код", CAST("Day" AS text), "a%s:b", status, region', name) == [
        ("GRAIN", "2020-12-31", 0.1, "observed", "Северная область"),
        ("MILK", "2020-12-31", None, "no_data", "Северная область"),
    ]
    assert counts(office.publish()) == (0, 0, 0, 2)
    office.load(grain(("N", 2020, None)))
    assert counts(office.publish()) == (0, 1, 1, 0)
    assert office.rows('"a%s:b", status', name) == [(None, "no_data")]


def test_not_null_columns(office):
    serial = "integer" if office.db.startswith("sqlite") else "serial"
    office.sql(
        f"CREATE TABLE farms (id {serial} PRIMARY KEY, code text NOT NULL, year text NOT NULL, "
        "grain float NOT NULL, milk float NOT NULL DEFAULT -1, note text, "
        "added timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP)"
    )
    office.aim(BOTH)
    office.load(grain(("N", 2020, 1.5), ("S", 2020, 2.5)), milk(("N", 2020, 3.5), ("N", 2021, 4.5)))
    assert office.publish().left_out == {"in rows that lack a value for the NOT NULL column grain": 1}
    assert office.rows("year, grain, milk") == [("2020", 1.5, 3.5), ("2020", 2.5, -1)]
    office.load(grain(("N", 2020, 1.5)), milk(("S", 2020, 5.5)))
    office.publish()
    assert office.rows("code, grain, milk") == [("N", 1.5, -1)]
    office.sql("UPDATE farms SET note = 'mine'")
    loader.remove("report", config=office.config)
    with pytest.raises(
        loader.ConfigError, match="grain is withdrawn for code=N, year=2020, but it is NOT NULL"
    ):
        office.publish()
    office.sql("UPDATE farms SET note = NULL")
    assert counts(office.publish()) == (0, 0, 1, 0)


def test_a_row_that_another_table_refers_to_is_only_emptied(office):
    office.sql(
        "CREATE TABLE farms (code text, year integer, grain float, PRIMARY KEY (code, year))",
        "CREATE TABLE visits (c text, y integer, FOREIGN KEY (c, y) REFERENCES farms ON DELETE CASCADE)",
    )
    office.load(grain(("N", 2020, 1.5), ("S", 2020, 2.5)))
    office.publish()
    office.sql("INSERT INTO visits VALUES ('S', 2020)")
    loader.remove("report", config=office.config)
    office.publish()
    assert (office.rows(), office.rows(table="visits")) == ([("S", 2020, None)], [("S", 2020)])


def test_tables_of_one_database_are_written_together_or_not_at_all(office):
    office.sql(FARMS, "CREATE TABLE dairies (code text, year integer, milk float CHECK (milk < 3))")
    office.aim(WIDE, WIDE | {"table": "dairies", "fields": {"milk": "MILK"}})
    office.load(grain(("N", 2020, 1.5)), milk(("N", 2020, 3.5)))
    with pytest.raises(loader.DatabaseError, match=r"(?i)check constraint"):
        loader.publish(config=office.config)
    assert office.rows() == sql(office.own, "SELECT * FROM published_rows") == []


def test_two_targets_share_a_table_and_a_column_that_is_no_longer_named_stays(small):
    small.sql("CREATE TABLE farms (code, year, grain, milk, PRIMARY KEY (code, year)) WITHOUT ROWID")
    small.aim(WIDE, WIDE | {"table": "FARMS", "fields": {"milk": "MILK"}, "territories": "N"})
    small.load(grain(("N", 2020, 1.5)), milk(("N", 2020, 3.5), ("S", 2020, 4.5)))
    small.publish()
    assert small.rows() == [("N", 2020, 1.5, 3.5)]
    small.aim(WIDE)
    loader.remove("report", config=small.config)
    small.publish()
    assert small.rows() == [("N", 2020, None, 3.5)]


def test_postgresql_types(new_postgres, tmp_path):
    office = Office(tmp_path, f"sqlite:///{tmp_path}/statload.db", new_postgres())
    office.sql(
        "CREATE SCHEMA \"Stat\"; CREATE DOMAIN tons AS numeric(4,1); CREATE TYPE side AS ENUM ('N', 'S')",
        'CREATE TABLE "Stat".farms (code side, day timestamptz, grain tons, milk char(6))',
    )
    key, fields = (
        {"code": "territory_code", "day": "period_start"},
        {"grain": "GRAIN", "milk": "MILK:value_text"},
    )
    office.aim({"table": "Stat.farms", "key": key, "fields": fields})
    office.load(grain(("N", 2020, 1.25)), milk(("N", 2020, 3.0)))
    assert office.publish().remarks == {"rounded to their columns' scale": 1}
    assert office.rows("grain, milk", '"Stat".farms') == [(Decimal("1.3"), "3     ")]
    assert counts(office.publish()) == (0, 0, 0, 1)
    for values, cause in [((999.96, 1.0), "too large"), ((1.0, 1234567.0), "too long")]:
        office.load(grain(("N", 2020, values[0])), milk(("N", 2020, values[1])))
        with pytest.raises(loader.ConfigError, match=cause):
            office.publish()


@pytest.mark.parametrize(
    ("table", "change", "cause"),
    [
        (FARMS, {"table": "farm"}, "line 5: there is no table 'farm'; did you mean 'farms'"),
        (FARMS, {"table": "facts"}, "one of statload's own"),
        ("CREATE VIEW farms AS SELECT 1", {}, "a view"),
        (FARMS, {"fields": {"grian": "GRAIN"}}, "no column 'grian'; did you mean 'grain'"),
        (FARMS, {"fields": {"grain": "grain"}}, "no indicator has the code 'grain'; did you mean 'GRAIN'"),
        (FARMS, {"fields": {"note": "GRAIN"}}, "note is TEXT, which cannot hold a number"),
        (FARMS, {"fields": {"year": "GRAIN"}}, "named twice"),
        (FARMS, {"fields": {"grain": "value"}}, "names no indicator"),
        (FARMS, {"key": {"code": "territory"}}, "did you mean 'territory_"),
        (FARMS, {"key": {"year": "territory_code"}}, "'N' .* is not a number"),
        (FARMS, {"key": {"year": "year"}}, r"two values for year=2020: 1.5 \(GRAIN, Северная .* and 2.5"),
        (FARMS, {"territories": "Nowhere"}, "no territory matches"),
        ("CREATE TABLE farms (code, year, grain int)", {}, "1.5 .* is not a whole number"),
        ("CREATE TABLE farms (code, year, grain, name NOT NULL)", {}, "needs the column name"),
        (
            "CREATE TABLE farms AS SELECT 'N' code, 2020 year, 1 grain UNION SELECT 'N', '2020', 2",
            {},
            "several rows with code=N, year=2020",
        ),
    ],
)
def test_what_does_not_fit_is_refused_by_name(small, table, change, cause):
    small.sql(table), small.aim(WIDE | change), small.load(grain(("N", 2020, 1.5), ("S", 2020, 2.5)))
    with pytest.raises(loader.ConfigError, match=cause):
        small.publish()


def test_a_trigger_that_changes_a_value_is_found_out(small):
    small.sql(FARMS, "CREATE TRIGGER t AFTER INSERT ON farms BEGIN UPDATE farms SET grain = 0; END")
    small.load(grain(("N", 2020, 1.5)))
    with pytest.raises(loader.ConfigError, match="did not keep the insert"):
        small.publish()
    assert small.rows() == []


def test_the_key_decides_which_periods_have_a_place(small):
    march, new_year = Period("2020-03", date(2020, 3, 1), date(2020, 3, 31)), date(2022, 1, 1)
    periods = [year(2020), march, Period(str(new_year), new_year, new_year)]
    small.sql("CREATE TABLE farms (code, year, month, grain)")
    small.load(with_facts(grain(*[("N", 2020, value) for value in (1.5, 2.5, 3.5)]), period=periods))
    assert list(small.publish().left_out.values()) == [1]
    assert small.rows("year, grain") == [(2020, 1.5), (2021, 3.5)]
    small.aim(WIDE | {"key": {"code": "territory_code", "year": "start_year"}})
    small.publish()
    assert small.rows("year, grain") == [(2020, 1.5), (2022, 3.5)]
    small.sql("DELETE FROM farms"), small.aim(WIDE | {"key": WIDE["key"] | {"month": "month"}})
    small.publish()
    assert small.rows("year, month, grain") == [(2020, 3, 2.5), (2022, 1, 3.5)]
    small.aim(WIDE | {"periods": "2020-03"})
    with pytest.raises(loader.ConfigError, match="no place for the periods of GRAIN, such as 2020-03"):
        small.publish()


def test_a_row_that_changes_meanwhile_is_compared_again(small, monkeypatch):
    from loader.writer.targets.filling import Filling

    def late(filling, carry_out=Filling.carry_out):
        small.sql("INSERT INTO farms (code, year, grain) VALUES ('N', 2020, 7)")
        carry_out(filling)

    small.sql(FARMS), small.load(grain(("N", 2020, 1.5)))
    with monkeypatch.context() as patch:
        patch.setattr(Filling, "carry_out", late)
        assert counts(small.publish()) == (0, 1, 0, 0)
    loader.remove("report", config=small.config)
    small.publish()
    assert small.rows("grain") == [(7,)]


def test_a_killed_publish_leaves_the_table_whole_and_the_next_knows_what_was_written(office):
    """It commits three times: its intentions, the table, and their confirmation."""
    office.sql(FARMS, "INSERT INTO farms (code, year, grain) VALUES ('N', 2020, 7)")
    before = office.rows()
    for commits, values in [(2, [(7,)]), (3, [(1.5,), (2.5,)])]:
        office.load(grain(("N", 2020, 1.5), ("S", 2020, 2.5)))
        with Command("publish", cwd=office.folder) as command:
            for _ in range(commits):
                command.reach("COMMIT")
            os.kill(command.pid, signal.SIGKILL)
            assert command.result().returncode == -signal.SIGKILL
        assert office.rows("grain") == values
        loader.remove("report", config=office.config)
        office.publish()
        assert office.rows() == before


def test_an_exported_fni_has_the_mapped_codes_and_binds_fields(small):
    loader.load(book := harvest(small.folder / "a.xlsx"), config=small.config)
    printed = statload("extract", book, "--format", "fni", cwd=small.folder).stdout
    mapping = "indicators: [{code: GRAIN, name: Grain, unit: т}]\nbindings: [{path: Валовой *, to: GRAIN}]"
    (small.folder / "mappings/mapping.yaml").write_text(mapping, "utf-8")
    mapped = statload("extract", book, "--format", "fni", cwd=small.folder).stdout
    assert "\nfield\tF1\tGRAIN\tтыс. т\tВаловой сбор зерна\n" in mapped and "GRAIN" not in printed
    small.sql("CREATE TABLE farms (code integer, year integer, grain real)")
    file, target = Path(small.folder, "farms.fni"), WIDE | {"fni": "farms.fni", "periods": "2019"}
    for content, fields, first in [
        (printed.encode(), {"grain": "F1"}, 10.5),
        (
            mapped.replace("F1", "grain").replace("тыс. т", "т").replace("\n", " \r\n").encode("utf-16"),
            {},
            10500,
        ),
        ("FNI\t1\nField\tgrain\t\tмлн т\tваловой сбор ЗЕРНА".encode("cp1251"), {}, 0.0105),
    ]:
        file.write_bytes(content), small.aim(target | {"fields": fields})
        small.publish()
        assert small.rows()[0] == (14000000, 2019, first)
    for text, cause in [
        ("field\tgrain\tGRAIN", "not an FNI file"),
        ("fni\t1\nfield grain GRAIN", "line 2: a field needs"),
        ("fni\t1\n\nfield\tgrain\tGRAIN\tруб", "line 3: the field grain is in 'руб', but GRAIN is in 'т'"),
        ("fni\t1\nfield\tgrain\tGRAN", "names no indicator .* did you mean 'GRAIN'"),
    ]:
        file.write_text(text, "utf-8")
        with pytest.raises(loader.ConfigError, match=cause):
            small.publish()
