"""A table's page, in Chromium."""

import shutil
import threading
from io import BytesIO
from urllib.parse import urljoin

import pytest
from PIL import Image
from playwright.sync_api import expect

from loader.review import reading
from tests.support import ROOT, pdfs
from tests.support.commands import harvest, save_rows
from tests.support.projects import configure, run

EXAMPLES = ROOT / "examples"


@pytest.fixture
def opened(tmp_path, serve, page):
    """Loads a file of the folder as the report `book`, and opens its table."""

    def open_table(file, query=""):
        assert run(configure(tmp_path, {"path": file, "id": "book"})) == {"book": "loaded"}
        page.goto(f"{serve(tmp_path).rstrip('/')}/table?report=book{query}")
        page.wait_for_selector("#source")

    return open_table


def cell(page, address):
    return page.locator(f'#source [data-cell="{address}"]')


def field(page, name):
    return page.locator(f'#chosen [data-field="{name}"]')


def lit(page):
    return page.locator("#source .lit").evaluate_all("cells => cells.map(cell => cell.dataset.cell)")


def test_a_chosen_value_lights_its_headers_and_tells_its_meaning(tmp_path, opened, page):
    shutil.copy(EXAMPLES / "yearbook.xlsx", tmp_path)
    opened("yearbook.xlsx", "&place=1.1")
    cell(page, "E8").click()
    assert lit(page) == ["E3", "E4", "A6", "A8"]
    said = {"unit": "тыс. человек", "territory": "Свердловская область", "period": "2023-12-31"}
    for name, text in (said | {"status": "observed", "value": "4,095.3"}).items():
        expect(field(page, name)).to_have_text(text)
    expect(field(page, "notes")).to_contain_text("С учетом изменения границ")
    expect(page.locator('[data-axis="column"] .lit')).to_have_text(["2023", "Все население"])
    expect(page.locator("#relation .lit")).to_contain_text("4,095.3")
    expect(page.locator("#outdated")).to_have_count(0)
    field(page, "indicator").get_by_role("link").click()
    expect(page.locator("h1")).to_contain_text("население", ignore_case=True)


def test_keys_move_over_merged_cells_and_between_tables(tmp_path, opened, page):
    shutil.copy(EXAMPLES / "yearbook.xlsx", tmp_path)
    opened("yearbook.xlsx", "&place=1.1&cell=B6")
    steps = (
        ("ArrowUp", "B4"),
        ("ArrowUp", "B3"),
        ("ArrowRight", "E3"),
        ("PageDown", "A17"),
        ("ArrowDown", "A17"),
    )
    for key, address in steps:
        page.keyboard.press(key)
        expect(field(page, "cell")).to_have_text(address)
    page.keyboard.press("]")
    expect(page.locator("h1")).to_have_text("2.1. ВАЛОВОЙ СБОР ЗЕРНА")
    page.locator("#places select").select_option("3.1")
    page.get_by_role("button", name="Go").click()
    expect(page.locator("h1")).to_contain_text("Honey production")


def test_a_page_is_drawn_with_overlays_that_switch(tmp_path, opened, page):
    (tmp_path / "book.pdf").write_bytes(pdfs.drawn(lambda c: c.drawString(40, 200, "Preface"), pdfs.table))
    opened("book.pdf")
    expect(page.locator("#places select")).to_have_value("2")
    picture = page.request.get(urljoin(page.url, page.locator("#source > image").get_attribute("href")))
    assert Image.open(BytesIO(picture.body())).size == (2 * pdfs.WIDTH, 2 * pdfs.HEIGHT)
    frame = page.locator("#source").bounding_box()
    scale = frame["width"] / pdfs.WIDTH
    page.mouse.click(frame["x"] + 250 * scale, frame["y"] + 99 * scale)  # where 295.7 is printed
    expect(field(page, "text")).to_have_text("295.7")
    assert lit(page) == ["R1C3", "R3C1"]
    for overlay, shape, paint in [
        ("Table bounds", "[data-area]", "stroke"),
        ("Cell roles", '[data-cell="R2C2"]', "fill"),
        ("Cell borders", "[data-column]", "stroke"),
        ("Nesting", ".base", "stroke"),
    ]:
        drawn = page.locator(f"#source {shape}").first
        page.get_by_label(overlay, exact=True).check()
        shown = drawn.evaluate(f"shape => getComputedStyle(shape).{paint}")
        page.get_by_label(overlay, exact=True).uncheck()
        expect(drawn).not_to_have_css(paint, shown)
    page.set_viewport_size({"width": 1360, "height": 500})
    page.get_by_label("Zoom").fill("250")
    cell(page, "R3C3").evaluate("cell => cell.scrollIntoView({inline: 'start'})")
    expect(page.locator(".strip:not(.off)")).to_have_count(2)  # of the headers and of the row labels
    page.get_by_label("Previous table or page").click()
    expect(page.get_by_text("No values were read here")).to_be_visible()


