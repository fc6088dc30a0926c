"""Findings and doubts in the page's language.

The database holds them in English, whichever release stored them, so they are translated when shown.
`locale/<language>/messages/*.yaml` gives the forms that a message takes, each with its translation.
In a form, `{name}` stands for any text, and `{_name}` for a text that has a form of its own.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from loader.review.language import catalogue

_BLANK = re.compile(r"\{(\w+)\}")
_CLAUSE = "; "
_MOST_CLAUSES = 4  # in one form: a quoted text may hold semicolons too
_LONGEST = 2000


class _Form(NamedTuple):
    words: list[str]  # before, between and after the blanks
    blanks: list[str]
    translation: str


def translated(message: str, language: str) -> str:
    """Clause by clause. One whose form is unknown stays in English."""
    if not _forms(language) or len(message) > _LONGEST:
        return message
    clauses, done = message.split(_CLAUSE), []
    while clauses:
        runs = ((n, _whole(_CLAUSE.join(clauses[:n]), language)) for n in range(1, _MOST_CLAUSES + 1))
        length, text = next((run for run in runs if run[1] is not None), (1, clauses[0]))
        done.append(text or "")
        del clauses[:length]
    return _CLAUSE.join(done)


@lru_cache(maxsize=8192)
def _whole(text: str, language: str) -> str | None:
    for form in _forms(language):
        if all(words in text for words in form.words):
            for parts in _fillings(form.words, text):
                filled = {
                    blank: _whole(part, language) if blank.startswith("_") else part
                    for blank, part in zip(form.blanks, parts, strict=True)
                }
                if None not in filled.values():
                    return form.translation.format_map(filled)
    return None


def _fillings(words: list[str], text: str) -> Iterator[list[str]]:
    """What the blanks may hold. Only the first is tried at every length, the longest first, to stay quick."""
    if len(words) == 1:
        yield from [[]] if text == words[0] else ()
        return
    first, *between, last = words
    if not (text.startswith(first) and text[len(first) :].endswith(last)):
        return
    inside = text[len(first) : len(text) - len(last)]
    if not between:
        yield [inside]
        return
    end = len(inside)
    while (end := inside.rfind(between[0], 0, end)) >= 0:
        parts, rest = [inside[:end]], inside[end + len(between[0]) :]
        for each in between[1:]:
            part, found, rest = rest.partition(each)
            if not found:
                break
            parts.append(part)
        else:
            yield [*parts, rest]


@cache
def _forms(language: str) -> list[_Form]:
    """The wordiest first, since it is the surest."""
    split = ((_BLANK.split(form), said) for form, said in catalogue(f"{language}/messages").items())
    forms = [_Form(pieces[::2], pieces[1::2], said) for pieces, said in split]
    return sorted(forms, key=lambda form: -sum(map(len, form.words)))
