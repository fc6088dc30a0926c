"""Findings by the values at stake, and marking them as checked."""

import json

import pytest

import loader
from loader.checks.stakes import with_stakes
from loader.errors import ConfigError
from loader.mapping.corrections import Correction
from loader.mapping.corrections.saving import remove_correction, save_correction
from loader.pipeline.triage import mark_checked, read_triage, unmark_checked
from loader.project import open_project
from loader.records.finding import Finding
from tests.support.commands import harvest, save_rows
from tests.support.mending import command_here
from tests.support.projects import configure
from tests.support.relations import relation


def ural(path, wrong=74.2, other=13.4):
    """A total that is off, an unreadable cell and an unknown territory."""
    rows = [
        ["1. Валовой сбор зерна"],
        ["(тысяч тонн)"],
        [None, 2018, 2019, 2020, 2021],
        ["Уральский федеральный округ", 100.4, 110.9, 121.5, 132.1],
        ["Курганская область", 10.1, 11.2, 12.3, other],
        ["Свердловская область", 40.1, wrong, 48.4, 52.6],
        ["Тюменская область", 20.1, 22.3, 24.4, 26.5],
        ["Челябинская область", 30.1, 33.3, 36.4, 39.6],
        ["Брянская область", "2l,5", 1.5, 2.5, 3.5],
        ["Нарнийская республика", 1.5, 2.5, 3.5, 4.5],
    ]
    return save_rows(path, rows)


@pytest.fixture
def project(tmp_path):
    harvest(tmp_path / "data/a.xlsx")
    ural(tmp_path / "data/b.xlsx")
    loader.run(config=configure(tmp_path, {"path": "data"}))
    return open_project(tmp_path / "config.yaml")


def open_kinds(project):
    return [finding.kind for each in read_triage(project) for finding in each.open]


def test_status_ranks_by_the_values_at_stake_and_leaves_out_what_is_checked(project):
    run = command_here(project.file)
    assert [line.split()[0] for line in run("status").splitlines()[1:3]] == ["data/b.xlsx", "data/a.xlsx"]
    found = json.loads(run("status", "b.xlsx", "--json"))["findings"]
    stakes = [("territory-total", 5), ("unknown-territory", 4), ("unreadable-cell", 1)]
    assert [(each["kind"], each["stake"]) for each in found] == stakes
    assert "Marked as checked: 2" in run("check", "b.xlsx", found[0]["id"], "Sheet!B9", "--reason", "a: #1")
    listed = run("status", "b.xlsx")
    assert "2 checked" in listed and "territory-total" not in listed and "unknown-territory" in listed
    assert "(a: #1)" in run("status", "b.xlsx", "--all")
    with pytest.raises(ConfigError, match="did you mean 'territory-total'"):
        run("check", "b.xlsx", "territory-totl")


def test_a_mark_lasts_until_its_own_cells_change_and_reloads_nothing(project):
    def reload(**cells):
        ural(project.root / "data/b.xlsx", **cells)
        loader.run(config=project.file)

    mark_checked(project, "b.xlsx", ["territory-total"])
    assert {report.status for report in loader.run(config=project.file).reports} == {"unchanged"}
    reload(other=13.5)
    assert "territory-total" not in open_kinds(project)
    reload(wrong=84.2)
    assert "territory-total" in open_kinds(project)


def test_a_mark_outlasts_a_renaming_of_the_file(project):
    mark_checked(project, "b.xlsx", ["territory-total"])
    (project.root / "data/b.xlsx").rename(project.root / "data/c.xlsx")
    loader.run(config=project.file)
    assert open_kinds(project) == ["unknown-territory", "unreadable-cell"]


def test_a_checked_failure_passes_strict_checks(project):
    configure(project.root, {"path": "data"}, strict={"checks": True})
    assert len(loader.run(config=project.file, force=True).failed) == 1
    mark_checked(project, "b.xlsx", ["territory-total"])
    assert loader.run(config=project.file, force=True).failed == ()


def test_marks_and_corrections_share_a_file(project):
    file = project.root / "corrections/checked.yaml"
    assert len(mark_checked(project, "b.xlsx", ["Sheet"])) == 3
    assert mark_checked(project, "b.xlsx", ["Sheet"]) == open_kinds(project) == []
    fix = Correction(report="a.xlsx", place="Sheet", cell="B4", expect="10.5", drop=True, reason="why")
    save_correction(file, fix)
    remove_correction(file, 0)
    assert len(unmark_checked(project, "b.xlsx", ["unreadable-cell"])) == 1
    assert open_kinds(project) == ["unreadable-cell"]
    file.write_text("checked:\n  - {report: b.xlsx, finding: C4}\n")
    with pytest.raises(ConfigError, match=r"line 2: .*not the id of a finding"):
        read_triage(project)


def test_a_finding_on_a_page_counts_its_values_and_a_lost_page_as_many_as_usual():
    read = relation([("N", 2019, 1.0), ("N", 2020, 2.0)])
    place = read.facts[0].place
    found = [Finding("a", "", place), Finding("b", "", "lost"), Finding("c", "", place, severity="info")]
    assert [finding.stake for finding in with_stakes(found, [read], [])[0]] == [2, 2, 0]
