import random
import re

import pytest

from loader.rules.literals import caseless, needed_words


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        (r"as of \d+", {"as of "}),
        (r"(?:Week|month)s? \d", {"week", "month"}),
        (r"\d(?: year)?", {""}),
        (r"(?!total)\d+|all", {"", "all"}),
        (r"(?:кв\.)+", {"кв."}),
    ],
)
def test_the_needed_words_are_the_longest_that_no_match_lacks(pattern, words):
    assert needed_words(pattern) == words


def test_turkish_capitals_have_the_words_that_their_pattern_needs():
    for pattern, text in (("yarıyıl", "YARIYIL"), ("ikinci", "İKİNCİ")):
        assert re.search(pattern, text, re.I)
        assert needed_words(pattern) == {caseless(text)}


def random_pattern(chance, depth=3):
    if not depth:
        return chance.choice(["a", "B", "ab", "я", "[aя]", "."])
    shape = chance.choice(["{}{}", "(?:{}|{})", "({})?{}", "(?:{}){{1,2}}{}", "(?!{}){}", "(?:{}|){}"])
    return shape.format(random_pattern(chance, depth - 1), random_pattern(chance, depth - 1))


def test_every_text_that_matches_has_a_needed_word():
    chance, matched = random.Random(1), 0
    for _ in range(200):
        pattern = random_pattern(chance)
        words = needed_words(pattern)
        for text in ("".join(chance.choices("aAbЯ", k=6)) for _ in range(20)):
            if re.search(pattern, text, re.I):
                matched += 1
                assert any(word in caseless(text) for word in words), (pattern, text)
    assert matched > 1000
