"""What waits to be mapped, and changing a rule: the YAML and the database change together or not at all."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from itertools import count
from threading import Lock
from typing import NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError, StatloadError
from loader.mapping import Mapping, editing, load_mapping
from loader.mapping.files import Entry
from loader.mapping.model import Alias, Binding, Indicator, Moved
from loader.mapping.paths import path_key, written
from loader.mapping.rewordings import Join
from loader.mapping.suggest import Candidate, suggest
from loader.mapping.survey import BoundLeaf, Survey, UnknownTerritory, Unmapped
from loader.mapping.yaml_editor import MappingEditor
from loader.project import Project
from loader.records.relation import PATH_SEPARATOR
from loader.review.keys import key_of
from loader.saving import restored_on_failure
from loader.text import fold
from loader.writer.history.overlaps import figure_reader
from loader.writer.load.rebinding import NO_MAPPING, applied_content, apply_mapping
from loader.writer.load.store import open_store
from loader.writer.load.stored_leaves import Clash
from loader.writer.queries.preview import preview, survey
from loader.writer.queries.reports import revision

_MIN_SCORE = 50  # lower than the command's, since a person looks at each


class Item(NamedTuple):
    subject: Unmapped | UnknownTerritory
    text: str  # as a rule spells it
    candidates: list[Candidate]
    printed: BoundLeaf  # in the newest edition


class Mapped(NamedTuple):
    entry: Entry
    rule: Binding | Alias | Moved
    values: int  # that it binds

    @property
    def key(self) -> str:
        return key_of(self.rule)

    @property
    def text(self) -> str:
        if isinstance(self.rule, Alias):
            return self.rule.name
        return self.rule.path or getattr(self.rule, "subtree", "")


@dataclass(frozen=True)
class Waiting:
    survey: Survey
    leaves: list[Item]
    labels: list[Item]

    def mapped(self) -> list[Mapped]:
        """The mapping's rules: of each kind, the last written first."""
        values: Counter[Entry | None] = Counter()
        for each in self.survey.bound:
            for entry in (each.target.binding, *each.target.placed.entries):
                values[entry] += self.survey.counts.get(each.leaf_id, 0)
        rules = _rules(self.survey.binder.mapping)
        return [Mapped(entry, rule, values[entry]) for entry, rule in reversed(rules.items())]

    def under(self, steps: Sequence[str]) -> list[Item]:
        """The unmapped leaves of a printed branch."""
        key = path_key(steps)
        return [item for item in self.leaves if not key or path_key([item.text]).startswith(key)]

    def branches(self, steps: Sequence[str]) -> dict[tuple[str, ...], int]:
        """The branches just below this one that have several unmapped leaves, with their number."""
        depth = len(steps) + 1
        paths = Counter(tuple(item.text.split(PATH_SEPARATOR)[:depth]) for item in self.under(steps))
        return {path: count for path, count in sorted(paths.items()) if count > 1 and len(path) == depth}

    @property
    def free_code(self) -> str:
        return next(code for n in count(1) if (code := f"IND{n}") not in self.survey.binder.mapping.tree)


