"""Lists of places in any country: known members, new ones, namesakes, totals and scope."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.errors import ConfigError
from loader.normaliser import explain_value, normalise
from loader.pipeline.settings import report_context
from loader.records.table import Aside
from loader.rules.territories.atlas.keys import key_of
from loader.rules.territories.municipalities import split_code
from tests.support.normalising import paths, rules, table


def read(*tables, own=None):
    return normalise(tables, rules, report_context(rules, own))


def listed(rows, own=None, title="Residents", **parts):
    return read(table(title, rows=rows, **parts), own=own)[0]


def codes(found):
    return [fact.territory for fact in found.facts]


def shown(found):
    """A known territory by its code, and a provisional one as "name < parent"."""
    made = {each.code: each for each in found.territories if each.kind.startswith("provisional ")}

    def show(code):
        if code not in made:
            return code
        return " < ".join([made[code].name, *(show(link.parent) for link in made[code].memberships)])

    return list(map(show, codes(found)))


def doubts(found):
    return [fact.doubt for fact in found.facts]


@pytest.mark.parametrize(
    ("own", "rows", "expected"),
    [
        ("New Zealand", ["Northland", "Waikato", "Total New Zealand"], ["NZ-NTL", "NZ-WKO", "NZ"]),
        ("France", ["Ain", "Dordogne", "Martinique", "Tarn"], ["FR-01", "FR-24", "FR-972", "FR-81"]),
        ("Україна", ["Україна", " Київська", " Запорізька", " м.Київ"], ["UA", "UA-32", "UA-23", "UA-30"]),
        ("Украина", ["Одесская область", "Херсонская область"], ["UA-51", "UA-65"]),
        ("Киргизия", ["Ошская область", "Чуйская область", "г. Ош"], ["KG-O", "KG-C", "KG-GO"]),
        ("Brasil", ["Região Norte", " Acre", " Pará"], ["BR-REG-N", "BR-AC", "BR-PA"]),
        ("Sweden", ["01 Stockholm county", "23 Jämtlands län"], ["SE-AB", "SE-Z"]),
        ("Germany", ["BAYERN", "Lower Saxony", "Thuringen"], ["DE-BY", "DE-NI", "DE-TH"]),
        (
            "UK",
            ["Great Britain", "Wales", "North East", "London"],
            ["GB-GBN", "GB-WLS", "GB-E12000001", "GB-E12000007"],
        ),
        (
            "US",
            ["Northeast", "Midwest", "South", "West", " Pacific"],
            [*(f"US-REG-{n}" for n in "1234"), "US-DIV-9"],
        ),
        ("Mexico", ["Mexico", "Jalisco", "México", "Sonora"], ["MX", "MX-JAL", "MX-MEX", "MX-SON"]),
        (
            None,
            ["Georgia", "Tbilisi", "Imereti", "Guria", "Kakheti"],
            ["GE", "GE-TB", "GE-IM", "GE-GU", "GE-KA"],
        ),
        (
            None,
            ["Южный округ", "Сибирский округ", "Уральский округ"],
            ["RU-FD-SOUTH", "RU-FD-SIBERIA", "RU-FD-URAL"],
        ),
        (None, ["Chile", "Peru", "Congo, Dem. Rep.", "Egypt, Arab Rep."], ["CL", "PE", "CD", "EG"]),
    ],
)
def test_known_members(own, rows, expected):
    found = listed(rows, own)
    assert (codes(found), set(paths(found)), set(doubts(found))) == (expected, {"Residents"}, {None})


@pytest.mark.parametrize(
    "evidence",
    [{"stub_head": "Name of district"}, {"title": "Residents by district"}],
)
def test_a_head_or_a_title_makes_a_list_of_unknown_names(evidence):
    found = listed(["Odisha", "Balasore", "Bhadrak", "Cuttack", "Others"], "Odisha", **evidence)
    assert shown(found) == ["IN-OD", "Balasore < IN-OD", "Bhadrak < IN-OD", "Cuttack < IN-OD", None]
    assert set(doubts(found)) == {None}


def test_a_close_choice_is_a_doubt():
    found = listed(["Balasore", "Bhadrak", "Cuttack"], "India", "Residents by district")
    assert set(doubts(found)) == {"the label may not be a place"}
    assert [each.kind for each in found.findings] == ["doubtful-territory"]


@pytest.mark.parametrize(
    ("rows", "parts"),
    [
        (["Wheat", "Barley", "Lentils"], {"title": "Output by region"}),
        (["Toyota", "Nissan", "Volvo"], {}),
        (["Male", "Female", "Under 18"], {"stub_head": "Area and sex"}),
        (["School District", "Finance Division"], {}),
        (["Reading", "Writing", "Science"], {"title": "Reading scores"}),
    ],
)
def test_other_things_stay_in_the_path(rows, parts):
    found = listed(rows, "United Kingdom", **parts)
    assert set(codes(found)) == {"GB"}
    assert [path.rpartition(" / ")[2] for path in paths(found)] == rows


def test_what_recurs_under_each_place_is_its_breakdown():
    found = listed(["Ohio", " Quinoa", " Spelt", "Iowa", " Quinoa", " Spelt"], "US", stub_head="State")
    assert codes(found) == ["US-OH"] * 3 + ["US-IA"] * 3


@pytest.mark.parametrize(
    ("own", "rows", "expected"),
    [
        ("Victoria, Australia", ["Toorak", "Vermont", "Kew", "Mitcham"], "Vermont < AU-VIC"),
        ("US", ["Ohio", " Delaware", " Adams", " Knox", " Licking"], "Delaware < US-OH"),
        ("Kenya", ["Kwale", " Kwale", " Kinango", " Matuga"], "Kwale < KE-19"),
        ("Ireland", ["Cork County", "Cork City", "Clare", "Sligo"], "Cork City < IE"),
        (
            "Казахстан",
            ["Астана", "Костанай", "Алматы", "Шымкент", "Уральск", "Тараз", "Семей", "Актау", "Рудный"],
            "г. Костанай < KZ",
        ),
    ],
)
def test_namesakes_are_settled_by_their_company(own, rows, expected):
    assert shown(listed(rows, own, stub_head="Town"))[1] == expected


def test_without_indents_places_follow_their_region():
    rows = ["Ohio", "Adams County", "Knox County", "Iowa", "Adams County", "Linn County"]
    assert shown(listed(rows, "US"))[1::3] == ["Adams County < US-OH", "Adams County < US-IA"]


def test_a_stray_word_in_a_list_of_places_is_no_place_elsewhere():
    councils = table("Claims", rows=["Leeds", "Bradford", "Kirklees", "Claimants"])
    assert codes(read(councils, table("Cases", rows=["Claimants"]), own="UK")[1]) == ["GB"]


def test_a_town_named_after_a_country_makes_no_partners_of_its_list():
    found = listed(["Cabixi", "Costa Rica", "Cacoal", "Ariquemes"], "Brazil", stub_head="Municipality")
    assert shown(found)[:2] == ["Cabixi < BR", "Costa Rica < BR"]


def test_new_places_take_the_documents_country_only_if_it_has_no_other():
    regions = table("Sheep", rows=["Northland", "Waikato", "Otago", "Southland"])
    towns, abroad = (
        table("Cows", rows=["Gore", "Timaru"], stub_head="Town"),
        table("Pigs in Canada", rows=["sows"]),
    )
    assert shown(read(regions, towns)[1]) == ["Gore < NZ", "Timaru < NZ"]
    assert codes(read(regions, towns, abroad)[1]) == [None, None]


def test_a_label_may_give_its_parent():
    found = listed(["Adams County, Ohio", "Austin, TX"], "US", stub_head="Geography")
    assert shown(found) == ["Adams County < US-OH", "Austin < US-TX"]


def test_a_city_does_not_hold_the_towns_listed_after_it():
    found = listed(["Москва", "Белгород", "Брянск", "Иваново", "Курск"], "Россия")
    assert shown(found)[:2] == ["45000000", "г. Белгород < RU"]


def test_the_total_of_some_countries_is_nobodys():
    assert codes(listed(["Euro area", "Belgium", "Ireland", "Spain", "Total"], "Ireland"))[-1] is None


def test_a_code_beside_a_name_tells_namesakes_apart_and_stays_out_of_the_path():
    rows = ["Bonito", " #2602306", "Bonito", " #5002209", "Altinho (2600807)"]
    found = listed(rows, "Brazil", stub_head="Municipality")
    assert (len(set(codes(found))), set(paths(found))) == (3, {"Residents"})
    assert {each.iso for each in found.territories} == {"2602306", "5002209", "2600807"}


def in_columns(heads, rows, own):
    """Each row is the labels of its stub's columns."""
    lines = [" " * n + text + ":" * (n + 1 < len(row)) for row in rows for n, text in enumerate(row)]
    one, depth, headers = table("Residents", rows=lines), {None: -1}, []
    for h in one.headers:
        depth[h.id] = depth[h.parent] + 1
        headers.append(
            h._replace(dimension=heads[depth[h.id]], text=h.text.rstrip(":")) if h.axis == "row" else h
        )
    return read(replace(one, headers=tuple(headers)), own=own)[0]


