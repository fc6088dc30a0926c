"""YAML files read into pydantic models, with errors that give file, line and remedy.

Every scalar but null is read as text and the model decides its type. So the code `01000000` keeps its
zero and the word `no` stays a word, while a field declared as a number, date or flag still gets one.
"""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from loader.decoding import decode
from loader.errors import ConfigError

Model = TypeVar("Model", bound=BaseModel)
Location = Sequence[str | int]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_MERGE = "<<"
_NO_BREAK = re.compile(r"^ *(?:-|(?:- +)?[\w.-]+:)?\xa0+(?=\S)", re.MULTILINE)  # as web pages indent
_MOST_ALIASED, _DEEPEST = 200_000, 50
_EXPECTED = {
    "string_type": "text",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "keys with values",
    "model_type": "keys with values",
    "int_parsing": "a whole number",
    "float_parsing": "a number",
    "bool_parsing": "true or false",
    "date_from_datetime_parsing": "a date such as 2020-01-31",
}


def read_yaml(path: Path, model: type[Model], context: object = None) -> Model:
    """The file as an instance of `model`. A key left without a value counts as not given."""
    try:
        return model.model_validate(read_data(path), context=context)
    except ValidationError as error:
        # A misspelt key also makes the right one missing, and the misspelling is the cause.
        fault = min(error.errors(), key=lambda fault: fault["type"] == "missing")
        raise error_at(path, fault["loc"], *_explain(fault, model)) from None


def read_data(path: Path) -> Any:
    """The file as plain dicts, lists and text."""
    root = _compose(path)
    try:
        data = None if root is None else _plain(root, path)
    except RecursionError:
        raise ConfigError("aliases are nested too deep", file=str(path)) from None
    return {} if data is None else data


def error_at(path: Path, location: Location, cause: str, remedy: str = "") -> ConfigError:
    """An error that points at the line of the value which these keys and indices lead to."""
    node = _compose(path)
    line = node.start_mark.line if node else 0
    for step in location:
        if isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                if key.value == step:
                    node, line = value, key.start_mark.line
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
            line = node.start_mark.line
    return _error(path, line, cause, remedy)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A remedy that names the nearest known word; empty if none is near."""
    by_lower = {name.lower(): name for name in known}
    near = get_close_matches(word.lower(), by_lower, n=1)
    return f"did you mean '{by_lower[near[0]]}'?" if near else ""


def _error(path: Path, line: int, cause: str, remedy: str = "") -> ConfigError:
    return ConfigError(cause, remedy, file=str(path), place=f"line {line + 1}")


def _compose(path: Path) -> yaml.Node | None:
    try:
        text = decode(path.read_bytes())
    except OSError as error:
        raise ConfigError(f"cannot be read: {error.strerror}", file=str(path)) from None
    if (damaged := text.find("\ufffd")) >= 0:
        line = text.count("\n", 0, damaged)
        raise _error(path, line, "a character is damaged", "retype it and save the file as UTF-8")
    if "\xa0" in text and (pasted := _NO_BREAK.search(text)):
        line = text.count("\n", 0, pasted.end())
        raise _error(path, line, "a no-break space where YAML needs a plain one", "retype it")
    try:
        _refuse_endless(path, text)
        node: yaml.Node | None = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(path, text, error) from None
    except yaml.YAMLError:
        raise ConfigError("not a YAML file: it holds control characters", file=str(path)) from None
    return node


def _refuse_endless(path: Path, text: str) -> None:
    """Aliases of aliases multiply, and deep nesting overflows libyaml's stack."""
    sizes: dict[str | None, int] = {}  # of the finished values, by their anchors
    unfinished: list[tuple[str | None, int]] = []
    count = 0
    for event in yaml.parse(text, _LOADER):
        line, count = event.start_mark.line if event.start_mark else 0, count + 1
        if isinstance(event, yaml.CollectionStartEvent):
            unfinished.append((event.anchor, count))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = unfinished.pop()
            sizes[anchor] = count - start
        elif isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in unfinished):
                raise _error(path, line, "an alias refers to the value that holds it")
            count += sizes.get(event.anchor, 0)
        if count > len(text) + _MOST_ALIASED:
            raise _error(path, line, f"aliases repeat over {_MOST_ALIASED:,} values", "use fewer")
        if len(unfinished) > _DEEPEST:
            raise _error(path, line, f"values are nested over {_DEEPEST} deep", "check the brackets")


