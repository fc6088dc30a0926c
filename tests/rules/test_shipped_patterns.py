"""Every pattern of the code and the packs passes the trial that a user's pattern gets."""

import json
import subprocess
import sys

import pytest

from loader.resources import shipped_packs
from loader.rules import load_rules
from loader.rules.backtracking import can_hang
from loader.rules.library import Pack
from loader.yamlfile import read_yaml
from tests.support.patterns import ROOT


@pytest.mark.slow
def test_no_pattern_of_the_code_can_hang():
    listing = subprocess.run(
        [sys.executable, "-m", "tests.support.patterns"], cwd=ROOT, capture_output=True, text=True
    )
    assert listing.returncode == 0, listing.stderr
    patterns = json.loads(listing.stdout)
    assert len(patterns) > 400
    assert [
        f"{where} {pattern[:200]}" for pattern, flags, where in patterns if can_hang(pattern, flags)
    ] == []


@pytest.mark.slow
def test_no_pattern_of_the_packs_can_hang():
    assert [read_yaml(file, Pack) for file in shipped_packs()]


def test_leader_dots_within_a_label_are_read_at_once():
    assert load_rules().headers.step(f"Beans {'.' * 80}dry {'.' * 80}").endswith("dry")
