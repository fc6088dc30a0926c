"""The page's actions on two editions of one publication. Each test undoes what it did."""

import csv

import pytest
import yaml
from playwright.sync_api import expect

import loader
from tests.support.browser import reviewing
from tests.support.commands import save_rows
from tests.support.projects import configure

URAL = ("Курганская область", "Свердловская область", "Тюменская область", "Челябинская область")


def edition(folder, year, people_title):
    """Sverdlovsk's harvest of 2018 is misprinted, so that the district does not add up."""
    years = range(2013, year)

    def table(title, unit, base, misprint=0):
        rows = [[name, *(base * n + y - 2013 for y in years)] for n, name in enumerate(URAL, 1)]
        total = ["Уральский федеральный округ", *map(sum, zip(*(row[1:] for row in rows), strict=True))]
        rows[1][6] += misprint
        return [[title], [f"({unit})"], [None, *years], total, *rows]

    save_rows(folder / f"data/{year}/grain.xlsx", table("Валовой сбор зерна", "тысяч тонн", 100, 500))
    people = table(people_title, "на конец года; тысяч человек", 1000)
    save_rows(folder / f"data/{year}/people.xlsx", people)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("editions")
    edition(folder, 2020, "Численность жителей")
    edition(folder, 2021, "Численность населения")
    cattle = [["Поголовье в России, голов"], [None, 2019, 2020], ["Скот", 9, 8], ["  коровы", 4, 3]]
    save_rows(folder / "data/cattle.xlsx", [*cattle, ["Птица", "12..5x", 6]])
    loader.run(config=configure(folder, {"path": "data"}), jobs=1)
    return folder


@pytest.fixture(scope="module")
def site(folder):
    with reviewing(folder) as url:
        yield url


def stored(folder, **filters):
    return loader.observations(config=folder / "config.yaml", **filters)


def press(within, name):
    within.get_by_role("button", name=name, exact=True).first.click()


def test_a_report_is_removed_and_restored(folder, site, page):
    page.goto(f"{site}/report?id=data/2021/people.xlsx")
    press(page, "Remove the report")
    expect(page.get_by_role("status")).to_contain_text("data/2021/people.xlsx is removed")
    assert "data/2021/people.xlsx" not in set(stored(folder).report)
    press(page.locator("#removed"), "Restore")
    expect(page.locator("h1")).to_have_text("people.xlsx")
    assert "data/2021/people.xlsx" in set(stored(folder).report)


def test_findings_rank_by_their_stake_and_are_marked_as_checked(folder, site, page):
    page.goto(site)
    reports = page.locator("#reports td:first-child > a")
    expect(reports).to_have_text(["grain.xlsx", "grain.xlsx", "cattle.xlsx", "people.xlsx", "people.xlsx"])
    reports.first.click()
    press(page, "Mark as checked")
    expect(page.get_by_text("All of them are marked as checked")).to_be_visible()
    assert len(yaml.safe_load((folder / "corrections/checked.yaml").read_text("utf-8"))["checked"]) == 1
    page.get_by_role("link", name="Checked").click()
    page.locator("#checked").get_by_role("link").click()
    press(page.locator("#findings"), "Reopen")
    expect(page.locator("#source .flagged")).to_have_text("705")


def test_a_finding_is_in_russian(site, page):
    page.goto(f"{site}/report?id=data/2021/grain.xlsx")
    press(page, "Русский")
    expect(page.locator("#findings")).to_contain_text("дают 1520, а в итоге стоит 1020; вероятнее всего")
    page.locator("#findings").get_by_role("link").click()
    expect(page.locator("#chosen .notice:visible")).to_contain_text("ошибка в G6 (705)")


