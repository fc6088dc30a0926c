"""Glyphs to words, by the spaces that are drawn and the gaps that are left."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from loader.extractors.glyphs.glyph import ASCENT, DESCENT, Face, Glyph
from loader.figures import GROUPS, NEXT_GROUP
from loader.records.grid import Box
from loader.records.page import Word

# All in ems.
_GAP = 0.16  # the widest inside a word
_HAIR = 0.11  # the widest inside a word, before a digit or a capital
_KERN = 0.35  # the furthest step back inside a word
_KERNING = 0.12  # the widest drawn space that only adjusts a word's first letters: `Tr ansport`
_LEVEL = 0.12  # between baselines that are the same
_DOUBLED = 0.12  # between a text and its copy, printed over it for bold or a shadow
_SPACED_OUT = 0.45  # the widest gap between the letters of a word that is spaced out
_RAISED, _LOWERED = 0.65, 0.35  # the furthest that a script stands from the baseline
_HUGE = 2.0  # times the size of the text beside it

_KERNED = re.compile("[A-Z][a-z]|[TVWY]")
_LED_TO = re.compile(r"(?:\.{4}|…[.…]|\.…)(?=[-−(]?\d[\d., )]*+$)")
_BLANKS = frozenset(" \t\r\n\xa0\u2002\u2003\u2007\u2008\u2009\u200a\u202f\u3000")


@dataclass(slots=True)
class _Run:
    """A word in the frame of its own text, where it reads to the right and `baseline` grows downwards."""

    text: str
    start: float
    end: float
    baseline: float
    face: Face
    spaced: bool
    raised: tuple[tuple[int, int], ...] = ()


def words_from(glyphs: Iterable[Glyph], rules: Sequence[Box]) -> list[Word]:
    """The words, in the order of the glyphs. None reaches over an upright rule by a gap."""
    uprights = sorted(rule for rule in rules if rule.x0 == rule.x1)
    joined: list[_Run] = []
    for run in _closed_up(list(_runs(glyphs))):
        if not (joined and _absorb(joined[-1], run, uprights)):
            joined.append(run)
    words = _parted_from_leaders(_gathered(_single(joined), uprights))
    return [_word(run, order) for order, run in enumerate(words)]


def _parted_from_leaders(runs: Iterable[_Run]) -> Iterator[_Run]:
    """Leader dots may run right up to a figure, whose digits are about two spaces wide."""
    for run in runs:
        if len(run.text) > 4 and not run.raised and (match := _LED_TO.search(run.text)):
            figure = run.text[match.end() :]
            start = max(run.start, run.end - (len(figure) + sum(map(str.isdigit, figure))) * run.face.space)
            yield replace(run, text=run.text[: match.end()], end=start)
            yield replace(run, text=figure, start=start, spaced=False)
        else:
            yield run


def _runs(glyphs: Iterable[Glyph]) -> Iterator[_Run]:
    """Stretches of touching glyphs of one face on one baseline. Every character passes through this loop."""
    run = None
    last = 0.0  # where the last glyph of the run starts
    blank_end = None  # where the spaces drawn straight after the run end
    for text, start, end, baseline, face in glyphs:
        if face.turn:
            start, end = (start, end) if face.turn == 270 else (-end, -start)
            baseline = baseline if face.turn == 90 else -baseline
        if run is None:
            if text not in _BLANKS:
                run, last = _Run(text, start, end, baseline, face, False), start
            continue
        if text in _BLANKS:
            if abs(start - (run.end if blank_end is None else blank_end)) < _KERN * face.size:
                if last < start < run.end:  # the ink of an italic letter hangs over the space
                    run.end = start
                blank_end = end
            continue
        gap = (start - run.end) / (face.size or 1)
        if gap < -0.1 and run.text.endswith(text) and _is_copy(start - last, baseline - run.baseline, face):
            continue
        last = start
        if (
            -_KERN < gap < 0.06
            and blank_end is None
            and baseline == run.baseline
            and (face is run.face or face == run.face)
        ):
            run.text += text
            run.end = end
            continue
        if start == blank_end or blank_end is None:
            spaced = blank_end is not None
        else:  # justified text stretches its spaces
            spaced = gap > 0.06 and start - blank_end < 2 * face.space
        yield run
        if gap < _KERNING and _KERNED.fullmatch(run.text) and text.islower():
            spaced = False
        spaced = spaced and gap > 0 and abs(baseline - run.baseline) < _RAISED * max(face.size, run.face.size)
        run, blank_end = _Run(text, start, end, baseline, face, spaced), None
    if run:
        yield run


def _is_copy(along: float, across: float, face: Face) -> bool:
    return max(abs(along), abs(across)) < _DOUBLED * face.size


def _single(words: list[_Run]) -> list[_Run]:
    """Without the copies of words that are printed twice, which makes them bold."""
    kept, by_text = [], defaultdict[str, list[_Run]](list)
    for word in words:
        for first in by_text[word.text]:
            across = word.baseline - first.baseline
            if abs(across) < word.face.size and _is_copy(word.start - first.start, across, word.face):
                first.face = first.face._replace(bold=True)
                break
        else:
            by_text[word.text].append(word)
            kept.append(word)
    return kept


def _gathered(words: list[_Run], uprights: Sequence[Box]) -> list[_Run]:
    """With the parts that touch a word but are drawn apart from it, as marks and other fonts often are."""
    by_start, taken = defaultdict[int, list[_Run]](list), set()
    for word in words:
        if not word.spaced and not word.raised:
            by_start[round(word.start)].append(word)
    for word in sorted(words, key=attrgetter("start")):
        while id(word) not in taken:
            end = round(word.end)
            near = (part for at in (end - 1, end, end + 1) if at in by_start for part in by_start[at])
            for part in near:
                if id(part) not in taken and _is_stray_part(word, part) and _absorb(word, part, uprights):
                    taken.add(id(part))
                    break
            else:
                break
    return [word for word in words if id(word) not in taken]


def _is_stray_part(word: _Run, part: _Run) -> bool:
    """Whole words of two narrow cells may touch as well."""
    rise = abs(part.baseline - word.baseline)
    if part.start <= word.start or rise >= part.face.size:
        return False
    return rise > _LEVEL * word.face.size or min(len(word.text), len(part.text)) <= 2


def _closed_up(runs: list[_Run]) -> Iterator[_Run]:
    """Three or more single characters at even gaps, with no spaces drawn, are a word that is spaced out."""
    start = 0
    while start < len(runs):
        run, end = runs[start], start + 1
        if len(run.text) == 1 and end < len(runs):
            step = runs[end].start - run.end
            while end < len(runs) and _is_next_letter(runs[end - 1], runs[end], step):
                end += 1
            if end - start >= 3 and any(letter.text.isalnum() for letter in runs[start:end]):
                run.text, run.end = "".join(letter.text for letter in runs[start:end]), runs[end - 1].end
            else:
                end = start + 1
        yield run
        start = end


def _is_next_letter(before: _Run, run: _Run, step: float) -> bool:
    size = run.face.size
    even = 0 < step < _SPACED_OUT * size and abs(run.start - before.end - step) < 0.1 * size
    return even and len(run.text) == 1 and not run.spaced and run.baseline == before.baseline


def _absorb(word: _Run, run: _Run, uprights: Sequence[Box]) -> bool:
    """Add the run to the word, if it is a part of it."""
    size = max(word.face.size, run.face.size)
    gap, rise = run.start - word.end, word.baseline - run.baseline
    if gap > 0.75 * size or gap < -_KERN * size or word.face.turn != run.face.turn:
        return False
    if word.face.size > _HUGE * run.face.size and len(run.text) > 1 and run.text[0].isupper():
        return False  # a table's number in large type, beside its title
    level = abs(rise) <= _LEVEL * size
    touching = gap < _GAP * size and not run.spaced and not (level and _are_two_cells(word, run))
    grouped = level and not touching and _is_next_group(word, run, gap)
    if not (touching or grouped) or _is_ruled_off(word, run, uprights):
        return False
    length = len(word.text)
    if level:
        word.text += " " * grouped + run.text
    elif 0 < rise < _RAISED * size and run.face.size <= 1.05 * word.face.size:
        word.text += run.text
        start = word.raised[-1][0] if word.raised and word.raised[-1][1] == length else length
        word.raised = (*(part for part in word.raised if part[0] != start), (start, len(word.text)))
    elif 0 < -rise < _RAISED * size and word.face.size < 0.9 * run.face.size:  # a mark before its note
        word.text += run.text
        word.raised, word.baseline, word.face = ((0, length),), run.baseline, run.face
    elif 0 < -rise < _LOWERED * size:
        word.text += run.text
    else:
        return False
    word.end = max(word.end, run.end)
    return True


def _are_two_cells(word: _Run, run: _Run) -> bool:
    """A browser prints cells with no padding a hair apart. No word has such a gap at a digit or a capital."""
    last, first = word.text[-1], run.text[0]
    joint = last.isdigit() or first.isdigit() or (first.isupper() and not last.isupper())
    return joint and min(len(word.text), len(run.text)) > 1 and run.start - word.end > _HAIR * run.face.size


def _is_next_group(word: _Run, run: _Run, gap: float) -> bool:
    """Whether one space parts the thousands of a number."""
    widest = (1.6 if run.spaced else 1.2) * word.face.space
    return bool(
        gap <= widest and not word.raised and NEXT_GROUP.match(run.text) and GROUPS.fullmatch(word.text)
    )


def _is_ruled_off(word: _Run, run: _Run, uprights: Sequence[Box]) -> bool:
    if word.face.turn or run.start - word.end < 0.05 * word.face.size:
        return False
    middle = word.baseline - 0.3 * word.face.size
    between = uprights[bisect_left(uprights, (word.end - 0.3,)) : bisect_left(uprights, (run.start + 0.3,))]
    return any(rule.top < middle < rule.bottom for rule in between)


def _word(run: _Run, order: int) -> Word:
    size, space, bold, italic, turn, font = run.face
    x0, top, x1, bottom = run.start, run.baseline - ASCENT * size, run.end, run.baseline + DESCENT * size
    if turn == 90:
        x0, top, x1, bottom = top, -x1, bottom, -x0
    elif turn == 180:
        x0, top, x1, bottom = -x1, -bottom, -x0, -top
    elif turn == 270:
        x0, top, x1, bottom = -bottom, x0, -top, x1
    return Word(
        x0, top, x1, bottom, run.text, size, order, bold, italic, run.raised, space, run.spaced, turn, font
    )
