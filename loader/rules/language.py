"""The `language` key of a rule pack, and what a document's language settles besides its words."""

import re
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from loader.rules.model import Section


def _is_code(text: str) -> str:
    if not re.fullmatch(r"[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})?", text):
        raise ValueError(f"'{text[:40]}' is not a language's code; write it in small letters, as it or es-MX")
    return text


Code = Annotated[str, AfterValidator(_is_code)]


class LanguageSection(Section):
    """Makes the pack a language's own. So are the other packs of a folder that is named by the code."""

    code: Code = Field(description="As in ISO 639: `it`.")
    name: str = Field("", description="In English, for messages.")
    words: str = Field("", description="Its commonest words in tables, parted by spaces.")
    endings: str = Field("", description="Endings that few other languages have, parted by spaces.")
    letters: str = Field("", description="Letters that few other languages have.")
    decimal_comma: bool | None = Field(None, description="Whether 1,234 is less than two.")
    grouping_point: bool = Field(False, description="Whether 1.234 is over a thousand.")
    day_first: bool | None = Field(None, description="Whether 05/01/2020 is in January.")
    ocr: str = Field("", pattern=r"^\w*$", description="The name of Tesseract's data for it.")
    borrows: tuple[Code, ...] = Field((), description="Languages whose packs apply beside its own.")
    auxiliary: bool = Field(False, description="In a bilingual document it is the translation.")
    fallback: bool = Field(False, description="Its packs apply where the language cannot be told.")


class Language(NamedTuple):
    """None is "the language does not tell": the document's own evidence must."""

    codes: tuple[str, ...] = ()  # the main one first; none if it was not detected
    decimal_comma: bool | None = None
    day_first: bool | None = None  # in 05/01/2020
    grouping_point: bool = False  # 1.234 is 1234; where spaces group digits, it is a mistyped 1,234
    packs: tuple[str, ...] = ()  # the languages whose packs apply, by precedence; none for the fallbacks
    lacks_pack: bool = False


ANY_LANGUAGE = Language()
