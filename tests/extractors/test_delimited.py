import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import loader
from loader.extractors.delimited import is_delimited, read
from loader.extractors.source import Source


def rows(text):
    (grid,) = read(Source(text.encode()))
    found = {}
    for cell in grid.cells:
        found.setdefault(cell.row, []).append(cell.text)
    return list(found.values())


@pytest.mark.parametrize(
    "text",
    [
        "Сбор, тонн\n;2019;2020\nРожь;1,5;2,5\nОвёс;3,5;-\n",
        "Сбор, тонн;;;;\r\n;2019;2020;;\r\n;;;;\r\nРожь;1,5;2,5;;\r\nОвёс;3,5;-;;\r\n\x1a",
        'Сбор, тонн\r,2019,2020\rРожь,"1,5","2,5"\rОвёс,"3,5",-',
        "Сбор, тонн\n\t2019\t2020\nРожь\t1,5\t2,5\nОвёс\t3,5\t-\n",
        "Сбор, тонн\n|2019|2020\nРожь|1,5|2,5\nОвёс|3,5|-\n",
        '\ufeffsep=~\nСбор, тонн\n~2019~="2020"\nРожь~1,5~2,5\nОвёс~3,5~-\n',
        'Сбор, тонн\n; 2019; 2020\nРожь; "1,5"; "2,5"\nОвёс; 3,5; -\n',
    ],
)
def test_dialects(text):
    assert rows(text) == [["Сбор, тонн"], ["2019", "2020"], ["Рожь", "1,5", "2,5"], ["Овёс", "3,5", "-"]]


def test_quotes_and_ragged_rows():
    found = rows('"All\r\ncrops";1;2\n"Farm "Dawn"";3\n"Rye;4;5\n  Oats;6;7;8\n')
    assert found == [
        ["All\ncrops", "1", "2"],
        ['Farm "Dawn"', "3"],
        ['"Rye', "4", "5"],
        ["  Oats", "6", "7", "8"],
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Рожь     1,5    2,5\nОвёс     3,5    4,5\nЛён      5,5    6,5\n",
        "Рожь 1,5 2,5\nОвёс 3,5 4,5\nЛён 5,5 6,5\n",
        "Сбор\nРожь 1,5\nОвёс 3,5\n",
        "Рожь......1,5\nОвёс......3,5\nЛён.......5,5\n",
        "Rye     1,500   2,500\nOats    3,500   4,500\n",
        "Crop|2019|2020\n----+----+----\nRye |   1|   2\nOats|   3|   4\n",
        "Winter wheat\t1\t2\nRye\t\t3\t4\nOats\t\t5\t6\n",
        "In 2018, 2019, and the year after, yields rose.\nPrices, however, fell in most places.\n",
        "Сбор вырос на 1,5\nпроцента, а цены упали на 2,5\nпроцента за год.\n",
    ],
)
def test_prose_and_typewritten_tables_are_not_delimited(text):
    assert not is_delimited(text)


def test_one_observation_a_line(tmp_path):
    path, db = tmp_path / "harvest.csv", f"sqlite:///{tmp_path / 'a.db'}"
    facts = [
        (name, str(year), year / 4) for name in ("Курская область", "Пермский край") for year in (2019, 2020)
    ]
    path.write_text("region,year,harvest\n" + "".join("{},{},{}\n".format(*fact) for fact in facts), "utf-8")
    loader.load(path, db=db)
    frame = loader.observations(db)
    assert sorted(zip(frame.territory_name, frame.period, frame.value, strict=True)) == facts


labels = st.text('ab я,;"\n', max_size=8).map(lambda text: f"A{text}z")
figures = st.sampled_from(["1", "2,5", "1 234,5", "1,234.5", "-7.25"])


@settings(max_examples=150)
@given(
    st.lists(st.tuples(labels, figures, figures).map(list), min_size=2, max_size=6), st.sampled_from(",;\t|")
)
def test_what_a_csv_writer_wrote_comes_back(body, separator):
    table, text = [["Crop", "2019", "2020"], *body], io.StringIO()
    csv.writer(text, delimiter=separator).writerows(table)
    assert rows(text.getvalue()) == table


def test_opening_comments_are_titles():
    assert rows("# Harvest, tonnes\n# of farm,2019\n7,1\n8,2\n")[:2] == [
        ["Harvest, tonnes"],
        ["# of farm", "2019"],
    ]


def test_many_lines_of_notes_do_not_hide_a_wide_table():
    notes = "".join(f'{n},"A remark on the survey"\n' for n in range(40))
    assert is_delimited(
        f'"Jobs"\n"Item",1,2,3,4,5\n"Men",5,6,7,8,9\n"Women",4,3,2,1,0\n\nFootnotes:\n{notes}'
    )
