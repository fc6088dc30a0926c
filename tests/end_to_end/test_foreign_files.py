"""Projects saved by Notepad and Excel, and Cyrillic names under the C locale."""

import os
import subprocess
import sys

import pytest

import loader
from tests.support import oversized
from tests.support.commands import statload
from tests.support.projects import archive

ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
CSV = "Сбор зерна, тыс. тонн;;\n" + oversized.csv().decode().replace(".", ",")
FILES = {
    "config.yaml": """database: sqlite:///база.db
settle: 0
summary: итоги/сводка.json
sources:
  - {path: данные/зерно.csv, rules: [правила/свои.yaml]}
  - {path: 'данные/прочее/**/отч*'}
""",
    "правила/свои.yaml": "ignore:\n  ненужное: 'курская'\n",
    "mappings/показатели.yaml": """indicators:
  - {code: grain, name: Зерно, unit: тыс. т}
bindings:
  - {path: Сбор зерна, to: grain}
""",
    "corrections/правки.yaml": """corrections:
  - {report: данные/зерно.csv, place: '1', cell: R3C2, expect: '10,5', value: 7, reason: опечатка}
""",
    "данные/зерно.csv": CSV,
}


def project(folder, encoding="utf-8", newline="\n"):
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        mark = "\ufeff" if encoding.startswith("utf-16") else ""
        (folder / name).write_text(mark + text, encoding, newline=newline)
    return folder / "config.yaml"


def stored(folder):
    rows = loader.observations(f"sqlite:///{folder}/база.db", vintages=True)
    return sorted(zip(rows.report, rows.indicator_code, rows.value, strict=True))


EXPECTED = [("данные/зерно.csv", "grain", value) for value in (7, 11.5, 20.5, 21.5)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-le", "utf-16-be", "cp1251"])
def test_a_project_saved_on_windows(tmp_path, encoding):
    loader.run(config=project(tmp_path, encoding, "\r\n"))
    assert stored(tmp_path) == EXPECTED


def cyrillic_project(tmp_path):
    folder = tmp_path / "проект"
    project(folder)
    archive(folder / "данные/прочее/год/отчёты.zip", {"папка/сбор.csv": CSV}, "cp866")
    (folder / "данные/прочее" / os.fsdecode("отч".encode() + "ёт.csv".encode("cp1251"))).write_text(
        CSV, "utf-8"
    )
    return folder


REPORTS = {
    "данные/зерно.csv",
    "данные/прочее/год/отчёты.zip/папка/сбор.csv",
    r"данные/прочее/отч\xb8\xf2.csv",
}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems have names in Unicode only")


@linux_only
@pytest.mark.parametrize("locale", [{"LC_ALL": "C"}, ASCII], ids=["C", "ASCII"])
def test_commands_under_the_c_locale(tmp_path, locale):
    def command(*arguments):
        done = statload(*arguments, cwd=tmp_path, env=os.environ | locale, check=False)
        assert done.returncode == 0, done.stderr
        return done.stdout

    folder = cyrillic_project(tmp_path)
    command("run", "--config", "проект/config.yaml")
    assert {report for report, _, _ in stored(folder)} == REPORTS and (folder / "итоги/сводка.json").exists()
    assert {report.status for report in loader.run(config=folder).reports} == {"unchanged"}
    assert "Зерно" in command("search", "зерно", "--db", "sqlite:///проект/база.db")
    command("extract", "проект/данные/зерно.csv", "--out", "вывод")
    assert "Брянская" in (tmp_path / "вывод/зерно.json").read_text("utf-8")


@linux_only
def test_the_python_functions_under_the_c_locale(tmp_path):
    folder = cyrillic_project(tmp_path)
    script = f"""
import loader
loader.run(config={str(folder)!a})
again = loader.load({str(folder / "данные")!a}, config={str(folder)!a})
assert {{report.status for report in again.reports}} == {{"unchanged"}}, again
assert len(loader.observations({f"sqlite:///{folder}/база.db"!a}))
"""
    done = subprocess.run([sys.executable, "-c", script], env=os.environ | ASCII, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert {report for report, _, _ in stored(folder)} == REPORTS


@linux_only
def test_a_project_in_a_folder_whose_name_is_not_utf8(tmp_path):
    folder = tmp_path / os.fsdecode("проект".encode("cp1251"))
    project(folder)
    (folder / "данные/прочее").mkdir()
    for arguments in (["run"], ["status"], ["rerun", "данные/зерно.csv"]):
        done = statload(*arguments, cwd=folder)
        assert done.returncode == 0, done.stderr
    assert stored(folder) == EXPECTED


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("jobs: 1\nsummary:\xa0a.json\n", "line 2: a no-break space"),
        ("strict:\n\xa0\xa0checks: true\n", "line 2: a no-break space"),
        ("```yaml\njobs: 1\n```\n", "line 1: a code fence"),
    ],
)
def test_yaml_pasted_from_a_web_page_is_explained(tmp_path, text, said):
    (tmp_path / "config.yaml").write_text(text, "utf-8")
    with pytest.raises(loader.ConfigError, match=said):
        loader.run(config=tmp_path)


@pytest.mark.parametrize(
    ("text", "periods"),
    [
        ("# Exported: 2021-01-04\n" + oversized.csv().decode(), {"2019", "2020"}),
        ("Дата выгрузки: 04.01.2021\n" + oversized.csv().decode(), {"2019", "2020"}),
        ("Дата,Сбор,Цена\n2020/01/15,10.5,1.5\n2020/02/15,20.5,2.5\n", {"2020-01-15", "2020-02-15"}),
    ],
)
def test_dates_in_an_exported_csv(tmp_path, text, periods):
    (tmp_path / "a.csv").write_text(text, "utf-8")
    db = f"sqlite:///{tmp_path}/a.db"
    loader.load(tmp_path / "a.csv", db)
    assert set(loader.observations(db).period) == periods
