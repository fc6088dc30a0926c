import pickle
from collections import Counter
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import ConfigError
from loader.rules import load_rules

GAZETTEER = load_rules().territories


def code(territory):
    return territory and territory.code


@pytest.mark.parametrize(
    ("expected", "labels"),
    [
        (
            "RU",
            [
                "Российская Федеpация",
                "РОССИЯ",
                "Всего по Российской Федерации",
                "РФ - всего",
                "в целом по России",
            ],
        ),
        ("RU", ["Российская Федерация / Russian Federation", "Россия\nRussia"]),
        ("RU-FD-NORTHWEST", ["Северо-Западный ФО", "СЗФО", "Северо - Западный фед. округ"]),
        ("RU-FD-SOUTH", ["Южный федеральный округ (с 29.07.2016)", "Южный ф.о."]),
        (
            "14000000",
            ["Белгородская обл.", "область Белгородская", "1. Белгородская область", "Belgorod Oblast"],
        ),
        ("18000000", ["Волго-градская область", "Волгоград-\nская область", "Волгоградская область......"]),
        ("54000000", ["Орловская область"]),
        (
            "45000000",
            ["г.Москва", "Москва", "Москва г.", "город федерального значения Москва", "гор. Москва"],
        ),
        ("45000000", ["Город Москва столица Российской Федерации город федерального значения"]),
        (
            "40000000",
            ["г. Санкт Петербург", "г.С.-Петербург", "Город Санкт-Петербург город федерального значения"],
        ),
        ("79000000", ["Республика Адыгея (Адыгея)", "Респ. Адыгея", "Адыгея"]),
        ("98000000", ["Республика Саха(Якутия)", "Республика Саха", "Якутия"]),
        ("97000000", ["Чувашская Республика – Чувашия", "Чувашская Респ."]),
        ("90000000", ["Республика Северная Осетия_Алания", "Респ. Сев. Осетия-Алания", "РСО-Алания"]),
        ("93000000", ["Республика Тува"]),
        ("32000000", ["Кемеровская область - Кузбасс", "Кемеровская область (Кузбасс)"]),
        ("76000000", ["Читинская область"]),
        ("99000000", ["Еврейская авт.область", "Еврейская АО", "Еврейская а.о.", "Еврейская авт. обл."]),
        ("11800000", ["в том числе Ненецкий авт.округ", "Ненецкий автономный округ (Архангельская область)"]),
        ("71800000", ["в т.ч.: Ханты-Мансийский АО-Югра", "Ханты Мансийский авт. округ", "ХМАО"]),
        ("71900000", ["Ямало-Hенецкий автономный округ"]),
        ("11000000", ["Архангельская область", "Архангельская область (включая Ненецкий АО)"]),
        ("11001000", ["Архангельская область без авт. округа", "Архангельская обл. (без АО)"]),
        ("11001000", ["Архангельская область (без данных по Ненецкому автономному округу)"]),
        ("11001000", ["Архангельская область (кроме Ненецкого автономного округа)"]),
        (
            "71001000",
            ["Тюменская область без авт.округов", "Тюменская область (без учета автономных округов)"],
        ),
        (
            "71001000",
            ["Тюменская область (кроме Ханты-Мансийского авт. округа-Югры и Ямало-Ненецкого авт. округа)"],
        ),
        ("04100000", ["Таймырский (Долгано-Ненецкий) АО"]),
        ("US", ["U.S.", "United States, total", "Total U.S.", "USA"]),
        ("US-WV", ["West Virginia"]),
        ("US-GA", ["State of Georgia", "Georgia State"]),
        ("US-DC", ["Washington, D.C.", "Washington DC"]),
        ("KZ-75", ["Алматы қаласы", "г. Алматы"]),
        ("KZ-19", ["Алматинская область", "Алматы облысы"]),
        ("BY-MA", ["Могилёвская область"]),
        ("BY-HM", ["г.Минск"]),
        (None, ["", "Всего", "Георгия", "Georgia", "Washington", "Алтай", "Алматы", "Московская", "Минский"]),
        (None, ["Ленинградский район", "Крымский район", "Ростовская", "Белгородкая область", "Кома", "IN"]),
        (None, ["Российская Федерация, млн т", "Россия, %", "Россия 2020", "г. Москва и Московская область"]),
        (None, ["Центральный федеральный округ (без г. Москвы)", "Тюменская область без ХМАО"]),
    ],
)
def test_a_whole_label_names_a_territory(expected, labels):
    assert {label: code(GAZETTEER.find(label)) for label in labels} == dict.fromkeys(labels, expected)


