"""The totals of a recognised table confirm, mend or doubt its figures."""

import random
from dataclasses import replace

from loader.records.grid import Recognition
from loader.structure.proofreading import proofread
from tests.support.grids import grid

TABLE = """
|Age|Total|Men|Women
|0-14|14,587|7,428|7,159
|15-29|13,969|7,136|6,833
|30-44|13,230|6,840|6,390
|45-59|12,387|6,254|6,133
|60+|893|–|893
""".strip()
SURE = Recognition(0.95, False)


def checked(text=TABLE, said=None):
    """The texts of the cells, and those that are doubted."""
    typed = grid(text, "1", is_sheet=False)
    read = proofread(replace(typed, confidences={cell[:2]: SURE for cell in typed.cells} | (said or {})))
    texts = {cell[:2]: cell.text for cell in read.cells}
    return texts, {texts[at] for at, each in read.confidences.items() if each.doubtful}


def test_a_sum_that_holds_lifts_the_doubt():
    assert checked(said={(2, 2): Recognition(0.3, True)})[1] == set()


def test_a_failed_sum_picks_the_reading_that_mends_it():
    texts, doubted = checked(
        TABLE.replace("7,136", "7,186"), {(2, 2): Recognition(0.9, False, ("7,188", "7,136"))}
    )
    assert (texts[2, 2], doubted) == ("7,136", set())


def test_a_failed_sum_doubts_the_figures_that_one_wrong_digit_would_explain():
    assert checked(TABLE.replace("7,136", "7,176"))[1] == {"7,176"}
    assert checked(TABLE.replace("7,136", "7,156"))[1] == {"13,969", "7,156", "6,833"}


def test_a_total_row_narrows_the_doubt_to_one_figure():
    assert checked(TABLE.replace("7,136", "7,156") + "\n|All|55,066|27,658|27,408")[1] == {"7,156"}


def test_rounding_casts_no_doubt():
    assert checked(TABLE.replace("7,136", "7,137"))[1] == set()


def test_figures_that_are_no_parts_of_one_another_keep_their_doubts():
    for seed in range(20):
        draw = random.Random(seed).randrange
        text = "\n".join("|row|" + "|".join(str(draw(100, 9999)) for _ in range(6)) for _ in range(20))
        texts, doubted = checked(text, {(3, 3): Recognition(0.3, True)})
        assert doubted == {texts[3, 3]}