def test_a_later_column_may_say_where_a_place_lies():
    rows = [("г. Казань", "Республика Татарстан"), ("г. Москва", "г. Москва"), ("г. Омск", "Омская область")]
    found = in_columns(["Город", "Субъект"], rows, "RU")
    assert shown(found) == ["г. Казань < 92000000", "45000000", "г. Омск < 52000000"]
    rows = [
        ("Adams", "Ohio"),
        ("Baker", "Oregon"),
        ("Clark", "Ohio"),
        ("Washington", "Oregon"),
        ("Yates", "Texas"),
    ]
    found = in_columns(["County", "State"], rows, "US")
    assert shown(found)[2:4] == ["Clark < US-OH", "Washington < US-OR"]


def test_a_later_column_of_unknown_districts_holds_the_villages():
    rows = [
        ("с. Ольгино", "Азовский район"),
        ("с. Пешково", "Азовский район"),
        ("с. Бараники", "Сальский район"),
    ]
    found = in_columns(["Населенный пункт", "Район"], rows, "Ростовская область")
    assert shown(found)[2] == "с. Бараники < Сальский район < 60000000"


def test_a_later_column_may_translate_the_places():
    rows = [(name, name) for name in ("Angola", "Canada", "Ghana", "Kenya", "Mali")]
    found = in_columns(["Country", "Pays"], [*rows, ("Germany", "Allemagne"), ("Spain", "Espagne")], None)
    assert codes(found)[-2:] == ["DE", "ES"]
    assert {leaf.path for leaf in found.leaves} == {("Residents",)}


