"""Mending in a real browser, checked in the database, the YAML and on the command line."""

import pytest
import yaml
from playwright.sync_api import expect

import loader
from loader.writer.database import Database
from loader.writer.locking import run_lock
from tests.support.commands import harvest, save_rows
from tests.support.mending import command_in, write_corrections
from tests.support.pdfs import drawn, sideways, table

SLOW = 60_000
CATTLE = [
    ["Поголовье"],
    [None, "Фермы", "Дворы"],
    ["Площадь", 0.5, 1.5],
    ["Скот", 10.5, 11.5],
    ["Коровы", 4.5, 5.5],
    ["Птица", 7.5, 8.5],
]


class Desk:
    """A project with one report, open in the browser."""

    def __init__(self, folder, page, serve):
        self.folder, self.page, self.serve = folder, page, serve
        self.db, self.file = f"sqlite:///{folder}/statload.db", folder / "corrections" / "review.yaml"
        self.run = command_in(folder, self.db)
        self.panel = page.locator("#mend")
        page.set_default_timeout(SLOW)

    def open(self, name, place):
        (self.folder / "config.yaml").write_text(f"settle: 0\nsources:\n  - path: {name}\n    id: a\n")
        self.run("run")
        self.report, self.url = self.stored().report.iloc[0], self.serve(self.folder, self.db)
        self.page.goto(f"{self.url.rstrip('/')}/table?report={self.report}&place={place}")
        self.panel.get_by_text("Choose a cell").wait_for()  # a slow reading shows another page first

    def stored(self):
        return loader.observations(db=self.db, vintages=True).set_index("cell")

    def filed(self):
        return (yaml.safe_load(self.file.read_text("utf-8")) or {}).get("corrections", [])

    def fill(self, cell, action, **fields):
        if cell:
            self.page.locator(f'#source [data-cell="{cell}"]').click()
            self.panel.locator(f'[name="cell"][value="{cell}"]').wait_for(state="attached")
        self.panel.get_by_label("What to mend").select_option(action)
        for name, text in {"reason": "misprint", **fields}.items():
            self.panel.locator(f'[name="{name}"]').fill(text)

    def press(self, button, answer):
        before = self.page.url
        self.panel.get_by_role("button", name=button).first.click()
        if answer.startswith(("Saved", "This is a preview")):
            self.page.wait_for_url(lambda url: url != before and "/mend/outcome" in url)
        expect(self.panel).to_contain_text(answer, timeout=SLOW)

    def save(self):
        self.press("and re-run", "Saved in")

    def drag(self, start, end):
        to_screen = """(svg, [x, y]) => {
            const at = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
            return [at.x, at.y];
        }"""
        self.page.evaluate("scrollTo(0, 0)")
        start, end = (self.page.locator("#source").evaluate(to_screen, list(at)) for at in (start, end))
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()


@pytest.fixture
def desk(tmp_path, page, serve):
    return Desk(tmp_path, page, serve)


def test_a_misread_sheet_is_mended(desk):
    save_rows(desk.folder / "a.xlsx", CATTLE)
    desk.open("a.xlsx", "Sheet")
    desk.fill("B4", "base")
    desk.press("Preview", "This is a preview")
    expect(desk.panel).to_contain_text("Dropped values: 2")
    expect(desk.page.locator('#source [data-cell="B3"]')).to_have_attribute("data-role", "column")
    assert "B3" in desk.stored().index
    assert not desk.file.parent.exists()
    desk.save()
    assert "B3" not in desk.stored().index
    desk.fill("A5", "level", level="2")
    desk.save()
    assert "Скот / Коровы" in desk.stored().indicator_path["B5"]
    desk.fill("C6", "unit", unit="голов", reason="no unit printed")
    desk.save()
    assert set(desk.stored().unit) == {"голов"}
    desk.fill("B3", "base")
    desk.save()
    assert "B3" in desk.stored().index
    base, level, unit = desk.filed()
    assert (base["header_rows"], base["stub_columns"], level["expect"]) == (1, 1, "Коровы")
    assert unit["reason"] == "no unit printed"


