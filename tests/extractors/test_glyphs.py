import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.extractors.glyphs import Face, Glyph, Ink, page_from
from tests.support.pdfs import texts

FACE, MONO = Face(10, 2.8), Face(10, 6)


def typed(text, x=0, y=20, face=FACE, spacing=0):
    glyphs = []
    for character in text:
        width = face.space if character == " " else 6
        glyphs.append(Glyph(character, x, x + width, y, face))
        x += width + spacing
    return glyphs


def page(glyphs, ink=None):
    return page_from(1, 600, 800, glyphs, ink or Ink())


def lines(*rows):
    return page([glyph for n, row in enumerate(rows) for glyph in typed(row, y=20 + 12 * n, face=MONO)])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 234,5", ["1 234,5"]),
        ("-12 345 678", ["-12 345 678"]),
        ("2019 2020", ["2019", "2020"]),
        ("12,5 300", ["12,5", "300"]),
        ("12  300", ["12", "300"]),
    ],
)
def test_one_space_parts_only_thousands(text, words):
    assert texts(page(typed(text))) == words


def test_gaps_part_words_where_no_spaces_are_drawn():
    found = page(typed("all") + typed("farms", 21) + typed("1", 80) + typed("234", 88.8) + typed("567", 115))
    assert texts(found) == ["all", "farms", "1 234", "567"]
    assert not found.words[1].spaced and page(typed("all farms")).words[1].spaced


def test_a_rule_parts_what_would_be_one_number():
    ink = Ink()
    ink.line(13.4, 0, 13.4, 30)
    assert texts(page(typed("12") + typed("345", 14.8), ink)) == ["12", "345"]


def test_spaced_out_characters_are_one_word():
    assert texts(page(typed("Total 2020", spacing=2.5))) == ["Total", "2020"]


def test_parts_drawn_later_join_their_word():
    found = page(typed("104") + typed("6", 24) + typed(",", 18) + typed("1)", 30, 16, Face(6, 1.7)))
    assert [(word.text, word.raised) for word in found.words] == [("104,61)", ((5, 7),))]


def test_touching_words_of_two_cells_stay_apart():
    assert texts(page(typed("crimes", 30) + typed("total"))) == ["crimes", "total"]


def test_a_letter_that_hangs_over_a_space_ends_its_word():
    glyphs = typed("of all")
    glyphs[1] = glyphs[1]._replace(high=14.5)
    assert texts(page(glyphs)) == ["of", "all"]


def test_each_character_printed_twice():
    glyphs = [copy for g in typed("1100") for copy in (g, g._replace(low=g.low + 0.4, high=g.high + 0.4))]
    assert texts(page(glyphs)) == ["1100"]


@pytest.mark.parametrize(
    "rows",
    [
        ("┌────┬────┐", "│ ab │ 12 │", "└────┴────┘"),
        ("+----+----+", "| ab | 12 |", "+----+----+"),
        ("-----------", ": ab : 12 :", "-----------"),
        ("-----T----¬", "¦ ab ¦ 12 ¦", "L----+-----"),
    ],
)
def test_typed_rules(rows):
    found = lines(*rows)
    assert texts(found) == ["ab", "12"]
    assert sorted(rule.x0 for rule in found.rules if rule.x0 == rule.x1) == [3, 33, 63]
    assert [rule.top for rule in found.rules if rule.top == rule.bottom] == [17, 41]


def test_dashes_for_missing_values_are_text():
    glyphs = [glyph for column in range(5) for glyph in typed("-", 40 * column)] + typed("---", 300)
    assert texts(page(glyphs)) == [*"-----", "---"]


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text("ab01, ", max_size=30), st.floats(0, 8))
def test_no_character_is_lost(text, spacing):
    assert "".join(texts(page(typed(text, spacing=spacing)))).replace(" ", "") == text.replace(" ", "")


def test_leader_dots_end_at_the_figure_that_they_touch():
    assert texts(page(typed("Men......23.5"))) == ["Men......", "23.5"]


def test_a_number_in_large_type_is_no_part_of_the_title_beside_it():
    assert texts(page(typed("D", face=Face(30, 8)) + typed("CPI", 8))) == ["D", "CPI"]
