import json
import pickle
import re

import pytest

from loader.errors import ConfigError
from loader.pipeline.fingerprint import packs_digest
from loader.resources import shipped
from loader.rules import load_rules
from loader.rules.library import Pack, pack_schema
from tests.support import ROOT

DOCS = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
DISTRICT = "territories:\n  list:\n    - {code: 03601000, name: Абинский район, parent: 03000000}\n"


def rules_with(folder, text, encoding="utf-8"):
    (folder / "mine.yaml").write_bytes(text.encode(encoding))
    return load_rules([folder])


def test_a_user_adds_a_territory_and_it_is_found_in_any_case(tmp_path):
    territory, rest = rules_with(tmp_path, DISTRICT).territories.peel("Урожай в Абинском районе")
    assert (territory.code, territory.memberships[0].parent, rest) == ("03601000", "03000000", "Урожай")


def test_a_user_renames_a_shipped_territory_and_takes_over_a_name(tmp_path):
    text = "territories:\n  list:\n    - {code: KZ, name: Казахстан}\n    - {code: GE, name: Georgia}"
    territories = rules_with(tmp_path, text).territories
    assert territories.find("Қазақстан")[:3] == ("KZ", "Казахстан", "country")
    assert territories.find("Georgia").code == "GE"


def test_a_name_that_one_pack_gives_twice_is_ambiguous(tmp_path):
    text = "territories:\n  list:\n    - {code: A, name: Южный район}\n    - {code: B, name: Южный район}"
    assert rules_with(tmp_path, text).territories.find("Южный район") is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("teritories: {}", "line 1: unknown key 'teritories'; did you mean 'territories'"),
        (
            DISTRICT + "    - {code: A, name: B, parent: RUS}",
            "line 4: no territory has the code RUS; did you",
        ),
        (DISTRICT + "    - {code: 03601000, name: B}", "line 4: the code 03601000 is listed twice"),
        (DISTRICT + "    - {code: A}", "line 4: no pack names the territory A"),
        (DISTRICT + "    - {code: A, name: B, parent: A}", "line 4: the territory A is a part of itself"),
    ],
)
def test_a_bad_pack_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(ConfigError, match=f"mine.yaml, {message}"):
        rules_with(tmp_path, text)


def test_a_folder_without_packs_is_refused(tmp_path):
    with pytest.raises(ConfigError, match="holds no rule packs"):
        load_rules([tmp_path])


def test_rules_survive_pickling():
    rules = pickle.loads(pickle.dumps(load_rules()))
    assert rules.periods.is_period("2019 г.") and rules.units.is_unit("тыс. человек")


def test_the_published_schema_is_current():
    published = json.loads((shipped("schema") / "rules.schema.json").read_text(encoding="utf-8"))
    assert published == pack_schema(), "run: python -m loader.rules > schema/rules.schema.json"


def test_the_manual_covers_every_section_and_its_examples_load(tmp_path):
    assert [key for key in Pack.model_fields if f"`{key}`" not in DOCS] == []
    for number, example in enumerate(re.findall(r"```yaml\n(.*?)```", DOCS, re.DOTALL)):
        (tmp_path / f"{number}.yaml").write_text(example, encoding="utf-8")
    assert load_rules([tmp_path]).territories.find("Кубань").code == "03000000"


def test_the_digest_of_packs_follows_content_and_not_typing(tmp_path):
    def digest(text, encoding="utf-8"):
        (tmp_path / "mine.yaml").write_bytes(text.encode(encoding))
        return packs_digest([tmp_path / "mine.yaml"])

    retyped = "# Mine\n" + DISTRICT.replace("03601000", "'03601000'")
    assert digest(retyped.replace("\n", "\r\n"), "cp1251") == digest(DISTRICT)
    assert digest(DISTRICT.replace("Аб", "Лаб")) != digest(DISTRICT)
