"""The reference pages cover everything public, and their examples run."""

import json
import re
import shutil
import subprocess
import sys

import pytest
import typer

import loader
from loader.cli import app
from loader.project.config import Config, Http, Source, Strict
from loader.records.finding import Finding
from loader.writer.schema.tables import metadata
from loader.writer.schema.views import COLUMNS
from tests.support import ROOT
from tests.support.guides import run_guide
from tests.support.relations import batch, query, relation, write

PAGES = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
WORD_LIMIT = 15_000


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


def test_the_manual_keeps_to_its_word_limit():
    words = {file.name: len(file.read_text("utf-8").split()) for file in PAGES}
    assert sum(words.values()) <= WORD_LIMIT, words


def test_every_command_has_a_section_that_names_its_flags():
    sections = page("cli.md").split("\n### ")[1:]
    for name, command in list(commands(typer.main.get_command(app)))[1:]:
        group = " ".join(name.split()[:2])
        text = "".join(section for section in sections if f"`{group}" in section.partition("\n")[0])
        assert name in text, f"{name} is not documented"
        assert flags(command) - {"--config", "--db"} <= set(re.findall(r"--[\w-]+", text)), name


def test_every_config_key_is_documented():
    keys = [*Source.model_fields, *(Config.model_json_schema()["properties"].keys() - {"strict", "http"})]
    keys += [f"{model.__name__.lower()}.{key}" for model in (Strict, Http) for key in model.model_fields]
    assert [key for key in keys if f"| `{key}` |" not in page("config.md")] == []


def keys_in(schema):
    """Each key of a published JSON Schema, and whether the schema describes it."""
    published = json.loads((ROOT / "schema" / f"{schema}.schema.json").read_text("utf-8"))
    for model in published, *published["$defs"].values():
        yield from ((key, "description" in said) for key, said in model.get("properties", {}).items())


@pytest.mark.parametrize(
    ("schema", "pages"), [("config", "config targets limits"), ("mapping",) * 2, ("corrections",) * 2]
)
def test_every_key_of_a_yaml_file_is_on_its_page(schema, pages):
    text = "".join(page(f"{name}.md") for name in pages.split())
    assert [key for key, _ in keys_in(schema) if not re.search(rf"[`.]{key}[`.:]", text)] == []


def test_every_key_of_a_rule_pack_is_on_its_page_or_described_in_the_schema():
    text = page("rules.md")
    assert [key for key, is_described in keys_in("rules") if not (is_described or f"`{key}`" in text)] == []


def test_every_kind_of_finding_is_documented():
    macro = (ROOT / "loader/review/templates/parts.html").read_text("utf-8").partition("macro kind_name")[2]
    kinds = re.findall(r'"([a-z-]+)": _\(', macro.partition("endmacro")[0])
    assert "clash" in kinds
    assert [kind for kind in kinds if f"`{kind}`" not in page("findings.md")] == []


def test_every_public_name_is_documented():
    assert [name for name in loader.__all__ if f"`{name}`" not in page("python.md")] == []


def test_every_table_and_view_column_is_documented():
    assert [name for name in (*metadata.tables, *COLUMNS) if f"`{name}`" not in page("database.md")] == []


def test_the_sql_examples_run(db):
    write(db, batch("a", relation([("N", 2020, 1.0)], findings=(Finding("kind", "message"),))))
    queries = examples("database.md", "sql") + examples("findings.md", "sql")
    assert [len(query(db, sql)) for sql in queries] == [1, 1]


def test_the_guide_to_loading(tmp_path):
    *_, traced, _, panel = run_guide("guide-load.md", f"sqlite:///{tmp_path}/a.db", tmp_path)
    assert "2.1!D6" in traced
    assert re.search(r"Курганская область,2023,1205.5,498", panel)


def test_the_guide_to_publishing(tmp_path):
    run_guide("guide-publish.md", f"sqlite:///{tmp_path}/a.db", tmp_path)
    kurgan = "SELECT year, people FROM population WHERE oktmo = '37000000' ORDER BY year"
    assert query(f"sqlite:///{tmp_path}/office.db", kurgan) == [(2022, 810_400), (2023, 802_200)]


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
    for file in PAGES:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", file.read_text("utf-8")):
            target = (file.parent / path).resolve() if path else file
            linked.add(target if file.name == "README.md" else None)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{file.name}: {path}#{anchor}")
    assert broken == []
    assert set((ROOT / "docs").glob("*.md")) - linked == set()


def test_every_page_that_the_source_names_exists():
    files = [ROOT / "config.yaml"]
    for folder, ending in [("loader", "py"), ("mappings", "yaml"), ("examples", "yaml"), ("schema", "*")]:
        files += (ROOT / folder).rglob(f"*.{ending}")
    named = {name for file in files for name in re.findall(r"docs/[\w-]+\.md", file.read_text("utf-8"))}
    assert named and [name for name in named if not (ROOT / name).exists()] == []


def test_the_page_for_contributors_names_every_folder():
    folders = [file.parent.name for file in (ROOT / "loader").glob("*/__init__.py")]
    assert [name for name in folders if f"`{name}/`" not in page("architecture.md")] == []
