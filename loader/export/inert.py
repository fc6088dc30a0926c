"""Text that a spreadsheet shows and does not run when it opens a delimited file."""

import re

# A lone dash, the usual sign for "absent", is no formula.
_FORMULA = re.compile(r"(?!-+$)[=+\-@]")
_FIELD_BREAK = re.compile(r"([;,])(?=[\s\"]*[=+\-@])")


def inert(text: str) -> str:
    """The text as one line that no spreadsheet takes for a formula."""
    line = " ".join(text.replace("\0", "").split())
    return f"'{line}" if _FORMULA.match(line) else line


def inert_throughout(text: str) -> str:
    """As `inert`, and also after each separator within it: some locales split a CSV line at semicolons."""
    return inert(_FIELD_BREAK.sub(r"\1'", text.replace("\0", "")))
