import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.rules.packs import load_rules
from loader.rules.units.reader import settle

units = load_rules().units

SPELLINGS = {
    "тыс. человек": ["тысяч человек", "тыс.чел.", "Тыс.человек", "(тыс чел)"],
    "млн руб.": ["Млн.рублей", "миллионов рублей", "в млн. руб", "МЛН РУБЛЕЙ"],
    "млн долл. США": ["млн.долларов США"],
    "млн кВт·ч": ["Млн. кВт▪ч", "млн киловатт-часов"],
    "млн т·км": ["миллионов тонно-километров", "млн т-км"],
    "тыс. м2 общей площади": ["тысяч квадратных метров общей площади", "тыс.кв.м общей площади"],
    "тыс. плотных м3": ["тысяч плотных кубических метров", "тыс. плотн. м³"],
    "руб./чел.": ["руб./чел.", "рублей на одного человека"],
    "руб./м2 общей площади": [
        "рублей за 1 кв. метр общей площади",
        "рублей за квадратный метр общей площади",
    ],
    "ц/га убранной площади": ["центнеров с одного гектара убранной площади"],
    "%": ["%", "в процентах", "(процентов)", "Percent", "per cent", "в %"],
    "% к предыдущему году": [
        "(в процентах к предыдущему году)",
        "В % к пред. году",
        "к предыдущему году, в %",
    ],
    "на 10000 человек населения": ["На 10 000 человек населения", "на 10 тыс. человек населения"],
    "тыс.": ["(тысяч)", "тыс"],
    "million metric tons": ["Million Metric Tons", "million tonnes"],
    "million dollars": ["$ millions", "(In millions of dollars)"],
    "thousand short tons": ["(Short tons, thousands)"],
    "million 480-pound bales": ["Million 480-lb. Bales", "(Million 480-Pound Bales)"],
    "bushels/acre": ["bushels/acre", "Bushels per acre"],
    "million GBP": ["£m", "£ million", "(£ millions)", "GBP mn"],
    "thousand GBP": ["£000", "£'000", "£000s", "£k"],
    "billion U.S. dollars": ["US$bn", "USD billion", "billions of US dollars"],
    "million Australian dollars": ["A$m", "AUD million"],
    "crore rupees": ["Rs crore", "(Rs. in crore)", "₹ crore", "Rs. Cr."],
    "lakh metric tons": ["(In Lakh tonnes)"],
    "thousand": ["(000)", "('000s)", "(x 1,000)"],
    "number/km2": ["(No. per Sq. Km)"],
    "2017 ppp dollars": ["(2017 PPP $)"],
    "тыс. руб.": ["т.руб.", "тыс.р.", "тысяча рублей"],
    "млн сомов": ["млн. сомов", "млн сом"],
    "млрд грн": ["млрд. гривен"],
    "руб./кг, литр, десяток": ["(в рублях за килограмм, литр, десяток)"],
    "1997=100": ["(1997 = 100)"],
}


@pytest.mark.parametrize("canonical", SPELLINGS)
def test_a_unit_has_one_spelling(canonical):
    for text in [canonical, *SPELLINGS[canonical]]:
        assert units.is_unit(text), text
        assert str(units.peel(text).unit) == canonical


@pytest.mark.parametrize(
    ("text", "unit", "rest"),
    [
        ("Всего, тыс. человек", "тыс. человек", "Всего,"),
        ("Российская Федерация млрд. рублей", "млрд руб.", "Российская Федерация"),
        ("Сыры,тыс.тонн", "тыс. т", "Сыры,"),
        ("В сопоставимых ценах в % к 2019", "% к 2019", "В сопоставимых ценах"),
        ("Life expectancy (years)", "years", "Life expectancy ( )"),
        ("Canada $ millions", "million dollars", "Canada"),
        ("Innovation projects %", "%", "Innovation projects"),
    ],
)
def test_a_unit_is_peeled_off_a_label(text, unit, rest):
    stated = units.peel(text)
    assert (str(stated.unit), stated.rest) == (unit, rest)


@pytest.mark.parametrize(
    "text",
    [
        "Задолженность по кредитам в рублях",
        "Удобрения (в пересчете на 100% питательных веществ)",
        "города свыше 100 тысяч человек",
        "1 млн. и более",
        "в т.ч. мест в больницах",
        "в возрасте 15-72 лет",
        "Пар и горячая вода",
        "Number of live births",
        "Percentage of the tax from mills",
        "Head of household",
        "1,000 or more",
        "Тыва",
        "Years",
        "Yen",
        "Under $5 million",
        "Сумма",
    ],
)
def test_words_that_only_look_like_units(text):
    assert not units.mentions(text)


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("тыс. т", ("т", 1000, False)),
        ("млрд руб.", ("руб.", 1e9, False)),
        ("% к предыдущему году", ("% к предыдущему году", 1, True)),
        ("тыс. руб./чел.", ("руб./чел.", 1000, True)),
        ("на 1000 человек", ("на 1000 человек", 1, True)),
        ("тыс. условных банок", ("условных банок", 1000, False)),
        ("", ("", 1, False)),
    ],
)
def test_a_canonical_unit_is_taken_apart(unit, expected):
    assert units.measure(unit) == expected


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (["млн", "тыс. человек"], "млн человек"),
        (["человек", "тыс. человек"], "человек"),
        (["к предыдущему году", "в процентах"], "% к предыдущему году"),
        (["тыс.", "%"], "тыс."),
    ],
)
def test_the_nearest_unit_takes_what_it_lacks(stated, expected):
    assert str(settle([units.peel(text).unit for text in stated])) == expected


PIECES = [
    "тыс.",
    "млн",
    "руб.",
    "человек",
    "%",
    "в",
    "к",
    "на",
    "1000",
    "/",
    ",",
    ";",
    "(",
    ")",
    "per",
    "million",
    "of",
    "tons",
    "сыр",
    "2019",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=7).map(" ".join))
def test_a_text_loses_words_only_to_a_unit(text):
    unit, rest = units.peel(text)
    assert rest == text if unit is None else str(unit) and len(rest) < len(text)