def _syntax_error(path: Path, text: str, error: yaml.MarkedYAMLError) -> ConfigError:
    lines = text.splitlines() or [""]
    line = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    problem, printed = error.problem or "", lines[line]
    if "\t" in printed[: len(printed) - len(printed.lstrip())]:
        return _error(path, line, "indented with a tab", "YAML takes only spaces there")
    if printed.startswith("```"):
        return _error(path, line, "a code fence", "delete the lines with ```")
    if "escape" in problem:
        return _error(path, line, "a backslash inside double quotes", "use single quotes")
    if error.context_mark and any(word in (error.context or "") for word in ("quoted", "flow", "key")):
        line = error.context_mark.line  # where the unfinished thing began
    cause = " ".join(filter(None, ["not valid YAML:", problem, error.context]))
    return _error(path, line, cause, "check indents, brackets and quotes")


def _plain(node: yaml.Node, path: Path) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, path) for item in node.value]
    data: dict[str, Any] = {}
    for key, value in node.value:
        if not isinstance(key, yaml.ScalarNode):
            raise _error(path, key.start_mark.line, "a key must be text", "put it in single quotes")
        if key.value in data:
            raise _error(path, key.start_mark.line, f"'{key.value}' is given twice", "keep one")
        data[key.value] = _plain(value, path)
    if isinstance(data.get(_MERGE), dict):
        data = data.pop(_MERGE) | data
    return {key: value for key, value in data.items() if value is not None}


def _explain(fault: ErrorDetails, model: type[BaseModel]) -> tuple[str, str]:
    kind, given = fault["type"], fault["input"]
    keys = [step for step in fault["loc"] if isinstance(step, str) and step.isidentifier()]
    subject = f"'{keys[-1]}'" if keys else "the file"
    if kind == "extra_forbidden":
        key, known = str(fault["loc"][-1]), _keys_at(model, fault["loc"][:-1])
        return f"unknown key '{key}'", did_you_mean(key, known) or f"the keys here are {', '.join(known)}"
    if kind == "missing":
        return f"{subject} is missing", ""
    if kind in _EXPECTED:
        remedy = {"a list": "write it as [one, two]", "text": "put it in single quotes"}
        return f"{subject} takes {_EXPECTED[kind]}, not {_describe(given)}", remedy.get(_EXPECTED[kind], "")
    if kind == "literal_error":
        expected = fault["ctx"]["expected"]
        choices = expected.split("'")[1::2]
        return f"{subject} cannot be {_describe(given)}", did_you_mean(
            str(given), choices
        ) or f"use {expected}"
    message = fault["msg"].removeprefix("Value error, ")
    return f"{subject}: {message[:1].lower()}{message[1:]}", ""


def _describe(value: object) -> str:
    if isinstance(value, str):
        return f"'{value[:40]}'"
    if isinstance(value, dict):
        return "keys with values"
    return "a list" if isinstance(value, list) else "an empty value"


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    """The keys that the model allows at a location, through any lists, dicts and unions on the way."""
    models = [model]
    for step in location:
        fields = [f for m in models for name, f in m.model_fields.items() if (f.alias or name) == step]
        if fields:
            models = [inner for field in fields for inner in _models_in(field.annotation)]
    return list(dict.fromkeys(f.alias or name for m in models for name, f in m.model_fields.items()))


def _models_in(annotation: Any) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for argument in get_args(annotation) for model in _models_in(argument)]
