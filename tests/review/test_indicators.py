"""The review page's indicator tree, chart, revisions and download."""

import csv
import re
from datetime import date
from io import BytesIO
from itertools import pairwise

import httpx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook
from playwright.sync_api import expect

from loader.records.codes import leaf_code
from loader.review.chart import Length, draw, length_of, value_ticks
from loader.review.series import default_territories, lengths, settle, spell
from loader.writer.queries.inventory import snapshot
from loader.writer.queries.series import Covered, SeriesValue, read_figures
from tests.support.commands import statload
from tests.support.relations import batch, query, relation, write

CODE = leaf_code(("Зерно", "Сбор"), "тыс. т")


def figure(start, end, value, territory="N"):
    days = date.fromisoformat(start), date.fromisoformat(end)
    return SeriesValue(
        territory, territory, start, *days, value, "observed", str(value), None, "r", "1", "B1"
    )


def yearly(*values, territory="N"):
    return [figure(f"{y}-01-01", f"{y}-12-31", value, territory) for y, value in enumerate(values, 2015)]


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [
        (3, 97, [0, 20, 40, 60, 80, 100]),
        (0.31, 0.58, [0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6]),
        (-12, 7, [-15, -10, -5, 0, 5, 10]),
        (5, 5, [0, 1, 2, 3, 4, 5]),
    ],
)
def test_ticks_are_round(low, high, ticks):
    assert value_ticks(low, high) == ticks


@given(st.lists(st.integers(-(10**12), 10**12), min_size=1), st.integers(0, 6))
def test_a_few_ticks_span_any_values(digits, places):
    low, high = min(digits) / 10**places, max(digits) / 10**places
    ticks = value_ticks(low, high)
    assert ticks[0] <= low <= high <= ticks[-1]
    assert 2 <= len(ticks) <= 8
    assert all(one < other for one, other in pairwise(ticks))


def test_a_sign_leaves_a_gap_and_unknown_territories_are_not_joined():
    chart = draw([yearly(1.0, 2.0, None, 3.0, 4.0), yearly(1.0, 2.0, territory=None)], Length(12, 0, 1))
    assert [re.sub("[^ML]", "", line.path) for line in chart.lines] == ["MLML", ""]
    assert [len(line.points) for line in chart.lines] == [4, 2]
    assert draw([yearly(None)], Length(12, 0, 1)) is None


def test_periods_of_different_length_are_drawn_apart():
    months = [figure("2016-01-01", "2016-01-31", 1.0), figure("2016-02-01", "2016-02-29", 2.0)]
    others = [figure("2016-01-01", end, 9.0) for end in ("2016-01-01", "2016-09-30")]
    figures = [*yearly(5.0, 6.0, 7.0), *months, *others, figure("2016-09-01", "2017-08-31", 8.0)]
    drawn = [[each.figure.value for each in draw([figures], one).lines[0].points] for one in lengths(figures)]
    assert drawn == [[5, 6, 7], [1, 2], [9], [9], [8]]


def test_the_end_of_a_year_stands_over_that_year():
    figures = [figure(f"{y}-12-31", f"{y}-12-31", 1.0) for y in (2018, 2020)]
    chart = draw([figures], length_of(figures[0]))
    assert [dict(chart.time_ticks)[each.x] for each in chart.lines[0].points] == ["2018", "2020"]


def test_the_default_is_the_broadest_kind_with_numbers():
    parts = [Covered(name, name, "subject", 3) for name in "AB"]
    assert default_territories([*parts, Covered("C", "C", "country", 0), Covered("", "", "", 9)]) == parts
    assert [each.code for each in default_territories([*parts, Covered("C", "C", "country", 1)])] == ["C"]


def test_a_figure_keeps_its_printed_zeros():
    cases = [(1919.0, "1 919,0"), (1000.0, "1,000"), (-0.5, "-0,50"), (104.6, "104,61)")]
    assert [spell(*each, language="en") for each in cases] == ["1,919.0", "1,000", "−0.50", "104.6"]


@pytest.fixture
def site(db, serve, tmp_path):
    old = relation([("N", 2018, 10.0), ("N", 2019, 20.0), ("ALL", 2019, 1234.5)])
    new = relation([("N", 2018, 10.0), ("N", 2019, 25.0), ("N", 2020, None), (None, None, 77.0)])
    write(db, batch("b2021", new), batch("c2020", old))
    with httpx.Client(base_url=serve(tmp_path, db), trust_env=False) as client:
        yield client


