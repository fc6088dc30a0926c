"""What a piece of text looks like, in any language."""

import re
from functools import lru_cache

from loader import figures

BULLET = re.compile(r"[•◦▪▫■□●○◆♦◊►▶➢➤✓✔·‣∙§\ue000-\uf8ff\x80-\x9f]")
MARK = re.compile(
    r"\(?(?:\d{1,2}(?:\.\d{1,2})*|[^\W\d_]|[ivxIVX]{1,4})[.)/]|\[\w{1,3}\]|[-–—*†‡#]{1,3}|[a-z]|\(\w{1,2}\)"
)
CODE = re.compile(r"(?!\w*(?:19|20)\d\d)[A-Z][A-Z\d]{3,}")  # of a series
LEADER = re.compile(r"[._…·]{4,}|…{2,}")
PAGE_COUNT = re.compile(r"[^\W\d]{1,9}\.? \d{1,4} ?(?:/|[^\W\d]{2,3}) ?\d{1,4}")  # `Page 2 of 9`
# A word, a number and a stop, or a word and a number in parts: "Table 3.", "Exhibit A-2 Costs".
CAPTION = re.compile(
    r"(?![a-zа-я])[^\W\d_]{3,9}\.? (?:№ ?)?(?:[A-Z]{1,3}[-.]?)?\d{1,2}[a-z]?"
    r"(?:(?:[-–.]\d{1,2}[a-z]?)*(?:[.:]|\s[-–—])\s*[^\W\d]|(?:[-.]\d{1,2}[a-z]?)+\.?\s+[A-ZА-Я]|(?:[-.]\d+)*[.:]$)"
)
_TELEPHONE = re.compile(r"(?:\+\d+ ?)?\(\d{3,5}\) ?\d+(?:-\d+)+")
_SHORT_WORD = re.compile(r"(?<=[\W\d])[^\W\d]{1,2}\W*$")


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A number, perhaps with a short unit or a mark after it, or a sign in place of one."""
    shaped = figures.is_figure(text) or figures.is_number(_SHORT_WORD.sub("", text))
    return shaped and not ("(" in text and _TELEPHONE.fullmatch(text))
