"""Less common shapes of tables, each read down to its facts."""

from tests.support.grids import facts, path, paths, table


def test_numbered_classes_under_a_sparse_label_are_labels():
    rows = [
        f"|{sex if decile == 1 else ''}|{decile}|{base + decile * 37 % 11}|{base + decile * 53 % 17}"
        for sex, base in (("Males", 1500), ("Females", 1700))
        for decile in range(1, 6)
    ]
    found = table("\n".join(["|Population, 2020", "||Deprivation decile|Urban|Rural", *rows]))
    assert paths(found, "row")[4:6] == ["Males > 5", "Females > 1"]
    assert len(found.values) == 20


def test_halves_whose_stubs_are_numbers_are_one_table():
    rows = [f"|{score}|{100 + score}|{score + 40}|{300 + score}" for score in (8, 25, 26, 27, 30)]
    found = table("\n".join(["|Score|Pupils|Score|Pupils", *rows]))
    assert paths(found, "row") == ["8", "25", "26", "27", "30", "48", "65", "66", "67", "70"]
    assert set(paths(found, "column")) == {"Pupils"}


def test_a_header_merged_over_a_count_and_its_share_gives_two_units():
    found = facts("|Marks\n||Pass|<|Fail|<\n|2019|90|75%|30|25%\n|2020|80|80.5%|20|19.5%")
    assert found[90] == ("Marks / Pass", "", "2019", None)
    assert found[19.5] == ("Marks / Fail", "%", "2020", None)


def test_a_unit_typed_over_three_rows_of_a_head_is_one_unit():
    found = facts(
        "|Численность\n|Годы|Все население,|в том числе|<\n|^|млн.|^|^\n|^|человек|мужчины|женщины"
        "\n|1926|92,7|44,0|48,7\n|1939|108,4|51,1|57,3"
    )
    assert found[92.7][1] == found[57.3][1] == "млн человек"


def test_a_stub_may_stand_between_the_two_sides_of_an_account():
    found = table(
        "|Account|Uses|Code|Item|Resources\n|Production|1.5|P.7|Imports|2.5\n||3.5|P.6|Exports|4.5"
        "\n||5.5|P.1|Output|6.5\n|Income|7.5|D.1|Wages|8.5"
    )
    assert paths(found, "row")[2:] == ["Production > Output > P.1", "Income > Wages > D.1"]


def test_a_part_that_lost_its_indent_is_nobody_s_parent():
    labels = ["!Добыча", "  угля", "!Обработка", "  мебель", "бумага", "  стекло", "!Торговля", "!Связь"]
    found = table("\n".join(["||2019", *(f"|{label}|{10 + n},5" for n, label in enumerate(labels))]))
    assert paths(found, "row")[4:6] == ["Обработка > бумага", "Обработка > стекло"]


def test_a_short_word_in_a_list_of_capitals_is_level_with_the_rest():
    labels = ["КИРПИЧ СТРОИТЕЛЬНЫЙ", "ОБОИ (за рулон)", "ЦЕМЕНТ (за 50 кг)", "СТЕКЛО"]
    found = table("\n".join(["||2019", *(f"|{label}|{10 + n},5" for n, label in enumerate(labels))]))
    assert paths(found, "row") == labels


def test_a_bare_table_number_under_the_title_leaves_the_title():
    rows = [
        f"|Number|{fuel}|{keeper}|{n}|{code}|{name}|{100 + n + 10 * i}|{200 + n + 10 * i}"
        for i, (fuel, keeper) in enumerate(
            [("Battery", "Company"), ("Battery", "Private"), ("Hybrid", "Company")]
        )
        for n, (code, name) in enumerate([("E92000001", "England"), ("W92000004", "Wales")], 1)
    ]
    found = facts(
        "\n".join(
            [
                "|!Licensed vehicles [note 1] at the end of the quarter [note 2] by fuel type and keepership",
                "|!Table VEH0132",
                "|This worksheet contains one table.",
                "|Units|Fuel|Keepership|ONS Sort [note 6]|ONS Code [note 6]|Geography|2022 Q2|2022 Q1",
                *rows,
            ]
        )
    )
    name, unit, *_ = found[122]
    assert name.startswith("Licensed vehicles") and "keepership / Hybrid / Company" in name
    assert unit == "number"


