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
