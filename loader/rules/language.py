"""What a document's language settles besides its words."""

from typing import NamedTuple


class Language(NamedTuple):
    """None is "the language does not tell": the document's own evidence must."""

    codes: tuple[str, ...] = ()  # the main one first; none if it was not detected
    decimal_comma: bool | None = None
    day_first: bool | None = None  # in 05/01/2020


ANY_LANGUAGE = Language()
