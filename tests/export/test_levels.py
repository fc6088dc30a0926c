"""Choosing territories by level."""

import pytest

from loader.errors import ConfigError
from loader.export.selection import find_territories
from loader.records.relation import Membership, Territory
from loader.rules import load_rules
from loader.writer.load.store import open_store
from loader.writer.queries.inventory import snapshot


def inside(parent, code, kind):
    return Territory(code, code, kind, memberships=(Membership(parent),))


@pytest.fixture(scope="module")
def find(tmp_path_factory):
    db = f"sqlite:///{tmp_path_factory.mktemp('levels') / 'levels.db'}"
    local = [
        inside("03000000", "03601000", "municipality"),
        inside("03601000", "03601101", "settlement"),
        inside("03000000", "03000000-T1", "provisional town"),
        inside("03000000-T1", "03000000-T1-P1", "provisional place"),
        inside("US-TX", "US-48001", "classified"),
    ]
    with open_store(db) as store:
        store.save_territories([*load_rules().territories.all(None), *local])
    with snapshot(db) as connection:
        yield lambda *texts: find_territories(connection, texts)


def test_subjects_are_the_first_order_divisions_of_any_country(find):
    found = set(find("subjects"))
    assert {"14000000", "45000000", "11000000", "11800000", "US-TX", "US-DC", "KZ-71", "CA-NU"} <= found
    assert not {"RU", "RU-FD-URAL", "11001000", "03601000", "US-48001", "EU"} & found


def test_the_other_levels(find):
    assert all(code.startswith("RU-FD-") for code in find("districts"))
    assert "RU-FD-URAL" in find(" District ")
    assert {"RU", "US"} <= set(find("countries"))
    assert find("municipalities") == ["03000000-T1", "03601000", "US-48001"]
    assert find("settlements") == ["03000000-T1-P1", "03601101"]


def test_a_level_within_a_territory_and_beside_names(find):
    ural = ["37000000", "65000000", "71000000", "71800000", "71900000", "75000000"]
    assert find("subjects: Уральский федеральный", "RU", "Курганская") == [*ural, "RU"]
    assert find("RU", "all") is None


def test_a_misspelt_level_is_an_error(find):
    with pytest.raises(ConfigError, match="did you mean 'subjects'"):
        find("subjcts")
