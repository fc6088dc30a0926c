import pytest

from loader.extractors.source import Source
from loader.extractors.typewritten import read, read_lines
from loader.records.grid import Cell
from tests.support.typewriter import STYLES, type_table


def tables(text):
    """Each table as its rows: cells parted by `|`, an empty column as nothing, a spanned one as `<`."""
    found = []
    for cells in (item for item in read_lines(text.split("\n")) if not isinstance(item, Cell)):
        rows = {}
        for cell in cells:
            row = rows.setdefault(cell.row, [])
            row += [""] * (cell.col - len(row)) + [cell.text] + ["<"] * (cell.colspan - 1)
        found.append(["|".join(row) for row in rows.values()])
    return found


CASES = {
    "thousands against one-space gaps": (
        """
Area      2004 2005   2006
North      120 345 1 234,5
South        7  12   980,1
""",
        ["Area|2004|2005|2006", "North|120|345|1 234,5", "South|7|12|980,1"],
    ),
    "bars part figures that would pass for thousands": (
        """
-----------------
Area     :Men:All
-----------------
North     120 345
South     110 300
""",
        ["Area|Men|All", "North|120|345", "South|110|300"],
    ),
    "overhanging numbers and labels, and an empty column": (
        """
----------------------------------
 Area     !  2004 !  2005 !  2006
----------------------------------
 North  1234567,8              5,1
 Far North-East 2              7,0
 South        1,5          в 2,3 р.
""",
        ["Area|2004|2005|2006", " North|1234567,8||5,1", " Far North-East|2||7,0", " South|1,5||в 2,3 р."],
    ),
    "units under the head, and leaders": (
        """
--------------------------------------------------
    State     :  Yield  :  Output  :  Stocks
--------------------------------------------------
              :  pounds   ---- 1,000 tons ----
Ohio .........:    73        1,022        491
Other 5/ 6/ ..:    39          (D)        ...
--------------------------------------------------
""",
        ["State|Yield|Output|Stocks", "|pounds|1,000 tons|<", "Ohio|73|1,022|491", "Other 5/ 6/|39|(D)|..."],
    ),
    "labels wrapped between ruled rows": (
        """
+-----------+------+------+
| Area      | 2004 | 2005 |
+-----------+------+------+
| Far       |  1,5 |  2,5 |
| North     |      |      |
+-----------+------+------+
| South     | 1999 | 2003 |
+-----------+------+------+
""",
        ["Area|2004|2005", " Far\nNorth|1,5|2,5", " South|1999|2003"],
    ),
    "numbered columns and a column of units": (
        """
--------------------------------------
 N : Product   : Unit  :  2004 :  2005
--------------------------------------
 А :     Б     :   В   :   1   :   2
--------------------------------------
 1  Milk        tons      12,5    13,5
 2  Eggs        dozens     7,0     8,0
""",
        ["N|Product|Unit|2004|2005", "А|Б|В|1|2", " 1|Milk|tons|12,5|13,5", " 2|Eggs|dozens|7,0|8,0"],
    ),
    "a colon within a header": (
        """
----------------------------------
       :       :    of which:    :
 Area  :  All  :-----------------:
       :       :  men   : women  :
----------------------------------
 North     30      14       16
""",
        ["Area|All|of which:|<", "||men|women", " North|30|14|16"],
    ),
    "quarters are no bars": (
        """
-------------------------------------
Year      I    II   III    IV     I
-------------------------------------
2004    1.5   2.5   3.5   4.5   5.5
2005    1.6   2.6   3.6   4.6   5.6
""",
        ["Year|I|II|III|IV|I", "2004|1.5|2.5|3.5|4.5|5.5", "2005|1.6|2.6|3.6|4.6|5.6"],
    ),
    "ages for headers": (
        """
------------------------------
Age         15      20      25
------------------------------
North      1.5     2.5     3.5
South      1.6     2.6     3.6
------------------------------
""",
        ["Age|15|20|25", "North|1.5|2.5|3.5", "South|1.6|2.6|3.6"],
    ),
    "tabs": (
        "Area\t\t2004\t2005\nNorth\t\t1 200\t5\nFar South\t7\t12,5",
        ["Area|2004|2005", "North|1 200|5", "Far South|7|12,5"],
    ),
    "a range wrapped in its cell": (
        """
Item        2004     2005
Stocks     1,076    1,266
Exports      935    1,400
Price      22.75    20.00-
                    23.00
""",
        ["Item|2004|2005", "Stocks|1,076|1,266", "Exports|935|1,400", "Price|22.75|20.00-\n23.00"],
    ),
    "cut-ins with rules of their own": (
        """
--------------------------------------
 Area           |   2004   |   2005
--------------------------------------
           Farms of all kinds
              and of any size
--------------------------------------
 North               1,5        2,5
 South               1,6        2,6
--------------------------------------
               Households
--------------------------------------
 North               0,5        0,7
 South               0,6        0,8
""",
        [
            *("Area|2004|2005", "|Farms of all kinds\nand of any size|<", " North|1,5|2,5", " South|1,6|2,6"),
            *("|Households|<", " North|0,5|0,7", " South|0,6|0,8"),
        ],
    ),
    "one column": (
        """
Area         Tons
-----------------
North          12
South           7
""",
        ["Area|Tons", "North|12", "South|7"],
    ),
    "rows that only one figure tells from labels": (
        """
--------------------------
 Area         :   2004
--------------------------
 North             1950
 South             2010
""",
        ["Area|2004", " North|1950", " South|2010"],
    ),
}


