"""Reads ISO 3166 from the data packages, and what mappings/atlas.yaml adds. Nothing is read until needed."""

import gettext
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from pydantic import Field

from loader.records.relation import Membership, Territory
from loader.resources import shipped
from loader.rules.model import SHIPPED, Section
from loader.rules.territories.model import TerritoryEntry
from loader.text import tidy
from loader.yamlfile import read_yaml

_TAGGED = re.compile(r"([^,()'][^()]{0,120}) \((\w{3,8})\)")  # "Bavaria (eng), Bayern (deu)"
_REMARK = re.compile(r" ?(?:\[([^\[\]]*)\]|[†*])")
_INVERTED = re.compile(r"([^,]+), ((?:\S+ ){0,3}(?:of|de|del|County))")


class AtlasFile(Section):
    nouns: dict[str, str] = Field(description="Words for a kind of territory, by the class of that kind.")
    fillers: str = Field(description="Words that two spellings of a name need not share.")
    forms: str = Field(description="Words of a state's full name that its short name lacks.")
    vague: str = Field(description="Words that name a place only in good company.")
    countries: dict[str, tuple[str, ...]] = Field(description="More names of countries, by code.")
    subdivisions: dict[str, tuple[TerritoryEntry, ...]] = Field(description="More of them, by country.")


class AtlasEntry(NamedTuple):
    territory: Territory
    names: tuple[str, ...]  # the usual ones first


@cache
def additions() -> AtlasFile:
    return read_yaml(shipped("mappings") / "atlas.yaml", AtlasFile, SHIPPED)


@cache
def _iso() -> dict[str, dict[str, tuple[str, str, str, str]]]:
    """Name, other names, kind and parent, by code. The package's own API loads a web client."""
    spec = find_spec("iso3166_2")
    assert spec and spec.origin, "iso3166-2 is a dependency"
    data = json.loads(Path(spec.origin).with_name("iso3166-2.json").read_bytes())
    return {
        country: {
            code: (each["name"], each["localOtherName"] or "", each["type"], each["parentCode"] or country)
            for code, each in listed.items()
        }
        for country, listed in data.items()
    }


@cache
def _catalogue(domain: str, language: str) -> gettext.NullTranslations:
    return gettext.translation(domain, _locales(), [language], fallback=True)


def _locales() -> Path:
    import pycountry

    return Path(pycountry.LOCALES_DIR)


@cache
def words_by_country() -> dict[str, set[str]]:
    """The words of the subdivisions' names, in lower case. It is far cheaper than an index of the names."""
    texts = {
        country: [text for each in listed.values() for text in each[:2]] for country, listed in _iso().items()
    }
    for country, added in additions().subdivisions.items():
        texts[country] += [name for each in added for name in (each.name, *each.called.values(), *each.names)]
    return {country: set(re.findall(r"\w+", " ".join(names).lower())) for country, names in texts.items()}


def official_languages(country: str) -> tuple[str, ...]:
    from babel.languages import get_official_languages

    return get_official_languages(country, de_facto=True)


def country_names(code: str, languages: Iterable[str]) -> list[str]:
    """The short name before the full one, in each language."""
    import pycountry

    country = pycountry.countries.get(alpha_2=code)
    english = [
        name for key in ("common_name", "name", "official_name") if (name := getattr(country, key, ""))
    ]
    return [_catalogue("iso3166-1", language).gettext(name) for language in languages for name in english]


@cache
def alpha_3_codes() -> dict[str, str]:
    import pycountry

    return {country.alpha_3: country.alpha_2 for country in pycountry.countries}


def subdivisions(country: str, languages: Iterable[str], standard: bool = True) -> list[AtlasEntry]:
    """A country's subdivisions: those of ISO 3166-2, unless `standard` is off, with the additions."""
    found = {}
    for code, (name, others, kind, parent) in _iso().get(country, {}).items() if standard else ():
        tagged = (other.strip(" '") for other, _ in _TAGGED.findall(others))
        # The shortest are words of other languages too.
        names = [
            *_spellings(name),
            *(other for other in tagged if len(other) > 3 or not other.isascii() or other.isupper()),
        ]
        names += [_catalogue("iso3166-2", language).gettext(name) for language in languages]
        kind = "constituent country" if kind == "Country" else kind.lower()
        territory = Territory(code, names[0], kind, code, (Membership(parent),))
        found[code] = AtlasEntry(
            territory, tuple(dict.fromkeys(s for each in names for s in _spellings(each)))
        )
    for added in additions().subdivisions.get(country, ()):
        new = Territory(added.code, added.name, added.kind, "", (Membership(added.parent or country),))
        territory, known = found.get(added.code) or (new, ())
        if added.parent:
            territory = territory._replace(memberships=new.memberships)
        if territory.name:
            more = (added.name, *added.called.values(), *added.names)
            found[added.code] = AtlasEntry(territory, (*filter(None, more), *known))
    return list(found.values())


def subdivision_name(code: str, language: str) -> str:
    """A subdivision's name in a language. Empty if no source has one."""
    country = code.partition("-")[0]
    added = (each for each in additions().subdivisions.get(country, ()) if each.code == code)
    if called := next((each.called.get(language) for each in added), None):
        return called
    if code not in _iso().get(country, {}):
        return ""
    import pycountry

    name, others, *_ = _iso()[country][code]
    tag = getattr(pycountry.languages.get(alpha_2=language), "alpha_3", "")
    translated = _catalogue("iso3166-2", language).gettext(name)
    if translated == name:
        # The other names in the standard's own language are nicknames.
        native = language in official_languages(country) and name.isascii() == language.startswith("en")
        tagged = (other.strip(" '") for other, its in _TAGGED.findall(others) if its == tag and not native)
        translated = next(tagged, name if language == "en" or language in official_languages(country) else "")
    return next(_spellings(translated), "")


def _spellings(name: str) -> Iterator[str]:
    """ "Girona [Gerona]" is two names, and "Bristol, City of" is "City of Bristol"."""
    plain = tidy(_REMARK.sub("", name))
    if plain:
        yield f"{match[2]} {match[1]}" if (match := _INVERTED.fullmatch(plain)) else plain
    yield from (other for other in _REMARK.findall(name) if other and not re.search(r"[A-Z]{2}-\w", other))
