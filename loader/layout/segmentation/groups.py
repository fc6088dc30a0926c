"""The names of groups of rows, set halfway down each group in a column of their own."""

from loader.layout.segmentation.frame import CellDraft, ColumnFrame


def span_groups(grid: list[list[CellDraft]], frame: ColumnFrame) -> None:
    """Give each name the rows that it is centred on, if that accounts for all of them."""
    rows = [[block for block in row if block.phrases] for row in grid]
    named = [row[0] for row in rows if row and row[0].last == 0]
    members = [own for row in rows if (own := next((block for block in row if block.first), None))]
    if len(members) < 3 or not named or any(block.last_row > block.row for block in named):
        return
    if 2 * sum(not block.phrases[0].value for block in members) <= len(members):
        return  # the rows have no labels of their own
    names = _names(named, frame.em)
    if names[0][0].phrases[0].y < members[0].phrases[0].y + 0.3 * frame.em:
        return  # the names head their groups
    if groups := _groups(names, members, frame.em):
        for (name, *rest), (first, last) in zip(names, groups, strict=True):
            for block in rest:
                name.phrases += block.phrases
                block.phrases = []
            name.row, name.last_row = first, last


def _names(blocks: list[CellDraft], em: float) -> list[list[CellDraft]]:
    """A name of several lines lies in several rows."""
    names: list[list[CellDraft]] = []
    for block in blocks:
        if names and block.phrases[0].top - names[-1][-1].phrases[-1].bottom < 0.7 * em:
            names[-1].append(block)
        else:
            names.append([block])
    return names


def _groups(names: list[list[CellDraft]], members: list[CellDraft], em: float) -> list[tuple[int, int]]:
    """The first and last row of each. Empty unless every name is at the middle of its rows."""
    groups, start = [], 0
    for name in names:
        if start == len(members):
            return []
        top = min(phrase.y for phrase in members[start].phrases)
        mirrored = name[0].phrases[0].y + name[-1].phrases[-1].y - top
        miss, end = min(
            (abs(max(phrase.y for phrase in block.phrases) - mirrored), index)
            for index, block in enumerate(members[start:], start)
        )
        if name is names[-1] and end == len(members) - 2:  # a total may stand apart, or be one row more
            end += 1
        if miss > em:
            return []
        groups.append((min(members[start].row, name[0].row), max(members[end].row, name[-1].row)))
        start = end + 1
    return groups if start == len(members) else []
