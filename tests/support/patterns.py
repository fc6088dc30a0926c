"""Prints, as JSON, every regular expression that statload compiles, with where it stands.

It runs in a process of its own, so that it sees each module being imported.
"""

import ast
import importlib
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from tests.support import ROOT

_TAKE_A_PATTERN = {"compile", "match", "fullmatch", "search", "sub", "subn", "split", "findall", "finditer"}


def every_pattern() -> dict[tuple[str, int], str]:
    """From each pattern and its flags to its file and line."""
    found: dict[tuple[str, int], str] = {}
    compile_ = re._compile

    def watch(pattern, flags):
        compiled, caller = compile_(pattern, flags), sys._getframe(2)
        if (name := caller.f_globals["__name__"]).startswith("loader.") and name != "loader.rules.model":
            found.setdefault((_text(compiled.pattern), compiled.flags), f"{name}:{caller.f_lineno}")
        return compiled

    re._compile = watch
    modules = [importlib.import_module(name) for name in _module_names()]
    _compile_the_packs()
    re._compile = compile_
    for module in modules:
        for pattern, line in _inline(module):
            found.setdefault((pattern, re.compile(pattern).flags), f"{module.__name__}:{line}")
    return found


def _module_names() -> list[str]:
    files = (file.relative_to(ROOT) for file in sorted((ROOT / "loader").rglob("*.py")))
    names = (".".join(file.with_suffix("").parts) for file in files if file.stem != "__main__")
    return [name.removesuffix(".__init__") for name in names]


def _compile_the_packs() -> None:
    from loader.rules import load_rules
    from loader.rules.language import Language

    rules = load_rules()
    rules.territories  # noqa: B018
    [form.pattern for form in (*rules.municipalities._forms, *rules.municipalities._titles)]
    for file in sorted(ROOT.glob("mappings/languages/*/layout.yaml")):
        if (code := file.parent.name) != "common":  # alone: no pattern reaches into another language's
            own = rules.in_language(Language(packs=(code,)))
            own.layout, own.units, own.headers  # noqa: B018
            [form.pattern for form in own.periods._forms._forms]  # each waits for a text that it may match


def _inline(module: ModuleType) -> Iterator[tuple[str, int]]:
    """The patterns that are written out within functions."""
    tree = ast.parse(Path(module.__file__).read_text(encoding="utf-8"))
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef | ast.Lambda))
    for call in (node for function in functions for node in ast.walk(function)):
        match call:
            case ast.Call(ast.Attribute(ast.Name("re"), name), [first, *_]) if name in _TAKE_A_PATTERN:
                parts = first.values if isinstance(first, ast.JoinedStr) else [first]
                yield "".join(_value(part, module) for part in parts), call.lineno


def _value(node: ast.expr, module: ModuleType) -> str:
    """A digit stands for what only a call can tell: it fits in a class, in a count and among letters."""
    expression = ast.Expression(node.value if isinstance(node, ast.FormattedValue) else node)
    try:
        value = eval(compile(expression, "pattern", "eval"), vars(module))
    except NameError:
        return "1"
    return _text(value) if isinstance(value, str | bytes) else "1"


def _text(pattern: str | bytes) -> str:
    return pattern.decode("latin-1") if isinstance(pattern, bytes) else pattern


if __name__ == "__main__":
    print(json.dumps([(pattern, flags, where) for (pattern, flags), where in every_pattern().items()]))
