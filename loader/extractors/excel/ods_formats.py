"""OpenDocument's number styles as Excel's format codes, so that a number shows alike in both."""

from collections.abc import Mapping

from loader.extractors.excel.markup import Element
from loader.extractors.opendocument import attributes, name_of

_CODES = {"year": "yyyy", "month": "mm", "day": "dd", "hours": "hh", "minutes": "mm", "seconds": "ss"}
_CODES |= {"quarter": "q", "text-content": "@", "fraction": "General", "scientific-number": "General"}
_USUAL_CONDITIONS = (["value()>=0"], ["value()>0"], ["value()>0", "value()<0"])


def format_code(name: str, styles: Mapping[str, Element]) -> str:
    if name not in styles:
        return "General"
    maps = [attributes(item) for item in styles[name].iterchildren("{*}map")]
    conditions = [item.get("condition", "") for item in maps]
    sections = [_section(styles.get(item.get("apply-style-name", ""))) for item in maps]
    if conditions[:2] not in _USUAL_CONDITIONS:
        tests = (condition.removeprefix("value()").replace("!=", "<>") for condition in conditions[:2])
        sections[:2] = [f"[{test}]{section}" for test, section in zip(tests, sections, strict=False)]
    return ";".join([*sections, _section(styles[name])])


def _section(style: Element | None) -> str:
    if style is None:
        return "General"
    code = ""
    for part in style:
        name, own = name_of(part), attributes(part)
        if name == "number" and "decimal-places" in own:
            places = int(own["decimal-places"])
            fixed = int(own.get("min-decimal-places", places))
            code += "0" * int(own.get("min-integer-digits", 1)) or "#"
            code += "." * bool(places) + "0" * fixed + "#" * (places - fixed)
            code += "," * (own.get("display-factor", "").count("0") // 3)
        elif name == "number":
            code += "General"
        elif name in ("text", "currency-symbol"):
            scales = name_of(style) == "percentage-style"
            code += "".join(sign if sign == "%" and scales else f"\\{sign}" for sign in part.text or "")
        else:
            code += _CODES.get(name, "")
    return code
