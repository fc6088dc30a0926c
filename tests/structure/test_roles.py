"""The roles that the evidence gives to rows, columns and lines, and the account of every number."""

from dataclasses import replace

import pytest

from loader.records.finding import gathered
from loader.structure import explain_cell, table_pieces
from tests.support.grids import grid, numbers, path, paths, rules, table, tables


def titles(found):
    return [label.text for label in found.titles]


def test_a_row_named_like_a_head_is_outvoted():
    found = table("||2019|2020\n|Private|100|150\n|State|1990|2010\n|Church|11|15")
    assert list(numbers(found).values()) == [100, 150, 1990, 2010, 11, 15]


def test_a_mistyped_year_does_not_make_the_head_a_row_of_figures():
    found = table("||2006|2007|20008|2009\n|Wheat|1.5|2.5|3.5|4.5")
    assert paths(found, "column") == ["2006", "2007", "20008", "2009"]


def test_a_row_of_fractions_with_slashes_begins_no_new_table():
    found = table(
        "|№|Показатель|Ед. изм.|2023|Темп\n|1.|Школы|ед.|15|101,5"
        "\n|2.|Семьи|ед./чел.|16/29|84/85\n|3.|Сады|ед.|7|99,5"
    )
    assert (paths(found, "column"), found.unread) == (["2023", "Темп"], 2)


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0), (1, 3, 0, 2)])
def test_a_long_download_has_its_value_in_any_column(order):
    rows = [("State", "Year", "Crop", "Value")]
    rows += [
        (state, year, "Oats", f"{year[-1]}.5") for state in ("Iowa", "Utah") for year in ("2014", "2015")
    ]
    found = table("\n".join("|" + "|".join(row[i] for i in order) for row in rows))
    assert [value.number for value in found.values] == [4.5, 5.5, 4.5, 5.5]
    assert set(path(found, found.values[-1].row).split(" > ")) == {"Utah", "2015", "Oats"}
    assert {header.dimension for header in found.headers if header.axis == "row"} == {"State", "Year", "Crop"}


def test_an_abbreviation_beside_its_name_is_a_code():
    found = table(
        "|Place|Country|Sex|2019\n|NLD|Netherlands|Men|1.5\n|NLD|Netherlands|Women|2.5\n|BEL|Belgium|Men|3.5"
    )
    assert {header.text for header in found.headers if header.role == "code"} == {"NLD", "BEL"}


def test_a_count_headed_no_is_a_figure_and_a_line_number_is_not():
    found = table("|No.|Kind|No.|%\n|1|Farms|540|18.9\n|2|Shops|72|62.8\n|3|Mills|9|5.6")
    assert list(numbers(found).values()) == [540, 18.9, 72, 62.8, 9, 5.6]


def test_flags_in_columns_of_their_own_mark_their_figures():
    found = table("||2021|<|2022|<\n|Austria|71.4||72.9|b\n|Croatia|61.8|bu|:|c")
    marked = [(value.number, value.status, value.marks) for value in found.values]
    assert marked[1:] == [
        (72.9, "observed", ("b",)),
        (61.8, "observed", ("b", "u")),
        (None, "withheld", ("c",)),
    ]
    assert (found.ignored, found.unread) == ({"flag-column": 3}, 0)


def test_words_that_repeat_between_figures_are_no_second_stub():
    rows = "".join(
        f"\n|{name}|9{i}.5|{kind}|1{i}00"
        for i, (name, kind) in enumerate(
            zip(("Ohio", "Utah", "Iowa", "Maine", "Texas", "Idaho"), ("Census", "Sample") * 3, strict=True)
        )
    )
    found = table("||2009|Survey type|Pupils" + rows)
    assert paths(found, "row")[:2] == ["Ohio", "Utah"]
    assert found.ignored == {"text-column": 6}


def test_a_stub_and_title_in_two_languages_keep_the_russian():
    found = table("""
        |!Посевы|!Crops
        |Показатель|Item|2019|2020
        |Пшеница|Wheat|1,5|2,5
        |Ячмень|Barley|3,5|4,5
    """)
    assert (titles(found), paths(found, "row")) == (["Посевы"], ["Пшеница", "Ячмень"])


