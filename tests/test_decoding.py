import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.decoding import decode

RUSSIAN = [
    "Всего",
    "итого",
    "ИТОГО",
    "год",
    "тыс. руб.",
    "name: Москва",
    "Численность населения",
    "ВВОД ЖИЛЬЯ",
]


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8-r"],
)
def test_short_russian_text(encoding):
    assert [decode(text.encode(encoding)) for text in RUSSIAN] == RUSSIAN


@pytest.mark.parametrize(
    "text",
    [
        "Côte d’Ivoire",
        "São Tomé",
        "Zürich",
        "2010–2015",
        "£ 5",
        "“Total”",
        "km²",
        "Québec",
        "5 €",
        "Doña Ana",
        "Año",
        "Bogotá",
        "Åland",
        "Île-de-France",
    ],
)
def test_western_text(text):
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r"])
def test_ruled_tables_with_few_words(encoding):
    text = f"┌{'─' * 40}┬──┐\r\n│ Год │ 12 │\r\n╞{'═' * 40}╪══╡\r\n"
    assert decode(text.encode(encoding)) == text


def test_one_bad_byte_does_not_change_the_encoding():
    assert (
        decode("Численность населения на конец года".encode()[:-1])
        == "Численность населения на конец год\ufffd"
    )


def test_big_endian_mark_and_empty_file():
    assert decode(codecs.BOM_UTF16_BE + "Год".encode("utf-16-be")) == "Год"
    assert decode(b"") == ""


@settings(derandomize=True, deadline=None)
@given(st.text(st.characters(codec="utf-8", min_codepoint=32, exclude_characters="\ufeff")))
def test_utf8_is_always_read_as_utf8(text):
    assert decode(text.encode()) == text


EAST_ASIAN = {
    "gbk": "地区,年末人口,出生率\n北京市,2189,6.98\n天津市,1387,5.99\n河北省,7464,8.16\n",
    "big5": "地區,年底人口,出生率\n臺北市,2602,7.2\n新北市,4030,6.4\n高雄市,2765,6.8\n",
    "shift_jis": "都道府県,総人口,出生率\n北海道,5224,5.7\n青森県,1237,5.5\n岩手県,1210,5.6\n",
    "euc_jp": "都道府県,人口のうち男,出生率\n北海道,5224,5.7\n青森県,1237,5.5\n岩手県,1210,5.6\n",
    "euc_kr": "행정구역,총인구,출생률\n서울특별시,9586,5.0\n부산광역시,3349,4.5\n",
}


@pytest.mark.parametrize("encoding", EAST_ASIAN)
def test_east_asian_code_pages(encoding):
    assert decode(EAST_ASIAN[encoding].encode(encoding)) == EAST_ASIAN[encoding]
