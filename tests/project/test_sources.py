import shutil
from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st

import loader
from loader.pipeline.rerun import reload_report
from loader.project import open_project
from loader.project.archives import member_names
from loader.project.naming import public_url
from loader.project.sources import Finder
from tests.support.commands import harvest, save_rows
from tests.support.projects import archive, configure, run
from tests.support.relations import query


def found(config):
    return Finder(open_project(config), config.parent).configured()


@pytest.mark.parametrize(
    ("source", "ids"),
    [
        ({"path": "./in/"}, ["in/a.xlsx", "in/x/b.xlsx"]),
        ({"path": "in/a.xlsx", "id": "one"}, ["one"]),
        ({"path": "in", "id": "set"}, ["set/a.xlsx", "set/x/b.xlsx"]),
        ({"path": "in/**/*.xlsx", "id": "{folder}/r-{stem}"}, ["r-a", "x/r-b"]),
        ({"path": "in/*/*.xlsx"}, ["in/x/b.xlsx"]),
        ({"path": "in", "exclude": ["x"]}, ["in/a.xlsx"]),
        ({"path": "../project/in/a.xlsx"}, ["../project/in/a.xlsx"]),
        ({"path": "all.zip"}, ["all.zip/y/c.xlsx"]),
        ({"path": "all.zip", "id": "z"}, ["z/y/c.xlsx"]),
    ],
)
def test_ids(tmp_path, source, ids):
    root = tmp_path / "project"
    harvest(root / "in/a.xlsx"), harvest(root / "in/x/b.xlsx"), archive(root / "all.zip", {"y/c.xlsx": "x"})
    assert [report.id for report in found(configure(root, source))] == ids


def test_files_that_share_an_id_both_fail(tmp_path):
    harvest(tmp_path / "in/1/a.xlsx"), harvest(tmp_path / "in/2/a.xlsx")
    result = loader.run(config=configure(tmp_path, {"path": "in", "id": "{stem}"}))
    assert ["has the id 'a' too" in report.message for report in result.failed] == [True, True]


def test_load_and_run_make_one_report_that_survives_a_move(db, tmp_path, monkeypatch):
    book = harvest(tmp_path / "old/in/a.xlsx")
    monkeypatch.chdir(book.parent)
    loader.load(book, db)
    config = configure(tmp_path / "old", {"path": "in"}, {"path": "in/a.xlsx", "id": "a", "period": "2020"})
    assert [(r.report, r.status) for r in loader.load("a.xlsx", db).reports] == [("a", "loaded")]
    assert run(config, db) == {"a": "unchanged"}
    monkeypatch.chdir(tmp_path)
    shutil.move(tmp_path / "old", tmp_path / "new")
    assert run(tmp_path / "new/config.yaml", db) == {"a": "unchanged"}
    seen = []
    project = open_project(tmp_path / "new", db)
    result = reload_report(project, "a", dry_run=False, inspect=lambda _, *ids: seen.append(ids))
    assert (result.status, seen, query(db, "SELECT name FROM reports")) == ("loaded", [(3, 2)], [("a",)])


def test_a_source_has_its_own_edition_territory_period_and_signs(db, tmp_path):
    for name, value in ("a", 1.5), ("b", 2.5):
        rows = [["Сбор зерна"], [None, "Пшеница", "Рожь"], ["Озимые", value, "-"], ["Яровые", 7.5, 8.5]]
        save_rows(tmp_path / f"{name}.xlsx", rows)
    known = {"territory": "Курская область", "period": "2020-Q1"}
    newer = {"path": "a.xlsx", "edition": "2022-03-01", "rules": ["mappings/signs.yaml"], **known}
    config = configure(tmp_path, newer, {"path": "b.xlsx", "edition": 2021, **known})
    (tmp_path / "mappings/signs.yaml").write_text("signs: {withheld: ['-']}")
    run(config, db)
    winners = query(db, "SELECT DISTINCT report, territory_code, period FROM observations WHERE value > 0")
    assert winners == [("a.xlsx", "38000000", "2020-Q1")]
    signs = query(db, "SELECT report, status FROM vintages WHERE value IS NULL")
    assert dict(signs) == {"a.xlsx": "withheld", "b.xlsx": "absent"}
    (tmp_path / "mappings/signs.yaml").write_text("signs: {no_data: ['-']}")
    assert run(config, db) == {"a.xlsx": "loaded", "b.xlsx": "unchanged"}


@pytest.mark.parametrize("encoding", [None, "utf-8", "cp866", "cp1251"])
@pytest.mark.parametrize(
    "name", ["Раздел 1 - Население.xlsx", "ТРУД.xls", "Цены/табл_2.xlsx", "Р_01.xlsx", "жильё.xls", "ВРП.xls"]
)
def test_cyrillic_member_names(tmp_path, name, encoding):
    with ZipFile(archive(tmp_path / "a.zip", {name: ""}, encoding)) as opened:
        assert member_names(opened.infolist()) == [name]


def test_only_the_changed_member_loads_again_and_it_can_be_rerun(tmp_path):
    old, new = (harvest(tmp_path / "book.xlsx", first).read_bytes() for first in (1.5, 2.5))
    packed, db = tmp_path / "in/all.zip", f"sqlite:///{tmp_path}/a.db"
    for second, statuses in (old, ["loaded", "loaded"]), (new, ["unchanged", "loaded"]):
        archive(packed, {"Зерно.xlsx": old, "Хлеб.xlsx": second, "__MACOSX/._a.xlsx": ""}, "cp866")
        reports = loader.load(packed.parent, db).reports
        assert [report.status for report in reports] == statuses
    assert reports[1].file.endswith("/in/all.zip/Хлеб.xlsx")
    again = reload_report(open_project(db=db), reports[1].report, dry_run=True, inspect=lambda *_: None)
    assert (again.stored, query(db, "SELECT count(*) FROM loads")) == (6, [(3,)])


def test_a_member_cannot_leave_its_archive(tmp_path):
    names = ["../out.xlsx", f"{tmp_path}/out.xlsx", "a\\..\\..\\out.xlsx", "C:/out.xlsx"]
    archive(tmp_path / "p/a.zip", dict.fromkeys(names, "x"))
    reports = found(configure(tmp_path / "p", {"path": "a.zip"}))
    assert [report.item.message for report in reports] == ["its name leads out of the archive"] * 4
    assert not list(tmp_path.rglob("out.xlsx"))


def test_a_damaged_or_empty_archive_fails(tmp_path):
    whole = archive(tmp_path / "crc.zip", {"a.xlsx": "content"}).read_bytes()
    (tmp_path / "crc.zip").write_bytes(whole.replace(b"content", b"kontent"))
    (tmp_path / "cut.zip").write_bytes(whole[:40])
    archive(tmp_path / "none.zip", {})
    config = configure(tmp_path, *({"path": f"{name}.zip"} for name in ("crc", "cut", "none")))
    for report, cause in zip(found(config), ["cannot be unpacked", "truncated", "no documents"], strict=True):
        assert report.item.status == "failed" and cause in report.item.message


@given(st.text(st.characters(exclude_characters="/?#&"), min_size=1))
def test_no_password_stays_in_a_url(password):
    url = f"https://me:{password}@host/a.xlsx?year=1&access_token={password}"
    assert public_url(url) == "https://host/a.xlsx?year=1&access_token=***"
