"""The indicator tree in memory. Text is matched here, so that both engines give the same answers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from difflib import get_close_matches
from itertools import accumulate

from loader.errors import ConfigError
from loader.export.words import SAME_START, SAME_STEM, likeness, typed_words, words
from loader.mapping.model import INBOX_CODE
from loader.records.relation import PATH_SEPARATOR
from loader.text import fold
from loader.writer.queries.inventory import Indicator, total

_INHERITED = 0.7  # a word of the parent's name counts for this much of one's own


@dataclass(eq=False, slots=True)
class Node:
    indicator: Indicator
    children: list["Node"] = field(default_factory=list)
    # The rest covers the node and all below it.
    series: int = 0  # indicators that hold values
    values: int = 0
    first: date | None = None
    last: date | None = None

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


class Tree:
    def __init__(self, indicators: Iterable[Indicator]) -> None:
        self._nodes = {each.code: Node(each) for each in indicators}
        self.roots: list[Node] = []
        for node in self._nodes.values():
            parent = node.indicator.parent
            (self._nodes[parent].children if parent else self.roots).append(node)
        for root in self.roots:
            _count(root)

    def search(self, text: str) -> list[Node]:
        """Best first. A branch stands for all below it, but for those whose own name has one of the words."""
        scores = self._scores(text, SAME_START)
        return sorted(scores, key=lambda node: (-scores[node], *_brevity(node)))

    def find(self, text: str) -> list[Node]:
        """By code, path or name, or else the topmost nodes whose paths have all the words.

        A mapped indicator also answers to the paths that are printed for it, and to their branches.
        """
        if node := self._nodes.get(text) or self._nodes.get(text.upper()):
            return [node]
        held = [node for node in self._nodes.values() if node.values]
        folded = fold(text)
        found = (
            [node for node in held if fold(node.indicator.path) == folded]
            or [node for node in held if folded in self._names(node.indicator)]
            or list(self._scores(text, SAME_STEM) or self._scores(text, SAME_START))
        )
        if not found:
            raise ConfigError(f"no indicator matches {text!r}", self.advice(text))
        below = {each for node in found for child in node.children for each in child.walk()}
        return [node for node in found if node not in below]

    def has_code(self, text: str) -> bool:
        return text in self._nodes or text.upper() in self._nodes

    def advice(self, text: str) -> str:
        """What to suggest for words that found nothing."""
        held = (node.indicator for node in self._nodes.values() if node.values)
        known = sorted({word for each in held for word in words(" ".join((*each.paths, each.unit)))})
        unknown = [word for word in typed_words(text) if not likeness(word, known)]
        near = [match for word in unknown for match in get_close_matches(word, known, 1, 0.75)]
        if near:
            return f"did you mean {', '.join(map(repr, near))}?"
        return "try other words, or `statload tree`" if unknown else "try fewer words"

    def _names(self, indicator: Indicator) -> Iterator[str]:
        """Folded: its name, its path without the inbox, and the name and path of each printed step."""
        yield fold(indicator.name)
        if inbox := self._nodes.get(INBOX_CODE):
            yield fold(indicator.path.removeprefix(inbox.indicator.path + PATH_SEPARATOR))
        for path in indicator.printed:
            steps = path.split(PATH_SEPARATOR)
            yield from map(fold, (*steps, *accumulate(steps, lambda above, step: f"{above} {step}")))

    def _scores(self, text: str, least: float) -> dict[Node, float]:
        typed = typed_words(text)
        scores: dict[Node, float] = {}

        def likenesses(name: str) -> list[float]:
            printed = words(name)
            return [score if (score := likeness(word, printed)) >= least else 0.0 for word in typed]

        def visit(node: Node, inherited: list[float]) -> None:
            own = likenesses(f"{node.indicator.name} {node.indicator.unit}")
            best = [max(mine, above * _INHERITED) for mine, above in zip(own, inherited, strict=True)]
            if text.casefold() == node.indicator.code.casefold():
                scores[node] = len(typed) + 1
            elif node.values and all(best) and any(own):
                scores[node] = sum(best)
            elif not all(best):  # or else a branch above it stands for it
                as_printed = [found for path in node.indicator.printed if all(found := likenesses(path))]
                if typed and as_printed:
                    scores[node] = max(map(sum, as_printed))
            for child in node.children:
                visit(child, best)

        for root in self.roots:
            visit(root, [0.0] * len(typed))
        return scores


def series_under(nodes: Iterable[Node]) -> list[Indicator]:
    """The indicators under these nodes that hold values, each once, in the order of the tree."""
    found = (each.indicator for node in nodes for each in node.walk())
    return list(dict.fromkeys(each for each in found if each.values))


def _count(node: Node) -> None:
    for child in node.children:
        _count(child)
    parts: list[Indicator | Node] = [node.indicator, *node.children]
    node.values, node.first, node.last = total([(part.values, part.first, part.last) for part in parts])
    node.series = bool(node.indicator.values) + sum(child.series for child in node.children)


def _brevity(node: Node) -> tuple[int, str, str]:
    return len(node.indicator.name.split()), node.indicator.path, node.indicator.code
