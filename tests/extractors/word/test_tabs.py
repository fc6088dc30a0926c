"""Tables typed in Word as paragraphs with tabs."""

import pytest

from loader.extractors import read_grids
from loader.rules import load_rules
from loader.structure import read_tables
from tests.support.grids import path
from tests.support.word_files import para, run, write_docx


def read(folder, text):
    """`>` is a tab."""
    lines = (
        para(*(piece for part in line.split(">") for piece in (run("<w:tab/>"), run(part)))).replace(
            run("<w:tab/>"), "", 1
        )
        for line in text.strip("\n").split("\n")
    )
    return list(read_tables(read_grids(write_docx(folder / "a.docx", "".join(lines))), load_rules()))


def values(table):
    return {(path(table, value.row), path(table, value.column)): value.number for value in table.values}


@pytest.mark.parametrize("gap", [">", ">>>"])
def test_one_tab_or_several(tmp_path, gap):
    text = f"Сбор зерна\n\n>2019>2020\nРожь{gap}1 204,5>2\nПшеница озимая>3{gap}4\n\nИсточник: опрос."
    [table] = read(tmp_path, text)
    assert (table.title, table.notes[0].text) == ("Сбор зерна", "Источник: опрос.")
    assert values(table) == {
        ("Рожь", "2019"): 1204.5,
        ("Рожь", "2020"): 2,
        ("Пшеница озимая", "2019"): 3,
        ("Пшеница озимая", "2020"): 4,
    }


def test_a_short_row_is_placed_only_by_its_tabs(tmp_path):
    [table] = read(tmp_path, "Культура>2018>2019>2020\nРожь>1>2>3\nОвёс>4>>6\nПросо>7>8\nЯчмень>1>2>3")
    assert {key: number for key, number in values(table).items() if key[0] in ("Овёс", "Просо")} == {
        ("Овёс", "2018"): 4,
        ("Овёс", "2020"): 6,
    }
    assert [finding.kind for finding in table.findings] == ["unreadable-cell"]


def test_two_tiers_a_heading_and_a_second_table(tmp_path):
    text = ">Сбор>Вывоз\n>2019>2020>2019>2020\nЗерно:\n>рожь>1>2>3>4\n>овёс>5>6>7>8\n\nЦены\n>2019>2020\n"
    first, second = read(tmp_path, text + "Рожь>1,5>2,5\nОвёс>3,5>4,5")
    assert values(first)["Зерно: > овёс", "Вывоз > 2019"] == 7
    assert (second.title, values(second)["Овёс", "2020"]) == ("Цены", 4.5)


def test_contents_and_signatures_are_no_tables(tmp_path):
    assert (
        read(tmp_path, "1.>Население>5\n2.>Труд>17\n3.>Цены>29\n\nРуководитель>>И. Иванов\nТел.>12>34") == []
    )
