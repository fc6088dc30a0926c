"""rerun, history, rollback and diff, through the real command."""

from datetime import date

import pytest

from loader.errors import ConfigError
from loader.writer.history.loads import Load
from loader.writer.history.names import find_side, loads_of
from tests.support.commands import harvest, save_rows
from tests.support.guides import run_guide
from tests.support.mending import command_in, write_corrections
from tests.support.relations import query

B4 = "SELECT value, raw, notes FROM observations WHERE cell = 'B4'"
EVERYTHING = "SELECT * FROM observations ORDER BY indicator_code, territory_code, period"


@pytest.fixture
def run(tmp_path, db):
    return command_in(tmp_path, db)


def test_a_rerun_replaces_the_report_and_can_be_rolled_back(tmp_path, db, run):
    run("load", harvest(tmp_path / "a.xlsx"))
    before = query(db, EVERYTHING)
    rows = [["ВАЛОВОЙ СБОР ЗЕРНА"], ["(тысяч тонн)"], [None, 2019, 2020]]
    rows += [["Брянская область", 20.5, 21.5], ["Белгородская область", 10.5, 12], ["Тульская область", 1, 2]]
    save_rows(tmp_path / "a.xlsx", rows)
    preview = run("rerun", "a.xlsx", "--dry-run")
    assert "1 revised, 2 added, 2 dropped; 3 unchanged" in preview
    assert "Sheet!C4 → Sheet!C5  Белгородская область, 2020: 11.5 → 12\n" in preview
    assert "Sheet!C6  Курская область, 2020: no_data" in preview
    assert query(db, EVERYTHING) == before
    assert query(db, "SELECT count(*) FROM loads") == [(1,)]

    assert run("rerun", "a.x").splitlines()[:-1] == preview.splitlines()[:-1]
    assert not query(db, "SELECT * FROM vintages WHERE territory_name = 'Курская область'")
    assert run("diff", "a.xlsx") == run("diff", "a.xlsx@1", "a.xlsx@2")
    assert "12 → 11.5" in run("rollback", "a.xlsx", "--dry-run")
    assert query(db, EVERYTHING) != before

    run("rollback", "a.xlsx")
    assert "1 unchanged" in run("load", "a.xlsx")
    assert query(db, EVERYTHING) == before
    assert [line[:6] for line in run("history", "a.xlsx").splitlines()[2:]] == ["*    1", "     2", "Rolled"]
    assert "no load before" in run("rollback", "a.xlsx", status=2)
    run("rollback", "a.xlsx", "--to", 2)
    assert query(db, "SELECT value FROM observations WHERE cell = 'C5'") == [(12,)]


def test_a_correction_holds_until_the_publisher_mends_the_source(tmp_path, db, run):
    run("load", harvest(tmp_path / "a.xlsx", first=105))
    fix = {"cell": "B4", "expect": 105, "value": 10.5}
    write_corrections(tmp_path / "corrections" / "fix.yaml", fix, fix | {"report": "b.xlsx"})
    output = run("rerun", "a.xlsx")
    assert "105 → 10.5" in output
    assert "line 12: there is no report 'b.xlsx'" in output
    harvest(tmp_path / "a.xlsx", first=10.6)
    for command in ("rerun", "load"):
        assert "fix.yaml, line 2 does not apply: it expects '105'" in run(command, "a.xlsx", status=1)
    assert query(db, B4) == [(10.5, "105", "Corrected (value 10.5): misprint")]


def test_a_report_that_never_loaded_can_be_rerun(tmp_path, run):
    file = tmp_path / "corrections" / "fix.yaml"
    write_corrections(file, {"cell": "B4", "expect": 105, "value": 1})
    harvest(tmp_path / "a.xlsx")
    (tmp_path / "config.yaml").write_text("sources:\n  - path: a.xlsx\n")
    run("load", "a.xlsx", status=1)
    file.unlink()
    assert "6 added; 0 unchanged" in run("rerun", "a.x")


def test_the_guide(tmp_path, db):
    outputs = run_guide("guide-corrections.md", db, tmp_path)
    assert "1 revised" in outputs[1]
    assert query(db, "SELECT count(*) FROM loads") == [(2,)]
    assert query(db, "SELECT value FROM observations WHERE place = '2.1' AND cell = 'C7'") == [(450.6,)]


