"""What a figure and a year look like in any language. `rules/tokens.py` adds what words tell."""

import re

MINUS = "-−–—‒‑"
CURRENCY = "$€£¥₽₹₴₸"
YEAR = r"(?:1[89]|20)\d\d"
YEARS = frozenset(map(str, range(1850, 2101)))  # the whole numbers that may be a year

DIGITS = (
    r"\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:\.\d{3})+,\d+"
    r"|\d{1,3}(?:,\d{3}){2,}|\d{1,3}(?:\.\d{3}){2,}"
    r"|\d{1,2}(?:,\d\d)+,\d{3}(?:\.\d+)?"  # lakhs and crores
    r"|\d*[.,]\d+|\d+"
)
NUMBER = re.compile(
    rf"(?P<open>\()?(?P<before>[{CURRENCY}])? ?(?P<sign>[{MINUS}+]|±|\+/-)? ?(?P<inner>[{CURRENCY}])?"
    rf"(?P<digits>{DIGITS})(?P<power>[eE][-+]\d\d?)? ?(?P<after>[%‰{CURRENCY}])?(?(open)\))",
    re.ASCII,
)
SPACED_DECIMAL = r"(?:\d{1,3}(?: \d{3})+|\d+)(?:, | ,)\d{1,2}"  # `453, 7`, as typists leave it
AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")  # a thousand, or one
# The first groups of `1 234 567,8`, and the start of the next: a space between them parts no columns.
GROUPS = re.compile(rf"[{MINUS}+(±<>{CURRENCY}]?\d{{1,3}}(?: \d{{3}})*")
NEXT_GROUP = re.compile(r"\d{3}(?!\d)")

_SHAPE = re.compile(
    rf"[{MINUS}－+±<>≤≥~(\[{CURRENCY}*\s]*+[.,]?\d[{MINUS}\d\s.,:;¹²³⁰-⁹⁾'’，．％%‰*†‡()\[\]/{CURRENCY}+±]*+"
    r"(?:[eE][-+]\d\d?|(?<=[\d%] )[bdeprsu]{1,2}|(?<=\d\d)[rpeE])?"
    rf"|[{MINUS}….*†‡#xXхХ×]{{1,3}}|\([A-Z]{{1,2}}\)"
)
_DATED = re.compile(rf"{YEAR}(?:\s*[-–/]\s*\d{{2,4}})?(?:\s?[^\W\d_]{{1,4}}\.?)?(?: ?\d?[*)/]++| ?\(\w\))?")
_DECIMALS = re.compile(r"[.,](\d+)")
_DAY_OR_RANGE = re.compile(r"\d{1,4}([-./])\d\d?\1(?:\d\d|\d{4})|\d{1,3} ?[-–] ?\d{1,3}|\d{1,3} ?\+")


def is_figure(text: str) -> bool:
    """Whether it has the shape of a number or a sign. That is enough for finding rows and columns."""
    return _SHAPE.fullmatch(text) is not None


def is_number(text: str) -> bool:
    """The same, but no sign."""
    return is_figure(text) and any(map(str.isdigit, text))


def is_year(text: str) -> bool:
    """Whether it has the shape of a year as a header prints it: `2019`, `2019/20`, `20191)`, `2019 г.`."""
    return _DATED.fullmatch(text) is not None


def may_head(text: str) -> bool:
    """Whether a figure is of a kind that heads columns: a year, a day, or a group such as `15-19`."""
    return is_year(text) or _DAY_OR_RANGE.fullmatch(text) is not None


def decimal_mark(digits: str) -> str:
    """The last of `,` and `.`, unless it recurs and so groups digits."""
    marks = [character for character in digits if character in ",."]
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else ""


def last_digit(raw: str, value: float) -> float:
    """The worth of the last digit printed. In `1,234` only the value tells a fraction from a group."""
    if raw.isdecimal():
        return 1.0
    if raw[-2:-1] in (",", ".") and raw[-1].isdecimal():
        return 0.1
    fractions = _DECIMALS.findall(raw)
    if not fractions or (len(fractions[-1]) == 3 and value == int(value) and abs(value) >= 1000):
        return 1.0
    return 10.0 ** -len(fractions[-1])


def round_alike(one: float, one_digit: float, other: float, other_digit: float) -> bool:
    """Whether they are one figure, printed with more digits and with fewer. Takes each one's `last_digit`."""
    coarse, fine = max(one_digit, other_digit), min(one_digit, other_digit)
    slack = coarse * 0.5000001 if coarse > 2 * fine else 1e-12 * abs(one)
    return abs(one - other) <= slack
