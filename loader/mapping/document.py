"""Adding and removing list items in a YAML file while every other line stays as it was typed.

ruamel.yaml finds the items and writes the new ones. Dumping the whole file would re-indent it.
"""

import codecs
import io
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any, Generic

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap

from loader.decoding import decode
from loader.errors import ConfigError
from loader.mapping.model import MappingFile
from loader.saving import save, unwritable
from loader.yamlfile import Model, read_yaml

Item = tuple[dict[str, Any], str]  # fields, and a comment


class ListsFile(Generic[Model]):
    """A file whose keys hold lists."""

    def __init__(self, path: Path, model: type[Model]) -> None:
        self._path, self._model = path, model
        self.said = read_yaml(path, model) if path.exists() else model()
        data = path.read_bytes() if path.exists() else b""
        text = decode(data)
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
        self._text = self._original = text.replace("\r\n", "\n").removesuffix("\n") + "\n" if text else ""

    def append(self, key: str, items: Sequence[Item]) -> None:
        if not items:
            return
        name, value = self._find(key)
        if name is None:
            self._text += ("\n" if self._text and not self._text.endswith("\n\n") else "") + f"{key}:\n"
            at, indent = len(self._text), 2
        elif value.id != "sequence" or not value.value:  # nothing, `null` or `[]`
            if value.id == "sequence" or value.value:
                self._cut(value.start_mark.index, value.end_mark.index)
            at, indent = self._line_end(name.end_mark.index), 2
        elif value.flow_style:
            at = _end(value.value[-1])
            self._text = self._text[:at] + "".join(f",\n  {flow(f)}" for f, _ in items) + self._text[at:]
            return
        else:
            at, indent = self._line_end(_end(value.value[-1])), value.start_mark.column
        lines = (f"{' ' * indent}- {flow(fields)}{f'  # {note}' if note else ''}\n" for fields, note in items)
        self._text = self._text[:at] + "".join(lines) + self._text[at:]

    def remove(self, key: str, indexes: Collection[int]) -> None:
        """Comments on lines of their own stay. The key goes with its last item."""
        if not indexes:
            return
        name, value = self._find(key)
        if value.flow_style:
            raise ConfigError(f"'{key}' is in brackets", "give each item a line with a dash", str(self._path))
        for index in sorted(indexes, reverse=True):
            item = value.value[index]
            dash = self._text.rfind("-", 0, item.start_mark.index)
            self._cut(self._text.rfind("\n", 0, dash) + 1, self._line_end(_end(item)))
        if len(indexes) == len(value.value):
            self._cut(name.start_mark.index, self._line_end(name.end_mark.index))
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
        except ConfigError:
            raise ConfigError(
                "its layout cannot be added to", "choose another with --file", str(path)
            ) from None

    def _find(self, key: str) -> tuple[Any, Any]:
        root = YAML(typ="base", pure=True).compose(self._text)
        pairs = root.value if root is not None and root.id == "mapping" else ()
        return next((pair for pair in pairs if pair[0].value == key), (None, None))

    def _line_end(self, index: int) -> int:
        return self._text.index("\n", index - 1) + 1

    def _cut(self, start: int, end: int) -> None:
        self._text = self._text[:start] + self._text[end:]


class MappingEditor(ListsFile[MappingFile]):
    def __init__(self, path: Path) -> None:
        super().__init__(path, MappingFile)


def _end(node: Any) -> int:
    """Where its own text ends. The mark of a block lies further on, past any comments."""
    if node.id == "mapping" and not node.flow_style:
        return _end(node.value[-1][1])
    return int(node.end_mark.index)


def flow(fields: dict[str, Any]) -> str:
    item, writer, out = CommentedMap(fields), YAML(), io.StringIO()
    item.fa.set_flow_style()
    writer.width = 1_000_000
    writer.dump(item, out)
    return out.getvalue().strip()
