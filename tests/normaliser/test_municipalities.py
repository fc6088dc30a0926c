from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.checks import check_relations
from loader.normaliser import Context, normalise
from loader.writer.load.store import open_store
from loader.writer.load.territories import import_municipalities, resolve_provisional
from tests.support.commands import save_rows, statload
from tests.support.mappings import apply, mapping
from tests.support.normalising import kinds, paths, places, relation, rules, table
from tests.support.relations import batch, query

ROSTOV, KRASNODAR = (Context(rules.territories.resolve(code)) for code in ("60000000", "03000000"))
OKTMO = {
    "60601000": "Азовский муниципальный район",
    "60601410": "Кагальницкое",
    "60602000": "Аксайский муниципальный район",
    "60602101": "Аксайское",
    "60602410": "Кагальницкое",
    "60704000": "город Азов",
    "03703000": "город-курорт Анапа",
}
ROWS = [
    "Всего по области",
    " г. Азов",
    " Азовский",
    "  Кагальницкое",
    "  Самарское",
    " Аксайский",
    " Боковский",
]


def regional(rows, title="Жители", context=ROSTOV, **parts):
    return relation(title, rows=rows, context=context, **parts)


def code(label, context=ROSTOV):
    return regional(["г. Гуково", "Сальский район", label], context=context).facts[-1].territory


@pytest.mark.parametrize(
    "spellings",
    [
        ["Абинский", "Абинский район", "АБИНСКИЙ МУНИЦИПАЛЬНЫЙ РАЙОН", "Абинский р-н", "МО «Абинский район»"],
        ["Ростов-на-Дону", "г.Ростов-на- Дону", "город Ростов на Дону", "городской округ Ростов-на-Дону"],
        ["Зверево", "город Зверево с учетом населенного пункта, входящего в состав городского округа"],
        ["Абинский", "Абинский муниципальный округ", "Абинский м.р.", "Абинский м. р-н", "Абинский м/о"],
        ["Абинский", "Абинский муниц. район", "м.о. Абинский", "МР «Абинский район»", "Абинский рн"],
        ["Абинский", "Абинский район - всего", "Абинский (муниципальный район)", "м.р.Абинский"],
        ["Абинский", "Абинский район Ростовской области", "Город Абинск и Абинский район"],
        ["Кировский", "Кировский внутригородской район", "внутригородской район Кировский"],
        ["муниципальный округ Арбат", "Внутригородское муниципальное образование Арбат", "ВМО Арбат МО"],
        ["Самара", "г.о. Самара", "г.о.Самара", "Г.О. САМАРА", "МО ГО «Самара»", "ГО «Город Самара»"],
        ["Самара", "г.о.г. Самара", "городской округ Самара с внутригородским делением"],
        ["Северск", "ЗАТО Северск", "ЗАТО г. Северск", "Северск (ЗАТО)", "ГО ЗАТО Северск"],
        ["Анапа", "г.-к. Анапа", "МО город-курорт Анапа"],
        ["Улан-Удэ", "г. Улан - Удэ"],
        ["Выльгортское сельское поселение", "СП «Выльгортское»", "Выльгортское с/п"],
        ["Мостовский", "Мостовской"],
        ["Кущёвский", "Кущев-ский"],
        ["Каменск-Шахтинский", "г. Каменск-Шахтинский"],
    ],
)
def test_spellings_share_a_code(spellings):
    (only,) = set(map(code, spellings))
    assert only.startswith("60000000-")


def test_namesakes_stay_apart_and_the_recipe_is_fixed():
    labels = ["г. Азов", "Азовский", "Азовский городской округ", "Азовское сельское поселение"]
    assert len({*map(code, labels), code("Азовский", KRASNODAR)}) == 5
    assert code("Азовский") == "60000000-D1D74C571"


@given(st.text("абвгклмнор", min_size=3, max_size=9), st.sampled_from(["{}", "{} район", "{} Р-Н"]))
def test_any_district_keeps_its_key_in_capitals_and_in_a_title(stem, form):
    names, word = rules.municipalities, f"Ж{stem}ск"
    (titled,) = names.in_title(f"Жители {word}ого района")
    assert names.read(form.format(f"{word}ий").upper())[:3] == titled.name[:3]


def test_headings_give_the_kind_and_leave_the_path():
    rows = ["Городские округа:", " Батайск", " Шахты", " Волжский", "Муниципальные районы:", " Азовский"]
    found = regional(rows)
    assert places(found) == ["г. Батайск", "г. Шахты", "Волжский", "Азовский район"]
    assert [each.kind for each in found.territories][2] == "provisional town"
    assert (set(paths(found)), kinds(found)) == ({"Жители"}, [])


def test_enough_names_that_look_like_towns_need_no_heading():
    towns = ["Ростов-на-Дону", "Азов", "Батайск", "Волгодонск", "Донецк", "Новочеркасск", "Шахты"]
    assert places(regional(towns)) == [f"г. {town}" for town in towns]