def edition(path, year, title, stub="Калининградская область", label="Пшеница", revised=0):
    head = [None, f"{year - 1}", f"{year}", f"{year} в % к {year - 1}"]
    figures = [year - 2001 + revised, year - 2000, 100.5]
    rye = "рожь" if label.islower() else "Рожь"
    rows = [[stub], [label, *figures], [rye, 1.5, 1.5, 100.5], ["1) По данным переписи."]]
    return save_rows(path, [[title], ["(тысяч тонн)"], head, *rows])


def test_one_series_runs_through_editions_however_they_print_it(tmp_path, new_db):
    title = "8.1. Валовой сбор зерна"
    variants = {
        "renumbered": {"title": "9.12. Валовой сбор зерна"},
        "case": {"title": title.upper(), "label": "пшеница"},
        "marks": {"title": f"{title}1)", "label": "Пшеница1)", "stub": "Калининградская область1)"},
        "letters": {
            "title": "8.1. Bаловой cбор зеpна",
            "label": "Пшeницa",
            "stub": "Калинингpадская область",
        },
    }
    edition(tmp_path / "old" / "a.xlsx", 2019, title)
    for name, variant in variants.items():
        edition(tmp_path / "new" / f"{name}.xlsx", 2020, revised=0.5, **variant)
    dbs = new_db(), new_db()
    for db, order in zip(dbs, (["old", "new"], ["new", "old"]), strict=True):
        run = command_in(tmp_path, db)
        for folder in order:
            run("load", folder)
    assert query(dbs[0], EVERYTHING) == query(dbs[1], EVERYTHING)
    series = query(db, "SELECT count(DISTINCT report) FROM vintages GROUP BY indicator_code, territory_code")
    assert series == [(5,)] * 4  # the percentages too, whose base year moves
    winner = "SELECT value FROM observations WHERE period = '2019' AND cell = 'B5'"
    assert query(db, winner) == [(19.5,)]
    assert "1 revised, 4 added, 4 dropped; 1 unchanged" in run("diff", "old", "case")
    by_folder, by_date = run("diff", "old", "new"), run("diff", "2019", "2020-12-31")
    assert "(4 reports)" in by_folder
    assert "1 revised, 4 added, 4 dropped; 1 unchanged" in by_folder
    assert by_folder.splitlines()[2:] == by_date.splitlines()[2:]


def test_a_new_title_relabels_and_long_lists_are_cut(tmp_path):
    run = command_in(tmp_path, "sqlite:///a.db")
    rows = [["Сбор зерна, тонн"], [None, *range(2011, 2021)], ["Курская область", *[1.5] * 10]]
    run("load", save_rows(tmp_path / "a.xlsx", rows))
    write_corrections(tmp_path / "corrections" / "a.yaml", {"expect": rows[0][0], "title": "Сбор льна, тонн"})
    brief = run("rerun", "a.xlsx")
    assert "10 relabelled; 0 unchanged" in brief
    assert "Сбор зерна, т → Сбор льна, т" in brief
    assert "and 2 more" in brief
    assert (brief.count("Sheet!"), run("diff", "a.xlsx", "--all").count("Sheet!")) == (8, 10)


def known(**files):
    def load(name, file):
        return Load(1, name, 1, True, None, file, date(2020, 12, 31), "", "", 0, 0, 0)

    return {name: [load(name, file)] for name, file in files.items()}


KNOWN = known(work="/x/2020/Труд.xlsx", work21="/x/2021/Труд.xlsx", prices="/y/2021/Цены.xlsx")


@pytest.mark.parametrize(
    ("text", "report"),
    [("work", "work"), ("/x/2021/Труд.xlsx", "work21"), ("2020/труд", "work"), ("цены", "prices")],
)
def test_a_report_is_named_by_id_path_or_part(text, report):
    assert loads_of(KNOWN, text)[0].report == report


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Труд", "fits 2 reports: work, work21"),
        ("prises", "did you mean 'prices'"),
        ("Цэны", "did you mean 'Цены'"),
        ("2021", "fits 2 folders"),
        ("work@2", "no load 2"),
    ],
)
def test_a_doubtful_name_is_refused(text, message):
    with pytest.raises(ConfigError, match=message):
        find_side(KNOWN, text)


def test_rollback_and_diff_go_to_the_load_that_was_replaced(tmp_path, db, run):
    for first in (1, 2):
        run("load", harvest(tmp_path / "a.xlsx", first=first))
    run("rollback", "a.xlsx")
    run("load", harvest(tmp_path / "a.xlsx", first=3))
    assert "1 → 3" in run("diff", "a.xlsx")
    run("rollback", "a.xlsx")
    assert query(db, "SELECT value FROM observations WHERE cell = 'B4'") == [(1,)]