def section(site, name, **params):
    html = site.get("/indicator", params={"code": CODE, **params}).text
    body = re.search(rf'id="{name}".*?</section>', html, re.S)[0].partition("<tbody>")[2]
    return " ".join(re.sub("<[^>]*>", " ", body).split())


def test_figures_and_revisions(site):
    assert section(site, "figures") == "2019 1,234.5"
    assert section(site, "figures", territory="N") == "2020 None no data 2019 25.0 2018 10.0"
    assert section(site, "figures", territory="") == "Period unknown 77.0"
    assert section(site, "revisions", territory="N") == "2019 Северная область 20.0 c2020 25.0 b2021 +25"
    site.headers["Accept-Language"] = "ru"
    assert section(site, "figures") == "2019 1 234,5"


def test_the_winners_are_those_of_observations(db):
    twice = relation(
        [("N", 2019, None), ("N", 2019, 2.0), ("N", 2019, 3.0), (None, 2019, 4.0), (None, 2019, 5.0)]
    )
    write(db, batch("b2021", twice), batch("c2020", relation([("N", 2019, 6.0), ("S", 2019, 7.0)])))
    with snapshot(db) as connection:
        winners, _ = settle(read_figures(connection, CODE, ["N", "S", ""]))
    observed = sorted(value for (value,) in query(db, "SELECT value FROM observations"))
    assert sorted(each.value for each in winners) == observed == [2, 4, 5, 7]


def test_downloads(site):
    text = site.get("/indicator/download", params={"code": CODE}).content.decode()
    assert text.startswith("\ufeff")
    values = sorted(row["value"] for row in csv.DictReader(text[1:].splitlines()))
    assert values == ["", "10", "1234.5", "25", "77"]
    book = site.get("/indicator/download", params={"code": CODE, "format": "xlsx", "vintages": True})
    assert book.headers["content-disposition"].endswith(f"{CODE}.xlsx")
    assert load_workbook(BytesIO(book.content)).worksheets[0].max_row == 1 + 7
    for path in ("/indicator", "/indicator/download", "/indicators/branch"):
        assert site.get(path, params={"code": "Сбор"}).status_code == 404


def test_branches_open_lazily_and_names_stay_text(page, serve, tmp_path):
    db, name = f"sqlite:///{tmp_path}/a.db", "<script>alert(1)</script> свёкла"
    write(db, batch("a", relation([("N", 2019, 1.0)], ("Поле", name))))
    page.goto(serve(tmp_path, db))
    page.get_by_role("link", name="Indicators", exact=True).click()
    leaf = page.get_by_role("link", name=name, include_hidden=True)
    expect(page.get_by_role("button", name="Поле")).to_be_visible()
    expect(leaf).to_have_count(0)
    page.get_by_role("button", name="Поле").press("Enter")
    expect(leaf).to_be_visible()
    page.get_by_role("button", name="Поле").press("Enter")
    expect(leaf).to_be_hidden()
    for words, shown in (("рожь", page.get_by_text("Try fewer words")), ("свеклы", leaf)):
        page.get_by_role("searchbox").fill(words)
        page.keyboard.press("Enter")
        expect(shown).to_be_visible()


def test_a_point_leads_to_its_printed_cell(page, serve, tmp_path):
    book, db = Workbook(), f"sqlite:///{tmp_path}/a.db"
    book.active.title = "Зерно & сено"
    for row in (
        ["Валовой сбор зерна (тысяч тонн)"],
        [None, 2018, 2019, 2020],
        ["Российская Федерация", 900.5, 910.5, 920.5],
        ["Белгородская область", 31.5, 32.5, 33.5],
    ):
        book.active.append(row)
    book.save(tmp_path / "grain.xlsx")
    assert statload("load", "grain.xlsx", "--db", db, cwd=tmp_path).returncode == 0
    [(code,)] = query(db, "SELECT DISTINCT indicator_code FROM observations")
    page.goto(f"{serve(tmp_path, db).rstrip('/')}/indicator?code={code}")
    page.get_by_role("checkbox", name="Белгородская область").check()
    page.get_by_role("button", name="Show these").click()
    expect(page.locator(".point")).to_have_count(6)
    page.get_by_role("link", name="Российская Федерация, 2018: 900.5").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#readout")).to_contain_text("Белгородская область, 2019: 32.5")
    page.locator(".point:focus").click()
    cell = page.locator('#source [data-cell="C4"]')
    expect(cell).to_have_text(re.compile("32[.,]5"))
    expect(cell).to_have_class(re.compile("chosen"))
    expect(cell).to_be_in_viewport()