class Inbox:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._lock = Lock()
        self._last: tuple[object, Waiting] | None = None

    def prepare(self) -> None:
        """Surveys the leaves ahead, so that the first visit does not wait.

        The page itself tells of any error.
        """
        with (
            suppress(StatloadError),
            open_store(self._project.db, create=False) as store,
            store.transaction("read") as connection,
        ):
            self.waiting(connection)

    def waiting(self, connection: Connection) -> Waiting:
        """Worked out again only when the database or a mapping file has changed."""
        with self._lock:
            mapping = self._mapping()
            key = mapping.content, revision(connection)
            if self._last is None or self._last[0] != key:
                self._last = key, _waiting(connection, survey(connection, mapping))
            return self._last[1]

    def accept(self, rule: Binding | Alias | None, new: Indicator | None = None) -> list[Clash]:
        """Add the rule, and the indicator it names if that is new, and apply the mapping."""

        def add(_: Mapping) -> None:
            file = self._project.mapping_file
            if isinstance(rule, Binding) and rule.subtree:
                editing.bind_subtree(file, [rule.subtree], new or rule.to)
                return
            if new:
                document = MappingEditor(file)
                document.append("indicators", [(new.model_dump(exclude_defaults=True), "")])
                document.save()
            if rule:
                editing.accept(file, [rule])

        return self._change(add)

    def join(self, chosen: Sequence[Join]) -> None:
        """Make reworded series go on as the old ones."""
        self._change(lambda _: editing.add_joins(self._project.mapping_file, chosen))

    def undo(self, key: str, with_indicator: bool) -> None:
        """Take a rule out, and if asked its indicator too, unless something else needs that."""

        def take_out(mapping: Mapping) -> None:
            rules = {entry: rule for entry, rule in _rules(mapping).items() if key_of(rule) == key}
            if not rules:
                raise ConfigError("that rule has been changed or removed", "reload the page")
            codes = {rule.to for rule in rules.values() if with_indicator and isinstance(rule, Binding)}
            codes -= {each.parent for each in mapping.said.indicators}
            spare = (
                Entry("indicators", number)
                for number, each in enumerate(mapping.said.indicators)
                if each.code in codes and set(editing.bindings_to(mapping, each.code)) <= rules.keys()
            )
            editing.unbind(mapping, [*rules, *spare])

        self._change(take_out)

    def _change(self, edit: Callable[[Mapping], None]) -> list[Clash]:
        with self._lock, open_store(self._project.db, create=False) as store:
            with ExitStack() as stack:
                files = {self._project.mapping_file, *self._project.mapping_files()}
                stack.enter_context(restored_on_failure(files))
                connection, mapping = stack.enter_context(store.transaction("write")), self._mapping()
                if mapping.is_empty and applied_content(connection) != NO_MAPPING:
                    cause = "the database follows a mapping that this folder does not hold"
                    raise ConfigError(cause, "start `statload review` in the project that holds it")
                edit(mapping)
                mapping = self._mapping()
                found = preview(connection, mapping)
                apply_mapping(connection, mapping)
                key = mapping.content, revision(connection)
                waiting = _waiting(connection, replace(found.survey, is_applied=True))
            self._last = key, waiting
            store.refresh_statistics()
        return found.clashes

    def _mapping(self) -> Mapping:
        return load_mapping(self._project.mapping_files(), self._project.rules())


def _rules(mapping: Mapping) -> dict[Entry, Binding | Alias | Moved]:
    keys = "moved", "aliases", "bindings"
    return {Entry(key, n): rule for key in keys for n, rule in enumerate(getattr(mapping.said, key))}


def _waiting(connection: Connection, found: Survey) -> Waiting:
    """The surest suggestions come first."""
    for_leaf, for_label = {}, {}
    for rule, candidates in suggest(found, _MIN_SCORE, figure_reader(connection)):
        if isinstance(rule, Binding):
            for_leaf[rule.path, rule.unit] = candidates
        else:
            for_label[rule.name, rule.within] = candidates
    oldest_first = found.bound[::-1]
    leaf_at = {(b.target.placed.path, b.leaf.unit): b for b in oldest_first}
    label_at = {(fold(b.leaf.unknown_territory), b.scope.territory): b for b in oldest_first}
    leaves = [
        Item(u, written(u.path), for_leaf.get((written(u.path), u.unit), []), leaf_at[u.path, u.unit])
        for u in found.unmapped()
    ]
    labels = [
        Item(u, u.name, for_label.get((u.name, u.within), []), label_at[fold(u.name), u.within])
        for u in found.unknown_territories()
    ]
    for items in (leaves, labels):
        items.sort(key=lambda item: -item.candidates[0].score if item.candidates else 0)
    return Waiting(found, leaves, labels)