def test_a_bold_heading_of_bold_rows_holds_a_bold_heading_of_plain_ones():
    found = table(
        "||2019\n|!Credits\n|!Wages|1.5\n|!Investment income\n|  Direct|2.5\n|  Other|3.5"
        "\n|!Debits\n|!Wages|4.5"
    )
    assert paths(found, "row")[1::2] == ["Credits > Investment income > Direct", "Debits > Wages"]


def test_figures_merged_over_a_heading_and_its_first_row_are_that_row_s():
    found = table("||2019|2020\n|!Gender|46|47\n|Male|^|^\n|Female|45|44")
    assert paths(found, "row") == ["Gender > Male", "Gender > Female"]


def test_years_merged_between_labels_date_the_quarters():
    rows = [
        "|Flats|2014|I квартал|55,7",
        "|^|^|II квартал|56,4",
        "|^|2015|I квартал|58,4",
        "|^|^|II квартал|59,1",
    ]
    assert facts("\n".join(["|Цена, руб.", "||<|<|Все типы", *rows]))[59.1][2] == "2015-Q2"


def test_the_keys_of_a_preamble_that_are_about_the_file_stay_out_of_the_path():
    found = facts(
        "|Theme: Economy\n|Table Title: Consumer prices"
        "\n|Data last updated: 23/07/2025|Check next release date"
        "\n|DEPARTMENT OF STATISTICS\n|\n|Data Series|2023|2024\n|Food|100.5|100.3"
    )
    assert found[100.5][0] == "Consumer prices / Food"


def test_a_count_with_its_share_in_brackets_is_the_count():
    assert [value.number for value in table("||2019|2020\n|Cases|12 (4%)|495 (36.5%)").values] == [12, 495]


def test_unmerged_headers_spread_through_a_tier_that_repeats_one_word():
    found = table(
        "|Geography|Canada|||\n|Gender|Men||Women\n|Age group|15 and over||15 and over"
        "\n|Item|2019|2020|2019|2020\n|Employed|1.5|2.5|3.5|4.5"
    )
    assert paths(found, "column")[3].endswith("Women > 15 and over > 2020")


def test_a_long_corner_of_an_untitled_table_is_its_title():
    found = facts("|Темпы прироста потребительских цен, в процентах|2019|2020\n|Сыр|1,5|2,5\n|Масло|3,5|4,5")
    assert found[1.5][:2] == ("Темпы прироста потребительских цен / Сыр", "%")
    assert not table("|Size of the holding (hectares)|2019|2020\n|0-5|1|2\n|5-10|3|4").titles


def test_among_known_keys_any_other_is_a_key_and_a_legal_notice_is_no_title():
    notice = "Данный материал не подлежит размножению, " + "и обязательна ссылка на источник " * 4
    found = facts(
        f"|{notice}\n|Показатель: Инвестиции\n|Единица измерения: тысяч тенге\n|Код КСП: 161101"
        "\n|Периодичность: Месяц\n|История показателя:\n|Дата обновления:\n|Отрасль|2019|2020\n|Связь|1,5|2,5"
    )
    assert found[1.5][:2] == ("Инвестиции / Связь", "тыс. тенге")


def test_a_head_typed_line_by_line_in_two_scripts_gives_whole_headers():
    found = table(
        "|Region|第一产业|第二产业\n||Primary|Secondary\n||Industry|Industry\n|Anyang|1.5|2.5\n|Hebi|3.5|4.5"
    )
    assert paths(found, "column") == ["Primary Industry", "Secondary Industry"]


def test_letters_in_cells_of_their_own_nest_the_labels_beside_them():
    rows = ["a)|Term", "b)|Scheme", "i)|Short", "ii)|Long", "c)|Notice"]
    found = table("\n".join(["|||2019", *(f"|{row}|{n}.5" for n, row in enumerate(rows))]))
    assert paths(found, "row")[3:] == ["b) Scheme > ii) Long", "c) Notice"]


