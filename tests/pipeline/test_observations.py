import pandas as pd
import pytest

import loader
from tests.support.relations import batch, relation, write


@pytest.fixture
def loaded(db):
    return fill(db)


def fill(db):
    grain = relation([("N", 2019, 1.0), ("N", 2020, 2.0), ("S", 2020, None)])
    write(db, batch("new", grain, relation([(None, None, 4.0)], path=("Лён",))))
    write(db, batch("old", relation([("N", 2019, 0.5)])))
    return db


def test_filters(loaded):
    def values(**filters):
        return list(loader.observations(loaded, **filters)["value"].fillna(-1))

    assert values() == [1, 2, -1, 4]
    assert values(indicator="ЗЕРН") == [1, 2, -1]
    assert values(indicator=loader.observations(loaded)["indicator_code"][3]) == [4]
    assert (
        values(territory="северная область") == values(territory=["XX-N"]) == values(territory="N") == [1, 2]
    )
    assert values(indicator=["лен", "сбор"], period=2020) == [2, -1]
    assert values(period=["2019"], vintages=True) == [1, 0.5]
    assert values(territory="subjects", period=2020) == [2, -1]


@pytest.mark.parametrize(
    ("filters", "warning", "rows"),
    [
        ({"indicator": "рис"}, "no indicator matches 'рис'", 0),
        ({"indicator": "н"}, "2 indicators match 'н', and all are taken: .*Лён", 4),
        ({"territory": "Атлантида"}, "no territory matches 'Атлантида'", 0),
        ({"period": [2019, 1919]}, "no period is written '1919'", 1),
    ],
)
def test_a_filter_that_matches_nothing_or_several_warns(tmp_path, filters, warning, rows):
    db = fill(f"sqlite:///{tmp_path}/a.db")
    with pytest.warns(UserWarning, match=warning) as caught:
        assert len(loader.observations(db, **filters)) == rows
    assert caught[0].filename == __file__


def test_column_types_do_not_depend_on_the_rows(loaded):
    frame = loader.observations(loaded)
    assert frame["period_end"][0] == pd.Timestamp("2019-12-31")
    assert frame["period"].isna().tolist() == [False, False, False, True]
    assert frame.dtypes.equals(loader.observations(loaded, indicator="лен", period=2019).dtypes)


def test_reading_creates_no_database(db, tmp_path):
    with pytest.raises(loader.DatabaseError, match="load a document first"):
        loader.observations(db)
    assert list(tmp_path.iterdir()) == []
