"""No pattern, wildcard or alias in a project's files can hang a command."""

import pytest
import yaml

from loader.errors import ConfigError
from loader.mapping.model import Binding
from loader.mapping.paths import PathIndex
from loader.records.relation import PATH_SEPARATOR
from loader.rules import load_rules
from loader.rules.backtracking import can_hang
from loader.yamlfile import read_data
from tests.support.commands import harvest, statload
from tests.support.projects import configure


@pytest.mark.parametrize(
    "pattern",
    [
        r"^итого (\d+)*%",
        r"(\w+ ?)+ по данным выборочного обследования",
        ".*.*.*.*.*x",
        r"(?:[ ,]|\.{2,})+$",
        "(abcdefgh|abcdefgh)*x",
        "(|){99}",
        "(a|a)" * 40,
    ],
)
def test_a_pattern_that_backtracks_without_end_is_found(pattern):
    assert can_hang(pattern)


@pytest.mark.parametrize(
    "pattern", [r"(\w+ )*место", r"(\w++ ?)+место", ".*место.*", r"(\d+[.,])*\d+", "(a)?(?(1)b)"]
)
def test_a_sound_pattern_passes(pattern):
    assert not can_hang(pattern)


def test_the_rule_is_named_before_anything_is_loaded(tmp_path):
    configure(tmp_path)
    (tmp_path / "mappings/own.yaml").write_text("ignore:\n  ranks: '(\\w+ ?)+место'\n", encoding="utf-8")
    done = statload("load", harvest(tmp_path / "a.xlsx"), cwd=tmp_path)
    assert done.returncode == 2 and "own.yaml, line 2: 'ranks': the pattern" in done.stderr


@pytest.mark.parametrize(
    ("steps", "path"), [(["*а" * 30 + "*б"], ["а" * 200]), (["**", "а"] * 20 + ["б"], ["а"] * 60)]
)
def test_many_wildcards_fail_and_match_at_once(steps, path):
    index = PathIndex([Binding(path=PATH_SEPARATOR.join(steps), to="x")], load_rules().headers)
    assert not list(index.matches(path))
    assert list(index.matches([path[0] + "б"] if len(path) == 1 else [*path, "б"]))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LAUGHS, "line 11: aliases repeat"),
        ("a: " + "[" * 99 + "]" * 99, "nested over"),
        ("- " * 10**5, "nested over"),
    ],
    ids=range(3),
)
def test_endless_yaml_is_refused(tmp_path, text, cause):
    (tmp_path / "a.yaml").write_text(text)
    with pytest.raises(ConfigError, match=cause):
        read_data(tmp_path / "a.yaml")


def test_ordinary_aliases_work(tmp_path):
    text = "a: &a {k: [x, z]}\nb: [*a, {<<: *a, m: w}]"
    (tmp_path / "a.yaml").write_text(text)
    assert read_data(tmp_path / "a.yaml") == yaml.safe_load(text)