def test_columns_are_towns_if_the_title_names_one():
    found = regional(["Врачи"], "Удельный вес г. ТУЛЫ и других городов", columns=["Тула", "Шахты"])
    assert places(found) == ["г. Тула", "г. Шахты"]


@pytest.mark.parametrize(
    "rows",
    [
        ["Всего по области", " Крупный рогатый скот", " Свиньи", " Овцы", " Птица"],
        ["Всего по области", " Легковые", " Грузовые", " Автобусы"],
        ["Всего по области", " Английский", " Немецкий", " Французский"],
        ["Русский", "Татарский", "Башкирский", "Чувашский", "Удмуртский", "Марийский"],
        ["Железнодорожный", "Морской", "Автомобильный", "Пассажирский"],
        ["Города:", " Мужчины", " Женщины", " Пенсионеры"],
        ["Выпуск", "Отпуск", "Виноград"],
    ],
)
def test_indicators_are_not_municipalities(rows):
    found = regional(rows, "Наличие по муниципальным районам")
    assert (found.territories, set(places(found))) == ((), {"Ростовская область"})


def test_indicators_under_and_across_districts_stay_in_the_path():
    rows = ["Азовский район:", " Свиньи", " Овцы", "Сальский район:", " Свиньи", " Овцы"]
    found = regional(rows, columns=["Легковые"])
    assert places(found) == ["Азовский район"] * 2 + ["Сальский район"] * 2
    assert paths(found)[0] == "Жители / Свиньи / Легковые"


def test_a_remainder_in_the_list_has_no_territory():
    found = regional(["Всего по области", " г. Азов", " Азовский", " Сальский", " Прочие"])
    assert (places(found)[-1], kinds(found)) == (None, ["unknown-territory"])


def test_the_centre_of_a_district_does_not_take_its_figures():
    found = regional(["Сальский район:", " г. Сальск", "Целинский район:", " п. Целина"])
    assert places(found) == ["Сальский район", "Целинский район"]


def test_settlements_belong_to_the_district_before_them_under_a_known_region():
    rows = ["Абай облысы", " Абай ауданы", " Ақтау а.", " Біржан сал ауданы", " Ақтау а."]
    found = relation("Жители", rows=rows)
    region, first, village, second, namesake = (fact.territory for fact in found.facts)
    assert [each.rpartition("-")[0] for each in (first, village, namesake)] == [region, first, second]


def test_towns_beside_several_regions_are_the_countrys():
    found = regional(["г. Москва", "г. Казань", "Тульская область", "г. Омск"])
    assert [(t.name, t.memberships[0].parent) for t in found.territories] == [
        ("г. Казань", "RU"),
        ("г. Омск", "RU"),
    ]


@pytest.mark.parametrize(
    ("title", "place", "path"),
    [
        ("Жители Азовского района", "Азовский район", "Жители"),
        ("Ввод жилья по г. Таганрог", "г. Таганрог", "Ввод жилья"),
        (
            "Бюджет муниципального образования Аксайское городское поселение",
            "Аксайское городское поселение",
            "Бюджет",
        ),
        ("Жители без учета г. Таганрога", "Ростовская область", "Жители без учета г. Таганрога"),
        ("Итоги 2020 г. Население", "Ростовская область", "Итоги Население"),
    ],
)
def test_the_title_may_be_about_one(title, place, path):
    found = regional(["мужчины"], title)
    assert (places(found), paths(found)) == ([place], [f"{path} / мужчины"])


@pytest.mark.parametrize(
    ("book", "expected"),
    [("Районы\nРостовской области", "г. Азов"), ("Ростовская область\nКраснодарский край", None), ("", None)],
)
def test_the_cover_gives_the_region_if_it_names_one(book, expected):
    assert places(relation("Жители", rows=ROWS, book=book))[1] == expected


def load(db, found):
    with open_store(db) as store:
        store.save_territories(rules.territories.all())
        store.write(batch("a", found))


def classify(db, names):
    with open_store(db) as store:
        store.save_territories(rules.territories.all())
        with store.transaction("write") as connection:
            import_municipalities(connection, names)
            return resolve_provisional(connection, rules)


def codes(db):
    return [code for (code,) in query(db, "SELECT territory_code FROM observations ORDER BY value")]


def test_the_order_of_load_and_import_does_not_matter(new_db):
    found, first, second = regional(ROWS), new_db(), new_db()
    load(first, found)
    assert classify(first, OKTMO) == (4, 2, {})
    classify(second, OKTMO)
    load(second, found)
    everything = "SELECT * FROM observations ORDER BY value"
    assert query(first, everything) == query(second, everything)
    unlisted = [found.facts[row].territory for row in (4, 6)]
    listed = ["60000000", "60704000", "60601000", "60601410", "60602000"]
    assert codes(first) == [*listed[:4], unlisted[0], listed[4], unlisted[1]]


