"""The interface's language: chosen in the page, or else the browser's. English texts are the keys."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import yaml
from starlette.requests import Request

LANGUAGES = {"en": "English", "ru": "Русский"}
COOKIE = "statload_language"


def language_of(request: Request) -> str:
    accepted = request.headers.get("accept-language", "").lower().split(",")  # browsers list the best first
    wanted = [request.cookies.get(COOKIE, ""), *(each.strip()[:2] for each in accepted)]
    return next((each for each in wanted if each in LANGUAGES), "en")


def translator(request: Request) -> Callable[..., str]:
    """`_("Page {n}", n=2)` fills the braces after translating."""
    texts = catalogue(language_of(request))

    def translate(text: str, /, **values: object) -> str:
        said = texts.get(text, text)
        return said.format(**values) if values else said

    return translate


@cache
def catalogue(folder: str) -> dict[str, str]:
    """The translations in a folder of `locale/`, by their English."""
    texts: dict[str, str] = {}
    for file in sorted((Path(__file__).parent / "locale" / folder).glob("*.yaml")):
        texts |= yaml.load(file.read_text("utf-8"), yaml.BaseLoader) or {}  # "No" stays a word
    return texts


def grouped(count: int, language: str) -> str:
    return f"{count:,}".replace(",", "\N{NO-BREAK SPACE}" if language == "ru" else ",")