@pytest.mark.parametrize(
    ("text", "expected", "rest"),
    [
        ("Ввод жилья по Республике Коми в 2020 году", "87000000", "Ввод жилья в 2020 году"),
        ("Число школ в Ростовской области", "60000000", "Число школ"),
        ("ЦЕНЫ В КРАСНОДАРСКОМ КРАЕ, рублей", "03000000", "ЦЕНЫ, рублей"),
        ("Цены по г. Санкт-Петербургу за год", "40000000", "Цены за год"),
        ("Цены в городе Москве", "45000000", "Цены"),
        ("Цены в Республике Саха (Якутия) за год", "98000000", "Цены за год"),
        ("Цены по Ханты-Мансийскому автономному округу - Югре", "71800000", "Цены"),
        ("Цены в Еврейской автономной области", "99000000", "Цены"),
        ("Цены в Южном федеральном округе", "RU-FD-SOUTH", "Цены"),
        ("Объём работ (по Республике Крым)", "35000000", "Объём работ"),
        ("Всего по Российской Федерации", "RU", ""),
        ("Российская Федерация, млн т", "RU", "млн т"),
        ("Урожай, Тульская область, тонн", "70000000", "Урожай, тонн"),
        ("Экспорт Ростовской области в Казахстан", "60000000", None),
        ("Цены в Ростовской области, долларов США", "60000000", "Цены, долларов США"),
        ("Цены в Центральном федеральном округе", "RU-FD-CENTRAL", "Цены"),
        ("Бюджет Пенсионного фонда Российской Федерации", "RU", None),
        ("Доходы субъектов Российской Федерации", "RU", None),
        ("Население города Минской области", "BY-MI", None),
        ("U.S. Wheat Supply and Use", "US", "Wheat Supply and Use"),
        ("Farms in the United States, 2010", "US", "Farms, 2010"),
        ("Farms in New Mexico by size", "US-NM", "Farms by size"),
        ("Jobs in Texas counties", "US-TX", None),
        ("Ohio's farms", "US-OH", None),
    ],
)
def test_a_territory_is_peeled_from_a_longer_text(text, expected, rest):
    territory, left = GAZETTEER.peel(text)
    assert (code(territory), left) == (expected, text if rest is None else rest)


@pytest.mark.parametrize(
    "text",
    [
        "World and U.S. Supply and Use",
        "Цены в Москве и Московской области",
        "Тульская область, Калужская область",
        "Данные без учета сведений по Республике Крым",
        "Центральный федеральный округ без г. Москвы",
        "Цены в России (без учета Республики Крым и г. Севастополя)",
        "За пределы России",
        "Из-за пределов России",
        "Прибыло из России",
        "В другие регионы России",
        "ИНВЕСТИЦИИ В РОССИЙСКУЮ ФЕДЕРАЦИЮ",
        "Прибыло в Краснодарский край",
        "Место, занимаемое в Российской Федерации",
        "в % к среднему по России",
        "миллионов долларов США",
        "млн долл. США",
        "Million U.S. dollars",
        "US$ per ton",
        "Exports to the United States",
        "Kansas City",
        "Southern California",
        "Farms in Georgia",
        "Contact us",
        "Деятельность в области связи",
        "Минский тракторный завод",
    ],
)
def test_a_text_that_is_not_about_one_territory_tells_none(text):
    assert GAZETTEER.peel(text) == (None, text)


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["Florida", "Georgia", "Washington", "Total"], ["US-FL", "US-GA", "US-WA", None]),
        (["Armenia", "Georgia", "Russia", "United States"], ["AM", "GE", "RU", "US"]),
        (["New York", "Chicago", "Washington", "Boston"], [None] * 4),
        (["Adams", "Delaware", "Franklin", "Knox", "Washington"], [None, "US-DE", None, None, None]),
        (["AL", "AK", "AZ", "US"], ["US-AL", "US-AK", "US-AZ", "US"]),
        (["Georgia"], [None]),
        (["Алтай", "Алтайский край", "Тыва"], ["84000000", "01000000", "93000000"]),
        (["Алтай", "Тыва", "Хакасия"], [None, "93000000", "95000000"]),
        (["Брянская", "Курская", "Московская"], ["15000000", "38000000", "46000000"]),
        (["Абинский", "Крымский", "Приморский", "Северский"], [None] * 4),
        (["Абай", "Алматы", "Алматы қаласы"], ["KZ-10", "KZ-19", "KZ-75"]),
        (["Акмолинская", "Алматинская", "Алматы"], ["KZ-11", "KZ-19", "KZ-75"]),
        (["Ақтөбе", "Ақтөбе қаласы", "Астана қаласы"], ["KZ-15", None, "KZ-71"]),
    ],
)
def test_company_settles_ambiguous_names(labels, expected):
    assert [code(territory) for territory in GAZETTEER.find_among(labels)] == expected


