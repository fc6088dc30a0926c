"""`statload explain`, and the same on the review page."""

import json

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

import loader
from tests.support.commands import harvest, save_rows, statload
from tests.support.projects import archive, configure, run

FLOCKS = [
    ["Поголовье скота"],
    ["(тысяч голов)"],
    [None, "Овцы", None, "Козы"],
    [None, 2019, 2020, 2020],
    ["Взрослые", 10.5, 11.5, 12.5],
    ["Молодняк", 20.5, None, "…"],
]


@pytest.fixture
def explain(tmp_path):
    book = load_workbook(save_rows(tmp_path / "a.xlsx", FLOCKS))
    book.active.merge_cells("B3:C3")
    book.save(tmp_path / "a.xlsx")
    return lambda cell, *more, file="a.xlsx": statload("explain", file, "--cell", cell, *more, cwd=tmp_path)


def reasons(done):
    assert done.returncode == 0, done.stderr
    return {each["subject"]: each for each in json.loads(done.stdout)["reasons"]}


def test_a_value_is_explained_with_the_cells_that_state_each_thing(explain, tmp_path):
    said = reasons(explain("C5", "--json", "--territory", "Тульская область"))
    assert (said["unit"]["verdict"], said["unit"]["cells"]) == ("тыс. голов", ["A2"])
    assert "2020" in said["period"]["verdict"] and said["period"]["cells"] == ["C4"]
    assert "Тульская область" in said["territory"]["verdict"]
    assert "value" in said["role"]["verdict"] and said["value"]["verdict"] == "11.5"
    text = explain("Sheet!$с$5").stdout
    assert text.startswith("Sheet!C5  11.5\n")
    assert "тыс. голов  [A2]" in text and "Овцы" in text and "runner-up: " in text
    assert not list(tmp_path.glob("*.db"))


@pytest.mark.parametrize(
    ("cell", "found", "role"),
    [("C3", "B3", "header"), ("R5C1", "A5", "header"), ("A1", "A1", "title"), ("C6", "C6", "blank")],
)
def test_any_cell_has_a_role(explain, cell, found, role):
    done = explain(cell, "--json")
    assert json.loads(done.stdout)["cell"] == found
    assert role in reasons(done)["role"]["verdict"]


def test_the_config_the_packs_and_the_corrections_count_as_in_a_load(explain, tmp_path):
    config = configure(tmp_path, {"path": "a.xlsx", "territory": "Омская область"})
    (tmp_path / "mappings/own.yaml").write_text("ignore: {goats: '^козы'}", "utf-8")
    (tmp_path / "corrections").mkdir()
    fixes = """corrections:
      - {report: a.xlsx, place: Sheet, cell: C4, expect: '2020', text: '2021', reason: Опечатка.}
      - {report: a.xlsx, place: Sheet, cell: A2, expect: (тысяч голов), unit: млн голов, reason: Ошибка.}
      - {report: a.xlsx, place: Sheet, cell: C6, expect: '', value: 7, reason: Пропуск.}
    """
    (tmp_path / "corrections/a.yaml").write_text(fixes, "utf-8")
    run(config)
    stored = loader.observations(config=config).set_index("cell").loc["C6"]
    assert (stored.unit, stored.period, stored.territory_name) == ("млн голов", "2021", "Омская область")
    said = reasons(explain("C6", "--json"))
    assert stored.unit == said["unit"]["verdict"] and stored.period in said["period"]["verdict"]
    assert stored.territory_name in said["territory"]["verdict"]
    assert "Пропуск." in explain("C6").stdout and "Пропуск." not in explain("C5").stdout
    assert "goats" in explain("D5").stdout


def test_a_wrong_place_address_or_file_is_named(explain, tmp_path):
    book = load_workbook(tmp_path / "a.xlsx")
    book.copy_worksheet(book.active).title = "Ещё"
    book.save(tmp_path / "a.xlsx")
    (tmp_path / "empty.xlsx").touch()
    for done, status, words in [
        (explain("7B"), 2, "'7B' is not a cell's address"),
        (explain("B5"), 2, "give --place: Sheet, Ещё"),
        (explain("B5", "--place", "Лист"), 2, "name one of Sheet, Ещё"),
        (explain("B50", "--place", "еще"), 2, "'Ещё' has no cell B50; its cells end at D6"),
        (explain("B5", file="."), 2, "several documents"),
        (explain("B5", file="gone.xlsx"), 1, "gone.xlsx"),
        (explain("B5", file="empty.xlsx"), 1, "empty"),
    ]:
        assert (done.returncode, done.stdout) == (status, "")
        assert words in done.stderr and "Traceback" not in done.stderr


def test_a_member_of_an_archive_and_a_document_without_tables(explain, tmp_path):
    archive(
        tmp_path / "all.zip", dict.fromkeys(["x/a.xlsx", "x/aa.xlsx"], (tmp_path / "a.xlsx").read_bytes())
    )
    assert explain("B5", file="all.zip/x/a.xlsx").stdout.startswith("Sheet!B5  10.5")
    save_rows(tmp_path / "prose.xlsx", [["Предисловие"], ["Сборник подготовлен отделом."]])
    assert reasons(explain("A2", "--json", file="prose.xlsx"))["role"]["verdict"]


def test_the_page_explains_the_chosen_cell_in_both_languages(tmp_path, serve, page):
    book = load_workbook(harvest(tmp_path / "a.xlsx"))
    book.active["A1"] = "Сбор <img src=x> зерна"
    book.save(tmp_path / "a.xlsx")
    run(configure(tmp_path, {"path": "a.xlsx", "id": "book"}))
    url = serve(tmp_path).rstrip("/")
    page.goto(f"{url}/table?report=book&cell=B4")
    page.get_by_text("Why it was read so").click()
    period = page.locator('#why [data-subject="period"]')
    expect(period).to_contain_text("2019")
    expect(page.locator('#why [data-subject="indicator"]')).to_contain_text("<img src=x>")
    page.locator("#source").press("ArrowRight")
    expect(period).to_contain_text("2020")
    period.get_by_role("link", name="C3").click()
    expect(page.locator('#why [data-explained="C3"] [data-subject="role"]')).to_contain_text("header")
    page.context.add_cookies([{"name": "statload_language", "value": "ru", "url": url}])
    page.goto(f"{url}/table?report=book&cell=B4")
    expect(page.locator("#why dt").first).to_have_text("Роль")
    expect(page.locator('#why [data-subject="role"]')).to_have_text("значение")
    assert page.request.get(f"{url}/table/why?report=book&place=Sheet&cell=Z99").status == 422
