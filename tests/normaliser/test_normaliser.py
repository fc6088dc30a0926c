import pytest

from loader.normaliser import Context, normalise
from loader.records.table import Note
from loader.rules.packs import load_rules
from tests.support.normalising import (
    REGIONS,
    TULA,
    kinds,
    paths,
    periods,
    places,
    relation,
    rules,
    table,
    units,
)


@pytest.mark.parametrize(
    ("title", "path"),
    [
        ("8.1. ВАЛОВОЙ СБОР ЗЕРНА (в весе после доработки)", "Валовой сбор зерна (в весе после доработки)"),
        ("ВВП И ДОХОДЫ по ОКВЭД2 в 2000-2016 гг.", "ВВП и доходы по ОКВЭД2"),
        ("ВКЛАДЫ В СБЕРБАНКЕ РОССИИ", "Вклады в Сбербанке России"),
        ("2. ТРУД", "Труд"),
        ("Прирост, убыль (-) зданий-всего", "Прирост, убыль (-) зданий"),
        ("Ввод жилья по субъектам Российской Федерации (продолжение)", "Ввод жилья"),
        ("Численность населения Тульской области на 1 января 2020 года", "Численность населения"),
        ("Доходы бюджетов субъектов Российской Федерации", "Доходы бюджетов субъектов Российской Федерации"),
        ("Фонды (на конец года; млн руб.) - всего", "Фонды"),
        ("Организации, представив-ших отчет", "Организации, представивших отчет"),
        (
            "Жилищно-коммунальные услуги, теле- и радиосвязь",
            "Жилищно-коммунальные услуги, теле- и радиосвязь",
        ),
        ("Объем ВВП, млрд рублей / GDP, bln rubles", "Объем ВВП"),
        ("Table 3. Honey Production - Continued", "Honey Production"),
        ("TABLE 4. Port calls by vessel type: 2007", "Port calls by vessel type"),
        ("Pupils, by county. October 1st 2006. Final figures", "Pupils, by county. Final figures"),
    ],
)
def test_a_title_becomes_a_plain_step(title, path):
    assert paths(relation(title)) == [path]


def test_the_path_runs_from_titles_through_rows_to_columns():
    found = relation(
        ["1. НАСЕЛЕНИЕ", "1.1. Население"],
        ["2020", " Всего", " из них женщины"],
        ["Всего", " в том числе:", "  1. городское"],
        under=["(оценка на конец года; тысяч человек)"],
    )
    root = "Население / оценка"
    assert paths(found) == [root, f"{root} / женщины", f"{root} / городское", f"{root} / городское / женщины"]
    assert set(units(found)) == {"тыс. человек"}
    assert set(periods(found)) == {"2020-12-31"}


def test_a_path_is_never_empty():
    assert paths(relation([], place="Лист1")) == ["Лист1"]


def test_a_word_is_mended_when_the_document_has_it_whole():
    assert paths(relation("Сбор картофеля", rows=["сбор карто-феля ранний"])) == [
        "Сбор картофеля / сбор картофеля ранний"
    ]


def test_a_series_keeps_its_code_across_editions():
    old = relation("8.1. ОБОРОТ в 2011-2019 гг.", ["2019 в % к 2018"])
    new = relation("9.1. Оборот в 2011-2020 гг.", ["2020 г. в процентах к 2019 г."])
    assert old.leaves == new.leaves
    assert units(new) == ["% к предыдущему году"]


def test_a_base_printed_under_its_preposition_is_not_the_period():
    columns = ["Октябрь 2017 г. в % к", " октябрю 2016 г.", " сентябрю 2017 г.", " предыдущему кварталу"]
    found = relation("Оборот", columns)
    assert (set(periods(found)), set(paths(found))) == ({"2017-10"}, {"Оборот"})
    assert units(found) == [
        "% к соответствующему месяцу предыдущего года",
        "% к предыдущему месяцу",
        "% к предыдущему кварталу",
    ]


def test_a_fixed_base_is_one_series():
    assert units(relation("Индекс", ["2011", "2012"], under=["в % к 2010"])) == ["% к 2010"] * 2


def test_a_territory_keeps_its_unit_to_itself():
    rows = ["Российская Федерация, млн т", *(f" {name}" for name in REGIONS[:2])]
    found = relation("Сбор", ["2020", "2020 в % к 2019"], rows, under=["тысяч тонн"])
    assert units(found)[::2] == ["млн т", "тыс. т", "тыс. т"]
    assert set(units(found)[1::2]) == {"% к предыдущему году"}


