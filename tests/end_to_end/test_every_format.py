"""One random table gives the same observations in every format."""

import shutil
import tempfile
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import loader
from tests.support.layouts import WRITERS, Printed, number
from tests.support.word_files import convert

TITLES = ["Валовой сбор урожая", "Запасы продукции, принятой на хранение", "Реализация продукции"]
GROUPS = ["Крупные хозяйства", "Фермеры", "Малые предприятия"]
CROPS = ["Зерно", "Овощи, включая зелень", "Плоды и ягоды", "Корма"]
KINDS = ["Первый сорт", "Второй сорт", 'Сорт "Экстра"']
REGIONS = ["Курская область", "Республика Коми", "Пермский край", "г. Москва"]
CONVERSIONS = [("docx", "odt"), ("docx", "doc"), ("docx", "rtf"), ("xlsx", "ods")]

figures = st.integers(1, 999_999).map(
    lambda tenths: f"{tenths / 10:,.1f}".replace(",", " ").replace(".", ",")
)


def some(names, least):
    return st.lists(st.sampled_from(names), min_size=least, unique=True)


@st.composite
def tables(draw):
    groups, first = draw(some(GROUPS, 2)), draw(st.integers(1995, 2020))
    years = list(range(first, first + draw(st.integers(2, 3))))
    if draw(st.booleans()):
        stub = [(0, region) for region in draw(some(REGIONS, 2))]
    else:
        stub = []
        for crop in draw(some(CROPS, 2)):
            stub += [(0, crop), *((1, kind) for kind in draw(some(KINDS, 0)))]
    cells = st.one_of(figures, figures, figures, st.sampled_from(["-", "..."]))
    rest = len(groups) * len(years) - 1
    rows = [(*entry, [draw(figures), *(draw(cells) for _ in range(rest))]) for entry in stub]
    return Printed(
        draw(st.sampled_from(TITLES)), draw(st.sampled_from(["(тонн)", "(тыс. рублей)"])), groups, years, rows
    )


def observed(folder):
    """Each file's observations, by its name."""
    db = f"sqlite:///{folder.parent / 'facts.db'}"
    loader.load(folder, db=db, territory="Российская Федерация", jobs=1)
    frame = loader.observations(db, vintages=True)
    facts = {path.name: [] for path in folder.iterdir()}
    for row in frame.itertuples():
        value = None if pd.isna(row.value) else row.value
        fact = (row.indicator_path, row.unit, row.territory_name, row.period, value, row.status)
        facts[Path(row.file).name].append(fact)
    return {name: sorted(found, key=str) for name, found in facts.items()}


def assert_as_printed(facts, table):
    """Each figure is found once, under its own headers and no other."""
    names = {*table.groups, *(label for _, label, _ in table.rows)}
    columns = [(group, str(year)) for group in table.groups for year in table.years]
    expected, above = [], []
    for depth, label, row in table.rows:
        above[depth:] = [label]
        for (group, year), figure in zip(columns, row, strict=True):
            expected.append((sorted([group, *above]), year, number(figure)))
    found = [
        (sorted(name for name in names if name in path or name == territory), period, value)
        for path, _, territory, period, value, _ in facts
    ]
    assert sorted(found, key=str) == sorted(expected, key=str)
    assert all(table.title in path and unit for path, unit, *_ in facts)


def assert_alike(printed, formats, conversions=()):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "documents")
        folder.mkdir()
        for index, table in enumerate(printed):
            for suffix in formats:
                WRITERS[suffix](table, folder / f"{index}.{suffix}")
        for source, target in conversions:
            convert(folder.glob(f"*.{source}"), target, folder)
        facts = observed(folder)
    for index, table in enumerate(printed):
        assert_as_printed(facts[f"{index}.xlsx"], table)
        for suffix in [*formats, *(target for _, target in conversions)]:
            assert facts[f"{index}.{suffix}"] == facts[f"{index}.xlsx"], (suffix, table)


@pytest.fixture(scope="module")
def printed():
    """Drawn beforehand, so that one load, and one start of LibreOffice for each format, serves them all."""
    drawn = []

    @settings(max_examples=10)
    @given(tables())
    def collect(table):
        drawn.append(table)

    collect()
    return drawn


def test_formats_written_directly(printed):
    assert_alike(printed, WRITERS)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_formats_saved_by_libreoffice(printed):
    assert_alike(printed[-4:], ["xlsx", "docx"], CONVERSIONS)