def test_own_totals():
    labels = [
        "Всего по краю",
        "Итого по области:",
        "По республике",
        "Statewide",
        "Всего",
        "По области знаний",
    ]
    assert [label for label in labels if GAZETTEER.is_own_total(label)] == labels[:4]


def test_unknown_territories_are_told_by_their_form():
    places = [
        "Абинский район",
        "Заречная область",
        "г. Анапа",
        "Городской округ Химки",
        "Cook County",
        "Абай ауданы",
    ]
    others = ["Деятельность в области связи", "Городское население", "Всего", "2019 г.", "Школы, район"]
    assert [label for label in places + others if GAZETTEER.looks_like_territory(label)] == places


@pytest.mark.parametrize("given", ["03000000", "ru-kda", "краснодарский край", "Краснодарский"])
def test_a_user_may_give_a_name_or_a_code(given):
    assert GAZETTEER.resolve(given).name == "Краснодарский край"


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("Краснадарский край", "did you mean 'Краснодарский край'"),
        ("Алтай", "01000000 .* or 84000000"),
        ("", "unknown"),
    ],
)
def test_a_wrong_name_gets_a_suggestion(given, message):
    with pytest.raises(ConfigError, match=message):
        GAZETTEER.resolve(given)


def members(day):
    return Counter(
        member.parent
        for territory in GAZETTEER.all()
        for member in territory.memberships
        if (member.since or date.min) <= day <= (member.until or date.max)
    )


@pytest.mark.parametrize(
    ("day", "sizes"),
    [
        (date(2010, 1, 18), {"SOUTH": 13, "CAUCASUS": 0, "CRIMEA": 0, "CENTRAL": 18, "VOLGA": 14}),
        (date(2010, 1, 19), {"SOUTH": 6, "CAUCASUS": 7, "NORTHWEST": 10, "URAL": 4}),
        (date(2016, 7, 27), {"SOUTH": 6, "CRIMEA": 2}),
        (date(2016, 7, 28), {"SOUTH": 8, "CRIMEA": 0, "SIBERIA": 12, "FAREAST": 9}),
        (date(2018, 11, 3), {"SIBERIA": 10, "FAREAST": 11}),
    ],
)
def test_federal_districts_change_their_members(day, sizes):
    assert {name: members(day)[f"RU-FD-{name}"] for name in sizes} == sizes


def test_every_shipped_territory_is_found_by_its_name_and_has_its_own_iso_code():
    territories = GAZETTEER.all()
    ambiguous = [t.code for t in territories if GAZETTEER.find(t.name) != t]
    assert ambiguous == ["US-GA", "US-NY", "US-WA", "GE", "GG", "JE", "JO", "RE", "TD"]
    assert max(Counter(t.iso for t in territories if t.iso).values()) == 1
    assert members(date(2024, 1, 1))["US"] == 51


def test_every_unambiguous_name_is_peeled_from_before_a_unit():
    sure = [t for t in GAZETTEER.all() if GAZETTEER.find(t.name)]
    assert [t.name for t in sure if GAZETTEER.peel(f"{t.name}, тонн") != (t, "тонн")] == []


def test_the_gazetteer_survives_pickling():
    assert pickle.loads(pickle.dumps(GAZETTEER)).find("Тверская обл.").code == "28000000"


PIECES = [
    "по",
    "в",
    "Россия",
    "Коми",
    "Республике",
    "г.",
    "U.S.",
    "без",
    "(",
    ")",
    ",",
    "-",
    " ",
    "İ",
    "1",
    "ё",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES)), st.sampled_from(["", " "]))
def test_peeling_only_ever_removes_text(pieces, glue):
    text = glue.join(pieces)
    territory, rest = GAZETTEER.peel(text)
    assert rest == text or (territory and sum(map(str.isalpha, rest)) < sum(map(str.isalpha, text)))
