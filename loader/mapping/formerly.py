"""The entries under `moved`: which leaves go on under the path that an earlier reading gave them."""

from collections import defaultdict
from collections.abc import Sequence

from loader.mapping.files import Entry, Mapping
from loader.mapping.model import Moved
from loader.mapping.paths import is_report, path_key
from loader.records.codes import leaf_code
from loader.records.relation import PATH_SEPARATOR, Leaf
from loader.text import fold


class Formerly:
    def __init__(self, mapping: Mapping) -> None:
        self._mapping = mapping
        self._by_path: dict[str, list[tuple[Entry, Moved]]] = defaultdict(list)
        for number, rule in enumerate(mapping.said.moved):
            self._by_path[path_key([rule.path])].append((Entry("moved", number), rule))

    def claims(self, path: Sequence[str]) -> bool:
        return path_key(path) in self._by_path

    def find(self, path: Sequence[str], unit: str, report: str) -> tuple[Leaf, Entry] | None:
        """The leaf as it was read before. Raises ConfigError if two equal entries disagree."""
        fitting = [
            ((rule.report is not None, rule.unit is not None), _former(rule, unit), entry)
            for entry, rule in (self._by_path.get(path_key(path), ()) if self._by_path else ())
            if is_report(rule.report, report) and (rule.unit is None or fold(rule.unit) == fold(unit))
        ]
        if not fitting:
            return None
        rank, leaf, entry = max(fitting, key=lambda each: each[0])
        for other_rank, other, rival in fitting:
            if other_rank == rank and other.code != leaf.code:
                first, printed = self._mapping.where(entry), PATH_SEPARATOR.join(path)
                cause = f"this entry and the one in {first} both claim '{printed}'"
                raise self._mapping.error(rival, cause, "remove one, or narrow it with 'unit' or 'report'")
        return leaf, entry


def _former(rule: Moved, unit: str) -> Leaf:
    steps = tuple(rule.was.split(PATH_SEPARATOR)) if isinstance(rule.was, str) else rule.was
    unit = unit if rule.was_unit is None else rule.was_unit
    return Leaf(leaf_code(steps, unit), steps, unit)
