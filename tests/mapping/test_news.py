"""What an edition has added, dropped and reworded, and what the figures say of two series."""

from dataclasses import replace

import pytest

import loader
from loader.mapping import load_mapping
from loader.mapping.editing import add_joins, bind_subtree, bindings_to, unbind
from loader.mapping.model import Indicator
from loader.mapping.overlap import overlap
from loader.mapping.rewordings import yaml_lines
from loader.mapping.suggest import suggest
from loader.pipeline.news import read_news
from loader.project import open_project
from loader.writer.history.overlaps import figure_reader
from loader.writer.load.store import open_store
from loader.writer.queries.preview import survey
from tests.support.commands import save_rows
from tests.support.guides import run_guide
from tests.support.mappings import apply, mapping, previewed, rules
from tests.support.mending import command_here
from tests.support.projects import configure
from tests.support.relations import batch, query, relation, write


def series(path, base, last, unit="тыс. т", times=1, years=3):
    """Two territories' figures, which depend only on `base` and the year."""
    figures = [
        (code, year, round((base + 7.3 * n + 1.1 * (year - 2000)) * times, 4))
        for n, code in enumerate("NS")
        for year in range(last - years + 1, last + 1)
    ]
    return relation(figures, tuple(path.split(" / ")), unit)


@pytest.fixture
def project(tmp_path):
    return open_project(configure(tmp_path))


def use(project, text):
    file = project.root / "mappings/mapping.yaml"
    file.write_text(text, "utf-8")
    apply(project.db, load_mapping(project.mapping_files(), rules()))
    return file


def paths(found):
    return [" / ".join(each.path) for each in found]


def test_the_figures_tell_a_rewording_from_a_lookalike(tmp_path, db):
    project = open_project(configure(tmp_path), db)
    old = [series("Лён", 10, 2020), series("Зерно / Сбор", 100, 2020), series("Число работников", 500, 2020)]
    new = [series("Лён", 10, 2021), series("Хлеба / Намолот", 100, 2021), series("Число рабочих", 300, 2021)]
    write(db, batch("2021/a", *new), batch("2020/a", *old))
    fresh, gone, [reworded], kept = read_news(project).changes
    assert (paths(fresh), paths(gone), kept) == (["Число рабочих"], ["Число работников"], 1)
    assert (paths(reworded[:2]), reworded.figures.same) == (["Зерно / Сбор", "Хлеба / Намолот"], 4)


@pytest.mark.parametrize(
    ("bindings", "unit", "times"),
    [
        ("[]", "тыс. т", 1),
        ("[]", "т", 1000),
        ("[]", "тыс. тонн зерна", 1),
        ("[{path: Зерно / Сбор, to: G}]", "т", 1000),
        ("[{subtree: Зерно, to: G}]", "тыс. т", 1),
        ("[{path: Зерно / Сбор, to: G, report: 2020/a}]", "т", 1000),
        ("[{path: Зерно / Сбор, to: G, factor: 0.5}]", "т", 1000),
    ],
)
def test_the_yaml_joins_the_series_however_the_old_one_is_bound(project, bindings, unit, times):
    new = series("Хлеба: *всего*, #1 / Намолот", 100, 2021, unit, times)
    write(project.db, batch("2020/a", series("Зерно / Сбор", 100, 2020)), batch("2021/a", new))
    use(project, f"indicators: [{{code: G, name: Зерно, unit: млн т}}]\nbindings: {bindings}")
    read = "SELECT indicator_code, unit, value FROM vintages WHERE period = '2020' AND territory_code = 'N'"
    before = query(project.db, f"{read} AND report = '2020/a'")
    (project.root / "mappings/new.yaml").write_text("\n".join(yaml_lines(read_news(project).joins)), "utf-8")
    assert read_news(project).changes.total == 0
    apply(project.db, load_mapping(project.mapping_files(), rules()))
    assert query(project.db, read) == before * 2


def test_rewordings_follow_one_another_and_leave_other_publications_alone(project):
    write(project.db, batch("other", series("Намолот", 900, 2021), series("Рожь", 5, 2021)))
    for year, name in ((2019, "Сбор"), (2020, "Намолот"), (2021, "Урожай")):
        write(project.db, batch(f"crops-{year}", series(name, 100, year)))
        add_joins(project.mapping_file, read_news(project, loaded={f"crops-{year}"}).joins)
    apply(project.db, load_mapping(project.mapping_files(), rules()))
    found = query(project.db, "SELECT DISTINCT report, indicator_path FROM vintages ORDER BY 1, 2")
    assert [path for _, path in found] == ["Сбор", "Сбор", "Сбор", "Намолот", "Рожь"]


def test_without_common_years_a_rewording_is_a_guess_that_binds_nothing(project):
    old, new = (
        series(name, 9, year, years=1) for name, year in (("Сбор зерна", 2020), ("Сбор зерновых", 2021))
    )
    write(project.db, batch("2020/a", old), batch("2021/a", new))
    [join] = read_news(project).joins
    assert not join.is_ready
    assert list(yaml_lines([join]))[1].startswith("  # - {path: Сбор зерновых")