def test_a_numbered_region_is_a_place_and_no_heading():
    for rows in (["Region I", "Region II", "Region III"], ["District 1", "District 2", "District 10"]):
        assert shown(listed(rows, "Ohio", stub_head="Region")) == [f"{name} < US-OH" for name in rows]


def test_a_county_before_other_words_is_no_place():
    assert (
        codes(listed(["State Prisons", "County Jails", "County Regional Facilities"], "Ohio"))
        == ["US-OH"] * 3
    )


def test_a_known_region_with_a_name_like_a_head_stays_itself():
    assert (
        codes(listed(["A & N Islands", "Chandigarh", "Goa", "Kerala", "Bundelkhand"], "India"))[0] == "IN-AN"
    )


def test_a_bare_name_over_every_table_is_the_county_that_a_column_speaks_of():
    def report(columns):
        tables = [table(topic, columns, ["Men", "Women"]) for topic in ("Asthma", "Smoking", "Obesity")]
        tables = [replace(t, titles=(t.titles[0]._replace(text="Sumter"), *t.titles)) for t in tables]
        return read(*tables, own="Florida")[0]

    found = report(["County rate, 2020"])
    assert set(shown(found)) == {"Sumter County < US-FL"}
    assert set(doubts(found)) == {"the territory is a guess"}
    assert shown(report(["County rate, 2020", "State rate, 2020"]))[:2] == ["Sumter County < US-FL", "US-FL"]
    assert set(codes(report(["Rate, 2020"]))) == {"US-FL"}


