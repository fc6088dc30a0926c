"""Whether the words of a standing correction name a printed title or header."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeVar

from loader.mapping.paths import step_pattern
from loader.records.relation import PATH_SEPARATOR
from loader.rules import Rules
from loader.rules.periods.dates import NO_TIME
from loader.text import fold, tidy

T = TypeVar("T")
HeaderPath = tuple[str, ...]  # titles or headers, the outermost first


class Wording:
    """Steps joined by ' / '. Any of the steps above the last may be left out."""

    def __init__(self, typed: str, rules: Rules) -> None:
        self._typed, self._rules = tidy(typed), rules
        self._steps = [step.strip() for step in self._typed.split(PATH_SEPARATOR)]

    def pick(self, items: Sequence[T], line_of: Callable[[T], HeaderPath], nested: bool) -> list[T]:
        """The items whose line ends in these words. Failing that, if `nested`, those under them."""
        lines, exactly, loosely = set(map(line_of, items)), cache(self._is), cache(self._is_about)
        named = {line for line in lines if self._ends(line, exactly)}
        named = named or {line for line in lines if self._ends(line, loosely)}
        if nested and not named:
            named = {line for line in lines for end in range(1, len(line)) if self._ends(line[:end], loosely)}
        return [item for item in items if line_of(item) in named]

    def _ends(self, line: HeaderPath, fits: Callable[[str, str], bool]) -> bool:
        *above, last = line or ("",)
        if fits(self._typed, last):  # a bilingual header holds the separator itself
            return True
        rest = iter(above)
        outer = (any(fits(step, text) for text in rest) for step in self._steps[:-1])
        return fits(self._steps[-1], last) and all(outer)

    def _is(self, step: str, text: str) -> bool:
        pattern = re.compile(step_pattern(unnumbered(step, self._rules)))
        return any(pattern.fullmatch(f"{fold(form)}/") for form in (text, unnumbered(text, self._rules)))

    def _is_about(self, step: str, text: str) -> bool:
        """The step may leave out the period, the unit and the territory that the text states."""
        rules, forms = self._rules, {unnumbered(text, self._rules)}
        forms |= {rules.periods.peel(form).rest for form in forms}
        forms |= {rules.units.peel(form).rest for form in forms}
        forms |= {rules.territories.peel(form)[1] for form in forms}
        return any(self._is(step, form) for form in {text, *forms}) or self._means_the_same(step, text)

    def _means_the_same(self, step: str, text: str) -> bool:
        """`2019` and `2019 г.`, or two names of one territory."""
        if "*" in step:
            return False
        one, other = map(self._rules.periods.peel, (step, text))
        if one.time == other.time != NO_TIME and fold(one.rest) == fold(other.rest):
            return True
        territory = self._rules.territories.find(step)
        return territory is not None and territory == self._rules.territories.find(text)


def unnumbered(text: str, rules: Rules) -> str:
    """Editions renumber their tables and rows."""
    bare = rules.headers.unnumbered(rules.headers.unnumbered(text, title=True), title=False)
    return bare if fold(bare) or "*" in bare else text
