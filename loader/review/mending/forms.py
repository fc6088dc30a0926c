"""A filled form made into a correction, with its `expect` taken from the document."""

from collections.abc import Callable, Mapping
from math import isfinite
from typing import Any

from pydantic import ValidationError

from loader.errors import ConfigError
from loader.mapping.corrections import Correction
from loader.mapping.corrections.areas import opening_words
from loader.mapping.corrections.model import NUMERIC, position
from loader.review.mending.scene import Scene

Translate = Callable[[str], str]
Fields = Mapping[str, str]
Keys = dict[str, Any]

TABLE_TEXTS = ("title", "unit", "period", "territory")
_SIDES = ("left", "top", "right", "bottom")


def correction_from(fields: Fields, scene: Scene, report: str, reason: str, _: Translate) -> Correction:
    action = fields.get("action", "")
    keys = _area(fields, scene, _) if action in ("area", "reject") else _of_cell(action, fields, scene, _)
    try:
        return Correction(report=report, place=scene.place, reason=reason, **keys)
    except ValidationError as error:
        raise ConfigError(error.errors()[0]["msg"].removeprefix("Value error, ")) from None


def _of_cell(action: str, fields: Fields, scene: Scene, _: Translate) -> Keys:
    if scene.cell is None or scene.table is None:
        raise ConfigError(_("Choose a cell of a table first."))
    here = _at(scene.cell)
    match action:
        case "value":
            return here | _value(fields, _)
        case "drop" | "cutin":
            return here | {action: True}
        case "text":
            return here | {"text": fields.get("text", "").strip()}
        case "level":
            return here | {"level": _count(fields.get("level", ""), _)}
        case "base":
            return _base_point(scene, *position(scene.cell[0]), _count(fields.get("head", ""), _) - 1, _)
        case "skip":
            return _at(scene.anchor()) | {"skip": True}
    if action not in TABLE_TEXTS or not fields.get(action, "").strip():
        raise ConfigError(_("Type what it should be."))
    return _at(scene.anchor()) | {action: fields[action]}


def _at(cell: tuple[str, str]) -> Keys:
    return {"cell": cell[0], "expect": cell[1]}


def _value(fields: Fields, _: Translate) -> Keys:
    status, typed = fields.get("status", "observed"), fields.get("value", "")
    if status not in NUMERIC or (status == "negligible" and not typed.strip()):
        return {"status": status}
    return {"value": _number(typed, _), "status": None if status == "observed" else status}


def _base_point(scene: Scene, row: int, col: int, head: int, _: Translate) -> Keys:
    if head > row or col < scene.left:
        raise ConfigError(_("The first figure cannot be above the headers or left of the table."))
    return _at(scene.anchor(head)) | {"header_rows": row - head, "stub_columns": col - scene.left}


def _area(fields: Fields, scene: Scene, _: Translate) -> Keys:
    if scene.page is None or not all(fields.get(side) for side in _SIDES):
        raise ConfigError(_("Draw an area on the page first."))
    left, top, right, bottom = (round(_number(fields[side], _), 1) for side in _SIDES)
    area = min(left, right), min(top, bottom), max(left, right), max(top, bottom)
    if not (words := opening_words(scene.page, area)):
        raise ConfigError(_("The area holds no text."))
    if fields["action"] == "reject":
        return {"area": area, "expect": words, "reject": True}
    lines = sorted({round(_number(line, _), 1) for line in fields.get("columns", "").split()})
    return {"area": area, "expect": words, "columns": lines or None}


def _number(typed: str, _: Translate) -> float:
    try:
        number = float("".join(typed.split()).replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        number = float("nan")
    if not isfinite(number):
        raise ConfigError(_("Type a number, such as 1234.5 or 1 234,5."))
    return number


def _count(typed: str, _: Translate) -> int:
    if not (typed.strip().isdecimal() and len(typed) < 9 and int(typed)):
        raise ConfigError(_("Type a whole number, 1 or more."))
    return int(typed)