def test_the_address_in_a_long_label_is_not_its_territory():
    label = "Взнос в уставный капитал акционерного общества на перевооружение двух цехов, г. Москва"
    found = listed(["Бюджетные инвестиции", label], "RU")
    assert codes(found) == ["RU", "RU"]
    assert found.leaves[1].path[-1] == label


def test_a_later_column_may_give_the_kind_of_each_place():
    rows = [(name, "Country") for name in ("Wales", "Scotland", "England")]
    rows += [(name, "Region") for name in ("London", "East Midlands", "South West")]
    found = in_columns(["Name", "Geography"], rows, "UK")
    assert codes(found)[:4] == ["GB-WLS", "GB-SCT", "GB-ENG", "GB-E12000007"]
    assert {leaf.path for leaf in found.leaves} == {("Residents",)}


def test_countries_of_residence_under_a_region_stay_in_the_path():
    rows = ["Омская область", " Армения", " Беларусь", " Россия"]
    found = listed(rows, "RU", title="Приезжие по стране постоянного проживания")
    assert set(codes(found)) == {"52000000"}


def test_the_letters_of_a_region_beside_a_name_give_its_parent():
    towns = [("Bonito", "MS"), ("Jardim", "MS"), ("Bonito", "PE"), ("Olinda", "PE")]
    rows = [line for name, state in towns for line in (name, f" #{state}")]
    found = listed(rows, "Brazil", stub_head="Municipality")
    assert shown(found) == [f"{name} < BR-{state}" for name, state in towns]


def test_a_label_may_name_its_parent():
    rows = ["г. Кировск (Мурманская область)", "г. Кировск Ленинградской области", "пгт имени Свердлова"]
    assert shown(listed(rows, "RU"))[:2] == ["г. Кировск < 47000000", "г. Кировск < 41000000"]
    found = listed(["г. Пенза", "Ленинский район г. Пензы", "Бековский район"], "Пензенская область")
    assert shown(found)[1] == "Ленинский район < г. Пенза < 56000000"


def test_a_settlement_is_not_put_in_the_one_before_it():
    rows = ["Бийский район", " Лесной сельсовет", "  Первомайский сельсовет"]
    assert shown(listed(rows, "Алтайский край"))[2] == "Первомайский сельсовет < Бийский район < 01000000"


@pytest.mark.parametrize(
    ("own", "rows", "expected"),
    [
        (
            "KZ",
            ["Akmolinskaya", "Aktubinskaya", "West Kazakhstan", "Shimkent city"],
            "KZ-11 KZ-15 KZ-27 KZ-79",
        ),
        (
            "RU",
            ["Belgorodskaya oblast", "Bryanskaya oblast", "Kurskaya", "Tverskaja"],
            "14000000 15000000 38000000 28000000",
        ),
        ("Sri Lanka", ["Colombo", "Kegalle", "Moneragala", "Kandy"], "LK-11 LK-92 LK-82 LK-21"),
    ],
)
def test_a_list_of_regions_may_be_romanised_otherwise(own, rows, expected):
    assert codes(listed(rows, own)) == expected.split()


def test_a_near_name_among_unknown_ones_is_not_the_region():
    found = listed(["Kegalle", "Warakapola", "Mawanella", "Rambukkana"], "Sri Lanka", stub_head="Town")
    assert shown(found)[0] == "Kegalle < LK"


def test_global_is_the_world_only_of_what_the_world_has():
    assert codes(listed(["Global", "China", "India", "Brazil"]))[0] == "WORLD"
    assert codes(listed(["Global crude oil production", "Global Fund grants"])) == ["WORLD", None]


