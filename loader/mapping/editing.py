"""Writing suggestions into a mapping file, and accepting them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from loader.mapping.document import Document, Item
from loader.mapping.model import Alias, Binding, MappingFile, SuggestedAlias, SuggestedBinding
from loader.mapping.moves_text import Proposal
from loader.mapping.suggest import Suggestion
from loader.text import tidy
from loader.yamlfile import read_yaml

_KINDS: dict[str, type[Binding | Alias]] = {"bindings": Binding, "aliases": Alias}


def write_suggestions(file: Path, suggestions: Sequence[Suggestion]) -> None:
    """They replace the file's earlier suggestions."""
    document = Document(file)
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
    document = Document(file)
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
    """Those that need no choice. Says how many they were."""
    document, items = Document(file), [(each.fields, each.note) for each in proposed if each.is_ready]
    document.append("moved", items)
    document.save()
    return len(items)


def _fields(rule: Any, *without: str) -> dict[str, Any]:
    return dict(rule.model_dump(exclude_none=True, exclude=set(without)))


def _subject(rule: Any) -> tuple[Any, ...]:
    return tuple(_fields(rule, "to", "factor", "score").items())


def _item(suggestion: Suggestion) -> Item:
    best, *others = suggestion.candidates
    note = "; or ".join([best.name, *(f"{other.code} {other.name} ({other.score})" for other in others)])
    return _fields(suggestion.rule), tidy(note)
