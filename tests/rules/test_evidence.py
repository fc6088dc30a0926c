"""Weighing, and the file of weights."""

import importlib
import pkgutil

import pytest

import loader.normaliser
import loader.rules
import loader.structure
from loader.rules import evidence
from loader.rules.evidence import QUESTIONS, Question, weights


@pytest.fixture
def fruit(monkeypatch):
    table = {"prior": {"pear": 1.0, "apple": 0.0}, "it_is_round": {"apple": 3.0}, "it_is_soft": {"pear": 2.0}}
    monkeypatch.setattr(evidence, "weights", lambda: {"fruit": table})
    monkeypatch.setattr(evidence, "QUESTIONS", {})
    question = Question("fruit")

    @question.evidence
    def it_is_round(it):
        return it["round"]

    @question.evidence
    def it_is_soft(it):
        return it["soft"]

    return question


def test_the_heaviest_choice_wins_and_keeps_its_grounds(fruit):
    verdict = fruit.weigh({"round": True, "soft": 0.25})
    assert verdict[:3] == ("apple", 1.5, "pear")
    assert verdict.evidence == ("it is round (+3.0)", "it is soft (-0.5)")
    assert not verdict.is_close


def test_a_small_margin_is_close(fruit):
    assert fruit.weigh({"round": 0.5, "soft": False}).is_close


def test_every_piece_of_evidence_has_weights_and_every_weight_its_evidence():
    for package in (loader.structure, loader.normaliser, loader.rules):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
    asked = {name: {"prior", *question.pieces} for name, question in QUESTIONS.items()}
    assert asked == {name: set(table) for name, table in weights().items()}
    for table in weights().values():
        assert all(each.keys() <= table["prior"].keys() for each in table.values())
