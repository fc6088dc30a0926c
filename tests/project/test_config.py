import json
import shutil
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import make_url

import loader
from loader import ConfigError
from loader.project import open_project
from loader.project.cron import next_time
from loader.project.folder import read_config
from loader.project.layouts import config_schema
from loader.project.template import CONFIG, create_project
from tests.support import ROOT
from tests.support.commands import harvest, statload
from tests.support.projects import configure, run


def test_the_schema_is_current():
    assert json.loads((ROOT / "schema/config.schema.json").read_text("utf-8")) == config_schema()


def test_a_clone_is_a_project_that_loads_the_example(tmp_path):
    shutil.copy(ROOT / "config.yaml", tmp_path)
    for name in "examples", "mappings":  # as after `pip install .`, the running statload is another copy
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("mapping.yaml"))
    shutil.copy(ROOT / "examples/mappings/yearbook.yaml", tmp_path / "mappings/mapping.yaml")
    text = (tmp_path / "config.yaml").read_text("utf-8").replace("\n    # ", "\n    ")
    (tmp_path / "all.yaml").write_text(
        text.replace("# targets", "targets").replace("\n#   ", "\n  "), "utf-8"
    )
    assert read_config(tmp_path / "all.yaml").targets[0].fields == {"people": "POP"}
    (tmp_path / "mine").mkdir()
    ran, below = (statload("run", "--verbose", cwd=tmp_path / name) for name in ("", "mine"))
    assert (ran.returncode, "1 loaded" in ran.stdout) == (0, True), ran.stderr
    assert (below.returncode, "config.yaml" in below.stderr) == (2, True)
    rows = loader.observations(indicator="POP", config=tmp_path)
    assert set(rows["report"]) == {"examples/yearbook.xlsx"}


def test_init_never_overwrites(tmp_path):
    assert all(created for _, created in create_project(tmp_path))
    project = open_project(tmp_path)
    assert project.mapping_files() == [project.mapping_file] and project.pack_files() == []
    project.file.write_text("mine")
    assert not any(created for _, created in create_project(tmp_path))
    assert project.file.read_text() == "mine"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1251", "utf-16"])
def test_the_commented_keys_are_real_however_the_file_is_saved(tmp_path, encoding):
    text = CONFIG.replace("  # - ", "  - ").replace("  #   ", "    ").replace("\n#   ", "\n  ")
    for key in "timezone", "http", "settle", "summary", "schema", "targets":
        text = text.replace(f"# {key}:", f"{key}:")
    (tmp_path / "c.yaml").write_text(text, encoding, newline="\r\n")
    config = read_config(tmp_path / "c.yaml")
    assert (config.sources[2].territory, config.http.ca_bundle) == ("Краснодарский край", "certificates.pem")
    assert (config.db_schema, config.targets[0].fields) == ("statload", {"avg_wage": "WAGE"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("jobs: 1\nsorces: []", "line 2: unknown key 'sorces'; did you mean 'sources'?"),
        ("sources:\n- path: a\n  teritory: b", "line 3: unknown key 'teritory'; did you mean 'territory'?"),
        ("sources:\n- path: a\n- id: b", "line 3: 'sources': a source takes either 'path' or 'url'"),
        ("sources:\n- path: a\n  id: '{stme}'", "did you mean 'stem'?"),
        ("sources:\n- path: a\n  edition: soon", "line 3: 'edition' takes a date"),
        ("sources:\n- path: book.xlsx\n  territory: Курская облость", "line 3: unknown territory"),
        ("sources:\n- path: book.xlsx\n  period: soon", "line 3: 'soon' is not a period"),
        ("schedule: 61 * * * *", "line 1: 'schedule': bad minute"),
        ("timezone: Europe/Moskow", "did you mean 'Europe/Moscow'?"),
        ("sources: https://me:secret@127.0.0.1/a", "takes a list"),
        ("sources:\n- url: http://me:secret/1@127.0.0.1/a", "stray @"),
        ("sources: [{path: a}]\ndatabase: ${NO_SUCH}", "line 2: the environment variable NO_SUCH is not set"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, text, message):
    harvest(tmp_path / "book.xlsx")
    (tmp_path / "config.yaml").write_text(text, "utf-8")
    with pytest.raises(ConfigError) as caught:
        run(tmp_path / "config.yaml")
    assert "config.yaml" in str(caught.value) and message in str(caught.value)
    assert "secret" not in str(caught.value)


def test_the_flag_beats_the_variable_and_the_variable_the_config(tmp_path, monkeypatch):
    root = tmp_path.resolve() / "мой проект 100%25"
    config = configure(root, database="sqlite:///own.db")
    assert make_url(open_project(config).db).database == f"{root}/own.db"
    monkeypatch.setenv("STATLOAD_DB", "postgresql://me:secret@/base")
    assert open_project(config).db == "postgresql://me:secret@/base"
    assert open_project(config, "sqlite:///flag.db").db == "sqlite:///flag.db"
    assert "secret" not in repr(open_project(config, "postgresql://me:secret@/base"))


def test_a_project_is_found_from_inside_but_another_programs_config_is_not(tmp_path, monkeypatch):
    config = configure(tmp_path)
    (tmp_path / "data").mkdir()
    monkeypatch.chdir(tmp_path / "data")
    assert open_project().file == config.resolve()
    (tmp_path / "mappings").rmdir()
    assert open_project().file is None


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("0 6 * * 0", "Sun 28 06:00"),
        ("0 6 * * 7", "Sun 28 06:00"),
        ("0 6 * * 1", "Mon 29 06:00"),
        ("0 6 1 * fri", "Fri 26 06:00"),
        ("@daily", "Thu 25 00:00"),
        ("30 2 * * 0", "Sun 28 03:00"),  # the clocks skip 02:30 that night
    ],
)
def test_cron_expressions_mean_what_they_mean_to_cron(expression, expected):
    wednesday = datetime(2021, 3, 24, 12, tzinfo=ZoneInfo("Europe/Berlin"))
    assert f"{next_time(expression, wednesday):%a %d %H:%M}" == expected
