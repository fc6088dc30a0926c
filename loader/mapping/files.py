"""A project's mapping files, read into one checked mapping."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from loader.errors import ConfigError
from loader.mapping.model import Indicator, MappingFile, Statements
from loader.records.relation import PATH_SEPARATOR
from loader.yamlfile import did_you_mean, error_at, read_data, read_yaml

if TYPE_CHECKING:
    from loader.rules import Rules

_LISTS = ("indicators", "bindings", "aliases", "moved")


class Entry(NamedTuple):
    """An item of `Statements`: the list that it is in, and its index there."""

    key: str
    number: int


class Node(NamedTuple):
    """A node of the indicator tree."""

    code: str
    parent: str | None  # a code
    name: str
    path: str
    unit: str


@dataclass(frozen=True)
class Mapping:
    said: Statements
    rules: "Rules"
    sources: dict[Entry, tuple[Path, int]]  # file, and index in that file's list; none if from the database

    @cached_property
    def content(self) -> str:
        """What the database keeps. It changes with what the files say, not with how they are typed."""
        return self.said.model_dump_json(exclude_defaults=True)

    @property
    def is_empty(self) -> bool:
        return self.said == Statements()

    @cached_property
    def tree(self) -> dict[str, Node]:
        """The declared indicators by code, parents first."""
        declared = {indicator.code: indicator for indicator in self.said.indicators}
        nodes: dict[str, Node] = {}
        for number, indicator in enumerate(self.said.indicators):
            for each in reversed(self._lineage(indicator, declared, Entry("indicators", number))):
                path = nodes[each.parent].path + PATH_SEPARATOR + each.name if each.parent else each.name
                nodes.setdefault(each.code, Node(each.code, each.parent or None, each.name, path, each.unit))
        return nodes

    def error(self, entry: Entry, cause: str, remedy: str = "") -> ConfigError:
        if entry not in self.sources:
            return ConfigError(cause, remedy, "the applied mapping", f"{entry.key} {entry.number + 1}")
        file, index = self.sources[entry]
        return error_at(file, (entry.key, index), cause, remedy)

    def where(self, entry: Entry) -> str:
        error = self.error(entry, "")
        return f"{error.file}, {error.place}"

    def _lineage(self, indicator: Indicator, declared: dict[str, Indicator], entry: Entry) -> list[Indicator]:
        lineage = [indicator]
        while parent := lineage[-1].parent:
            if declared[parent] in lineage:
                raise self.error(entry, f"'{parent}' is its own ancestor", "change a parent")
            lineage.append(declared[parent])
        return lineage


def is_mapping_file(path: Path) -> bool:
    """A misspelt key counts too, so that its error speaks of mappings and not of rule packs."""
    data = read_data(path)
    keys = list(MappingFile.model_fields)
    return isinstance(data, dict) and any(get_close_matches(key, keys, cutoff=0.8) for key in data)


def load_mapping(files: Sequence[Path], rules: "Rules") -> Mapping:
    """The order of files and of their entries has no effect on what is bound."""
    read = {file: read_yaml(file, MappingFile) for file in files}
    lists = {}
    sources: dict[Entry, tuple[Path, int]] = {}
    for key in _LISTS:
        items = [(file, *item) for file, said in read.items() for item in enumerate(getattr(said, key))]
        lists[key] = tuple(item for _, _, item in items)
        sources |= {Entry(key, number): (file, index) for number, (file, index, _) in enumerate(items)}
    inboxes = {said.inbox: file for file, said in read.items() if said.inbox}
    if len(inboxes) > 1:
        raise error_at(list(inboxes.values())[1], ["inbox"], "another file names the inbox too", "keep one")
    mapping = Mapping(Statements(inbox=next(iter(inboxes), None), **lists), rules, sources)
    _check_codes(mapping)
    _ = mapping.tree  # finds a circle of parents now
    _check_factors(mapping)
    return mapping


def stored_mapping(content: str, rules: "Rules") -> Mapping:
    return Mapping(Statements.model_validate_json(content), rules, {})


def _check_codes(mapping: Mapping) -> None:
    declared: dict[str, Entry] = {}
    for number, indicator in enumerate(mapping.said.indicators):
        entry = Entry("indicators", number)
        if (first := declared.setdefault(indicator.code, entry)) != entry:
            cause = f"the code '{indicator.code}' is already declared in {mapping.where(first)}"
            raise mapping.error(entry, cause, "keep one")
    used = [(Entry("indicators", n), i.parent) for n, i in enumerate(mapping.said.indicators) if i.parent]
    used += [(Entry("bindings", n), binding.to) for n, binding in enumerate(mapping.said.bindings)]
    for entry, code in used:
        if code not in declared:
            remedy = did_you_mean(code, declared) or "declare it under 'indicators'"
            raise mapping.error(entry, f"no indicator has the code '{code}'", remedy)


def _check_factors(mapping: Mapping) -> None:
    for number, binding in enumerate(mapping.said.bindings):
        if binding.subtree and binding.factor and not mapping.tree[binding.to].unit:
            cause = "a factor would change the values of this subtree but not their units"
            raise mapping.error(Entry("bindings", number), cause, f"give {binding.to} a unit")
