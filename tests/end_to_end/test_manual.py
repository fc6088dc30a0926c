"""The reference pages cover everything public, and their examples run."""

import re
import shutil
import subprocess
import sys

import typer

import loader
from loader.cli import app
from loader.project.config import Config, Http, Source, Strict
from loader.records.finding import Finding
from loader.writer.schema.tables import metadata
from loader.writer.schema.views import COLUMNS
from tests.support import ROOT
from tests.support.relations import batch, query, relation, write


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def examples(name, language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", page(name))


def flags(command):
    return {flag for parameter in command.params for flag in parameter.opts if flag.startswith("--")}


def commands(command, name="statload"):
    yield name, command
    for word, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{name} {word}")


def test_every_command_and_flag_is_documented():
    group, pages = typer.main.get_command(app), [page(file.name) for file in (ROOT / "docs").glob("*.md")]
    assert [name for name in group.commands if f"[`statload {name}" not in page("cli.md")] == []
    for name, command in commands(group):
        text = "".join(text for text in pages if name in text)
        assert text, f"{name} is not documented"
        assert flags(command) - {"--config", "--db"} <= set(re.findall(r"--[\w-]+", text)), name


def test_every_config_key_is_documented():
    keys = [*Source.model_fields, *(Config.model_json_schema()["properties"].keys() - {"strict", "http"})]
    keys += [f"{model.__name__.lower()}.{key}" for model in (Strict, Http) for key in model.model_fields]
    assert [key for key in keys if f"| `{key}` |" not in page("config.md")] == []


def test_every_public_name_is_documented():
    assert [name for name in loader.__all__ if f"`{name}`" not in page("python.md")] == []


def test_every_table_and_view_column_is_documented():
    assert [name for name in (*metadata.tables, *COLUMNS) if f"`{name}`" not in page("database.md")] == []


def test_the_sql_examples_run(db):
    write(db, batch("a", relation([("N", 2020, 1.0)], findings=(Finding("kind", "message"),))))
    assert [len(query(db, sql)) for sql in examples("database.md", "sql")] == [1, 1]


def test_the_python_example_runs(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (example,) = examples("python.md", "python")
    assert "indicator_path" in subprocess.check_output(
        [sys.executable, "-c", example], cwd=tmp_path, text=True
    )


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "loader", "load", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    packages = set(re.findall(r"\| +(\w+)", imports))
    assert "typer" in packages
    assert not packages & {"sqlalchemy", "pandas", "openpyxl", "alembic", "rich", "loky"}


def anchors(file):
    headings = re.findall(r"(?m)^#+ (.+)", file.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere_and_the_readme_to_every_page():
    linked, broken = set(), []
    for file in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", file.read_text("utf-8")):
            target = (file.parent / path).resolve() if path else file
            linked.add(target if file.name == "README.md" else None)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{file.name}: {path}#{anchor}")
    assert broken == []
    assert set((ROOT / "docs").glob("*.md")) - linked == set()
