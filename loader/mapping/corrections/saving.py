"""Writing and removing corrections in a file that people also edit."""

import re
from io import StringIO
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.nodes import CollectionNode, MappingNode
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from loader.decoding import decode
from loader.errors import ConfigError
from loader.mapping.corrections.areas import overlap
from loader.mapping.corrections.model import Correction, CorrectionsFile
from loader.saving import save, unwritable
from loader.yamlfile import read_yaml

_AFTER = 2  # where ruamel.yaml keeps the comments that follow a key's value


def save_correction(file: Path, fix: Correction) -> None:
    """Adds it, or replaces the one it would contradict. Comments stay, and the file is never half written."""
    filed = read_yaml(file, CorrectionsFile).corrections if file.exists() else ()
    text = decode(file.read_bytes()) if file.exists() else ""
    yaml, output = _editor(text), StringIO()
    root = yaml.load(text.replace("\r\n", "\n"))
    if root is None:  # ruamel.yaml keeps no comments of an empty document
        output.write("".join(f"{line}\n" for line in text.splitlines()))
        root = CommentedMap()
    if not filed:
        root["corrections"] = CommentedSeq()
    index = next((i for i, old in enumerate(filed) if replaces(fix, old)), None)
    if index is None:
        root["corrections"].append(CommentedMap(_keys(fix)))
    else:
        _update(root["corrections"][index], filed[index], fix)
    yaml.dump(root, output)
    _write(file, output.getvalue(), "\r\n" if "\r\n" in text else "\n")


def remove_correction(file: Path, number: int) -> None:
    """Takes its index in the file. Comments on lines of their own stay."""
    text = decode(file.read_bytes())
    yaml, plain = _editor(text), text.replace("\r\n", "\n")
    root = yaml.load(plain)
    if root["corrections"].fa.flow_style():
        del root["corrections"][number]
        yaml.dump(root, output := StringIO())
        rest = output.getvalue()
    else:
        rest = _without(plain, number)
    _write(file, rest, "\r\n" if "\r\n" in text else "\n")


def _without(text: str, number: int) -> str:
    """Cut from the text, since ruamel.yaml would take the next entry's comments along."""
    key, entries = next(pair for pair in YAML().compose(text).value if pair[0].value == "corrections")
    entry = last = entries.value[number]
    while isinstance(last, CollectionNode) and not last.flow_style:
        last = last.value[-1][1] if isinstance(last, MappingNode) else last.value[-1]
    dash = [*re.finditer(r"(?m)^ *-(?=\s)", text[: entry.start_mark.index + 1])][-1]
    line_end = text.find("\n", last.end_mark.index - 1)
    before, after = text[: dash.start()], text[line_end + 1 :] if line_end >= 0 else ""
    if len(entries.value) == 1:
        colon = text.index(":", key.end_mark.index) + 1
        before = f"{before[:colon]} []{before[colon:]}"
    return before + after


def _editor(text: str) -> YAML:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 1 << 20
    dashes = (len(line) - len(line.lstrip()) for line in text.splitlines() if line.lstrip().startswith("- "))
    offset = next(dashes, 2)
    yaml.indent(mapping=2, sequence=offset + 2, offset=offset)
    return yaml


def replaces(new: Correction, old: Correction) -> bool:
    if new.area and old.area:
        return (new.report, new.place) == (old.report, old.place) and overlap(new.area, old.area)
    apart = new.kind == "table" and not (new.skip or old.skip or new.actions.keys() & old.actions.keys())
    return (new.report, new.target) == (old.report, old.target) and not apart


def _keys(fix: Correction) -> dict[str, Any]:
    return {key: _scalar(value) for key, value in fix.model_dump(exclude_defaults=True).items()}


def _scalar(value: Any) -> Any:
    if isinstance(value, tuple):
        numbers = CommentedSeq(value)
        numbers.fa.set_flow_style()
        return numbers
    escaped = isinstance(value, str) and not value.isprintable()
    return DoubleQuotedScalarString(value) if escaped else value


def _update(item: CommentedMap, old: Correction, new: Correction) -> None:
    """A table's other fixes stay. The comments of a key that goes pass to the key before it."""
    wanted, before = _keys(new), _keys(old)
    for key, value in wanted.items():
        if key not in item:
            item.insert(len(item) - 1, key, value)  # the last key carries the comments on the next entry
        elif before.get(key) != value:
            item[key] = value
    if new.kind == "table" and not (new.skip or old.skip):
        return
    for key in old.actions.keys() - wanted.keys():
        keys = list(item)
        comment = item.ca.items.pop(key, [None] * 4)[_AFTER]
        del item[key]
        if comment:
            _attach(item, keys[keys.index(key) - 1], comment)


def _attach(item: CommentedMap, key: str, comment: Any) -> None:
    slots = item.ca.items.setdefault(key, [None] * 4)
    if slots[_AFTER]:
        slots[_AFTER].value += comment.value
    else:
        slots[_AFTER] = comment


def _write(file: Path, text: str, newline: str) -> None:
    try:
        save(file, text.replace("\n", newline).encode(), lambda draft: read_yaml(draft, CorrectionsFile))
    except OSError as error:
        raise unwritable(file, error) from None
    except ConfigError as error:
        raise ConfigError(f"cannot be edited: {error.cause}", "edit it by hand", str(file)) from None