def test_a_letter_after_a_year_is_a_mark_even_with_no_note():
    assert paths(table("||2018|2019 (a)|2020 (a)(b)\n|Rice|1.5|2.5|3.5"), "column") == [
        "2018",
        "2019",
        "2020",
    ]


def test_a_run_of_dots_of_any_length_is_a_sign():
    found = table("||Direct|Grants\n|Pensions|16|..........\n|Care|..........|..........\n|Food|3|4")
    assert [value.status for value in found.values[:3]] == ["observed", "no_data", "no_data"]


def test_an_unmerged_header_reaches_over_one_in_lower_case_beside_its_own():
    found = table(
        "|Year|Births|Population change\n|||in persons|in %\n|1861|74820|17681|0.70\n|1862|75870|21180|0.84"
    )
    assert paths(found, "column")[1:] == ["Population change > in persons", "Population change > in %"]


def test_a_header_over_a_column_of_flags_heads_the_figures_on_both_sides():
    found = facts(
        "|Budget, 2020\n|||All|||Poor\n|Wages|6678|b|74.9%|838|c|25.8%\n|Rents|931|c|10.4%|273|d|8.4%"
    )
    assert [found[value][:2] for value in (838, 25.8)] == [
        ("Budget / Wages / Poor", ""),
        ("Budget / Wages / Poor", "%"),
    ]


def test_codes_links_and_sentences_around_a_title_stay_out_of_it():
    found = table(
        "|Notes are available in the database:\n|!Outbound tourism|!T20.02.01.12\n|(See www.example.org)"
        "\n||2019|2020\n|Trips|1.5|2.5"
    )
    assert (found.title, found.subtitles) == ("Outbound tourism", ())


def test_a_sign_may_carry_a_letter():
    found = table("||2019|2020\n|Rate|1.5|..t")
    assert (found.values[1].status, found.unread) == ("no_data", 0)


def test_the_first_lines_of_headers_do_not_spread_over_a_bare_neighbour():
    found = table("||Taxable|Municipal\n|Year|Bond|Bond|Total\n|2019|1.5|2.5|4.0\n|2020|3.5|4.5|8.0")
    assert paths(found, "column")[2] == "Total"
    found = table(
        "|||Margin of||Margin of\n|State|Number|Error|Percent|Error\n|Iowa|15|2|3.5|0.5\n|Utah|25|3|4.5|0.6"
    )
    assert paths(found, "column")[2] == "Percent"


def test_a_unit_is_parted_from_the_sentences_and_the_link_after_it():
    found = facts(
        "|!Uninsured\n|(Numbers in thousands. Civilian population. For information, see www.example.org)"
        "\n||2019|2020\n|Men|15|25"
    )
    assert found[15][:2] == ("Uninsured / Men", "thousand")


def test_a_code_numbers_only_the_label_right_after_it():
    found = table(
        "|Code|Name||EU\n|UKC1|Tees Valley|Imports|271\n|||Exports|350\n|UKC2|Kent|Imports|71\n|||Exports|30"
    )
    assert paths(found, "row")[1] == "Tees Valley > Exports"


def test_a_row_with_only_another_unit_repeats_the_label_above():
    found = facts(
        "|Показатели\n|Показатель|Ед. изм.|2019|2020\n|Население|тыс. чел.|45,1|44,0"
        "\n|Оборот|млн руб.|300,1|329,0\n||% к пред. году|101,1|104,0"
    )
    assert found[101.1] == ("Оборот", "% к предыдущему году", "2019", None)


def test_a_line_in_lower_case_heads_the_months_under_it():
    found = facts(
        "|Индексы цен\n|в процентах\n||2019|2020\n|к концу предыдущего месяца\n|январь|101,0|100,4"
        "\n|февраль|100,5|100,3\n|к декабрю предыдущего года\n|январь|101,0|100,4\n|февраль|101,5|100,7"
    )
    assert (found[100.5][1], found[101.5][1]) == (
        "% к концу предыдущего месяца",
        "% к декабрю предыдущего года",
    )


def test_a_label_merged_down_past_a_cut_in_holds_under_it():
    found = table("|Sector|Sex|2019|2020\n||~Young|<|<\n|Rural|Men|1.5|2.5\n|^|~All ages|<|<\n|^|Men|3.5|4.5")
    assert [path(found, value.row) for value in found.values[::2]] == ["Rural > Men"] * 2


