"""What a piece of text looks like, in any language."""

import re
from functools import lru_cache

BULLET = re.compile(r"[•◦▪▫■□●○◆♦◊►▶➢➤✓✔·‣∙§\ue000-\uf8ff\x80-\x9f]")
MARK = re.compile(
    r"\(?(?:\d{1,2}(?:\.\d{1,2})*|[^\W\d_]|[ivxIVX]{1,4})[.)/]|\[\w{1,3}\]|[-–—*†‡#]{1,3}|[a-z]|\(\w{1,2}\)"
)
LEADER = re.compile(r"[._…·]{4,}|…{2,}")
YEAR = re.compile(r"(?:19|20)\d\d(?:\s?[-–/]\s?\d{2,4})?(?:\s?\d?\)|\*+|\s?[^\W\d_]{1,4}\.?)?")
# A word, a number and a stop, or a word and a number in parts: "Table 3.", "Exhibit A-2 Costs".
CAPTION = re.compile(
    r"(?![a-zа-я])[^\W\d_]{3,9}\.? (?:№ ?)?(?:[A-Z]{1,3}[-.]?)?\d{1,2}[a-z]?"
    r"(?:(?:[-–.]\d{1,2}[a-z]?)*(?:[.:]|\s[-–—])\s*[^\W\d]|(?:[-.]\d{1,2}[a-z]?)+\.?\s+[A-ZА-Я]|(?:[-.]\d+)*[.:]$)"
)
_FIGURE = re.compile(r"[^\w]*\d[\W\d]*(?:[^\W\d]{1,2}\W*)?|[-–—….xхXХ†‡#*]{1,3}|\([A-Z]{1,2}\)")


_TELEPHONE = re.compile(r"(?:\+\d+ ?)?\(\d{3,5}\) ?\d+(?:-\d+)+")


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A number, or a sign in place of one."""
    return _FIGURE.fullmatch(text) is not None and not ("(" in text and _TELEPHONE.fullmatch(text))