def test_parts_inherit_a_unit_and_a_multiplier_finds_its_base():
    rows = ["Ткани, млн м2", " льняные", "Занятые, тыс."]
    assert units(relation("Итоги", rows=rows, under=["человек"])) == ["млн м2", "млн м2", "тыс. человек"]


def test_a_unit_column_gives_even_an_unlisted_unit():
    found = relation("Итоги", ["2020", "темп роста, %"], ["Обои", " !тыс. усл. кусков"])
    assert units(found) == ["тыс. условных кусков", "%"]


@pytest.mark.parametrize("remark", ["1995 г. - млрд руб.", "до 1998 г. – млрд руб."])
def test_a_unit_changes_with_the_year(remark):
    found = relation("Доходы", ["1995", "2005"], under=[f"(млн руб.; {remark})"])
    assert (units(found), periods(found)) == (["млрд руб.", "млн руб."], ["1995", "2005"])
    assert set(paths(found)) == {"Доходы"}


def test_a_rate_is_in_the_path_and_in_the_unit():
    found = relation(["Число коек", "На 10 000 человек населения"], under=["(коек)"])
    assert paths(found) == ["Число коек / На 10 000 человек населения"]
    assert units(found) == ["коек на 10000 человек населения"]


def test_a_rate_does_not_inherit_thousands():
    found = relation("Врачи", rows=["Всего, тыс. человек", " на 10 000 жителей"])
    assert units(found) == ["тыс. человек", "на 10000 жителей"]


def test_the_unit_of_classes_is_not_the_unit_of_values():
    found = relation("Аспиранты", rows=["в возрасте, лет:", " 20-24", " 25-29"], under=["человек"])
    assert (paths(found)[0], units(found)[0]) == ("Аспиранты / в возрасте, лет / 20-24", "человек")


def test_classes_of_size_lend_no_unit_to_a_count():
    found = relation("Число городов", rows=["с числом жителей, тыс. человек:", " до 3", " 3 - 4,9"])
    assert units(found) == ["", ""]


def test_a_continuation_with_a_part_is_measured_as_the_whole():
    whole = table("Долг", ["2020", " март"], under=["На конец месяца, млн рублей"])
    part = table(["Долг", "В том числе просроченный"], ["2020", " март"])
    found = normalise([whole, part], rules, Context())[1]
    assert (paths(found), units(found), periods(found)) == (
        ["Долг / просроченный"],
        ["млн руб."],
        ["2020-03-31"],
    )


def test_time_comes_from_several_places():
    assert periods(relation("Ввод", ["Год", "Кварталы", " I", " II"], ["2019"])) == [
        "2019",
        "2019-Q1",
        "2019-Q2",
    ]
    assert periods(relation("Ввод", ["март"], stub_head="2018 год")) == ["2018-03"]
    assert periods(relation("Ввод", ["квартиры"], place="2017")) == ["2017"]
    context = Context(period=rules.periods.parse("2016"))
    assert periods(relation("Ввод", ["март", "2015"], context=context)) == ["2016-03", "2015"]


def test_a_misspelt_month_is_not_the_whole_year():
    found = relation("Индекс", ["2020", " август", " сенртябрь", " октябрь"])
    assert (periods(found), kinds(found)) == (["2020-08", "2020-09", "2020-10"], ["inferred-period"])


def test_a_month_under_a_marketing_year_is_a_name():
    found = relation("Wheat", ["2024/25 Proj.", " Jun", " Jul"])
    assert paths(found) == ["Wheat / Proj. / Jun", "Wheat / Proj. / Jul"]
    assert set(periods(found)) == {"2024-07-01/P1Y"}


def test_the_deepest_territory_wins():
    found = relation("Жители", rows=["Центральный федеральный округ", " Тульская область", "  в городах"])
    assert places(found) == ["Центральный федеральный округ", "Тульская область", "Тульская область"]
    assert paths(found) == ["Жители", "Жители", "Жители / в городах"]


def test_origin_by_destination_keeps_the_column_in_the_path():
    found = relation("Переезды в 2020 году", REGIONS[:2], REGIONS[2:])
    assert places(found) == [REGIONS[2]] * 2
    assert paths(found) == [f"Переезды / {name}" for name in REGIONS[:2]]


