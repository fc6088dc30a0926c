from dataclasses import replace

import pytest

from loader.errors import ConfigError
from loader.mapping.oktmo import read_oktmo
from loader.writer.load.store import open_store
from loader.writer.load.territories import stand_for
from tests.support.commands import statload
from tests.support.mappings import apply, leaf, mapping, stray
from tests.support.relations import batch, query, write

OPEN_DATA = """"03";"000";"000";"000";"1";"1";"Муниципальные образования Краснодарского края";;;"000";"0"
"03";"601";"000";"000";"2";"1";"Абинский муниципальный район";"г Абинск";;"000";"0"
"03";"601";"100";"000";"3";"1";"Городские поселения Абинского муниципального района/";;;"000";"0"
"03";"601";"101";"000";"4";"1";"Абинское";"г Абинск";;"000";"0"
"03";"601";"101";"000";"4";"2";"Населенные пункты, входящие в состав поселения";;;"000";"0"
"03";"601";"101";"001";"5";"2";"г Абинск";;;"000";"0"
"""
VOLUME = """71 800 000    ;1;Муниципальные образования Ханты-Мансийского автономного округа;
71 810 000    ;2;Муниципальные районы Ханты-Мансийского автономного округа;
;;;Пояснение
71 871 000    ;3;- город Ханты-Мансийск;г Ханты-Мансийск
"""


def own(each, territory):
    return replace(each, origin=each.origin._replace(territory=territory))


def test_an_alias_joins_the_series_within_its_scope(db, tmp_path):
    write(db, own(batch("n", stray("Заречье")), "N"), own(batch("s", stray("ЗАРЕЧЬЕ", value=2.0)), "S"))
    write(db, batch("x", stray("Заречье", value=3.0), stray("Юг", "Заречье", value=4.0)))
    aliases = """aliases:
      - {name: Заречье, within: ALL, to: Курская область}
      - {name: Заречье, within: S, to: 14000000}
      - {name: Юг, report: x, to: S}"""
    apply(db, mapping(tmp_path, aliases))
    assert query(db, "SELECT territory_code, indicator_path FROM vintages ORDER BY value") == [
        ("38000000", "Зерно / Сбор"),
        ("14000000", "Зерно / Сбор"),
        (None, "Зерно / Сбор / Заречье"),
        ("14000000", "Зерно / Сбор"),
    ]
    codes = query(db, "SELECT DISTINCT indicator_code FROM vintages WHERE territory_code IS NOT NULL")
    assert codes == [(leaf("Зерно / Сбор").leaves[0].code,)]


def test_equal_aliases_must_agree(db, tmp_path):
    write(db, batch("a", stray("Юг")))
    with pytest.raises(ConfigError, match="both claim 'Юг'"):
        apply(db, mapping(tmp_path, "aliases: [{name: Юг, to: S}, {name: юг, to: N}]"))


def test_imported_municipalities_have_parents_and_take_aliases(db, tmp_path):
    (tmp_path / "a.csv").write_text(OPEN_DATA, "cp1251")
    (tmp_path / "b.csv").write_text(VOLUME, "utf-16", newline="\r\n")
    write(db, batch("a", stray("Абинский")))
    alias = mapping(tmp_path, "aliases: [{name: Абинский, to: 03601000}]")
    with pytest.raises(ConfigError, match="territories import"):
        apply(db, alias)
    for expected in ("3 added, 0 changed", "0 added, 0 changed, 3 unchanged"):
        assert (
            expected in statload("territories", "import", "a.csv", "b.csv", "--db", db, cwd=tmp_path).stdout
        )
    parents = """SELECT t.code, t.name, p.code FROM territories t JOIN memberships ON territory_id = t.id
        JOIN territories p ON p.id = parent_id WHERE t.kind IN ('municipality', 'settlement') ORDER BY 1"""
    assert query(db, parents) == [
        ("03601000", "Абинский муниципальный район", "03000000"),
        ("03601101", "Абинское", "03601000"),
        ("71871000", "город Ханты-Мансийск", "71800000"),
    ]
    apply(db, alias)
    assert query(db, "SELECT territory_code FROM observations") == [("03601000",)]


def test_another_csv_is_refused(tmp_path):
    (tmp_path / "a.csv").write_text("a;b;c\n1;2;3\n")
    with pytest.raises(ConfigError, match="no OKTMO codes"):
        read_oktmo(tmp_path / "a.csv")


def test_one_territory_stands_for_another(db):
    write(db, batch("a", leaf("Зерно")))
    for code, other, shown in (("N", "S", "S"), ("S", "ALL", "ALL"), ("N", None, "N")):
        with open_store(db) as store, store.transaction("write") as connection:
            stand_for(connection, code, other)
        assert query(db, "SELECT territory_code FROM observations") == [(shown,)]