def test_the_likely_fix_comes_first_and_is_saved_for_every_edition(folder, site, page):
    def misprinted():
        rows = stored(folder, indicator="зерна", territory="65000000", period=2018, vintages=True)
        return list(rows.value)

    page.goto(f"{site}/table?report=data/2021/grain.xlsx&cell=A1")
    for cell, action in (("A1", "title"), ("A5", "text"), ("G6", "value")):
        page.locator(f'#source [data-cell="{cell}"]').click()
        expect(page.get_by_label("What to mend")).to_have_value(action)
    expect(page.get_by_label("Right value")).to_have_value("205")
    page.get_by_label("Reason").fill("misprint")
    page.get_by_label("In every edition").check()
    page.get_by_label("Its reports").fill("elsewhere/*")
    press(page, "Preview")
    expect(page.locator("#mend")).to_contain_text("not among the reports that you named")
    page.get_by_label("Its reports").fill("data/*/grain.xlsx")
    press(page, "Preview")
    expect(page.locator("#mend")).to_contain_text("705 → 205")
    press(page, "Save and re-run")
    expect(page.locator("#mend")).to_contain_text("The other editions follow")
    loader.run(config=folder / "config.yaml", jobs=1)
    assert misprinted() == [205, 205]
    press(page, "Remove…")
    press(page, "Remove and re-run")
    expect(page.locator("#mend")).to_contain_text("Saved in")
    loader.run(config=folder / "config.yaml", jobs=1)
    assert misprinted() == [705, 705]


def test_the_tree_is_sorted_and_names_a_series_and_its_branch_once(site, page):
    page.goto(f"{site}/indicators")
    press(page, "Поголовье")
    rows = page.locator(".indicator-tree .indicator-row")
    names = [
        "Валовой сбор зерна",
        "Поголовье",
        "Птица",
        "Скот",
        "Численность жителей",
        "Численность населения",
    ]
    expect(rows.locator("div > a")).to_have_text(names)
    expect(rows.first.locator(".source, .years")).to_have_text(["2021/grain.xlsx +1", "2013–2020"])
    press(page, "Скот")
    expect(page.get_by_role("link", name="коровы")).to_be_visible()


def test_a_branch_is_mapped_whole_and_undone(folder, site, page):
    def roots():
        return {path.split(" / ")[0] for path in stored(folder, territory="RU").indicator_path}

    def declare():
        page.goto(f"{site}/inbox")
        page.locator(".branches").get_by_role("link", name="Поголовье").click()
        page.locator("#branch").get_by_label("Its name").fill("Livestock")
        press(page.locator("#branch"), "Declare and map")
        expect(page.get_by_role("status")).to_contain_text("Livestock")

    declare()
    assert roots() == {"Livestock"}
    press(page, "Undo")  # at once, it takes the new indicator out too
    expect(page.get_by_role("status")).to_contain_text("The rule is taken out")
    assert (roots(), (folder / "mappings/mapping.yaml").read_text("utf-8")) == ({"Поголовье"}, "")
    declare()
    page.get_by_role("link", name="Mapped 1").click()
    press(page.locator("#rules"), "Undo")
    expect(page.get_by_text("Nothing is mapped yet")).to_be_visible()
    assert roots() == {"Inbox"}


def test_a_rewording_is_listed_joined_and_parted_again(folder, site, page):
    def series():
        return stored(folder, territory="65000000").indicator_code.nunique()

    page.goto(site)
    page.get_by_role("link", name="What is new").click()
    expect(page.locator("#reworded tbody td")).to_contain_text(["жителей", "населения", "35 of 35"])
    press(page, "Join the series")
    expect(page.get_by_role("status")).to_contain_text("joined to their past: 1")
    assert series() == 2
    page.get_by_role("link", name="See or undo the rules").click()
    press(page.locator("#rules"), "Undo")
    expect(page.get_by_text("Nothing is mapped yet")).to_be_visible()
    assert series() == 3


def test_a_panel_is_put_together_and_downloaded(site, page):
    page.goto(f"{site}/panel")
    for words in ("зерно", "население"):
        page.get_by_role("searchbox").fill(words)
        press(page, "Find")
        page.get_by_role("link", name="Add").click()
    page.get_by_label("Level").select_option("districts")
    page.get_by_label("First year").fill("2020")
    press(page, "Show")
    expect(page.locator("#panel tbody tr > *")).to_have_text(
        ["Уральский федеральный округ", "2020", "1,028", "10,028"]
    )
    with page.expect_download() as download:
        press(page, "CSV")
    _, row = csv.reader(download.value.path().read_text("utf-8").splitlines())
    assert row[2:5] == ["2020", "1028", "10028"]
    page.get_by_label("In the territory").fill("Атлантида")
    press(page, "Show")
    expect(page.get_by_role("alert")).to_contain_text("no territory matches 'Атлантида'")
