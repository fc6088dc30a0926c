"""Turns a printed label into a step of a path: no numbering, fillers, capitals or typed hyphens."""

import re
from collections.abc import Container, Sequence
from functools import lru_cache
from typing import Literal, get_args

from pydantic import Field, RootModel

from loader.rules.model import Pattern, Section, either
from loader.text import fold

KeyKind = Literal["subject", "period", "unit", "scale", "aside"]

_LONGEST_STATEMENT = 150
_LONGEST_INITIALS = 5  # letters
_WORD = re.compile(r"[^\W\d_]+\d*")
_HYPHEN = re.compile(r"([^\W\d_]+)[-‐‑]( ?)(?=([^\W\d_]+))")
_LOOSE_HYPHEN = re.compile(r"(?<=[^\W\d_]) -(?=[a-zа-яё])")
_PUNCTUATION = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\s+(?=[,;:)\]]|\.(?!\w))|(?<=[(\[«])\s+", ""),
        (r"([,;:.])(?:\s*[,;:])+|[,;:]\s*(?=\.)", lambda m: m[0][:2] if m[1] == "." else m[1] or ""),
        (r"(?<=[(\[])(?![–—-]\))[\s,;:.–—-]+(?!\d)|[\s,;:]+(?=[)\]])|\s[-–—](?=[,;)]|\s*\()", ""),
        (r"(?<!\.)\.(?=\.(?!\.))|[,;](?= \()", ""),
        (r"\s*(?:\(\s*\)|\[\s*\]|«\s*»)", ""),
        (r"(?<=[^\W\d_][,;])(?=[^\W\d_])|(?<=\w\w)(?=\(\w{4})", " "),
        (
            r"^(?:[\s,;:./•·…]|[-–—](?!\d))+"
            r"|(?>(?:[\s,;:/…]|(?<!\d)[–—-]|\.{2,}|(?:(?<=\w{5})|(?<=[\s)»]))\.)+)$",
            "",
        ),
        (r"^\[([A-Z][^\[\]]{3,})\]$", lambda m: m[1]),
        (r"^\(([^()]*)\)$|^([^()]*)\)$|^\(([^()]*)$", lambda m: m[1] or m[2] or m[3] or ""),
        (r"\s{2,}", " "),
    ]
]


class FillersSection(Section):
    numbering: tuple[Pattern, ...] = ()  # at the start of a title
    items: tuple[Pattern, ...] = ()  # at the start of a header
    phrases: tuple[Pattern, ...] = ()  # removed wherever they stand
    reporting: tuple[Pattern, ...] = ()  # phrases that stay where they tell a header from its siblings
    labels: tuple[Pattern, ...] = ()  # removed when they are the whole label
    values: tuple[Pattern, ...] = ()  # removed when they head the only column
    furniture: tuple[
        Pattern, ...
    ] = ()  # how a line begins that says nothing of the figures: a link, a release date
    keys: dict[KeyKind, tuple[Pattern, ...]] = Field(default_factory=dict)  # of preambles and long tables
    figures: tuple[Pattern, ...] = ()  # how a sentence names all the table's values
    verbs: tuple[Pattern, ...] = ()  # what stands between them and their unit or date
    changes: tuple[Pattern, ...] = ()  # show that "2019-20" is from one year to the other
    differences: tuple[Pattern, ...] = ()  # head a column that compares the two before it
    totals: tuple[Pattern, ...] = ()
    sums: tuple[Pattern, ...] = ()  # longer wordings of a total row atop territories
    parts: tuple[Pattern, ...] = ()  # how a label says that it is part of the table before
    classes: tuple[Pattern, ...] = ()  # a label whose unit measures the classes under it
    breakdowns: tuple[Pattern, ...] = ()  # the word before what a table is broken down by
    dangling: tuple[Pattern, ...] = ()  # words that cannot end a label
    abbreviations: tuple[Pattern, ...] = ()
    names: tuple[Pattern, ...] = ()  # keep their initial capitals
    institutions: tuple[Pattern, ...] = ()  # phrases that a territory's name cannot be taken out of
    localities: tuple[Pattern, ...] = ()  # a district or town in a title
    word_endings: tuple[Pattern, ...] = ()  # a hyphen before one of these was typed to break a line
    conjunctions: tuple[Pattern, ...] = ()


