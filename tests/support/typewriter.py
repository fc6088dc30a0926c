"""Lays a table out as typed lines, in the usual styles."""

from dataclasses import dataclass
from itertools import zip_longest


@dataclass(frozen=True)
class Rules:
    """A horizontal rule is its left end, its stroke, its joint and its right end."""

    top: str = ""
    inner: str = ""
    bottom: str = ""
    bar: str = " "
    through_body: bool = False
    between_rows: bool = False


STYLES = {
    "box": Rules("┌─┬┐", "├─┼┤", "└─┴┘", "│"),
    "full box": Rules("╔═╦╗", "╠═╬╣", "╠═╬╣", "║", through_body=True),
    "plus": Rules("+-++", "+-++", "+-++", "|", through_body=True, between_rows=True),
    "tee": Rules("--T¬", "+-++", "L-+-", "¦"),
    "exclamation": Rules("----", "!--!", "----", "!"),
    "colon": Rules("====", ":--:", "====", ":"),
    "colon through": Rules("----", ":--:", "----", ":", through_body=True),
    "letter": Rules("----", "I-II", "----", "I"),
    "letter through": Rules("I-II", "I-II", "I-II", "I", through_body=True),
    "open": Rules("----", " -- ", "----"),
    "open centred": Rules("====", "", "===="),
    "underlined": Rules("", " -- ", " -  "),
    "unruled": Rules(),
}


def type_table(rules, groups, rows, pad=1, leaders=False):
    """`groups` maps a header to the headers under it; a row is its label and figures, or a cut-in."""
    leaves = [leaf.split("\n") for group in groups.values() for leaf in group]
    full = [row for row in rows if len(row) > 1]
    stub = max(len(row[0]) for row in full) + 6
    width = max(len(text) for texts in (*leaves, *(row[1:] for row in full)) for text in texts) + pad
    widths = [stub] + [width] * len(leaves)
    spans = [len(group) * (width + 1) - 1 for group in groups.values()]

    def line(texts, sizes, align, bar=rules.bar):
        cells = [align(text, size) for text, size in zip(texts, sizes, strict=True)]
        return bar + bar.join(cells) + bar

    def rule(chars, sizes):
        return [chars[0] + chars[2].join(chars[1] * size for size in sizes) + chars[3]] if chars else []

    lines = rule(rules.top, [stub, *spans])
    if any(groups):
        lines.append(line(["", *groups], [stub, *spans], str.center))
        if rules.bar != " ":
            lines += [rules.bar + " " * stub + inner for inner in rule(rules.inner, widths[1:])]
        elif rules.inner:
            lines.append(line(["", *("-" * span for span in spans)], [stub, *spans], str.center))
    for texts in zip_longest(["Area"], *leaves, fillvalue=""):
        lines.append(line(texts, widths, str.rjust if rules.bar == " " else str.center))
    lines += rule(rules.bottom, widths)
    for label, *figures in rows:
        if figures:
            cells = [label.ljust(stub, "." if leaders else " "), *figures]
            lines.append(line(cells, widths, str.rjust, rules.bar if rules.through_body else " "))
        else:
            lines.append(" " * (stub + 2) + label.center(sum(spans) + len(spans) - 1))
        lines += rule(rules.bottom, widths) if rules.between_rows else []
    return lines + (rule(rules.bottom, widths) if rules.through_body and not rules.between_rows else [])