@pytest.mark.parametrize(("text", "rows"), CASES.values(), ids=CASES)
def test_layout(text, rows):
    assert tables(text) == [rows]


def test_layout_finds_a_table_of_words_amid_prose():
    text = """
The crops are grown as follows.

Crop        Sown        Harvested     Main region
Wheat       October     July          South
Barley      April       August        Centre
Flax        May         September     North

Dates vary with the weather.
"""
    [rows] = tables(text)
    assert rows[::3] == ["Crop|Sown|Harvested|Main region", "Flax|May|September|North"]
    around = [item.text for item in read_lines(text.split("\n")) if isinstance(item, Cell) and item.text]
    assert around == ["The crops are grown as follows.", "Dates vary with the weather."]


NO_TABLES = {
    "contents": """
Contents                              Page
------------------------------------------
1. Population ..........................  3
2. Labour .............................. 12
3. Prices .............................. 27
""",
    "padded prose": """
Output  rose  in  the  north  of  the  country  by  12
percent  and  in  the  south  of  the  country  by  15
percent,  while  the  east  and  west  fell  by  some  3
""",
    "telephones": """
Livestock ............... (202) 555-0169
Poultry ................. (202) 555-0123
Cold storage ............ (202) 555-0185
""",
    "a list": "1.  Wheat\n2.  Rye\n3.  Oats",
    "a framed notice": "**************\n*            *\n*  Next: 12  *\n*            *\n**************",
}


@pytest.mark.parametrize("text", NO_TABLES.values(), ids=NO_TABLES)
def test_what_is_no_table(text):
    assert tables(text) == []


def typed(style, *labels):
    rows = [(label, "1,5", "2,5") for label in labels]
    return "\n".join(type_table(STYLES[style], {"": ["2004", "2005"]}, rows, pad=6))


@pytest.mark.parametrize("style", STYLES)
def test_a_head_repeated_on_a_new_page_is_dropped(style):
    text = f"{typed(style, 'North', 'South')}\n\n\f      - 2 -\n\n{typed(style, 'Coast', 'Hills')}"

    (rows,) = tables(text)

    assert [row.split("|")[0].strip() for row in rows] == ["Area", "North", "South", "Coast", "Hills"]


@pytest.mark.parametrize("style", STYLES)
def test_tables_with_only_a_title_between_them_stay_apart(style):
    text = f"Wheat\n\n{typed(style, 'North', 'South')}\n\nRye\n\n{typed(style, 'Coast', 'Hills')}"

    grids = list(read(Source(text.encode())))

    assert [([cell.text for cell in grid.above], len(grid.cells)) for grid in grids] == [
        (["Wheat"], 9),
        (["Rye"], 9),
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866", "koi8-r"])
def test_titles_units_and_notes_are_paragraphs_in_any_encoding(encoding):
    lines = ["         ВАЛОВОЙ СБОР", "             ЗЕРНА", "(тысяч тонн)".rjust(35)]
    lines += [typed("colon", "Север", "Запад"), "1) По данным обследования хозяйств", "   населения."]

    (grid,) = read(Source("\n".join(lines).replace("\n", "\r\n").encode(encoding)))

    above = [(cell.text, cell.style.align) for cell in grid.above]
    assert above == [("ВАЛОВОЙ СБОР\nЗЕРНА", "center"), ("(тысяч тонн)", "right")]
    assert [cell.text for cell in grid.below] == ["1) По данным обследования хозяйств\nнаселения."]


def test_running_page_numbers_are_no_titles():
    pages = [f"{'CROP-4-':>30}{page}\n\nWheat\n\n{typed('box', *['North'] * 9)}\n" for page in (1, 2, 3)]

    grids = read(Source("\n".join(pages).encode()))

    assert [[cell.text for cell in grid.above] for grid in grids] == [["Wheat"]] * 3


def test_blank_lines_may_part_the_tiers_of_a_head():
    text = """
Table 1. Labor force and unemployment by region and year

              Employed        Unemployed


Region      2011    2012     2011    2012

North      128.5   129.5     12.5    13.5
South      228.5   229.5     22.5    23.5
"""
    assert tables(text)[0][0] == "Region|Employed|<|Unemployed|<"
