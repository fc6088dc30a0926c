"""The example yearbook, against what a person reads off its sheets."""

import runpy
import sqlite3
from contextlib import closing
from zipfile import ZipFile

import pytest

import loader
from tests.support import EXAMPLE

PEOPLE, GRAIN = "Численность населения / Все население", "Валовой сбор зерна"
GOODS, HOUSES = "Производство отдельных видов продукции", "Ввод в действие жилых домов"
GROWTH = "% к предыдущему году"


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    path = tmp_path_factory.mktemp("example") / "example.db"
    loader.load([EXAMPLE], db=f"sqlite:///{path}")
    with closing(sqlite3.connect(path)) as connection:
        connection.row_factory = sqlite3.Row
        return {
            f"{row['place']}!{row['cell']}": row for row in connection.execute("select * from observations")
        }


@pytest.mark.parametrize(
    ("cell", "path", "unit", "territory", "period", "value"),
    [
        ("1.1!B6", PEOPLE, "тыс. человек", "RU-FD-URAL", "2022-12-31", 11840),
        ("1.1!E8", PEOPLE, "тыс. человек", "65000000", "2023-12-31", 4095.3),
        ("1.1!D12", f"{PEOPLE} / сельское", "тыс. человек", "71900000", "2022-12-31", 80.1),
        ("1.1!E13", PEOPLE, "тыс. человек", "71001000", "2023-12-31", 1441.1),
        ("1.1!F14", f"{PEOPLE} / городское", "тыс. человек", "75000000", "2023-12-31", 2745.9),
        ("2.1!C6", f"{GRAIN} / Пшеница", "тыс. т", "37000000", "2022", 1310.4),
        ("2.1!B15", f"{GRAIN} / Гречиха", "тыс. т", "75000000", "2021", 8.5),
        ("2.1 (продолжение)!D7", f"{GRAIN} / Ячмень", "тыс. т", "71000000", "2023", 371),
        ("2.2-2.3!C5", f"{GOODS} / Мясо / свинина", "тыс. т", "71000000", "2022", 70),
        ("2.2-2.3!D7", f"{GOODS} / Кирпич строительный", "млн шт.", "71000000", "2023", 92),
        ("2.2-2.3!E7", f"{GOODS} / Кирпич строительный", GROWTH, "71000000", "2023", 230),
        ("2.2-2.3!B15", HOUSES, "тыс. м2", "37000000", "2023-Q1", 61.5),
        ("2.2-2.3!C18", f"{HOUSES} / в городах", "тыс. м2", "37000000", "2023-01-01/P9M", 148),
        ("3.1!C5", "Honey production / Colonies", "thousand", "US-GA", "2023", 110),
        ("3.1!E6", "Honey production / Production", "thousand pounds", "US-ND", "2023", 33280),
    ],
)
def test_observations(stored, cell, path, unit, territory, period, value):
    columns = ("indicator_path", "unit", "territory_code", "period", "value")
    assert [stored[cell][column] for column in columns] == [path, unit, territory, period, value]


@pytest.mark.parametrize(
    ("cell", "status", "value"),
    [
        ("2.1!B13", "absent", None),
        ("2.1!C13", "negligible", 0),
        ("2.1!D12", "no_data", None),
        ("2.2-2.3!E7", "coarse", 230),
        ("3.1!C7", "withheld", None),
    ],
)
def test_signs(stored, cell, status, value):
    assert (stored[cell]["status"], stored[cell]["value"]) == (status, value)


def test_notes_reach_the_values_they_mark(stored):
    assert "Предварительные" in stored["1.1!E8"]["notes"] and "границ" in stored["1.1!E8"]["notes"]
    assert "wintered" in stored["3.1!B6"]["notes"]
    assert stored["1.1!B8"]["notes"] is None


def test_every_figure_is_an_observation_of_its_own_and_page_numbers_are_not(stored):
    assert len(stored) == 8 * 6 + 15 * 3 + 5 * 3 + 4 * 3 + 6 * 4
    assert not any(cell.startswith("Содержание") for cell in stored)


@pytest.mark.parametrize(
    ("place", "columns", "total", "parts"),
    [
        ("1.1", "BCDEFG", 6, [7, 8, 9, 14]),
        ("1.1", "BCDEFG", 9, [11, 12, 13]),
        ("2.1", "BCD", 5, [6, 7, 8, 9]),
        ("2.1", "BC", 11, [12, 13, 14, 15]),
        ("2.1 (продолжение)", "BCD", 4, [5, 6, 7, 8]),
        ("2.2-2.3", "CD", 3, [5, 6]),
        ("2.2-2.3", "BCD", 17, [15, 16]),
        ("3.1", "BD", 9, [4, 5, 6, 7, 8]),
    ],
)
def test_totals_add_up(stored, place, columns, total, parts):
    for column in columns:
        whole, *values = (stored[f"{place}!{column}{row}"]["value"] or 0 for row in [total, *parts])
        assert sum(values) == pytest.approx(whole)


def test_the_workbook_is_what_its_script_writes(tmp_path):
    runpy.run_path(str(EXAMPLE.with_suffix(".py")))["write"](tmp_path / "again.xlsx")
    assert parts_of(tmp_path / "again.xlsx") == parts_of(EXAMPLE)


def parts_of(path):
    """Unpacked, since compression differs between platforms, and without the writer's version."""
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name.startswith("xl/")}