def test_which_editions_are_compared(project):
    def compared(**asked):
        found = read_news(project, **asked)
        return [load.report for load in found.old], [load.report for load in found.new]

    write(project.db, *(batch(f"{year}/a", series("Лён", 10, year)) for year in (2018, 2019)))
    write(
        project.db, batch("2020/renamed", series("Лён", 10, 2020)), batch("2020/z", series("Рожь", 77, 2020))
    )
    write(project.db, batch("stranger", series("Овёс", 40, 2020)))
    assert compared() == (["2019/a"], ["2020/renamed", "2020/z"])
    assert compared(edition="2019/a") == compared(loaded={"2018/a"}) == (["2018/a"], ["2019/a"])
    assert compared(loaded={"stranger"}) == ([], [])
    again = batch("stranger", series("Овёс, всего", 40, 2021))
    write(project.db, replace(again, origin=again.origin._replace(source_sha256="next")))
    assert len(read_news(project, "stranger").changes.reworded) == 1


def test_the_commands(tmp_path):
    def edition(year, *names):
        years = range(year - 5, year + 1)
        rows = [[name, *(base + y % 100 * 1.5 for y in years)] for name, base in names]
        save_rows(tmp_path / f"data/{year}.xlsx", [["Сбор в Курской области, т"], [None, *years], *rows])

    run, data = command_here(config := configure(tmp_path, {"path": "data"})), str(tmp_path / "data")
    edition(2020, ("Рожь", 110), ("Лён", 220), ("Овёс", 330))
    assert "Indicators" not in run("load", data)
    tree = "indicators: [{code: FLAX, name: Лён, unit: т}]\nbindings: [{path: Сбор / Лён, to: FLAX}]\n"
    (tmp_path / "mappings/mapping.yaml").write_text(tree, "utf-8")
    edition(2021, ("Рожь", 110), ("Долгунец", 220), ("Просо", 440))
    assert "dropped or reworded FLAX" in run("run")
    screen = run("news")
    assert "1 new, 1 gone, 1 reworded; 1 as before" in screen
    assert screen.endswith(run("news", "--yaml")) and run("load", data, "--force").endswith(screen)
    difference = run("diff", "2020.xlsx", "2021.xlsx")
    assert "1 new, 1 gone" in difference and "Sheet!" not in difference
    listed = run("mapping", "unmapped", "--new")
    assert "Просо" in listed and "Долгунец" in listed and "Рожь" not in listed
    assert "Added 1" in run("news", "--write")
    run("mapping", "apply")
    assert len(loader.observations(config=config, indicator="FLAX")) == 7


def test_the_guide(tmp_path):
    loaded, *_, unmapped, _, checked, _ = run_guide(
        "guide-edition.md", db := f"sqlite:///{tmp_path}/a.db", tmp_path
    )
    assert "1 new, 0 gone, 1 reworded" in loaded and "Unmapped leaves: 1" in unmapped
    assert "Marked as checked: 1" in checked
    assert len(loader.observations(db, indicator="Corn for grain")) == 4
    assert (
        list(loader.observations(db, indicator="Wheat", period=2019, vintages=True)["value"]) == [450.6] * 2
    )


@pytest.mark.parametrize(
    ("one", "other", "verdict"),
    [
        ("21.5 30.7 44.1", "21.5 30.7 44.9", "proves"),
        ("21.46 30.71", "21.5 30.7", "proves"),
        ("21.5 30.7 44.1", "215 307 441", "rules out"),
        ("21.5 30.7 44.1", "21.6 30.9 44.2", "rules out"),
        ("100 100 100 0 0 0", "100 100 100 0 0 0", ""),
        ("21.5", "21.6", ""),
        ("", "", ""),
    ],
)
def test_what_common_figures_say(one, other, verdict):
    found = overlap(*({("N", n): (float(raw), raw) for n, raw in enumerate(s.split())} for s in (one, other)))
    assert (found.proves, found.rules_out) == (verdict == "proves", verdict == "rules out")


def test_suggestions_follow_the_figures_where_there_are_any(tmp_path, db):
    write(db, batch("a", series("Численность населения", 900, 2020, "тыс. человек")))
    doctors = series("Численность врачей", 10, 2020, "тыс. человек")
    later = series("Численность всего населения", 900, 2030, "тыс. человек")
    write(db, batch("b", doctors, later, series("Жители", 900, 2021, "человек", 1000)))
    tree = "indicators: [{code: POP, name: Численность населения, unit: млн человек}]"
    mapped = mapping(tmp_path, f"{tree}\nbindings: [{{path: Численность населения, to: POP}}]")
    with open_store(db) as store, store.transaction("read") as connection:
        worded, weighed = (
            suggest(survey(connection, mapped), 50, r) for r in (None, figure_reader(connection))
        )
    assert "Численность врачей" in [each.rule.path for each in worded]
    found = [(each.rule.path, each.candidates[0].same) for each in weighed]
    assert found == [("Жители", 4), ("Численность всего населения", 0)]


def test_a_subtree_is_bound_and_unbound(project):
    write(project.db, batch("a", series("Зерно / Рожь", 1, 2020), series("Зерно / Овёс", 9, 2020)))

    def unmapped():
        return len(previewed(project.db, load_mapping(project.mapping_files(), rules())).survey.unmapped())

    bind_subtree(project.mapping_file, ["Зерно"], Indicator(code="G", name="Зерно"))
    assert unmapped() == 0
    mapped = load_mapping(project.mapping_files(), rules())
    unbind(mapped, bindings_to(mapped, "G"))
    assert unmapped() == 2
