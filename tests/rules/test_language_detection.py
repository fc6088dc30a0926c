"""Which language a document's words show, and which packs follow from it."""

import pickle
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import ConfigError
from loader.records.grid import Cell, Grid
from loader.rules.detection import sample
from loader.rules.language import ANY_LANGUAGE
from tests.support.grids import rules

TEXTS = {
    "en": "Milk cows and production by quarter|Average price received|Other cheese",
    "ru": "Поголовье скота в хозяйствах всех категорий|на конец года|коровы|Всего",
    "uk": "Кількість худоби у господарствах усіх категорій|на кінець року|корови",
    "kk": "Мал саны облыстар бойынша|Барлығы|оның ішінде сиыр|мың бас",
    "de": "Viehbestand nach Tierarten|Rinder insgesamt|darunter Milchkühe|Anzahl",
    "fr": "Effectifs du cheptel selon l'espèce|Ensemble|dont vaches laitières",
    "es": "Existencias de ganado según especie|Total|Vacas lecheras|Miles de cabezas",
    "pt": "Efetivo dos rebanhos, segundo a espécie|Total|Vacas ordenhadas|Produção de leite",
}
WITHOUT_PACKS = {
    "it": "Consistenza del bestiame per specie e regione|Totale|valori in migliaia|Anno 2020",
    "pl": "Pogłowie zwierząt gospodarskich według województw|Ogółem|w tym krowy",
    "nl": "Veestapel naar provincie|Totaal rundvee|waarvan melkkoeien|aantal",
    "bg": "Селскостопански животни по области|Общо|брой към края на годината|Източник",
    "ky": "Малдын саны облустар боюнча|Бардыгы|анын ичинде уйлар|миң баш",
    "tg": "Шумораи чорво дар вилоятҳо|Ҳамагӣ|аз ҷумла гов|ҳазор сар",
    "uz": "Чорва моллари сони вилоятлар бўйича|Жами|шу жумладан сигирлар|минг бош",
}
STRANGE = [
    "Ζωικό κεφάλαιο κατά είδος και περιφέρεια|Σύνολο χώρας|αγελάδες γαλακτοπαραγωγής",
    "Idadi ya mifugo kwa aina na mkoa|jumla kuu|ng'ombe wanaokamuliwa maziwa kila siku|mbuzi na kondoo",
    "各地区牲畜饲养情况|单位|万头|地区|大牲畜|年底头数|北京|天津|河北",
]


def detected(text):
    return rules().detect(text.split("|"))


@pytest.mark.parametrize("code", TEXTS)
def test_a_few_labels_tell_the_language(code):
    for text in (TEXTS[code], TEXTS[code].upper()):
        language = detected(text)
        assert (language.codes, language.lacks_pack) == ((code,), False)


def test_only_its_own_packs_apply_and_those_it_borrows():
    packs = {code: detected(text).packs for code, text in TEXTS.items()}
    assert (packs["en"], packs["de"], packs["ru"], packs["uk"]) == (
        ("en",),
        ("de",),
        ("ru", "en"),
        ("uk", "en"),
    )


def test_english_leaves_the_order_of_dates_open():
    assert detected(TEXTS["en"])[1:4] == (False, None, False)
    assert detected(TEXTS["de"])[1:4] == (True, True, True)
    assert detected(TEXTS["ru"])[1:4] == (True, True, False)


@pytest.mark.parametrize("code", ["ru", "uk", "de", "fr"])
def test_the_translation_comes_second(code):
    assert detected(f"{TEXTS['en']}|Number of farms|{TEXTS[code]}").codes == (code, "en")


@pytest.mark.parametrize(("head", "code"), [("Барлығы\nВсего", "kk"), ("Сярэдні ўзровень\nСредний", "be")])
def test_one_translated_head_brings_its_pack(head, code):
    assert code in detected(f"{TEXTS['ru']}|{head}").packs


def test_foreign_names_do_not_change_the_language():
    names = (
        "São Paulo|Rio de Janeiro|Mato Grosso do Sul|Maranhão|Los Angeles|La Paz|DE|AL|Düsseldorf|Côte-d'Or"
    )
    assert detected(f"Population|{names}").codes == ("en",)
    assert detected(f"{TEXTS['ru']}|USD|Q1|Brent|de facto").codes == ("ru",)