def test_of_which_before_a_bold_heading_refers_to_the_heading_above():
    labels = ["!Миграция", "прибыло|17", "выбыло|15", "в том числе:", "!внешняя", "прибыло|7", "выбыло|5"]
    found = table("\n".join(["||2019", *(f"|{label}" for label in labels)]))
    assert paths(found, "row")[2] == "Миграция > внешняя > прибыло"


def test_the_words_that_lead_into_a_table_are_no_part_of_its_name():
    found = facts("|Отгрузка продукции характеризуется следующими данными:\n||2019|2020\n|Молоко, т|1,5|2,5")
    assert found[1.5] == ("Отгрузка продукции / Молоко", "т", "2019", None)


def test_a_part_in_the_head_belongs_to_the_amount_before_it_and_not_to_its_share():
    found = facts(
        "|Инвестиции в 2019 г.\n|млн рублей\n||По полному кругу|В % к итогу|Из них: по крупным|В % к итогу"
        "\n|Здания|204934,1|32,0|19189,5|5,5\n|Машины|186737,2|29,1|150692,9|43,0"
    )
    assert found[19189.5][:2] == ("Инвестиции / Здания / По полному кругу / по крупным", "млн руб.")
    assert found[5.5] == ("Инвестиции / Здания / По полному кругу / по крупным", "% к итогу", "2019", None)


def test_a_head_printed_again_gives_its_comparisons_no_name():
    head = "||Млн рублей|В % к предыдущему периоду"
    found = facts(f"|Оборот\n{head}\n|2018|10,5|101,5\n|2019|11,5|102,5\n|\n{head}\n|2020|12,5|103,5")
    assert found[103.5][0] == "Оборот"


def test_an_unmerged_heading_among_merged_ones_is_a_cut_in_too():
    share = "|!в % к предыдущему году|<|<"
    found = facts(
        f"|Индексы\n||I квартал|II квартал\n|!Добыча|<|<\n{share}\n|2019|101,5|102,5"
        f"\n|!Обработка\n{share}\n|2019|103,5|104,5"
    )
    assert found[103.5] == ("Индексы / Обработка", "% к предыдущему году", "2019-Q1", None)


def test_bare_months_lead_up_to_the_dated_column_beside_them():
    found = facts(
        "|Индексы цен, в процентах\n||К предыдущему месяцу|<|<|Февраль 2018г. к декабрю 2017г."
        "\n|^|декабрь|январь|февраль|^\n|Хлеб|100,6|100,1|99,5|101,8"
    )
    assert [found[value][2] for value in (100.6, 100.1)] == ["2017-12", "2018-01"]


def test_a_ratio_that_recurs_is_of_the_period_before_it():
    found = facts(
        "|Отгрузка в 2020 году\n||Февраль, млн рублей|В % к итогу|Январь-февраль, млн рублей|В % к итогу"
        "\n|Добыча|57112,4|25,7|109479,0|23,2"
    )
    assert [found[value][2:] for value in (25.7, 23.2)] == [("2020-02", None), ("2020-01-01/P2M", None)]


def test_initials_of_the_sexes_are_no_units():
    assert facts("|Жители в 1926 г.\n||м|ж\n|Города|15|16\n|Села|25|26")[15][:2] == (
        "Жители / Города / м",
        "",
    )
    assert facts("|Deaths, 2020\n||M|F|T\n|Infants|15|16|31\n|Adults|25|26|51")[31][3] is None


def test_a_scale_ends_a_remark_in_brackets():
    assert facts("|Cities, 1930\n|(Population in thousands)\n||Old|New\n|Large|15|16")[15][1].startswith(
        "thousand"
    )


def test_a_download_may_abbreviate_year_and_quarter():
    rows = [f"|Iowa|{year}|{n}|{year}.{n}" for year in (1991, 1992) for n in (1, 2, 3, 4)]
    assert facts("\n".join(["|House prices", "|state|yr|qtr|index", *rows]))[1992.3][2] == "1992-Q3"
