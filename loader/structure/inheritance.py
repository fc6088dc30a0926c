"""What a table's title takes from the table before it and from the name of its sheet."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from loader.records.table import Label, Note, Table
from loader.rules import Rules
from loader.structure.caption import Caption, Title
from loader.structure.corners import name_by_corners
from loader.structure.entries import numbering
from loader.structure.outline import open_sections
from loader.structure.tables import Draft
from loader.text import fold, tidy


def finish_tables(drafts: Sequence[Draft], rules: Rules) -> list[Table]:
    tables: list[Table] = []
    previous: tuple[Caption, Table] | None = None
    for draft in drafts:
        caption, table = draft.caption, draft.table
        if previous and table.values:
            caption, notes = _inherit(draft, *previous, rules)
            table = replace(table, notes=table.notes + notes)
        elif table.values:
            caption = caption._replace(
                titles=open_sections((), draft.headings, caption.titles, draft.prose_length) + caption.titles
            )
        subtitles = caption.subtitles + (() if _is_dated(table, caption, rules) else caption.dates)
        table = replace(table, titles=tuple(title.label for title in caption.titles), subtitles=subtitles)
        previous = (caption, table) if table.values else previous
        tables.append(table)
    return _name_by_sheets(name_by_corners(tables, rules), [draft.is_sheet for draft in drafts], rules)


def _inherit(
    draft: Draft, above: Caption, table_above: Table, rules: Rules
) -> tuple[Caption, tuple[Note, ...]]:
    """The caption with what it leaves unsaid, and the notes that the inherited lines point to."""
    own, same_place = draft.caption, draft.table.place == table_above.regions[-1].place
    if not draft.is_sheet and (draft.after_prose or any(title.row < 0 for title in own.titles)):
        same_place = own.continued and same_place  # paragraphs part tables on one page as on two
    adjoins = same_place or not (draft.is_sheet or draft.after_prose)
    if not own.titles and (own.continued or adjoins):
        titles = above.titles
        has_unit = any(rules.units.mentions(label.text) for label in own.subtitles)
        has_date = any(rules.periods.mentions(label.text) for label in own.subtitles + own.dates)
        subtitles = tuple(
            label
            for label in above.subtitles
            if not (has_unit and rules.units.mentions(label.text))
            and not (has_date and rules.periods.is_period(label.text))
            and label not in own.subtitles
        )
    elif not (draft.is_sheet or same_place):
        titles, subtitles = open_sections(above.titles, draft.headings, own.titles, draft.prose_length), ()
    elif own.titles and (own.continued or same_place):
        titles, subtitles = _outer_titles(own, above, table_above), ()
    else:
        return own, ()
    marks = {mark for label in (*(title.label for title in titles), *subtitles) for mark in label.marks}
    # This table's notes may use the same marks for other things, so the inherited ones lose theirs.
    notes = tuple(Note("", note.text) for note in table_above.notes if note.mark in marks)
    titles = tuple(title._replace(label=Label(title.label.text)) for title in titles)
    subtitles = tuple(Label(label.text) for label in subtitles)
    return own._replace(titles=titles + own.titles, subtitles=subtitles + own.subtitles), notes


def _outer_titles(own: Caption, above: Caption, table_above: Table) -> tuple[Title, ...]:
    """The titles above that still hold: those outside the one that this table's title takes the place of."""
    first = own.titles[0]
    number = numbering(first.label.text)
    for depth, title in enumerate(above.titles):
        if fold(title.label.text) == fold(first.label.text) or (
            number and len(numbering(title.label.text)) == len(number)
        ):
            return above.titles[:depth]
    sections = (numbering(header.text) for header in table_above.headers if header.axis == "cutin")
    if own.continued or (number and any(len(section) == len(number) for section in sections)):
        return above.titles
    return above.titles[: -len(own.titles)]


def _is_dated(table: Table, caption: Caption, rules: Rules) -> bool:
    texts = [
        table.stub_head,
        *(title.label.text for title in caption.titles),
        *(s.text for s in caption.subtitles),
    ]
    return any(map(rules.periods.mentions, texts)) or any(
        rules.periods.mentions(h.text) for h in table.headers
    )


def _name_by_sheets(tables: list[Table], on_sheet: Sequence[bool], rules: Rules) -> list[Table]:
    """A sheet's name counts where nothing else names its table, dates it, or tells it from a twin."""
    twins: dict[object, set[str]] = defaultdict(set)
    for table in tables:
        twins[_wording(table)].add(table.place)
    named = []
    for table, is_sheet in zip(tables, on_sheet, strict=True):
        name = Label(tidy(table.place.replace("_", " ")))
        if is_sheet and table.values and not rules.layout.blank_sheets.match(name.text):
            if rules.periods.is_period(name.text) or rules.territories.find(name.text):
                if len(twins[_wording(table)]) > 1 or not _states(table, name.text, rules):
                    table = replace(table, subtitles=(*table.subtitles, name))
            elif any(map(str.isalpha, name.text)) and (not table.titles or len(twins[_wording(table)]) > 1):
                table = replace(table, titles=(*table.titles, name))
        named.append(table)
    return named


def _states(table: Table, name: str, rules: Rules) -> bool:
    """Whether the table itself gives what the sheet's name does: a year, or a territory."""
    texts = [table.stub_head, *(label.text for label in table.titles + table.subtitles)]
    texts += [header.text for header in table.headers]
    if rules.periods.is_period(name):
        return any(rules.periods.mentions(text) and sum(map(str.isdigit, text)) >= 4 for text in texts)
    return any(rules.territories.peel(text)[0] for text in texts)


def _wording(table: Table) -> tuple[object, ...]:
    headers = frozenset(fold(header.text) for header in table.headers if header.axis == "column")
    rows = [fold(header.text) for header in table.headers if header.axis != "column"][:3]
    return (
        *(fold(label.text) for label in table.titles + table.subtitles),
        fold(table.stub_head),
        headers,
        *rows,
    )