def test_a_heading_with_its_translation_at_the_far_side_is_not_the_head():
    found = table("||2019|2020\n|Зерновые:|||Cereals:\n|  пшеница|1,5|2,5|wheat\n|  ячмень|3,5|4,5|barley")
    assert paths(found, "row") == ["Зерновые: > пшеница", "Зерновые: > ячмень"]


def test_a_script_with_no_pack_gives_way_to_its_twin():
    found = table("|人口 Population\n||男 Male|女 Female\n|北京|1.5|2.5\n|Beijing\n|上海|3.5|4.5\n|Shanghai")
    assert (titles(found), paths(found, "column")) == (["Population"], ["Male", "Female"])
    assert paths(found, "row") == ["Beijing", "Shanghai"]


def test_prose_links_and_navigation_are_no_titles():
    found = table("""
        |!Households by type|||Contents
        |This worksheet contains one table. Totals may not sum due to rounding.
        |https://stats.example/households
        |(thousands)
        ||2019|2020
        |Couples|1.5|2.5
    """)
    assert (titles(found), [label.text for label in found.subtitles]) == (
        ["Households by type"],
        ["(thousands)"],
    )
    assert [(aside.kind, aside.cell) for aside in found.asides] == [("prose", "A2"), ("prose", "A3")]


def test_a_preamble_of_keys_gives_the_title_and_keeps_its_records_out():
    found = table("""
        |Dataset:|Employment rate
        |Last updated:|01/02/2024
        |Sex|Females
        ||2021|2022
        |Austria|71.4|72.9
    """)
    assert (titles(found), [label.text for label in found.subtitles]) == (["Employment rate"], ["Females"])
    assert [(aside.key, aside.text) for aside in found.asides] == [("Last updated", "01/02/2024")]


def test_a_title_and_a_unit_over_some_columns_cover_the_table():
    found = table("""
        |||!Number of subscribers with access to a fixed network|<
        ||||~(units)
        ||2019|<|2020|<
        ||I|II|I|II
        |Utah|1|2|3|4
    """)
    assert titles(found) == ["Number of subscribers with access to a fixed network"]
    assert paths(found, "column") == ["2019 > I", "2019 > II", "2020 > I", "2020 > II"]


def test_the_only_table_of_a_workbook_takes_its_title_from_the_cover():
    (found,) = tables(
        grid("|!Deaths by month\n|Counts are rounded.", "Notes"), grid("||2019|2020\n|Men|1|2", "Data")
    )
    assert titles(found) == ["Deaths by month"]


def test_rows_of_identifiers_and_codes_under_a_head_are_not_headers_or_figures():
    found = table("||Food|Drink|Rent\n|Code|01|02|03\n||CHZR|CHZS|CHZT\n|2024|1.5|2.5|3.5")
    assert (paths(found, "column"), paths(found, "row")) == (["Food", "Drink", "Rent"], ["2024"])
    assert found.ignored == {"metadata-row": 3}


def test_a_header_that_recurs_is_about_the_column_before_it():
    found = table("||Men|Rank|Women|Rank\n|Utah|1.5|11|2.5|12\n|Ohio|3.5|7|4.5|3")
    assert paths(found, "column") == ["Men", "Men > Rank", "Women", "Women > Rank"]


def test_a_year_that_differs_only_by_its_note_is_told_apart():
    assert paths(table("||2010|2010{1)}\n|Wheat|1.5|2.5"), "column") == ["2010", "2010 > [note 1]"]


def test_a_subtotal_is_no_parent_of_the_rows_after_it():
    found = table("||2019|2020\n|North|11|21\n|South|12|22\n|!Mainland|23|43\n|Isles|5|6")
    assert paths(found, "row") == ["North", "South", "Mainland", "Isles"]


def test_namesakes_hang_under_the_subtotals_that_follow_them():
    found = table(
        "||2019|2020\n|Men|11|21\n|Women|12|22\n|Towns, total|23|43"
        "\n|Men|5|6\n|Women|7|8\n|Farms, total|12|14"
    )
    assert paths(found, "row")[3] == "Farms, total > Men"
    assert paths(found, "row")[0] == "Towns, total > Men"


def test_two_towns_of_one_name_are_no_parts_of_their_neighbours():
    names = ["Alton", "Bath", "Dover", "Erie", "Bath", "Gary", "Hope", "Kent", "Lima", "Troy"]
    found = table("||2019" + "".join(f"\n|{name}|{i}.5" for i, name in enumerate(names)))
    assert all(header.parent is None for header in found.headers)


