"""Databases as earlier releases wrote them, and the project that they were loaded from.

`python -m tests.releases FOLDER NAME` runs the release that is unpacked in FOLDER, and dumps what it wrote.
"""

from pathlib import Path

from loader.writer.database import Database
from tests.support.commands import harvest, save_rows
from tests.support.projects import configure

DUMPS = Path(__file__).parent

_MAPPING = """inbox: Входящие
indicators:
  - {code: FARM, name: Сельское хозяйство}
  - {code: GRAIN, name: Зерно, parent: FARM, unit: млн т}
  - {code: PEOPLE, name: Жители}
bindings:
  - {path: Валовой сбор зерна, to: GRAIN}
  - {subtree: Численность жителей, to: PEOPLE}
aliases:
  - {name: Белгородчина, to: Белгородская область}
"""
_CORRECTIONS = """corrections:
  - {report: grain-2020, place: Sheet, cell: C5, expect: '21.5', value: 22.5, reason: Опечатка.}
"""
_NEXT_HARVEST = [
    ["2.1. Валовой сбор зерна"],
    ["(тысяч тонн)"],
    [None, 2020, 2021],
    ["Белгородчина", 11.7, 12.5],
    ["Брянская область", 2250.0, "23,5*"],
    ["Курская область", 31.5, "-"],
    ["Тульская область", 40.5, "12 или 13"],
    ["* Предварительные данные."],
]
_DISTRICTS = [
    ["Численность жителей, человек"],
    [None, "Мужчины", "Женщины"],
    ["Всего по краю", 900, 1000],
    ["г. Анапа", 400, 450],
    ["Абинский район", 300, 320],
    ["Динской район", 200, 230],
]
_HONEY = [["Table 3. Honey production (thousand pounds)"], ["State", 2019], ["Texas", 7560], ["Ohio", 1005]]


def office(folder, *more_sources):
    """Writes the project, and gives its config: two editions, municipalities, a mapping and a correction."""
    harvest(folder / "grain-2020.xlsx")
    for name, rows in {"grain-2021": _NEXT_HARVEST, "districts": _DISTRICTS, "honey": _HONEY}.items():
        save_rows(folder / f"{name}.xlsx", rows)
    config = configure(
        folder,
        *({"path": f"{name}.xlsx", "id": name} for name in ("grain-2020", "grain-2021", "honey")),
        {"path": "districts.xlsx", "id": "districts", "territory": "Краснодарский край", "period": "2020"},
        *more_sources,
    )
    (folder / "mappings/office.yaml").write_text(_MAPPING, "utf-8")
    (folder / "corrections").mkdir(exist_ok=True)
    (folder / "corrections/office.yaml").write_text(_CORRECTIONS, "utf-8")
    return config


def restore(db, release):
    with Database(db, create=True) as database, database.transaction("read") as connection:
        dialect, driver = connection.dialect.name, connection.connection.driver_connection
        script = (DUMPS / f"{release}.{dialect}.sql").read_text("utf-8")
        (driver.executescript if dialect == "sqlite" else driver.execute)(script)
