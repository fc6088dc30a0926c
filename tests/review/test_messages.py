"""Findings, which are stored in English, in Russian."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.review.language import catalogue
from loader.review.messages import translated

BLANK = re.compile(r"\{(\w+)\}")


@pytest.mark.parametrize(
    ("message", "russian"),
    [
        (
            "Сбор: всего; т, 2020: the territories of Саха (Якутия) (C5 to C8) add up to 141, "
            "but the total is 110,9; C6 (74,2) is the likeliest to be wrong",
            "Сбор: всего; т, 2020: территории в составе «Саха (Якутия)» (C5–C8) в сумме дают 141, "
            "а в итоге стоит 110,9; вероятнее всего, ошибка в C6 (74,2)",
        ),
        (
            "'{x}; 1' is not stored: its row has no label",
            "«{x}; 1» не сохранено: у строки нет названия",
        ),
        (  # as the first release worded it
            "12 values: the table states no year; its comparisons or the rest of the document imply 2020",
            "год в таблице не указан (значений: 12); "
            "из сравнений в ней или из остального документа следует 2020",
        ),
        (
            "the page is damaged and was not read; a clause of a later release",
            "страница повреждена и не прочитана; a clause of a later release",
        ),
    ],
)
def test_a_message_is_translated_and_what_it_quotes_is_not(message, russian):
    assert (translated(message, "ru"), translated(message, "en")) == (russian, message)


def test_every_form_is_reached_and_keeps_its_blanks():
    def filled(form, nested):
        return BLANK.sub(lambda blank: nested if blank[1][0] == "_" else f"<{blank[1].upper()}>", form)

    forms = catalogue("ru/messages")
    assert [form for form in forms if set(BLANK.findall(form)) != set(BLANK.findall(forms[form]))] == []
    got = {form: translated(filled(form, "codes"), "ru") for form in forms}
    assert {form: got[form] for form in forms if got[form] != filled(forms[form], "коды")} == {}


@given(st.text("ая1 :;(){}'", max_size=300))
def test_a_text_of_no_known_form_stays_as_it_is(text):
    assert translated(text, "ru") == text