def test_an_empty_row_among_like_rows_is_no_heading():
    found = table("||2019\n|!Crops\n|  Wheat|1.5\n|  Rye\n|  Oats|2.5")
    assert paths(found, "row") == ["Crops > Wheat", "Crops > Oats"]


def test_outline_levels_stand_in_for_indents():
    sheet = grid("||2019\n|Cereals|4.5\n|Wheat|1.5\n|Oats|2.5\n|Roots|3.5")
    (found,) = tables(replace(sheet, outline={2: 1, 3: 1}))
    assert paths(found, "row") == ["Cereals", "Cereals > Wheat", "Cereals > Oats", "Roots"]


def test_a_figure_in_a_blank_column_takes_the_header_of_the_empty_one_beside_it():
    found = table("||2019||2020\n|Wheat|1.5||2.5\n|Oats||3.5|4.5\n|Rye|5.5||6.5")
    assert [path(found, value.column) for value in found.values if value.cell == "C3"] == ["2019"]


def test_a_full_row_with_no_label_is_named_by_its_number_and_doubted():
    found = table("||2019|2020\n|Wheat|1.5|2.5\n||3.5|4.5")
    assert paths(found, "row") == ["Wheat", "[row 3]"]
    assert [(doubt.words, doubt.headers) for doubt in found.doubts] == [
        ("its row has no label", {found.values[-1].row})
    ]


def test_columns_whose_group_has_lost_its_header_are_named_by_their_place_and_doubted():
    found = table("||2019|2020|2019|2020\n|Wheat|1.5|2.5|3.5|4.5")
    assert paths(found, "column")[2:] == ["[from column D] > 2019", "[from column D] > 2020"]
    assert [doubt.words for doubt in found.doubts] == ["a header is lost"]


def test_a_decimal_mark_that_nothing_proves_is_doubted():
    guessed = table("||2019|2020\n|Пшеница|1,234|2,345\n|Ячмень|3,456|789")
    assert [(doubt.kind, len(doubt.cells)) for doubt in guessed.doubts] == [("guessed-separator", 3)]
    assert not table("||2019|2020\n|Пшеница|1,234|2,345\n|Ячмень|3,456|7,8").doubts


def test_a_number_outside_every_table_is_in_a_finding():
    found = table("|!Harvest|||77.5\n||2019|2020\n|Wheat|1.5|2.5")
    assert (found.unread, [(f.kind, f.cell) for f in found.findings]) == (1, [("cell-without-header", "D1")])


def test_the_ledger_notices_a_row_that_the_reader_drops(monkeypatch):
    read_lines = table_pieces.read_lines
    monkeypatch.setattr(table_pieces, "read_lines", lambda *arguments: read_lines(*arguments)[:-1])
    found = table("||2019|2020\n|Wheat|1.5|2.5\n|Oats|3.5|4.5")
    assert (found.unread, [finding.cell for finding in found.findings]) == (2, ["B3", "C3"])


def test_column_numbers_and_a_contents_list_are_ignored_by_name():
    contents = grid("|Contents\n|Population|5\n|Labour|9", "Index")
    found = tables(contents, "||2019|2020\n|A|1|2\n|Wheat|1.5|2.5")[-1]
    assert found.ignored == {"contents-list": 2, "column-number": 2}


def test_one_cause_makes_one_finding():
    found = table(
        "||2019|2020" + "".join(f"\n|Kind {name}|1.5|<5" for name in "abcdefgh") + "\n|Rest|1.5|2.5"
    )
    (finding,) = gathered(found.findings)
    assert (found.unread, finding.cell) == (8, "C2")
    assert "nor are 7 more cells, up to C9" in finding.message


def test_a_cell_is_explained_with_its_evidence_and_runner_up():
    sheet = grid("|!Harvest\n||2019|2020\n|Cereals|4.5|6.5\n|  Wheat|1.5|2.5")
    reasons = explain_cell([sheet], rules(), "Sheet1", "B4")
    said = {(reason.subject, reason.verdict): reason for reason in reasons}
    assert said["role", "a value"].cells == ("B4",)
    assert said["title", "Harvest"].cells == ("A1",)
    assert "it is indented (+7.0)" in said["row header", "Wheat"].evidence
    assert said["its column", "figures"].runner_up.startswith("codes, behind by")


