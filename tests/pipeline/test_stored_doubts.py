"""A value's doubt reaches the views, the exports and the counts."""

import csv
import json
from dataclasses import replace

from playwright.sync_api import expect

import loader
from loader.export import relation_to_csv, relation_to_fni
from tests.support.commands import save_rows, statload
from tests.support.projects import configure
from tests.support.relations import batch, query, relation, write

GUESSED = "the unit is guessed"


def doubted(*doubts, path=("Зерно",)):
    """A value for each doubt, from 2019 on."""
    sure = relation([("N", year, 1.5) for year, _ in enumerate(doubts, 2019)], path)
    facts = (fact._replace(doubt=doubt) for fact, doubt in zip(sure.facts, doubts, strict=True))
    return replace(sure, facts=tuple(facts))


def test_the_views_show_each_doubt_and_null_where_there_is_none(db):
    tables = doubted(None, path=("Вика",)), doubted(GUESSED, None, "", "a\0b"), doubted("x", path=("Лён",))
    write(db, batch("a", *tables), batch("b", doubted(None, path=("Рис",))))
    for view in ("vintages", "observations"):
        found = sorted(query(db, f"SELECT indicator_path, period, doubt FROM {view}"))
        assert [doubt for *_, doubt in found] == [None, GUESSED, None, None, "ab", "x", None]
    assert loader.observations(db)["doubt"].dropna().tolist() == [GUESSED, "ab", "x"]
    assert query(db, "SELECT stored, doubted FROM loads ORDER BY id") == [(6, 3), (1, 0)]


def test_the_commands_tell_of_doubts(tmp_path):
    write(db := f"sqlite:///{tmp_path}/a.db", batch("a", doubted(GUESSED, None, GUESSED)))

    def printed(*arguments):
        return statload(*arguments, "--db", db, cwd=tmp_path).stdout

    def column(name, *options):
        return [row[name] for row in csv.DictReader(printed("export", *options).splitlines())]

    assert column("doubt") == column("DOUBT", "--format", "sdmx") == [GUESSED, "", GUESSED]
    assert column("statuses", "--wide") == [f"2019, 2021: doubt ({GUESSED})"]
    assert json.loads(printed("status", "--json"))["reports"][0]["doubted"] == 2
    assert printed("status").splitlines()[1].split()[-3:] == ["3", "2", "none"]
    assert GUESSED in printed("trace", "-r", "a", "--cell", "B1")


def test_the_fni_file_names_the_rows_of_the_csv_that_are_in_doubt():
    sure, unsure = doubted(None, None, None), doubted(GUESSED, None, GUESSED)
    assert relation_to_csv(unsure) == relation_to_csv(sure)
    assert relation_to_fni(unsure) == relation_to_fni(sure) + f"doubt\tF1\t{GUESSED}\t1\t3\n"


def test_a_load_counts_its_doubts_and_the_review_page_shows_them(tmp_path, serve, page):
    rows = [["Сбор зерна, т"], [None, 2019, 2020], ["Лён", 3.5, 4.5], ["Рожь", 1.5, 2.5], ["Рожь", 5.5, 2.5]]
    save_rows(tmp_path / "a.xlsx", rows)
    configure(tmp_path, {"path": "a.xlsx", "id": "book"})
    assert "Doubted  2 of" in statload("run", "--verbose", cwd=tmp_path).stdout
    stored = loader.observations(config=tmp_path, vintages=True).set_index("cell").loc["B5"]
    url = serve(tmp_path).rstrip("/")
    page.goto(f"{url}/report?id=book")
    expect(page.locator(".stats .card", has_text="Values doubted").locator("dd")).to_have_text("2")
    page.goto(f"{url}/table?report=book&cell=B5")
    expect(page.locator("#source .doubted")).to_have_text(["1.5", "5.5"])
    expect(page.locator("#chosen-doubt")).to_contain_text(stored.doubt)
    page.locator("#source").press("ArrowRight")
    expect(page.locator("#chosen-doubt")).to_be_hidden()
    page.goto(f"{url}/indicator?code={stored.indicator_code}")
    expect(page.locator("abbr.doubt").first).to_have_attribute("title", f"Doubt: {stored.doubt}")