def test_a_column_of_a_long_download_is_one_list():
    one = table("Residents", rows=["Male:", " Leeds", "Female:", " Tyneside", "Other:", " Bradford"])
    headers = [
        h._replace(dimension="Sex" if h.parent is None else "Geography") if h.axis == "row" else h
        for h in one.headers
    ]
    (found,) = read(replace(one, headers=tuple(headers)), own="UK")
    assert shown(found) == ["GB-LDS", "Tyneside < GB", "GB-BRD"]


def with_figures(rows, figures, own=None):
    one = table("Ввод жилья", rows=rows)
    values = [value._replace(number=float(n)) for value, n in zip(one.values, figures, strict=True)]
    return read(replace(one, values=tuple(values)), own=own)[0]


@pytest.mark.parametrize("own", [None, "Россия"])
def test_the_total_of_some_regions_is_not_the_country(own):
    rows = ["Курская область", "Томская область", "Амурская область", "Итого"]
    assert codes(with_figures(rows, [1, 2, 3, 6], own))[-1] is None
    assert codes(with_figures(rows, [1, 2, 3, 90], own))[-1] == "RU"
    assert codes(with_figures([*rows[:3], "Прочие", "Итого"], [1, 2, 3, 4, 10], own))[-1] == "RU"


@pytest.mark.parametrize(
    ("title", "rows", "expected"),
    [
        ("Life expectancy", ["France", "Japan", "Norway"], ["FR", "JP", "NO"]),
        ("Exports of goods, selected countries", ["France", "Japan", "Norway"], ["FR", "JP", "NO"]),
        ("Exports of goods", ["Total", "France", "Japan"], ["NO"] * 3),
        ("Residents by country of birth", ["Norway", "France", "Japan"], ["NO"] * 3),
    ],
)
def test_a_comparison_has_territories_and_trade_has_partners(title, rows, expected):
    assert codes(listed(rows, "Norway", title)) == expected


@pytest.mark.parametrize(
    ("own", "title", "expected", "path"),
    [
        ("UK", "Households in Scotland", "GB-SCT", "Households"),
        ("UK", "Households, Yorkshire and The Humber", "GB-E12000003", "Households"),
        ("UK", "Households outside Scotland", "GB", "Households outside Scotland"),
        ("Scotland", "Households, Scotland", "GB-SCT", "Households"),
        ("Florida", "Households in Lake County", "Lake County < US-FL", "Households"),
        ("Киргизия", "Жители Чуйской области", "KG-C", "Жители"),
        ("Australia", "Households, Vermont", "AU", "Households, Vermont"),
    ],
)
def test_the_title_may_name_a_part(own, title, expected, path):
    found = listed(["owners"], own, title)
    assert (shown(found), paths(found)) == ([expected], [f"{path} / owners"])


@pytest.mark.parametrize(
    ("own", "sheets", "expected"),
    [
        ("Россия", ["Содержание", "Курская область", "Томская область"], ["RU", "38000000", "69000000"]),
        ("Brasil", ["Brasil", "AC", "AM", "Notas"], ["BR", "BR-AC", "BR-AM", "BR"]),
        ("UK", ["North_East", "South_West", "Wales"], ["GB-E12000001", "GB-E12000009", "GB-WLS"]),
        ("Norway", ["China", "Japan", "Chile"], ["NO"] * 3),
    ],
)
def test_a_sheet_for_each_region(own, sheets, expected):
    found = read(*(table("Residents", rows=["owners"], place=sheet) for sheet in sheets), own=own)
    assert [codes(each)[0] for each in found] == expected


def test_a_key_and_its_value_give_the_territory():
    asides = (Aside("Tyneside", "pair", "sheet", "1", "B2", key="Geography"),)
    found = listed(["owners"], "UK", asides=asides)
    assert (shown(found), paths(found)) == (["Tyneside < GB"], ["Residents / owners"])


