import os
import re
import subprocess
import sys

import pytest

import loader
from tests.support import EXAMPLE
from tests.support.commands import harvest, save_rows, statload
from tests.support.relations import query


def statuses(*arguments, **options):
    return [report.status for report in loader.load(*arguments, **options).reports]


def test_load_with_no_options(tmp_path):
    harvest(tmp_path / "книга.xlsx")
    first, second = (statload("load", ".", cwd=tmp_path, env=os.environ | {"LC_ALL": "C"}) for _ in range(2))
    assert (first.returncode, first.stderr, second.returncode, second.stderr) == (0, "", 0, "")
    assert "1 loaded" in first.stdout and "6 stored" in first.stdout
    assert "1 unchanged" in second.stdout
    rows = loader.observations(f"sqlite:///{tmp_path}/statload.db", territory="14000000", period=2019)
    assert rows[["value", "cell", "file"]].values.tolist() == [
        [10.5, "B4", f"{tmp_path.resolve()}/книга.xlsx"]
    ]


def test_only_a_change_loads_again(db, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book = harvest(tmp_path / "in/book.xlsx")
    assert statuses(book, db) == ["loaded"]
    before = loader.observations(db)
    assert statuses("in/../in/book.xlsx", db) == ["unchanged"]
    assert statuses(book, db, force=True) == ["loaded"]
    assert loader.observations(db, vintages=True).equals(before)
    assert statuses(harvest(book, first=9.5), db) == ["loaded"]
    assert loader.observations(db)["value"].min() == 9.5
    assert statuses(book, db, territory="Курская область") == ["loaded"]
    assert statuses(book, db, territory="38000000") == ["unchanged"]
    assert query(db, "SELECT count(*) FROM reports") == [(1,)]


def test_a_failure_keeps_the_earlier_load(db, tmp_path):
    book = harvest(tmp_path / "in/book.data")
    loader.load(book.parent, db)
    book.write_bytes(book.read_bytes()[:1000])
    assert statuses(book.parent, db) == ["failed"]
    assert len(loader.observations(db)) == 6


def test_each_bad_file_gets_one_line_and_the_rest_load(tmp_path):
    good = harvest(tmp_path / "good.xlsx")
    (tmp_path / "~$good.xlsx").write_bytes(b"\x05owner")
    (tmp_path / "photo.bin").write_bytes(bytes(range(256)))
    strays = statload("load", ".", cwd=tmp_path)
    assert (strays.returncode, re.findall(r"(?m)^\w+", strays.stderr)) == (0, ["skipped"] * 2)
    (tmp_path / "empty.xlsx").touch()
    (tmp_path / "cut.xlsx").write_bytes(good.read_bytes()[:1000])
    save_rows(tmp_path / "prose.xlsx", [["Предисловие"], ["Сборник содержит сведения о регионах."]])
    done = statload("load", ".", "photo.bin", "missing.xls", "--force", cwd=tmp_path)
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 6)
    assert "prose.xlsx: no statistical tables" in done.stderr
    assert "5 failed" in done.stdout and "6 stored" in done.stdout


@pytest.mark.parametrize(
    "url",
    [
        "postgresql:///base?host={tmp}&password=secret",
        "postgresql://me:se@secret@/base?host={tmp}",
        "postgresql://me:secret@:port/base",
        "postgresql:/me:secret",
        "mysql://me:secret@/base",
        "sqlite://",
        "sqlite:///{tmp}/no/such/folder.db",
        "sqlite:///{tmp}/book.xlsx",
    ],
)
def test_an_unusable_database_is_one_line_without_the_password(url, tmp_path):
    harvest(tmp_path / "book.xlsx")
    with pytest.raises((loader.ConfigError, loader.DatabaseError)) as caught:
        loader.observations(url.format(tmp=tmp_path))
    assert "secret" not in str(caught.value) and "\n" not in str(caught.value)


def test_an_unreachable_database_exits_with_2(tmp_path):
    url = f"postgresql://me:secret@/base?host={tmp_path}"
    done = statload("load", harvest(tmp_path / "book.xlsx"), "--db", url, cwd=tmp_path)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "cannot connect" in done.stderr and "secret" not in done.stderr


def test_a_missing_postgresql_database_is_named(postgres_server):
    url = postgres_server.set(database="absent").render_as_string(False)
    with pytest.raises(loader.DatabaseError, match='"absent" does not exist'):
        loader.load([], url)


def test_rule_packs_come_from_the_flag_and_the_working_folder(tmp_path):
    book = harvest(tmp_path / "book.xlsx")
    (tmp_path / "wrong.yaml").write_text("no_such_key: 1")
    named = statload("load", book, "--rules", "wrong.yaml", cwd=tmp_path)
    (tmp_path / "mappings").mkdir()
    (tmp_path / "wrong.yaml").rename(tmp_path / "mappings/wrong.yaml")
    for done in named, statload("load", book, cwd=tmp_path):
        assert done.returncode == 2 and "wrong.yaml" in done.stderr


def test_the_example_is_the_same_on_both_engines(new_postgres, tmp_path):
    sqlite, postgresql = f"sqlite:///{tmp_path}/a.db", new_postgres()
    stored = loader.load(EXAMPLE, sqlite).stored
    loader.load(EXAMPLE, postgresql)
    one, other = (loader.observations(db, vintages=True) for db in (sqlite, postgresql))
    assert len(one) == stored > 0 and one.equals(other)


def test_a_script_needs_no_main_guard(tmp_path):
    harvest(tmp_path / "a.xlsx"), harvest(tmp_path / "b.xlsx")
    script = tmp_path / "script.py"
    script.write_text("import loader\nprint(loader.load(['a.xlsx', 'b.xlsx'], jobs=2).stored)")
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("12\n", "")
