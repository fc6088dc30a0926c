"""Cells that mean something other than what is stored, or that are typed in an unusual way."""

from datetime import date

import pytest
from openpyxl import Workbook

from loader.extractors import read_grids
from loader.extractors.excel.number_format import NumberFormat
from tests.support import grids

AUGUST_2020 = 44044.0


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("QQ YYYY", "2020-Q3"),
        ("Q", "Q3"),
        ('"III кв. "yyyy', "III кв. 2020"),
        (r"yyyy\ \Q\3", "2020 Q3"),
        ('"FY"yy', "FY2020"),
        ('yyyy" г."', "2020"),
        ('mmmm yyyy "года"', "2020-08"),
    ],
)
def test_a_date_means_what_its_format_shows(code, text):
    assert NumberFormat(code).show(AUGUST_2020)[0] == text


def ages(path):
    [table] = grids.tables(*read_grids(path))
    doubted = [table.headers[node].text for doubt in table.doubts for node in doubt.headers]
    return [header.text for header in table.headers if header.axis == "row"], doubted


@pytest.mark.parametrize("five_to_nine", [date(2023, 9, 5), date(2023, 5, 9)])
def test_age_groups_that_became_dates_are_restored_and_doubted(tmp_path, five_to_nine):
    book = Workbook()
    book.active.append(["Age", "Men", "Women"])
    for label in ("0-4", five_to_nine, date(2014, 10, 1), "15-19", "20-24"):
        book.active.append([label, 120.5, 130.5])
    book.save(tmp_path / "a.xlsx")
    assert ages(tmp_path / "a.xlsx") == (["0-4", "5-9", "10-14", "15-19", "20-24"], ["5-9", "10-14"])


def test_age_groups_saved_as_the_text_of_dates_are_doubted(tmp_path):
    rows = (f"{label},120.5,130.5\n" for label in ("0-4", "5-Sep", "Oct-14", "15-19", "20-24"))
    (tmp_path / "a.csv").write_text("Age,Men,Women\n" + "".join(rows))
    assert ages(tmp_path / "a.csv")[1] == ["5-Sep", "Oct-14"]


@pytest.mark.parametrize(
    ("lines", "numbers"),
    [
        (
            ["Rye     $   1,234.5   $    987.5", "Oats        2,234.5        187.5"],
            [1234.5, 987.5, 2234.5, 187.5],
        ),
        (
            ["Rye          453, 7         12,5", "Oats          153,2        11, 5"],
            [453.7, 12.5, 153.2, 11.5],
        ),
        (["北京市    １２．５      －３．５", "黑龙江省       13.5          4.5"], [12.5, -3.5, 13.5, 4.5]),
    ],
)
def test_typewritten_figures(tmp_path, lines, numbers):
    head = ["Crop           2020         2021", "-" * 32]
    (tmp_path / "a.txt").write_text("\n".join([*head, *lines, "-" * 32]), encoding="utf-8")
    [table] = grids.tables(*read_grids(tmp_path / "a.txt"))
    assert [value.number for value in table.values] == numbers
    assert len({value.column for value in table.values}) == 2


def test_full_width_digits():
    table = grids.table("Crop|２０２０|２０２１\nRye|１，２３４．５|１２\nOats|３．５|４")
    assert [value.number for value in table.values] == [1234.5, 12, 3.5, 4]
    assert [header.text for header in table.headers if header.axis == "column"] == ["2020", "2021"]


def test_typewritten_headings_a_single_space_apart(tmp_path):
    lines = [
        "             Total 1 Unit 2 Units",
        "",
        "Abilene         21      19       2",
        "Albany         194     176     248",
    ]
    (tmp_path / "a.txt").write_text("\n".join([*lines, "Akron           53      47       6"]))
    [grid] = read_grids(tmp_path / "a.txt")
    assert [cell.text for cell in grid.cells if cell.row == 0] == ["Total", "1 Unit", "2 Units"]