def test_a_numbering_of_columns_may_give_their_formulas():
    found = table("||Export|Import|Balance\n|A|1|2|3 = (1-2)\n|2019|1.5|2.5|-1.0")
    assert paths(found, "column") == ["Export", "Import", "Balance"]


def test_a_year_on_the_right_labels_its_row():
    found = table("|Country|Share|Reference year\n|Chad|26.5|2010\n|Mali|21.5|2012-2013\n|Peru|33.5|2007")
    assert paths(found, "row") == ["Chad > 2010", "Mali > 2012-2013", "Peru > 2007"]


def test_brackets_are_a_minus_unless_the_table_says_otherwise():
    body = "||Mean|Error" + "".join(f"\n|Kind {name}|1.5|(0.{i})" for i, name in enumerate("abcd", 1))
    said, unsaid = table("|!Scores\n|[Standard errors appear in parentheses]\n" + body), table(body)
    assert (numbers(said)["C4"], said.doubts) == (0.1, ())
    assert (numbers(unsaid)["C2"], [len(doubt.cells) for doubt in unsaid.doubts]) == (-0.1, [4])


def test_a_sheet_with_no_stub_keeps_its_title():
    found = table(
        "|Дата последнего размещения данных - 02.04.2015||Комментарий\n"
        "|!Выпуск|<|<\n|2019|2020|2021\n|1,5|2,5|3,5"
    )
    assert (titles(found), paths(found, "column")) == (["Выпуск"], ["2019", "2020", "2021"])


def test_a_remark_in_lower_case_does_not_make_a_row_in_capitals_a_part():
    found = table("||2019\n|CHEESE|1.5\n|COCOA POWDER (per 200 g)|2.5")
    assert paths(found, "row") == ["CHEESE", "COCOA POWDER (per 200 g)"]


def test_codes_of_a_classification_nest_rows_that_nothing_else_does():
    found = table("""
        |Статья|Код главы|Код раздела|2019
        |Министерство|020||9,5
        |Образование|020|0700|4,5
        |Школы|020|0702|4,5
        |Культура|020|0800|5,0
        |Агентство|021||1,5
        |Образование|021|0700|1,5
    """)
    labels = [[step for step in each.split(" > ") if not step.isdigit()] for each in paths(found, "row")]
    assert (labels[2], labels[-1]) == (["Министерство", "Образование", "Школы"], ["Агентство", "Образование"])


def test_rows_that_translate_the_row_above_are_dropped():
    found = table("""
        ||Зима|Лето
        ||Winter|Summer
        |Нефть|<|<
        |Crude oil|<|<
        |2019|1,5|2,5
        |Уголь|<|<
        |Coal|<|<
        |2019|3,5|4,5
    """)
    assert (paths(found, "column"), paths(found, "cutin")) == (["Зима", "Лето"], ["Нефть", "Уголь"])


def test_halves_side_by_side_may_each_have_a_stub_of_years():
    left, right = tables(
        "|!Sown\n|Year|Rye|Oats|Year|Rye|Oats\n|1950|1.5|2.5|1990|3.5|4.5\n|1960|5.5|6.5|2000|7.5|8.5"
    )[0].regions
    assert (left.cells[0].col, right.cells[0].col) == (0, 3)


def test_an_acronym_among_names_is_no_parent():
    found = table("||2019\n|Ilocos|1.5\n|CALABARZON|2.5\n|Bicol|3.5")
    assert paths(found, "row") == ["Ilocos", "CALABARZON", "Bicol"]


def test_a_first_column_of_months_in_figures_is_the_stub():
    found = table("|Дата|Ставка|Цель\n|02.2026|15.50|4.00\n|01.2026|16.00|4.00\n|12.2025|16.00|4.00")
    assert (paths(found, "row"), found.doubts) == (["02.2026", "01.2026", "12.2025"], ())


def test_a_sort_key_among_the_labels_does_not_part_the_table():
    rows = "".join(
        f"\n|Diesel|{i}|{name}|1{i}|2{i}|3{i}|4{i}" for i, name in enumerate(("Kent", "Avon", "Fife"), 1)
    )
    found = table("|Fuel|Position|Area|2019|2020|2021|2022" + rows)
    assert (len(found.values), paths(found, "row")[0]) == (12, "Diesel > Kent > 1")
