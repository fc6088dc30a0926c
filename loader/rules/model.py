"""The base of every section of a rule pack."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationInfo

from loader.rules.backtracking import can_hang

SHIPPED = "shipped"  # as the context of a validation: the tests have tried these patterns

# For a method that searches a label. A table asks about one label once for each cell in its row or column.
remembered = lru_cache(maxsize=65536)


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


def _compiles(pattern: str, info: ValidationInfo) -> str:
    if info.context == SHIPPED:
        return pattern
    try:
        re.compile(f"(?:{pattern})")
    except re.error as error:
        raise ValueError(f"not a regular expression: {error.msg}") from None
    except (RecursionError, OverflowError):
        raise ValueError("not a regular expression: it nests or repeats too much") from None
    if can_hang(pattern):
        raise ValueError(
            f"the pattern '{pattern[:80]}' can take very long on some texts; "
            "rewrite it so that no two repeats can match the same characters"
        )
    return pattern


Pattern = Annotated[str, AfterValidator(_compiles)]


def either(patterns: Iterable[str]) -> str:
    """One pattern that matches what any of these does, and nothing if there are none."""
    return "(?:" + ("|".join(f"(?:{pattern})" for pattern in patterns) or "(?!)") + ")"
