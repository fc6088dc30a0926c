from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loader.extractors.excel.number_format import NumberFormat, number_format

ACCOUNTING = r'_-* #,##0.00_р_._-;\-* #,##0.00_р_._-;_-* "-"??_р_._-;_-@_-'


@pytest.mark.parametrize(
    ("code", "stored", "text", "value"),
    [
        ("General", 0.1 + 0.2, "0.3", 0.3),
        ("General", 2020.0, "2020", 2020),
        ("General", -0.0, "0", 0),
        ("General", -0.00000012, "-0.00000012", -1.2e-7),
        ("General", float("nan"), "#NUM!", None),
        ("Standard", 1.5, "1.5", 1.5),
        ("Основной", 1.5, "1.5", 1.5),
        ("@", 12.5, "12.5", 12.5),
        ("0.0", 104.56, "104.6", 104.56),
        ("0.0", 7.0, "7.0", 7),
        ("0.0", -0.01, "0.0", -0.01),
        ("0.00", 2.675, "2.68", 2.675),
        ("0", 2.5, "3", 2.5),
        ("0.00", 123456789012345.0, "123456789012345.00", 123456789012345),
        ("#,##0.0", 1234567.89, "1234567.9", 1234567.89),
        (r"###\ ###\ ##0", 1234567.0, "1234567", 1234567),
        ("0.0#", 1.5, "1.5", 1.5),
        ("#.##", 0.5, "0.5", 0.5),
        ("000", 7.0, "007", 7),
        (r"00\.00", 105.0, "01.05", 105),
        ("0.0%", 0.153, "15.3%", 15.3),
        ("0%", 0.07, "7%", 7),
        ('0"%"', 7.0, "7%", 7),
        ("#,##0.0,", 1234567.0, "1234.6", 1234.567),
        ("0.00E+00", 12345.0, "1.23E+04", 12345),
        ("# ?/?", 1.5, "1.5", 1.5),
        ('0.0"1)"', 104.6, "104.61)", 104.6),
        ('0" days"', 3.0, "3 days", 3),
        ("[$€-407]0", -3.0, "-€3", -3),
        (r"#,##0_);\(#,##0\)", -206.0, "(206)", -206),
        (ACCOUNTING, -1234.5, "-1234.50", -1234.5),
        (ACCOUNTING, 0.0, "-", 0),
        ('[=0]"-";0.0', -2.0, "-2.0", -2),
        ('[<=0.05]##0.00;[=999999999]"...";##0.0', -3.0, "-3.00", -3),
        ('[<=0.05]##0.00;[=999999999]"...";##0.0', 999999999.0, "...", None),
        (";;;", 5.0, "", None),
        ("dd.mm.yyyy", 43891.0, "2020-03-01", date(2020, 3, 1)),
        ("[$-419]mmmm\\ yyyy;@", 43891.0, "2020-03", date(2020, 3, 1)),
        ('yyyy" г."', 43891.0, "2020", date(2020, 3, 1)),
        ("m/d/yy h:mm", 43891.5, "2020-03-01 12:00", date(2020, 3, 1)),
        ("h:mm", 0.75, "18:00", None),
        ("[h]:mm:ss", 1.5, "36:00:00", None),
        ("dd.mm.yyyy", -5.0, "-5", -5),
    ],
)
def test_what_a_format_shows(code, stored, text, value):
    assert NumberFormat(code).show(stored) == (text, value)


def test_built_in_formats_and_the_1904_date_system():
    assert number_format(17, None, True).show(42429.0)[0] == "2020-03"
    assert number_format(10, None, False).show(0.5)[0] == "50.00%"


@given(st.integers(1, 10**15 - 1), st.integers(0, 15), st.integers(0, 5))
def test_rounding_is_decimal_and_half_up(digits, shift, decimals):
    exact = Decimal(digits).scaleb(-shift)
    expected = exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
    code = f"0.{'0' * decimals}".rstrip(".")
    assert NumberFormat(code).show(float(exact)) == (f"{expected:f}", float(exact))


@given(st.text('0#?.,%;"\\_*[]<=>-+@Eeymdhs/ $1', max_size=14), st.floats(-1e30, 1e30))
def test_no_format_changes_the_sign_or_fails(code, number):
    _, value = NumberFormat(code).show(number)
    assert not isinstance(value, float) or value * number >= 0