def test_a_value_is_overridden_as_the_command_line_would_and_then_restored(desk):
    harvest(desk.folder / "a.xlsx")
    desk.open("a.xlsx", "Sheet")
    desk.fill("B4", "value", value="many")
    desk.press("Preview", "Type a number")
    desk.fill("B4", "value", value="1 050,5", reason="<b>misprint</b>")
    desk.press("Preview", "This is a preview")
    desk.panel.get_by_role("link", name="Adjust").click()
    expect(desk.panel.get_by_label("Right value")).to_have_value("1 050,5", timeout=SLOW)
    desk.save()
    expect(desk.panel).to_contain_text("10.5 → 1050.5")
    expect(desk.panel).to_contain_text("<b>misprint</b>")
    assert desk.stored().value["B4"] == 1050.5
    assert [(fix["cell"], fix["expect"]) for fix in desk.filed()] == [("B4", "10.5")]
    assert "No differences; 6 unchanged" in desk.run("rerun", desk.report, "--dry-run")
    desk.press("Remove", "This is a preview")
    desk.save()
    assert (desk.stored().value["B4"], desk.filed()) == (10.5, [])


def test_an_area_is_drawn_then_resized_and_parted_by_keyboard(desk):
    (desk.folder / "a.pdf").write_bytes(drawn(table))
    desk.open("a.pdf", "1")
    desk.fill(None, "area")
    desk.drag((20, 52), (360, 106))
    desk.save()
    assert sorted(desk.stored().value) == [295.7, 301.4, 310.2, 998.1, 1204.5, 1310]
    [fix] = desk.filed()
    assert fix["area"] == pytest.approx([20, 52, 360, 106], abs=1)
    assert fix["expect"].startswith("Crop 2018")

    desk.fill(None, "area")
    desk.panel.get_by_role("button", name="Go to the edges").press("Enter")
    for key in ["Tab", "Tab", *["Shift+ArrowLeft"] * 9, "Tab", "Shift+ArrowDown", *["ArrowDown"] * 6]:
        desk.page.keyboard.press(key)
    desk.panel.get_by_role("button", name="Add a line").press("Enter")
    expect(desk.page.locator(".mend-grip.column:not(.off)")).to_have_count(3)
    for key in ["Delete", "ArrowLeft", "Enter"]:
        desk.page.keyboard.press(key)
    expect(desk.panel.get_by_label("Reason")).to_be_focused()
    desk.save()
    assert sorted(desk.stored().value) == [41.9, 44, 295.7, 310.2, 1204.5, 1310]
    [fix] = desk.filed()
    assert len(fix["columns"]) == 2


def test_an_area_is_rejected_and_a_line_is_moved_on_a_sideways_page(desk):
    (desk.folder / "a.pdf").write_bytes(drawn(lambda canvas: table(canvas, "Table 2. Sales"), sideways))
    desk.open("a.pdf", "2")
    desk.fill(None, "area")
    line = desk.page.get_by_role("slider", name="Column line 1")
    before = float(line.get_attribute("aria-valuenow"))
    line.press("ArrowUp")
    desk.save()
    assert desk.filed()[0]["columns"][0] == pytest.approx(before - 1)
    assert len(desk.stored()) == 24
    desk.fill(None, "reject")
    desk.save()
    assert set(desk.stored().place) == {"1"}
    assert [fix["reject"] for fix in desk.filed()] == [True]


def test_refusals_change_nothing(desk):
    harvest(desk.folder / "a.xlsx")
    write_corrections(desk.file, {"cell": "C4", "expect": "11.5", "value": 12})
    desk.file.write_bytes(before := b"\xef\xbb\xbf# ours\r\n" + desk.file.read_bytes())
    desk.open("a.xlsx", "Sheet")
    desk.fill("A4", "level", level="3")
    desk.press("Save and re-run", "the rows above allow level 1 at most")
    assert "failed" not in desk.run("status")
    desk.fill("B4", "drop")
    with Database(desk.db) as database, run_lock(database):
        desk.press("Save and re-run", "A run is at work")
    desk.run("rerun", desk.report)
    desk.press("Save and re-run", "was loaded again since")
    harvest(desk.folder / "a.xlsx", first=99)
    desk.press("Save and re-run", "The source has changed")
    assert (desk.file.read_bytes(), desk.stored().value["B4"]) == (before, 10.5)
