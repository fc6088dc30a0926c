"""Editing the lists of a YAML file while every other line stays as it was typed.

The parser only finds the items, and the text is spliced. Dumping the whole file would lose its comments.
"""

import codecs
import re
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any, Generic

import yaml

from loader.decoding import decode
from loader.errors import ConfigError
from loader.mapping.model import MappingFile
from loader.saving import save, unwritable
from loader.yamlfile import Model, read_yaml

Fields = dict[str, Any]
Item = tuple[Fields, str]  # with a comment

_DASH = re.compile(r"^ *-(?=\s)", re.M)


class YamlEditor(Generic[Model]):
    """A file whose top-level keys hold lists. `said` is its content before any edit."""

    remedy = "edit it by hand"

    def __init__(self, path: Path, model: type[Model]) -> None:
        self._path, self._model = path, model
        self.said = read_yaml(path, model) if path.exists() else model()
        data = path.read_bytes() if path.exists() else b""
        text = decode(data)
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
        self._text = self._original = text.replace("\r\n", "\n").removesuffix("\n") + "\n" if text else ""

    def append(self, key: str, items: Sequence[Item], one_line: bool = True) -> None:
        """Adds items to the list under the key.

        Each takes one line, or else a line for each of its fields.
        """
        if not items:
            return
        name, value = self._find(key)
        if name is None:
            self._text += ("\n" if self._text and not self._text.endswith("\n\n") else "") + f"{key}:\n"
            at, indent = len(self._text), 2
        elif value.id != "sequence" or not value.value:  # nothing, `null` or `[]`
            if value.id == "sequence" or value.value:
                self._splice(value.start_mark.index, value.end_mark.index)
            at, indent = self._line_end(name.end_mark.index), 2
        elif value.flow_style:
            at = self._end(value.value[-1])
            self._splice(at, at, "".join(f",\n  {flow(fields)}" for fields, _ in items))
            return
        else:
            at, indent = self._line_end(self._end(value)), value.start_mark.column
        self._splice(at, at, "".join(_item_lines(*item, " " * indent, one_line) for item in items))

    def update(self, key: str, index: int, old: Fields, new: Fields) -> None:
        """Rewrites the fields of an item that differ between `old` and `new`. Their comments stay."""
        item = self._find(key)[1].value[index]
        if item.flow_style:
            self._splice(item.start_mark.index, item.end_mark.index, flow(new))
            return
        typed = {name.value for name, _ in item.value}
        added = {name: value for name, value in new.items() if name not in typed and old.get(name) != value}
        at, margin = self._line_end(self._end(item)), " " * item.value[0][0].start_mark.column
        self._splice(at, at, "".join(f"{margin}{_field(*field)}\n" for field in added.items()))
        for name, value in reversed(item.value):
            start, end = name.start_mark.index, self._end(value)
            if name.value in old and name.value not in new:
                self._remove_field(start, end)
            elif old.get(name.value) != new.get(name.value):
                self._splice(start, end, _field(name.value, new[name.value]))

    def remove(self, key: str, indexes: Collection[int]) -> None:
        """Comments on lines of their own stay. The key goes with its last item."""
        for index in sorted(indexes, reverse=True):
            name, value = self._find(key)
            item = value.value[index]
            if value.flow_style:
                after = re.match(r"(\s*,)?", self._text[item.end_mark.index :])
                self._splice(item.start_mark.index, item.end_mark.index + (after.end() if after else 0))
                continue
            *_, dash = _DASH.finditer(self._text, 0, item.start_mark.index + 1)
            self._splice(dash.start(), self._line_end(self._end(item)))
            if len(value.value) == 1:
                self._splice(name.start_mark.index, self._line_end(name.end_mark.index))
                if not self._text[name.start_mark.index :].strip():
                    self._text = self._text.rstrip("\n") + "\n" if self._text.strip() else ""

    def save(self) -> None:
        """The file is replaced whole, and only by one that reads back."""
        if self._text == self._original:
            return
        path, content = self._path, self._text.replace("\n", self._newline).encode(self._encoding)
        try:
            save(path, content, lambda draft: read_yaml(draft, self._model))
        except OSError as error:
            raise unwritable(path, error) from None
        except ConfigError as error:
            raise ConfigError(f"cannot be edited: {error.cause}", self.remedy, str(path)) from None

    def _find(self, key: str) -> tuple[Any, Any]:
        """The nodes of a top-level key and of its value, or two Nones."""
        try:
            root = yaml.compose(_without_aliases(self._text), yaml.BaseLoader)
        except yaml.YAMLError:
            raise ConfigError("cannot be edited in this layout", self.remedy, str(self._path)) from None
        pairs = root.value if isinstance(root, yaml.MappingNode) else ()
        return next((pair for pair in pairs if pair[0].value == key), (None, None))

    def _end(self, node: Any) -> int:
        """Where a node's own text ends. The parser's mark of a block lies past any comments after it."""
        while node.id != "scalar" and not node.flow_style:
            node = node.value[-1][1] if node.id == "mapping" else node.value[-1]
        return len(self._text[: node.end_mark.index].rstrip())

    def _line_end(self, index: int) -> int:
        return self._text.index("\n", index - 1) + 1

    def _remove_field(self, start: int, end: int) -> None:
        """Its line goes too, unless a dash or a comment is on it."""
        line_start, line_end = self._text.rfind("\n", 0, start) + 1, self._line_end(end)
        rest = self._text[line_start:start] + self._text[end:line_end].lstrip(" ")
        self._splice(line_start, line_end, rest if rest.strip() else "")

    def _splice(self, start: int, end: int, text: str = "") -> None:
        self._text = self._text[:start] + text + self._text[end:]


class MappingEditor(YamlEditor[MappingFile]):
    remedy = "choose another file with --file"

    def __init__(self, path: Path) -> None:
        super().__init__(path, MappingFile)


class _OneLineDumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, style if value.isprintable() else '"')


def flow(fields: Fields) -> str:
    """The fields as `{name: value, ...}` on one line."""
    return _dump(fields, default_flow_style=True)


def _field(name: str, value: Any) -> str:
    if isinstance(value, list | tuple | dict):
        return flow({name: value})[1:-1]
    return _dump({name: value}, default_flow_style=False)


def _dump(fields: Fields, default_flow_style: bool) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 1 << 30}
    text: str = yaml.dump(fields, None, _OneLineDumper, default_flow_style=default_flow_style, **options)
    return text.removesuffix("\n")


def _item_lines(fields: Fields, comment: str, margin: str, one_line: bool) -> str:
    first, *rest = [flow(fields)] if one_line else [_field(*field) for field in fields.items()]
    lines = [f"- {first}  # {comment}" if comment else f"- {first}", *(f"  {line}" for line in rest)]
    return "".join(f"{margin}{line}\n" for line in lines)


def _without_aliases(text: str) -> str:
    """Each `*alias` as a plain word of the same length. An alias's node has the position of its anchor."""
    for token in yaml.scan(text) if "*" in text else ():
        if isinstance(token, yaml.AliasToken):
            at = token.start_mark.index
            text = f"{text[:at]}_{text[at + 1 :]}"
    return text