def test_a_header_with_a_script_tag_stays_text(tmp_path, opened, page):
    label = "<script>document.title='x'</script><b>\"Wheat\"</b>"
    save_rows(tmp_path / "a.xlsx", [["Harvest, tonnes"], [None, 2019, 2020], [label, 1, 2], ["Rye", 3, 4]])
    opened("a.xlsx", "&cell=B3")
    for shown in (cell(page, "A3"), page.locator('[data-axis="row"] .lit'), field(page, "indicator")):
        expect(shown).to_contain_text(label)
    expect(page.locator("#reading :is(script:not([type]), b)")).to_have_count(0)


def test_a_finding_leads_to_its_cell(tmp_path, opened, page):
    harvest(tmp_path / "a.xlsx", first="12..5x")
    opened("a.xlsx")
    page.locator("#findings").get_by_role("link", name="B4").click()
    expect(field(page, "findings")).to_contain_text("12..5x")


def test_a_linked_cell_of_a_large_sheet_is_in_view_with_its_headers(tmp_path, opened, page):
    rows = [
        [f"Product {chr(97 + n % 26)}{chr(97 + n // 26)}", *range(30 * n, 30 * n + 30)] for n in range(500)
    ]
    save_rows(tmp_path / "a.xlsx", [["Output, tonnes"], [None, *range(1991, 2021)], *rows])
    opened("a.xlsx", "&cell=AD490")
    for address in ("AD490", "AD2", "A490"):  # the value, its header and its row's label
        expect(cell(page, address)).to_be_in_viewport(ratio=0.9)
        cell(page, address).click(trial=True)  # nothing covers it
    expect(page.get_by_label("What to mend")).to_be_in_viewport()
    page.keyboard.press("ArrowRight")
    expect(field(page, "period")).to_have_text("2020")
    expect(page.locator("#relation header")).to_contain_text("of 15,000")


def test_a_slow_reading_is_announced_and_then_shown(tmp_path, serve, page, monkeypatch):
    harvest(tmp_path / "a.xlsx", first=77.7)
    run(configure(tmp_path, {"path": "a.xlsx"}))
    go, extract = threading.Event(), reading._extract
    monkeypatch.setattr(reading, "_extract", lambda *given: go.wait(30) and extract(*given))
    monkeypatch.setattr("loader.review.views.table._PATIENCE", 0)
    page.goto(f"{serve(tmp_path).rstrip('/')}/table?report=a.xlsx&cell=B4", wait_until="commit")
    expect(page.locator("h1")).to_have_text("Reading the document…")
    go.set()
    page.wait_for_selector("#source .chosen")
    expect(field(page, "text")).to_have_text("77.7")


def test_a_changed_or_vanished_source_is_flagged_and_not_drawn(tmp_path, opened, page):
    file = tmp_path / "book.pdf"
    file.write_bytes(pdfs.drawn(pdfs.table))
    opened("book.pdf")
    picture = page.url.replace("/table?", "/table/page.png?place=1&")
    assert page.request.get(picture.replace("=book", "=config.yaml")).status == 404
    file.write_bytes(pdfs.drawn(pdfs.table, pdfs.table))
    for status, heading in ((409, "has changed"), (410, "no longer there")):
        assert page.reload().status == page.request.get(picture).status == status
        expect(page.locator("h1")).to_contain_text(heading)
        expect(page.locator("#source")).to_have_count(0)
        file.unlink(missing_ok=True)
