"""What the statistical offices of each language print."""

from functools import cache

import pytest
from babel import Locale

from loader.resources import shipped
from loader.rules.library import Library
from loader.yamlfile import read_data
from tests.support.grids import rules

FULL = ["uk", "de", "fr", "es", "pt"]


@cache
def in_language(code):
    return rules().in_language(rules().named(code))


def period(code, text):
    reader = in_language(code).periods
    found = reader.resolve([reader.peel(text).time])
    return found and found.code


@pytest.mark.parametrize("code", [*FULL, "en", "ru"])
def test_the_months_are_those_of_cldr(code):
    months = Locale(code).months
    for names in (
        months[use][width] for use in ("format", "stand-alone") for width in ("wide", "abbreviated")
    ):
        assert [period(code, f"{names[n]} 2020") for n in names] == [f"2020-{n:02}" for n in names]


def test_the_number_symbols_are_those_of_cldr():
    for code, language in Library([]).languages.items():
        symbols = Locale(code).number_symbols["latn"]
        if language.decimal_comma is not None:
            said = language.decimal_comma, language.grouping_point
            assert said == (symbols["decimal"] == ",", symbols["group"] == "."), code


@pytest.mark.parametrize("code", FULL)
def test_a_language_has_the_keys_that_english_and_russian_both_have(code):
    def keys(folder):
        files = (shipped("mappings") / "languages" / folder).glob("*.yaml")
        packs = (read_data(file) for file in files if file.stem in ("layout", "periods", "units", "headers"))
        return {f"{name}.{key}" for pack in packs for name, section in pack.items() for key in section}

    needless = {
        "units.modifiers",
        "units.wording",
        "fillers.localities",
        "fillers.institutions",
        "fillers.names",
    }
    assert {key for key in keys("en") & keys("ru") - needless if not key.startswith("signs")} <= keys(code)


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("de", "Stand: 31. Dezember 2020", "2020-12-31"),
        ("de", "Erwerbstätige 2019 nach Ländern", "2019"),
        ("de", "Jahresende 2020", "2020-12-31"),
        ("de", "3. Vierteljahr 2020", "2020-Q3"),
        ("de", "Januar bis September 2020", "2020-01-01/P9M"),
        ("de", "Schuljahr 2019/20", "2019-08-01/P1Y"),
        ("de", "in Preisen von 2015", None),
        ("fr", "Population au 1ᵉʳ janvier 2020", "2020-01-01"),
        ("fr", "4e trimestre 2019", "2019-Q4"),
        ("fr", "2020-T1", "2020-Q1"),
        ("fr", "fin 2019", "2019-12-31"),
        ("fr", "base 100 en 2015", None),
        ("es", "Población a 1 de enero de 2021", "2021-01-01"),
        ("es", "2021T2", "2021-Q2"),
        ("es", "Primer semestre de 2020", "2020-S1"),
        ("es", "a precios de 2013", None),
        ("pt", "1º de julho de 2020", "2020-07-01"),
        ("pt", "4.º Trimestre de 2020", "2020-Q4"),
        ("pt", "dez/19", "2019-12"),
        ("pt", "Rio de Janeiro 2020", "2020"),
        ("uk", "на 1 січня 2020 року", "2020-01-01"),
        ("uk", "у січні–червні 2017 року", "2017-S1"),
        ("uk", "ІІІ квартал 2020 р.", "2020-Q3"),
        ("uk", "2019/20 н.р.", "2019-09-01/P1Y"),
        ("uk", "у цінах 2016 року", None),
    ],
)
def test_periods(code, text, expected):
    assert period(code, text) == expected


@pytest.mark.parametrize(
    ("code", "text", "unit", "factor"),
    [
        ("de", "in 1 000", "Tausend", 1e3),
        ("de", "Umsatz, Mill. €", "Mio. EUR", 1e6),
        ("de", "Fläche in km²", "km2", 1),
        ("fr", "Superficie en hectares", "hectares", 1),
        ("de", "TEUR", "Tausend EUR", 1e3),
        ("de", "EUR je Einwohner", "EUR/Einwohner", 1),
        ("fr", "en milliards d'euros", "milliards euros", 1e9),
        ("fr", "Ventes (en M€)", "millions euros", 1e6),
        ("fr", "en % du PIB", "% du PIB", 1),
        ("es", "Unidades: Miles Personas", "mil personas", 1e3),
        ("es", "Miles de millones de pesos", "mil millones pesos", 1e9),
        ("es", "Tasa por 1.000 habitantes", "por 1000 habitantes", 1),
        ("pt", "Valor (1 000 R$)", "mil R$", 1e3),
        ("pt", "R$ 1.000", "mil R$", 1e3),
        ("pt", "R$ bilhões", "bilhões R$", 1e9),
        ("uk", "(тис.осіб)", "тис. осіб", 1e3),
        ("uk", "ц з 1 га", "ц/га", 1),
    ],
)
def test_units_and_their_scale_once_stored(code, text, unit, factor):
    assert str(in_language(code).units.peel(text).unit) == unit
    assert rules().measure(unit).multiplier == factor


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("de", "18 bis unter 25 Jahre"),
        ("de", "1 000 Einwohner und mehr"),
        ("de", "Anzahl der Betriebe"),
        ("de", "St. Gallen"),
        ("fr", "75 ans ou plus"),
        ("fr", "zone euro"),
        ("es", "Personas ocupadas"),
        ("es", "Mar del Plata"),
        ("pt", "Unidades da Federação"),
        ("pt", "Rio de Janeiro"),
        ("uk", "м. Київ"),
    ],
)
def test_a_name_gives_no_unit_or_period(code, text):
    assert not in_language(code).units.mentions(text) and not in_language(code).periods.mentions(text)


def test_a_sign_means_what_its_language_says():
    signs = [in_language(code).layout.sign(sign) for code, sign in (("de", "."), ("fr", "///"), ("pt", "X"))]
    assert signs == ["no_data", "not_applicable", "withheld"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2022 жыл", "2022"),
        ("2022 жылғы 1 қаңтарға", "2022-01-01"),
        ("2023 жылғы қаңтар-наурыздағы өнім көлемі", "2023-Q1"),
        ("2021 ж. IV тоқсан", "2021-Q4"),
        ("2022 жылғы бірінші жартыжылдық", "2022-S1"),
        ("2023 жылғы қаңтар 2022 жылғы желтоқсанға пайызбен", "2023-01"),
    ],
)
def test_kazakh_puts_the_year_first(text, expected):
    assert period("kk", text) == expected