@pytest.mark.parametrize("text", ["", "A|B|x1", "Nairobi|Mombasa|Kisumu|Nakuru|Eldoret", "wheat|barley|oats"])
def test_too_few_words_tell_nothing(text):
    assert detected(text) == ANY_LANGUAGE


@pytest.mark.parametrize("code", WITHOUT_PACKS)
def test_a_language_without_packs_is_not_taken_for_its_neighbour(code):
    language = detected(WITHOUT_PACKS[code])
    assert (language.codes, language.lacks_pack) == ((code,), True)


@pytest.mark.parametrize("text", STRANGE)
def test_a_strange_language_lacks_a_pack_unless_it_is_translated(text):
    assert detected(text)[::5] == ((), True)
    assert detected(f"{text}|{TEXTS['en']}")[::5] == (("en",), False)


def test_the_sample_is_bounded_and_reaches_the_end():
    def sheet(number):
        return Grid(str(number), tuple(Cell(row, 0, f"label {number} {row}") for row in range(1000)))

    texts = list(sample([sheet(number) for number in range(100)]))
    assert len(texts) <= 600 and texts[0] == "label 0 0" and int(texts[-1].split()[1]) > 90


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.one_of(st.text(max_size=30), st.sampled_from("|".join(TEXTS.values()).split("|")))))
def test_any_texts_give_at_most_two_languages_whose_packs_apply(texts):
    language = rules().detect(texts)
    assert len(language.codes) <= 2 and set(language.codes) <= set(language.packs)


def test_the_order_of_labels_does_not_matter():
    labels = f"{TEXTS['es']}|{TEXTS['en']}|Number of farms".split("|")
    assert len({rules().detect(random.Random(seed).sample(labels, len(labels))) for seed in range(9)}) == 1


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("german", "unknown language 'german'; did you mean 'de'"),
        ("xx", "use one of de, en, es, fr, kk, pt, ru, uk, or add it"),
        ("", "not one language or two"),
        ("de+en+fr", "not one language or two"),
    ],
)
def test_a_wrong_code_is_refused(typed, message):
    with pytest.raises(ConfigError, match=message):
        rules().named(typed)


def test_narrowed_rules_survive_pickling():
    german = pickle.loads(pickle.dumps(rules().in_language(rules().named("DE"))))
    assert german.periods.is_period("März 2020") and not german.periods.is_period("март 2020")


@pytest.mark.parametrize(
    ("code", "labels"),
    [
        ("kk", ["Халық саны", "адам", "ерлер", "Барлығы", "оның ішінде қалада"]),
        ("ky", ["Калктын саны", "миң адам", "эркектер", "Бардыгы", "анын ичинде"]),
        ("be", ["Колькасць насельніцтва", "чалавек", "мужчыны", "Усяго", "у тым ліку"]),
        ("uz", ["Аҳоли сони", "минг киши", "эркаклар", "Жами", "шу жумладан"]),
        ("tg", ["Шумораи аҳолӣ", "нафар", "мардон", "Ҳамагӣ", "аз ҷумла"]),
    ],
)
def test_a_neighbours_language_beside_russian_is_the_translation(code, labels):
    russian = ["Численность населения", "тыс. человек", "мужчины", "Всего", "в том числе"]
    language = rules().detect(f"{own}\n{twin}" for own, twin in zip(labels, russian, strict=True))
    assert language.codes == ("ru", code)
    is_translation = rules().in_language(language).layout.translation.match
    assert all(map(is_translation, labels))
    assert not any(map(is_translation, [*russian, "товары", "гектары", "вакуум", "горадминистрация"]))


def test_kazakh_with_a_stray_russian_head_is_no_translation():
    language = detected(f"{TEXTS['kk']}|Жыл соңына халық саны|ауылдық жер|Өнім көлемі|За отчетный год, всего")
    assert language.codes[0] == "kk"
    assert not rules().in_language(language).layout.translation.match("Барлығы")
