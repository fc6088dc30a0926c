"""What a cell's text may be."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from loader.figures import is_figure, is_year
from loader.records.grid import Cell
from loader.rules.tokens import token
from loader.structure.numbers import FigureReader
from tests.support.grids import rules


def read(text, grouping=","):
    (figure,) = FigureReader(rules(), grouping, {}).read(Cell(0, 0, text))
    return figure


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("72.9 b", (72.9, "observed", ("b",), "")),
        ("61.8 bu", (61.8, "observed", ("b", "u"), "")),
        ("9,904E", (9904, "observed", ("E",), "")),
        ("12 [note 3]", (12, "observed", ("3",), "")),
        ("[c]", (None, "withheld", (), "")),
        ("[low]", (None, "negligible", (), "")),
        (": c", (None, "withheld", ("c",), "")),
        ("±8,391", (8391, "observed", (), "")),
        ("+/- 1.9", (1.9, "observed", (), "")),
        ("45.3 (42.1–48.5)", (45.3, "observed", (), "")),
        ("1,24,36,810", (12436810, "observed", (), "")),
        ("£300", (300, "observed", (), "£")),
        ("-4.5%", (-4.5, "observed", (), "%")),
        ("12.5 million tons", (12.5, "observed", (), "million tons")),
    ],
)
def test_a_figure_is_parted_from_what_qualifies_it(text, expected):
    assert read(text) == expected


def test_a_space_after_a_decimal_comma_is_a_slip():
    assert read("1569, 8", grouping="").number == 1569.8


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("2008", "y"),
        ("2019p", "y"),
        ("15 years", "t"),
        ("1,000 dollars", "t"),
        ("2nd", "t"),
        ("7:08", "b"),
        ("<5", "b"),
    ],
)
def test_kinds(text, kind):
    assert token(text, rules()).kind == kind


def test_a_text_may_be_a_sign_and_a_flag_at_once():
    assert (token("c", rules()).kind, token("c", rules()).flags) == ("s", ("c",))


@pytest.mark.parametrize("text", ["2019", "2019/20", "2019 г.", "20191)", "2019p"])
def test_the_shapes_of_a_year(text):
    assert is_year(text) and not is_year("9" + text)


def lakhs(whole):
    head, groups = str(whole)[:-3], [str(whole)[-3:]]
    while head:
        head, groups = head[:-2], [head[-2:], *groups]
    return ",".join(groups)


@seed(1)
@settings(max_examples=200, deadline=None)
@given(
    st.integers(0, 10**11),
    st.sampled_from(["", ".5", ".25"]),
    st.sampled_from([str, "{:,}".format, lakhs, lambda whole: f"{whole:,}".replace(",", " ")]),
    st.sampled_from(["", "-", "−"]),
    st.sampled_from(["", " b", " ep", "*", "%"]),
)
def test_any_grouping_and_flag_gives_the_number_back(whole, fraction, group, minus, after):
    text = f"{minus}{group(whole)}{fraction}{after}"
    assert read(text).number == float(f"{'-' * bool(minus)}{whole}{fraction}")
    assert is_figure(text)
