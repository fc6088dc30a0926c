"""What waits to be mapped, and accepting a rule: the YAML and the database change together or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError, StatloadError
from loader.mapping import Mapping, editing, load_mapping
from loader.mapping.document import Document
from loader.mapping.model import Alias, Binding, Indicator
from loader.mapping.paths import written
from loader.mapping.suggest import Candidate, suggest
from loader.mapping.survey import Bound, Survey, UnknownTerritory, Unmapped
from loader.project import Project
from loader.text import fold
from loader.writer.bound import Clash
from loader.writer.preview import preview, survey
from loader.writer.rebinding import NO_MAPPING, applied_content, apply_mapping
from loader.writer.review_reports import revision
from loader.writer.store import open_store

_MIN_SCORE = 50  # lower than the command's, since a person looks at each


class Item(NamedTuple):
    subject: Unmapped | UnknownTerritory
    text: str  # as a rule spells it
    candidates: list[Candidate]
    printed: Bound  # in the newest edition


@dataclass(frozen=True)
class Waiting:
    survey: Survey
    leaves: list[Item]
    labels: list[Item]

    @property
    def free_code(self) -> str:
        return next(code for n in count(1) if (code := f"IND{n}") not in self.survey.binder.mapping.tree)


class Inbox:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._lock = Lock()
        self._last: tuple[object, Waiting] | None = None

    def prepare(self) -> None:
        """So that the first visit does not wait. The page itself tells of any error."""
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
                self._last = key, _waiting(survey(connection, mapping))
            return self._last[1]

    def accept(self, rule: Binding | Alias | None, new: Indicator | None = None) -> list[Clash]:
        """Add the rule, and the indicator it names if that is new, and apply the mapping."""
        with self._lock, open_store(self._project.db, create=False) as store:
            file = self._project.mapping_file
            with _restored_on_failure(file), store.transaction("write") as connection:
                if self._mapping().is_empty and applied_content(connection) != NO_MAPPING:
                    cause = "the database follows a mapping that this folder does not hold"
                    raise ConfigError(cause, "start `statload review` in the project that holds it")
                if new:
                    document = Document(file)
                    document.append("indicators", [(new.model_dump(exclude_defaults=True), "")])
                    document.save()
                if rule:
                    editing.accept(file, [rule])
                mapping = self._mapping()
                found = preview(connection, mapping)
                apply_mapping(connection, mapping)
                key = mapping.content, revision(connection)
            self._last = key, _waiting(replace(found.survey, is_applied=True))
            store.refresh_statistics()
        return found.clashes

    def _mapping(self) -> Mapping:
        return load_mapping(self._project.mapping_files(), self._project.rules())


def _waiting(found: Survey) -> Waiting:
    """The surest suggestions come first."""
    for_leaf, for_label = {}, {}
    for rule, candidates in suggest(found, _MIN_SCORE):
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


@contextmanager
def _restored_on_failure(file: Path) -> Iterator[None]:
    before = file.read_bytes() if file.exists() else None
    try:
        yield
    except BaseException:
        if before is None:
            file.unlink(missing_ok=True)
        elif file.read_bytes() != before:
            file.write_bytes(before)
        raise
