"""The territory that a user names: a known one, or a new one with or without its parents."""

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from loader.errors import ConfigError
from loader.normaliser.places.register import Register, provisional
from loader.records.relation import Territory
from loader.rules.packs import Rules
from loader.rules.territories.municipalities import Name
from loader.text import tidy

_LETTERS_PER_TYPO = 7
_HOW = "check the name, or add its parent after a comma, as in 'Выборгский район, Ленинградская область'"


def territory_line(words: str, rules: Rules) -> list[Territory]:
    """The territory, and then those of its parents that no pack lists."""
    register = Register(rules.territories)
    code = _code(tidy(words), rules, register)
    return list(register.unlisted([code])) or [register[code]]


def _code(text: str, rules: Rules, register: Register) -> str:
    gazetteer = rules.territories
    meanings = gazetteer.meanings(text)
    if len(meanings) == 1 or any(gazetteer.is_listed(each.code) for each in meanings) or not text:
        return register.add(gazetteer.resolve(text))
    label, comma, rest = (part.strip() for part in text.partition(","))
    if comma and label and rest:
        return _within(label, _code(rest, rules, register), rules, register)
    name = _new_name(text, rules)
    if not meanings:  # the document settles which Punjab it is
        _refuse_typo(text, name, gazetteer.spellings())
    if name is None:
        raise ConfigError(f"unknown territory '{text}'", _HOW)
    return register.add(provisional(name, None))


def _within(label: str, parent: str, rules: Rules, register: Register) -> str:
    gazetteer, country = rules.territories, register.country(parent)
    parts = gazetteer.atlas.of(country, ("ru",)) if country else None
    known = [
        *(parts.find(label) if parts else ()),
        gazetteer.find(label),
        *sorted(gazetteer.candidates(label)),
    ]
    name = _new_name(label, rules)
    for territory in filter(None, known):
        if territory.code != parent and register.lies_in(territory, parent):
            return register.add(territory)
    siblings = [*gazetteer.parts_of(parent), *(parts.by_code.values() if parts and parent == country else ())]
    _refuse_typo(label, name, [each.name for each in siblings])
    return register.add(provisional(name or rules.municipalities.any_place(label), parent))


def _new_name(text: str, rules: Rules) -> Name | None:
    """What statload would store for it in a list of places."""
    reader = rules.municipalities
    if name := reader.read(text):
        return name
    is_name = reader.words.is_proper(text) and not reader.words.is_common(text)
    return reader.any_place(text) if is_name else None


def _refuse_typo(text: str, name: Name | None, known: list[str]) -> None:
    """«Курский район» says what it is, however like «Курская область» it looks."""
    if name and name.stated and name.kind != "place":
        return
    typos = 1 + len(text) // _LETTERS_PER_TYPO if name is None or " " in text else 1 + len(text) // 10
    near = process.extractOne(
        text, known, scorer=DamerauLevenshtein.distance, processor=str.lower, score_cutoff=typos
    )
    if near:
        raise ConfigError(
            f"unknown territory '{text}'", f"did you mean '{near[0]}'? If not, add its parent after a comma"
        )
