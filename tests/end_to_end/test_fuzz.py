"""A short seeded run of the fuzzer, and the small cases that longer runs have found."""

import pytest

from tests import fuzzing
from tests.support import oversized
from tests.support.word_files import needs_libreoffice

ROUNDS = {"numbers": 3000, "periods": 1000}


@pytest.mark.parametrize(
    "kind", [pytest.param(kind, marks=[needs_libreoffice] * (kind == "doc")) for kind in fuzzing.KINDS]
)
def test_a_mutation_is_read_or_clearly_refused(tmp_path, kind):
    assert sum(fuzzing.attempt(kind, seed, tmp_path) for seed in range(ROUNDS.get(kind, 50))) > 5


def test_a_raised_digit_among_headers_that_may_be_years(tmp_path):
    text = oversized.csv().decode().replace("2019", "200²").replace("2020", "300")
    assert fuzzing.load(text.encode(), tmp_path).stored >= 6


def test_more_digits_than_a_number_can_hold_are_not_stored(tmp_path):
    batch = fuzzing.load(oversized.csv(f"Липецкая область;{'9' * 400};1\n"), tmp_path)
    assert (batch.stored, batch.unread) == (7, 1)
