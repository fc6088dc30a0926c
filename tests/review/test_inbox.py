"""The mapping inbox, in Chromium."""

import pytest
import yaml
from playwright.sync_api import expect

import loader
from tests.support.commands import harvest, save_rows
from tests.support.projects import configure
from tests.support.relations import query

TREE = "# Ours\nindicators:\n  - {code: GRAIN, name: Валовой сбор зерновых, unit: т}\n"


@pytest.fixture
def folder(tmp_path):
    harvest(tmp_path / "data" / "grain.xlsx")
    configure(tmp_path, {"path": "data"})
    return tmp_path


def loaded(folder, db=None):
    db = db or f"sqlite:///{folder}/statload.db"
    loader.run(db, config=folder / "config.yaml")
    return db


def mapping_file(folder):
    return folder / "mappings" / "mapping.yaml"


def first_value(db):
    sql = "SELECT indicator_code, value FROM observations WHERE cell = 'B4'"
    return tuple(query(db, sql)[0])


def declare(page, code):
    page.get_by_text("Declare a new indicator").press("Enter")
    page.get_by_label("Its name").fill("Зерно: всего")
    page.get_by_label("Its code").fill(code)
    page.get_by_role("button", name="Declare and map").press("Enter")


def test_accepting_a_suggestion_changes_the_yaml_and_the_database(folder, db, serve, page):
    mapping_file(folder).write_text(TREE, "utf-8")
    page.goto(serve(folder, loaded(folder, db)) + "/inbox")
    assert first_value(db)[1] == 10.5
    page.get_by_role("button", name="Accept: Валовой сбор зерновых").press("Enter")
    expect(page.get_by_text("Every indicator is mapped")).to_be_visible()
    text = mapping_file(folder).read_text("utf-8")
    assert text.startswith(TREE)
    assert [(b["path"], b["to"]) for b in yaml.safe_load(text)["bindings"]] == [
        ("Валовой сбор зерна", "GRAIN")
    ]
    assert first_value(db) == ("GRAIN", 10500)


def test_a_first_indicator_is_declared_from_a_leaf(folder, serve, page):
    db = loaded(folder)
    page.goto(serve(folder) + "/inbox")
    expect(page.get_by_text("You have no indicator tree yet")).to_be_visible()
    declare(page, "two words")
    expect(page.get_by_role("alert")).to_contain_text("A code takes only")
    expect(page.get_by_label("Its name")).to_have_value("Зерно: всего")
    assert not mapping_file(folder).exists()
    page.get_by_label("Its code").fill("GRAIN")
    page.get_by_role("button", name="Declare and map").click()
    expect(page.get_by_role("status")).to_contain_text("Зерно: всего")
    assert yaml.safe_load(mapping_file(folder).read_text("utf-8"))["indicators"][0]["code"] == "GRAIN"
    assert first_value(db) == ("GRAIN", 10.5)


def test_a_rule_that_cannot_be_applied_leaves_the_yaml_alone(folder, serve, page):
    tree = TREE.replace("unit: т", "unit: га").replace("\n", "\r\n").encode("cp1251")
    mapping_file(folder).write_bytes(tree)
    db = loaded(folder)
    before = first_value(db)
    page.goto(serve(folder) + "/inbox")
    page.get_by_text("Choose one of your indicators").click()
    page.get_by_label("Name or code").fill("GRAIN")
    page.get_by_role("button", name="Map to it").click()
    expect(page.get_by_role("alert")).to_contain_text("GRAIN is in 'га'")
    assert mapping_file(folder).read_bytes() == tree
    assert first_value(db) == before


def test_a_territory_is_accepted(folder, serve, page):
    names = ["Брянская область", "Курская область", "Белгородская облась", "Тульская область"]
    rows = [["Поголовье коз, голов"], [None, 2019, 2020], *([name, 7, 8] for name in names)]
    save_rows(folder / "data" / "grain.xlsx", rows)
    db = loaded(folder)
    sql = "SELECT territory_code FROM vintages WHERE cell = 'B5'"
    assert not query(db, sql)[0][0]
    page.goto(serve(folder) + "/inbox?show=territories")
    page.get_by_role("button", name="Accept: Белгородская область").click()
    expect(page.get_by_text("Every territory is known")).to_be_visible()
    assert "Белгородская облась" in mapping_file(folder).read_text("utf-8")
    assert query(db, sql)[0][0] == "14000000"


def test_edits_by_hand_are_noticed_and_a_mapping_kept_elsewhere_is_not_undone(folder, serve, page):
    db = loaded(folder)
    page.goto(serve(folder) + "/inbox")
    mapping_file(folder).write_text(TREE + "bindings: [{path: Валовой*, to: GRAIN}]", "utf-8")
    page.reload()
    page.get_by_role("button", name="Apply them").click()
    expect(page.get_by_role("status")).to_be_visible()
    mapping_file(folder).unlink()
    page.reload()
    declare(page, "OTHER")
    expect(page.get_by_role("alert")).to_contain_text("this folder does not hold")
    assert first_value(db) == ("GRAIN", 10500)