class IgnoreSection(RootModel[dict[str, Pattern]]):
    """Rule names, each with a pattern that is searched for in headers and titles."""


class HeaderRules:
    def __init__(self, fillers: Sequence[FillersSection], ignore: Sequence[IgnoreSection]) -> None:
        def words(key: str, shape: str = "{}") -> re.Pattern[str]:
            return re.compile(shape.format(either(p for s in fillers for p in getattr(s, key))), re.I)

        self._numbering, self._item = words("numbering", r"^(?>(?:{}\s*)+)"), words("items", r"^{}\s*")
        self._phrase = words("phrases", r"(?<!\w){}(?!\w)")
        self._label, self._sum, self._part = words("labels"), words("sums"), words("parts", r"\W*{}(?!\w)")
        self._furniture, self._change = words("furniture", r"\W{{0,3}}{}"), words("changes")
        self._reporting = words("reporting", r"(?<!\S)(?P<before>\S+) {}(?!\w)")
        self._difference = words("differences")
        self._figures, self._verb = words("figures"), words("verbs", r"(?<!\S){}(?= )")
        self._keys = [
            (kind, re.compile(either(p for s in fillers for p in s.keys.get(kind, ())), re.I))
            for kind in get_args(KeyKind)
        ]
        self._classes, self._value_head = words("classes"), words("values")
        self._breakdown = words("breakdowns", r"(?<!\S){}(?= )")
        self._total = words("totals")
        self._trailing_total = words(
            "totals", r"(?:\s*[,;:–—]|-)\s*{0}(?=\s*(?:$|[,;:(]))|^{0}\s*[,;:]|\({0}\)"
        )
        self._dangling = words("dangling", r"(?:^|\s){}(?=\s*(?:$|[,;)]|\((?!\w{{2,3}}\))))")  # but «и (или)»
        self._abbreviation, self._name = words("abbreviations"), words("names", r"\b{}\b")
        self._institution, self._locality = words("institutions"), words("localities", r"\b{}")
        self._ending, self._conjunction = words("word_endings"), words("conjunctions")
        rules = {name: pattern for section in reversed(ignore) for name, pattern in section.root.items()}
        self._ignore = [(name, re.compile(pattern, re.I)) for name, pattern in rules.items()]

    def ignored_by(self, text: str) -> str | None:
        """The name of the rule that drops the values under this label."""
        return next((name for name, pattern in self._ignore if pattern.search(text)), None)

    def is_furniture(self, text: str) -> bool:
        return self._furniture.match(text) is not None

    def may_state(self, text: str) -> bool:
        """Whether a text is short and plain enough to be a statement of a unit or a period."""
        return len(text) <= _LONGEST_STATEMENT and not self.is_furniture(text)

    def key_kind(self, key: str) -> KeyKind | None:
        """What the values of a key, or of a column with this head, state."""
        key = key.strip(" :")
        return next((kind for kind, pattern in self._keys if key and pattern.fullmatch(key)), None)

    def predicate(self, clause: str) -> tuple[str, str] | None:
        """The subject of "means are given in £", empty if it is all the figures, and what follows."""
        verb, figures = self._verb.search(clause), self._figures.match(clause)
        if verb and not (figures and figures.end() + 1 >= verb.start()):
            return clause[: verb.start()].strip(), clause[verb.end() :].strip()
        lead = verb or figures
        return ("", clause[lead.end() :].strip()) if lead else None

    def speaks_of_change(self, text: str) -> bool:
        return self._change.search(text) is not None

    def names_change(self, text: str) -> bool:
        """Whether a column with this head compares two periods."""
        return self._difference.search(text) is not None

    def is_filler(self, text: str) -> bool:
        """Whether it is a word such as "State" or «Наименование», which as a rule heads the labels."""
        return self._label.fullmatch(text) is not None

    def is_value_head(self, text: str) -> bool:
        return self._value_head.fullmatch(text) is not None

    def is_total(self, text: str) -> bool:
        return self._total.fullmatch(punctuate(text)) is not None

    def is_sum(self, text: str) -> bool:
        """Whether a row with this label may be the sum of the territories below it."""
        return self.is_total(text) or self._sum.search(text) is not None

    def is_part(self, text: str) -> bool:
        return self._part.match(text) is not None

    def heads_classes(self, text: str) -> bool:
        return self._classes.search(text) is not None

    def echoes(self, title: str) -> set[str]:
        """The folded steps that would add nothing to «Выпуск по отраслям»: all of it, and either half."""
        folded = fold(title)
        first, *others = [match.start() for match in self._breakdown.finditer(folded)] or [0]
        return {folded, folded[:first].strip(), "" if others else folded[first:]} - {""}

    def names_institution(self, text: str) -> bool:
        return self._institution.search(text) is not None

    def localities(self, text: str) -> list[str]:
        return [match[0] for match in self._locality.finditer(text)]

    def unnumbered(self, text: str, title: bool) -> str:
        return (self._numbering if title else self._item).sub("", text)

    def without_phrases(self, text: str) -> str:
        return self._phrase.sub(" ", text)

    def says_reporting(self, text: str) -> bool:
        return self._reporting.search(text) is not None

    def with_reporting(self, step: str, printed: str) -> str:
        """The step with the «в отчетном периоде» that was taken out of the printed label."""
        match = self._reporting.search(printed)
        if not match or self.says_reporting(step):
            return step
        start, word, end = step.rpartition(match["before"])
        return f"{start}{match[0]}{end}" if word else step

    def step(self, text: str, cut: bool = False) -> str:
        """What a label adds to a path, if anything. `cut` says that words were taken out of it."""
        text = punctuate(self._trailing_total.sub(" ", punctuate(self.without_phrases(text))))
        while cut and (shorter := punctuate(self._dangling.sub("", text))) != text:
            text = shorter
        return "" if self._label.fullmatch(text) or self._total.fullmatch(text) else text

    def mend_hyphens(self, text: str, vocabulary: Container[str] = ()) -> str:
        """Join a word broken by hand: its second half is no word, or the document has it whole."""

        def mend(match: re.Match[str]) -> str:
            left, space, right = match.groups()
            if space and self._conjunction.fullmatch(right):
                return match[0]
            same_case = right.islower() or (left + right).isupper()
            if same_case and (self._ending.fullmatch(right) or (left + right).lower() in vocabulary):
                return str(left)
            return f"{left}-" if right.islower() else match[0]

        return _HYPHEN.sub(mend, _LOOSE_HYPHEN.sub("-", text))

    def sentence_case(self, text: str, title: bool = False) -> str:
        """Lower the capitals of a label that is typed in them."""
        words = _WORD.findall(text)
        capitals = [word for word in words if word.isupper() and not self._abbreviation.fullmatch(word)]
        letters = sum(map(len, capitals))
        # Short words in capitals are more often abbreviations that no pack lists.
        enough = (4 if text.isupper() else 6) + (0 if title else 1)
        initials = text.isascii() and max(map(len, capitals), default=0) <= _LONGEST_INITIALS
        if (
            letters < enough
            or not words[0].isupper()
            or (initials and (len(words) == 1 or not text.isupper()))
        ):
            return text
        text = _WORD.sub(lambda word: word[0].lower() if word[0] in capitals else word[0], text)
        text = self._name.sub(lambda name: name[0].title(), text)
        return re.sub(r'(?:^\W*|[«“]|(?<=\s)"|(?<=\w{4})\. )\w', lambda start: start[0].upper(), text)


@lru_cache(maxsize=16384)
def punctuate(text: str) -> str:
    """Close the gaps that taking words out of a label leaves."""
    if text.replace(" ", "").isalnum():  # as most labels are
        return " ".join(text.split())
    for pattern, replacement in _PUNCTUATION:
        text = pattern.sub(replacement, text)  # type: ignore[call-overload]
    return text.strip()