@pytest.mark.parametrize("total", ["Всего", "Продукт по обследованным субъектам - всего", "Продукт регионов"])
def test_a_total_atop_territories_is_their_parent(total):
    context = (
        Context(rules.territories.resolve("Центральный федеральный округ")) if "регионов" in total else None
    )
    members = [each.name for each in rules.territories.parts_of("RU-FD-CENTRAL")]
    found = relation("Продукт", rows=[total, *members], context=context)
    assert places(found)[0] == "Центральный федеральный округ"
    assert set(paths(found)) == {"Продукт"}


def test_a_subtotal_of_territories_is_not_the_whole():
    found = relation("Жители", rows=["Области", *(f" {name}" for name in REGIONS)], context=Context(TULA))
    assert (places(found), paths(found)[:2]) == ([None, *REGIONS], ["Жители / Области", "Жители"])


def test_an_unknown_territory_gets_none_and_a_finding():
    found = relation("Жители", rows=["Лесной район", "Речной район", "Заречье"])
    assert places(found) == [None, None, None]
    assert paths(found) == ["Жители / Лесной район", "Жители / Речной район", "Жители / Заречье"]
    assert found.leaves[-1].unknown_territory == "Заречье"
    assert kinds(found) == ["unknown-territory"] * 3


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Жители", TULA.name),
        ("Жители Курской области", "Курская область"),
        ("Расходы Пенсионного фонда Российской Федерации", TULA.name),
        ("Жители Зареченского района Тульской области", "Зареченский район"),
    ],
)
def test_the_title_and_then_the_report_give_the_territory(title, expected):
    assert places(relation(title, rows=["мужчины"], context=Context(TULA))) == [expected]


def test_a_document_about_one_territory_lends_it():
    national, plain = (
        table("Жители", rows=["Российская Федерация", *REGIONS]),
        table("Школы", rows=["сельские"]),
    )
    assert places(normalise([national, plain], rules, Context())[1]) == ["Российская Федерация"]
    assert places(normalise([national, plain, plain], rules, Context())[1]) == [None]


def test_what_is_missing_is_one_finding_for_the_table():
    found = relation("Школы", ["сельские", "городские"], ["малые", "большие"])
    assert kinds(found) == ["no-period", "no-territory"]
    assert all(f.message.startswith("4 values") and f.cell == "C1" for f in found.findings)


def test_stripped_words_return_when_cells_would_collapse():
    found = relation("Сбор", rows=["1. Прочие", "2. Прочие", "3. Рожь"], context=Context(TULA))
    assert (paths(found), kinds(found)) == (["Сбор / 1. Прочие", "Сбор / 2. Прочие", "Сбор / Рожь"], [])


def test_codes_tell_like_rows_apart():
    found = relation("Сбор", rows=["Прочие", " #01", "Прочие", " #02", "Рожь", " #03"])
    assert paths(found) == ["Сбор / Прочие / 01", "Сбор / Прочие / 02", "Сбор / Рожь"]


def test_a_clash_that_remains_is_a_finding():
    assert kinds(relation("Сбор", ["2020", "2020"])) == ["clash"]
    tables = [table("Сбор"), table("Сбор"), table("Сбор", start=5)]
    assert [kinds(found) for found in normalise(tables, rules, Context())] == [[], [], ["clash"]]


def test_an_ignore_rule_drops_and_counts(tmp_path):
    pack = tmp_path / "pack.yaml"
    pack.write_text("ignore:\n  ranks: '^место'\n", encoding="utf-8")
    source = table("Сбор", ["Место в стране", " 2019", " 2020", "2020"], REGIONS, ignored={"hidden": 1})
    found = normalise([source], load_rules([pack]), Context())[0]
    assert (found.ignored, [fact.cell for fact in found.facts]) == (
        {"ranks": 6, "hidden": 1},
        ["C3", "C6", "C9"],
    )


def test_notes_follow_their_marks():
    notes = (Note("1", "title"), Note("2", "year"), Note("3", "district"), Note("", "all"))
    rows = ["Центральный федеральный округ^3", " Тульская область^9"]
    found = relation("Сбор^1", ["2019^2", "2020"], rows, notes=notes)
    assert found.table_notes == (0, 3)
    assert [fact.notes for fact in found.facts] == [(1, 2), (2,), (1, 2), (2,)]
    assert [(f.kind, f.severity) for f in found.findings] == [("missing-note", "info")]


def test_a_table_without_values_has_no_relation():
    assert normalise([table("Содержание", rows=[])], rules, Context()) == []