def test_a_cover_is_only_a_guess_and_a_city_there_is_the_printers():
    found = listed(["owners"], book="Статистический ежегодник\nКурская область\nМосква")
    assert (codes(found), doubts(found)) == (["38000000"], ["the territory is a guess"])
    assert doubts(listed(["owners"], "Курская область", book="Курская область")) == [None]


@pytest.mark.parametrize(
    ("own", "book", "expected"),
    [
        ("Scotland", "", "GB-SCT"),
        ("de-by", "", "DE-BY"),
        ("Deutschland", "", "DE"),
        ("Great Britain", "", "GB-GBN"),
        ("Punjab, Pakistan", "", "PK-PB"),
        ("Punjab", "Government of India", "IN-PB"),
        ("Выборгский район, Ленинградская область", "", "Выборгский район < 41000000"),
        ("Выборг, Выборгский район, Ленинградская обл.", "", "г. Выборг < Выборгский район < 41000000"),
        ("Гатчинский муниципальный район", "Ленинградская область", "Гатчинский район < 41000000"),
        ("Выборг", "", "г. Выборг"),
        ("Chandel, Manipur", "", "Chandel < IN-MN"),
    ],
)
def test_a_user_may_name_any_territory(own, book, expected):
    assert shown(listed(["owners"], own, book=book)) == [expected]


def test_the_reports_own_district_is_the_one_that_its_region_lists():
    own = listed(["owners"], "Лужский муниципальный район, Ленинградская область")
    assert codes(own)[0] == codes(listed(["Лужский район"], "Ленинградская область"))[0]


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ("Scotlnd", "did you mean 'Scotland'"),
        ("Masachusets", "did you mean 'Massachusetts'"),
        ("Татарстн", "did you mean 'Татарстан'"),
        ("Ленинградкая облость", "did you mean 'Ленинградская область'"),
        ("Выборг, Ленинградская облсть", "did you mean 'Ленинградская область'"),
        ("Bayrn, Germany", "did you mean 'Bayern'"),
        ("Georgia", "ambiguous"),
        ("99999999", "unknown territory"),
        (",", "unknown territory"),
    ],
)
def test_a_typo_is_no_new_territory(own, message):
    with pytest.raises(ConfigError, match=message):
        report_context(rules, own)


@pytest.mark.parametrize(
    ("code", "language", "name"),
    [
        ("RU", "en", "Russian Federation"),
        ("KZ-15", "ru", "Актюбинская область"),
        ("BY-HR", "be", "Гродзенская вобласць"),
        ("DE", "fr", "Allemagne"),
        ("DE-BY", "en", "Bavaria"),
        ("UA-32", "ru", "Киевская область"),
        ("US-TX", "ru", "Техас"),
        ("23000000", "uk", "Запорожская область"),
        ("RU-FD-URAL", "xx", "Уральский федеральный округ"),
    ],
)
def test_names_in_a_language(code, language, name):
    assert rules.territories.name_in(rules.territories.by_code(code), language) == name


def test_the_evidence_is_explained():
    one = table("Residents", rows=["Balasore", "Bhadrak"], stub_head="District")
    reasons = explain_value([one], rules, report_context(rules, "Odisha"), "1", "C1")
    (reason,) = (each for each in reasons if each.subject == "territory")
    assert (reason.verdict, reason.runner_up) == ("Balasore", "things")
    assert reason.evidence[:2] == ("the header 'Balasore'", "head names places (+4.0)")


NAMES = st.text("bcdfghklmn", min_size=2, max_size=4).map(lambda stem: f"Q{stem}ä")


@given(NAMES, st.sampled_from(["{} County", "Province of {}", "{}", " {}  län"]))
def test_spellings_of_a_name_share_a_key(name, form):
    assert key_of(form.format(name).upper().replace("Ä", "A", 1)).core == key_of(name).core


@given(
    NAMES, st.sampled_from(["01", "E06000001", "DE21"]), st.sampled_from(["{c} {n}", "{c}: {n}", "{n} ({c})"])
)
def test_any_code_comes_off_a_name(name, code, form):
    assert split_code(form.format(c=code, n=name)) == (code, name)
