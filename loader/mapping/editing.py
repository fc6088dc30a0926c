"""Writing suggestions into a mapping file, and accepting them."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from loader.mapping.files import Entry, Mapping
from loader.mapping.model import (
    Alias,
    Binding,
    Indicator,
    MappingFile,
    Moved,
    SuggestedAlias,
    SuggestedBinding,
)
from loader.mapping.moves.text import Proposal
from loader.mapping.paths import written
from loader.mapping.rewordings import Join, fields_of
from loader.mapping.suggest import Suggestion
from loader.mapping.yaml_editor import Item, MappingEditor
from loader.text import tidy
from loader.yamlfile import read_yaml

_KINDS: dict[str, type[Binding | Alias]] = {"bindings": Binding, "aliases": Alias}


def write_suggestions(file: Path, suggestions: Sequence[Suggestion]) -> None:
    """Writes them into the file, in place of its earlier suggestions."""
    document = MappingEditor(file)
    for key in _KINDS:
        document.remove(f"suggested_{key}", range(len(getattr(document.said, f"suggested_{key}"))))
    for key, kind in _KINDS.items():
        document.append(f"suggested_{key}", [_item(s) for s in suggestions if isinstance(s.rule, kind)])
    document.save()


def pending(file: Path) -> list[SuggestedBinding | SuggestedAlias]:
    """The suggestions in a file, as the user may have edited them."""
    said = read_yaml(file, MappingFile) if file.exists() else MappingFile()
    return [*said.suggested_bindings, *said.suggested_aliases]


def accept(file: Path, rules: Sequence[Binding | Alias]) -> None:
    """Add rules to a file, suggested or not, and drop its suggestions for the same leaves and labels."""
    document = MappingEditor(file)
    for key, kind in _KINDS.items():
        chosen = [rule for rule in rules if isinstance(rule, kind)]
        subjects = {_subject(rule) for rule in chosen}
        suggested = enumerate(getattr(document.said, f"suggested_{key}"))
        document.remove(
            f"suggested_{key}", [index for index, rule in suggested if _subject(rule) in subjects]
        )
        present = set(getattr(document.said, key))
        plain = dict.fromkeys(kind.model_validate(_fields(rule, "score")) for rule in chosen)
        document.append(key, [(_fields(rule), "") for rule in plain if rule not in present])
    document.save()


def add_moved(file: Path, proposed: Sequence[Proposal]) -> int:
    """Writes the proposed moves that need no choice, and returns their number."""
    document, items = MappingEditor(file), [(each.fields, each.note) for each in proposed if each.is_ready]
    document.append("moved", items)
    document.save()
    return len(items)


def add_joins(file: Path, chosen: Sequence[Join]) -> None:
    """The rules that make reworded series go on as the old ones."""
    document = MappingEditor(file)
    for key, kind in (("moved", Moved), ("bindings", Binding)):
        rules = ((rule, each.note) for each in chosen for rule in each.rules if isinstance(rule, kind))
        document.append(key, [(fields_of(rule), note) for rule, note in rules])
    document.save()


def bind_subtree(file: Path, path: Sequence[str], to: str | Indicator) -> None:
    """Binds a printed path with everything under it, to an indicator's code or to a new indicator."""
    if isinstance(to, Indicator):
        document = MappingEditor(file)
        document.append("indicators", [(to.model_dump(exclude_defaults=True), "")])
        document.save()
    accept(file, [Binding(subtree=written(path), to=to if isinstance(to, str) else to.code)])


def unbind(mapping: Mapping, entries: Collection[Entry]) -> None:
    """Takes these entries out of their files. Indicators stay declared unless they are named too."""
    by_file: dict[Path, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
    for entry in entries:
        file, index = mapping.sources[entry]
        by_file[file][entry.key].add(index)
    documents = [MappingEditor(file) for file in by_file]
    for document, lists in zip(documents, by_file.values(), strict=True):
        for key, indexes in lists.items():
            document.remove(key, indexes)
    for document in documents:  # only once all could be edited
        document.save()


def bindings_to(mapping: Mapping, code: str) -> list[Entry]:
    return [Entry("bindings", n) for n, binding in enumerate(mapping.said.bindings) if binding.to == code]


def _fields(rule: Any, *without: str) -> dict[str, Any]:
    return dict(rule.model_dump(exclude_none=True, exclude=set(without)))


def _subject(rule: Any) -> tuple[Any, ...]:
    return tuple(_fields(rule, "to", "factor", "score").items())


def _item(suggestion: Suggestion) -> Item:
    best, *others = suggestion.candidates
    proof = f" ({best.same:,} figures are the same)" if best.same else ""
    note = "; or ".join(
        [best.name + proof, *(f"{other.code} {other.name} ({other.score})" for other in others)]
    )
    return _fields(suggestion.rule), tidy(note)