def test_a_doubt_stays_provisional_until_an_alias_settles_it(db, tmp_path):
    found = regional(["Кагальницкое сельское поселение"])
    classify(db, {code: name for code, name in OKTMO.items() if code != "60602410"})
    load(db, found)
    assert codes(db) == ["60601410"]
    assert list(classify(db, OKTMO).doubts) == codes(db) == [found.facts[0].territory]
    load(db, found)
    assert "60601410 or 60602410" in query(db, "SELECT message FROM findings WHERE kind LIKE 'ambig%'")[0][0]
    apply(db, mapping(tmp_path, "aliases: [{name: Кагальницкое, within: 60000000, to: 60602410}]"))
    assert codes(db) == ["60602410"]
    apply(db, mapping(tmp_path, "aliases: []"))
    assert codes(db) == [found.facts[0].territory]


def test_the_commands_resolve_without_reading_again(tmp_path):
    rows = [["Жители"], [None, 2019, 2020], ["Всего по краю", 5, 7], ["г. Анапа", 2, 3], ["Абинский", 3, 4]]
    document, db = save_rows(tmp_path / "a.xlsx", rows), f"sqlite:///{tmp_path / 'a.db'}"
    statload("load", document, "--territory", "Краснодарский край", "--db", db, cwd=tmp_path)
    document.unlink()
    (tmp_path / "o.csv").write_text("03 703 000;1;- город-курорт Анапа;\n", "utf-8")
    said = statload("territories", "import", "o.csv", "--db", db, cwd=tmp_path).stdout
    assert "1 resolved, 1 not found, 0 ambiguous" in said
    assert codes(db)[0] == "03703000"


def checked(*columns):
    """Each column is an indicator: the region's figure, then its three parts'."""
    rows = ["Всего по области", " г. Азов", " Азовский", " Сальский"]
    one = table("Скот в 2020 году", [f"вид {n}" for n in range(len(columns))], rows, under=["голов"])
    figures = [figure for row in zip(*columns, strict=True) for figure in row]
    values = [v._replace(number=float(n), text=str(n)) for v, n in zip(one.values, figures, strict=True)]
    return check_relations(normalise([replace(one, values=tuple(values))], rules, ROSTOV), rules)


def test_municipalities_are_checked_against_their_region():
    sound = [(600, 100, 200, 300)] * 3
    (finding,) = checked(*sound, (600, 100, 290, 300))
    assert "the municipalities of Ростовская область" in finding.message
    undistributed, average = (700, 100, 200, 300), (200, 190, 200, 210)
    assert checked(*sound, undistributed, average) == checked((600, 100, 290, 300)) == []


def test_a_heading_nested_under_the_last_town_still_heads_the_districts():
    rows = ["городские округа:", "Волгодонск", "Шахты", " муниципальные районы:", "Азовский", "Волгодонской"]
    assert places(regional(rows)) == ["г. Волгодонск", "г. Шахты", "Азовский район", "Волгодонской район"]


def test_the_document_outvotes_a_heading_and_spells_out_a_name():
    clear = table("Жители", rows=["Районы:", " Азовский", " Матвеево-Курганский"])
    headless = table("Школы", rows=["Городские округа:", " Батайск", " Шахты", " Азовский", " М.-Курганский"])
    found = normalise([clear, clear, headless], rules, ROSTOV)[2]
    assert places(found)[2:] == ["Азовский район", "Матвеево-Курганский район"]


@pytest.mark.parametrize("town", ["г. Сочи", " г. Сочи"])
def test_a_town_is_not_its_okrug_when_both_are_printed(town):
    okrug, inner = (fact.territory for fact in regional(["Городской округ Сочи", town]).facts)
    assert (okrug, inner.rpartition("-")[0]) == (code("г. Сочи"), okrug)


@pytest.mark.parametrize(
    ("own", "label", "expected"),
    [
        ("Брестская область", "Пинский р-н", "Пинский район"),
        ("Акмолинская область", "Кокшетау г.а.", "г. Кокшетау"),
        ("Акмолинская область", "район Биржан Сал", "район Биржан Сал"),
        ("Чуйская область", "Ак-Бешимский айылный аймак", "Ак-Бешимский айылный аймак"),
        ("Одеська область", "м. Ізмаїл", "м. Ізмаїл"),
        ("Одеська область", "Кам’янська сільська громада", "Кам’янська сільська громада"),
        ("Ставропольский край", "Шпаковский мун. округ", "Шпаковский район"),
    ],
)
def test_the_forms_of_other_offices(own, label, expected):
    found = regional([label], context=Context(rules.territories.resolve(own)))
    assert [each.name for each in found.territories if each.code == found.facts[0].territory] == [expected]
