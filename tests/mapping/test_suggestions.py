import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.mapping import load_mapping
from loader.mapping.editing import accept, pending, write_suggestions
from loader.mapping.model import Binding
from loader.mapping.suggest import suggest
from loader.text import fold
from tests.support.mappings import leaf, mapping, previewed, rules, stray
from tests.support.relations import batch, write

TREE = """# Наше дерево
indicators:
    -   code: 010   # keeps its zero
        name: "Сбор пшеницы"
        unit: млн т
    -   {code: RYE,   name: Сбор ржи, unit: т}
    -   {code: AREA, name: Сбор пшеницы озимой, unit: га}
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "bindings",
    [
        "",
        "bindings:\n",
        "bindings:\n- path: x\n  to: RYE  # why\n\n# The end\n",
        "bindings: # none\ninbox: Прочее\n",
    ],
)
def test_suggestions_wait_to_be_accepted_and_harm_no_line(tmp_path, bindings, newline):
    db, file = f"sqlite:///{tmp_path}/a.db", tmp_path / "mapping.yaml"
    write(db, batch("a", leaf("Сбор пшеницы, озимой"), leaf("Поголовье коз"), stray("Белгородская облась")))
    before = mapping(tmp_path, (TREE + bindings).replace("\n", newline))
    original = file.read_bytes().splitlines(keepends=True)
    found = suggest(previewed(db, before).survey, 60)
    assert [each.rule.to for each in found] == ["14000000", "010"]
    write_suggestions(file, found)
    once = file.read_bytes()
    write_suggestions(file, found)
    assert file.read_bytes() == once
    assert load_mapping([file], rules()).content == before.content
    accept(file, pending(file))
    assert pending(file) == []
    assert [
        line for line in file.read_bytes().splitlines(keepends=True) if line in original and line.strip()
    ] == [line for line in original if line.strip()]
    after = previewed(db, load_mapping([file], rules())).survey
    assert after.unknown_territories() == []
    assert [each.path for each in after.unmapped()] == [("Зерно", "Сбор"), ("Поголовье коз",)]


@settings(max_examples=40)
@given(
    st.text("aя1 :#,'\"{}[]-&!%?\\", min_size=1).filter(fold),
    st.sampled_from(["[]", "[{path: x, to: RYE},]", "~"]),
)
def test_any_path_is_written_as_text(tmp_path_factory, path, existing):
    file = tmp_path_factory.mktemp("yaml") / "mapping.yaml"
    file.write_text(f"{TREE}bindings: {existing}", "utf-8")
    rule = Binding(path=path, unit="", to="010")
    accept(file, [rule])
    assert load_mapping([file], rules()).said.bindings[-1] == rule


def test_a_new_wording_is_offered_its_indicator_and_a_part_is_not(tmp_path):
    db = f"sqlite:///{tmp_path}/a.db"
    write(db, batch("old", leaf("Намолочено зерна"), leaf("Намолочено зерна / озимого")))
    write(db, batch("new", leaf("Намолот зерна")))
    mapped = mapping(tmp_path, TREE + "bindings: [{path: Намолочено зерна, to: RYE}]")
    found = suggest(previewed(db, mapped).survey, 60)
    assert [(each.rule.path, each.rule.to) for each in found] == [("Намолот зерна", "RYE")]
