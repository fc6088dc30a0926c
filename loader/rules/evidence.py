"""Deciding by weighing: many small observations vote, so that one odd cell is outvoted.

A `Question` has choices and named pieces of evidence. Each piece is a function that says how far it holds,
from 0 to 1. What it counts for each choice is data, in mappings/weights.yaml.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from typing import Generic, NamedTuple, TypeVar

from loader.resources import shipped_weights
from loader.yamlfile import read_data

S = TypeVar("S")
T = TypeVar("T")
Evidence = Callable[[S], object]  # a share from 0 to 1; anything else counts by its truth

CLOSE = 1.0  # a smaller margin is a matter of doubt


class Verdict(NamedTuple):
    choice: str
    margin: float  # over the runner-up
    runner_up: str
    # What was seen, with how much it speaks for the choice against the runner-up; the strongest first.
    grounds: tuple[tuple[str, float], ...] = ()

    @property
    def is_close(self) -> bool:
        return self.margin < CLOSE

    @property
    def evidence(self) -> tuple[str, ...]:
        return tuple(f"{words} ({weight:+.1f})" for words, weight in self.grounds)


class Question(Generic[S]):
    """`name` is its section of the weights, whose `prior` lists the choices. The earlier wins a tie."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.pieces: dict[str, Evidence[S]] = {}
        QUESTIONS[name] = self

    def evidence(self, function: Callable[[S], T]) -> Callable[[S], T]:
        """A decorator. The function's name finds its weights, and is shown with spaces for underscores."""
        self.pieces[function.__name__] = function
        return function

    def observe(self, subject: S) -> dict[str, float]:
        """The evidence that holds at all, with how far."""
        seen = ((name, piece(subject)) for name, piece in self.pieces.items())
        return {name: share if isinstance(share, float) else 1.0 for name, share in seen if share}

    def scores(self, seen: Mapping[str, float]) -> dict[str, float]:
        table = weights()[self.name]
        scores = dict(table["prior"])
        for name, share in seen.items():
            for choice, weight in table[name].items():
                scores[choice] += share * weight
        return scores

    def weigh(self, subject: S, among: Collection[str] = ()) -> Verdict:
        """The best choice; of those in `among`, if any are given."""
        return self.verdict(self.observe(subject), among)

    def verdict(self, seen: Mapping[str, float], among: Collection[str] = (), choice: str = "") -> Verdict:
        """The verdict on the evidence seen.

        With a `choice` that something wider has made, the margin may be negative.
        """
        scores, table = self.scores(seen), weights()[self.name]
        ranked = sorted((c for c in scores if not among or c in among), key=lambda c: -scores[c])
        choice = choice or ranked[0]
        rival = next((other for other in ranked if other != choice), "")
        grounds = [
            (name.replace("_", " "), share * (table[name].get(choice, 0) - table[name].get(rival, 0)))
            for name, share in seen.items()
        ]
        strongest = sorted((ground for ground in grounds if ground[1]), key=lambda ground: -ground[1])
        margin = scores[choice] - scores[rival] if rival else float("inf")
        return Verdict(choice, margin, rival, tuple(strongest))


def share(truths: Iterable[object]) -> float:
    """The part of them that are true; 0 if there are none."""
    found = list(map(bool, truths))
    return sum(found) / len(found) if found else 0.0


QUESTIONS: dict[str, Question] = {}  # type: ignore[type-arg]


@cache
def weights() -> dict[str, dict[str, dict[str, float]]]:
    """The shipped weights, by question, evidence and choice."""
    return {
        question: {name: {choice: float(n) for choice, n in each.items()} for name, each in table.items()}
        for question, table in read_data(shipped_weights()).items()
    }
