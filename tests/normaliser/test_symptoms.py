"""The traces of a misreading in a finished relation put doubt on its values."""

import pytest

from tests.support.grids import facts


def doubt(label, title="Harvest, 2020"):
    return facts(f"|{title}\n||Wheat|{label}\n|Farms|1.5|3.5\n|Estates|2.5|4.5")[3.5][3]


@pytest.mark.parametrize(
    ("label", "words"),
    [
        ("Oats to Sep lots", "the date may be incomplete"),
        ("Oats (all kinds) dollars", "the unit may be incomplete"),
        ("Oats harvested 102.3", "a header may be cut"),
        ("Margin of", "a header may be cut"),
        ("Oats (all (kinds", "a header may be cut"),
        ("Last updated", "the path may hold a note"),
        ("Estimates are given to the nearest ton but cannot be trusted", "the path may hold a note"),
    ],
)
def test_a_trace_in_the_path_doubts_the_values_under_it(label, words):
    assert doubt(label) == words


@pytest.mark.parametrize(
    "label",
    [
        "Oats",
        "Website",
        "Census Tract 1.07",
        "Mayonnaise",
        "Oats, which are sown in the spring and cut in autumn",
    ],
)
def test_an_ordinary_label_is_no_trace(label):
    assert doubt(label) is None


def test_a_series_of_huge_percentages_is_in_another_unit():
    found = facts("|Deposits, %\n||2019|2020\n|Firms|220008|250000\n|Growth|101.5|30000")
    assert (found[220008][3], found[30000][3]) == ("the unit is ambiguous", None)


def test_an_untitled_table_is_doubted_unless_its_labels_name_the_figures():
    assert facts("||2019|2020\n|Men|1.5|2.5\n|Women|3.5|4.5")[1.5][3] == "the table has no title"
    assert facts("||2019|2020\n|Life expectancy of men|1.5|2.5\n|Women|3.5|4.5")[1.5][3] is None
