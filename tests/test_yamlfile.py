from datetime import date
from typing import Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import ConfigError
from loader.rules.model import Pattern, Section
from loader.yamlfile import read_yaml


class Item(Section):
    code: str
    since: date | None = None
    mode: Literal["strict", "lenient"] = "strict"
    pattern: Pattern = ""


class File(Section):
    items: list[Item] = []  # noqa: RUF012
    jobs: int = 1
    force: bool = False


def read(folder, text, encoding="utf-8"):
    path = folder / "file.yaml"
    path.write_bytes(text.encode(encoding))
    return read_yaml(path, File)


def test_the_model_decides_each_type(tmp_path):
    file = read(
        tmp_path,
        "jobs: 2\nforce: yes\nitems: [{code: 01000000, since: 2020-01-31}, {code: NO}, {code: 1.10}]",
    )
    assert (file.jobs, file.force, file.items[0].since) == (2, True, date(2020, 1, 31))
    assert [item.code for item in file.items] == ["01000000", "NO", "1.10"]


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "items:\n", "---\n"])
def test_what_is_left_empty_takes_its_default(tmp_path, text):
    assert read(tmp_path, text) == File()


def test_anchors_and_merges(tmp_path):
    file = read(tmp_path, "items:\n- &first {code: a, mode: lenient}\n- {<<: *first, code: b}")
    assert file.items[1] == Item(code="b", mode="lenient")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251", "cp866", "koi8-r"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    assert read(tmp_path, "items:\r\n  - code: Москва\r\n", encoding).items[0].code == "Москва"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("jobs: 1\nitems:\n  - cod: a", "line 3: unknown key 'cod'; did you mean 'code'?"),
        ("zzz: 1", "line 1: unknown key 'zzz'; the keys here are items, jobs, force"),
        ("items:\n  - code: a\n  - mode: strict", "line 3: 'code' is missing"),
        ("jobs: 1\n\njobs: 2", "line 3: 'jobs' is given twice"),
        ("items:\n\t- code: a", "line 2: indented with a tab"),
        ("\njobs: many", "line 2: 'jobs' takes a whole number, not 'many'"),
        ("items: a", "line 1: 'items' takes a list, not 'a'"),
        ("- a", "line 1: the file takes keys with values, not a list"),
        (
            "items:\n  - code: a\n    mode: strikt",
            "line 3: 'mode' cannot be 'strikt'; did you mean 'strict'?",
        ),
        ("items:\n  - code: a\n    pattern: '('", "line 3: 'pattern': not a regular expression"),
        ('items:\n  - pattern: "\\d"', "line 2: a backslash inside double quotes; use single quotes"),
        ("items:\n  - code: 'a\n\njobs: 1", "line 2: not valid YAML"),
        ("items: &a [*a]", "an alias refers to the value that holds it"),
        ("jobs: \x01", "not a YAML file"),
    ],
)
def test_errors_give_line_and_remedy(tmp_path, text, message):
    with pytest.raises(ConfigError) as caught:
        read(tmp_path, text)
    assert message in str(caught.value)
    assert caught.value.file.endswith("file.yaml")


def test_a_damaged_character_is_not_read_as_another(tmp_path):
    (tmp_path / "file.yaml").write_bytes("items:\n  - code: Москва".encode() + b"\xff")
    with pytest.raises(ConfigError, match="line 2: a character is damaged"):
        read_yaml(tmp_path / "file.yaml", File)


def test_a_missing_file(tmp_path):
    with pytest.raises(ConfigError, match=r"absent\.yaml: cannot be read: No such file"):
        read_yaml(tmp_path / "absent.yaml", File)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(["items", "code", "jobs", ": ", "- ", "\n", " ", *"[]{}'\"&*!?|\t,1"])))
def test_any_text_gives_a_model_or_a_one_line_error(tmp_path_factory, pieces):
    try:
        assert isinstance(read(tmp_path_factory.getbasetemp(), "".join(pieces)), File)
    except ConfigError as error:
        assert "file.yaml" in str(error) and "\n" not in str(error)
