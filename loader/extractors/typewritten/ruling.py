"""Which characters draw rules. `:`, `!` and `I` do so only where their neighbours agree."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from loader.extractors.typewritten.spans import Span

_FLAT = "-=_~—–─━═╌┄¯‾"
_UPRIGHT = "|¦│┃║"
_CORNERS = "".join(map(chr, range(0x250C, 0x254C))) + "".join(map(chr, range(0x2552, 0x2571)))
# `г`, `T`, `¬` and `L` are what box drawing becomes in a code page that has none.
_JOINTS = f"{_UPRIGHT}{_CORNERS}+TТ¬:!I*"
_STROKE = re.compile(
    rf"(?:[{_UPRIGHT}{_CORNERS}+:!]|(?<!\w)[LгГI])?[{_FLAT}]+(?:[{_JOINTS}]{{1,2}}[{_FLAT}]+)*"
    rf"(?:[{_UPRIGHT}{_CORNERS}+¬:!]|[TТI](?![a-zа-я]))?|\*{{8,}}"
)
_SPACED_RULE = re.compile(r" *(?:[-=] ){8,}[-=]")
_DRAWN = re.compile(f"[─━═{_CORNERS}]")
_SURE_BAR = re.compile(rf"[{_UPRIGHT}{_CORNERS}]|(?<!\S)[:!](?!\S)|(?<=\.\.):|!(?=\w)|(?<=\d)!")
_DOUBTFUL_BAR = re.compile("[:!I]")
_LONE_I = re.compile(r"(?<!\S)I(?!\S)")
_FRAMED = re.compile(r" *I(?![a-zIV])(?! +II ).*(?<!I)I")
_ROMAN = re.compile(r"(?<!\S)(?:II|III|IV)(?!\S)")


@dataclass(slots=True)
class LineRuling:
    """What is drawn on one line."""

    strokes: list[Span]  # horizontal
    bars: set[int]  # vertical, with the joints of the strokes


def find_ruling(texts: Sequence[str]) -> list[LineRuling]:
    rulings = [_evident(text) for text in texts]
    for y, text in enumerate(texts):
        near = [n for n in (y - 1, y + 1) if 0 <= n < len(texts)]
        if any(rulings[n].strokes for n in near):
            rulings[y].bars.update(_beside_rule(text, rulings[y], [texts[n] for n in near]))
    for order in (range(len(texts)), reversed(range(len(texts)))):
        source = 0
        for y in order:
            found = _continued(texts[y], texts[source], rulings[source])
            # Cut-ins and blank lines interrupt the rules; after them one match could be chance.
            if abs(y - source) == 1 or (len(found) > 1 and abs(y - source) < 8):
                rulings[y].bars.update(found)
            source = y if rulings[y].bars else source
    return rulings


def _evident(text: str) -> LineRuling:
    if _SPACED_RULE.fullmatch(text):
        return LineRuling([Span(len(text) - len(text.lstrip()), len(text))], set())
    runs = list(_STROKE.finditer(text))
    # Among words and figures a short run is a dash, a minus or the sign for no data.
    bare = not _STROKE.sub("", text).strip(f" {_UPRIGHT}:!I") and any(len(run[0]) > 2 for run in runs)
    runs = [run for run in runs if bare or len(run[0].strip(_JOINTS)) > 3 or _DRAWN.search(run[0])]
    bars = {match.start() for match in _SURE_BAR.finditer(text)}
    for run in runs:
        if run[0].strip("*"):
            bars.update(x for x in range(*run.span()) if text[x] not in _FLAT)
    return LineRuling([Span(*run.span()) for run in runs], bars)


def _beside_rule(text: str, ruling: LineRuling, near: Sequence[str]) -> list[int]:
    """Next to a horizontal rule, a character that recurs along the line parts its cells."""
    if text.count("!") > 1:
        return [x for x, char in enumerate(text) if char == "!"]
    if any(text[x] not in ":I+" for x in ruling.bars):
        return []
    if text.count(":") > 1:
        # The colon of `of which:` has only spaces between it and the next bar.
        return [match.start() for match in re.finditer(r"(?<![^\W\d]):|:(?! +:| *$|//)", text)]
    lone = [match.start() for match in _LONE_I.finditer(text)]
    if _FRAMED.fullmatch(text):
        lone = [match.start() for match in re.finditer(r"(?<!\sI)I(?![a-z]|I+ \w|V\b)", text)]
    elif sum(not text[x + 2 : x + 3].islower() for x in lone) < 2 or _ROMAN.search(text):
        return []
    return [x for x in lone if any(other[x : x + 1] in ("I", "+") for other in near) or not _numeral(text, x)]


def _numeral(text: str, x: int) -> bool:
    """The `I` of `I quarter` is the first word of its cell."""
    return text[x + 2 : x + 3].islower() and text[max(x - 8, 0) : x].rstrip().endswith("I")


def _continued(text: str, neighbour: str, ruling: LineRuling) -> list[int]:
    """A vertical rule goes on from the neighbouring line, even where words touch it."""
    if not ruling.bars:
        return []
    found = [
        x
        for match in _DOUBTFUL_BAR.finditer(text)
        if (x := match.start()) in ruling.bars and neighbour[x] in (match[0], "+")
    ]
    return [x for x in found if len(found) > 1 or text[x] != "I" or _LONE_I.match(text, x)]
