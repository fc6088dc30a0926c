"""Says where the values of a document's tables belong. The rest of the normaliser calls only this."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.normaliser.frame import Context, Given
from loader.normaliser.municipalities import Municipalities
from loader.normaliser.partners import without_partners
from loader.normaliser.places import common_parent, find_places
from loader.normaliser.readings import families_of
from loader.normaliser.relation import Parsed
from loader.normaliser.subject import evident, only_region, total_of
from loader.rules.packs import Rules


class Located(NamedTuple):
    """A table with its places found."""

    parsed: Parsed
    territory: str | None  # of the values whose headers name none


def locate(tables: Sequence[Parsed], given: Sequence[Given], rules: Rules, context: Context) -> list[Located]:
    """The tables come with their labels read and no places; `given` has one entry for each."""
    parsed = [without_partners(_with_places(each, rules), context.territory, rules) for each in tables]
    subject = evident(parsed, rules)
    if subject and not context.territory:
        home = rules.territories.by_code(subject)
        parsed = [without_partners(each, home, rules) for each in parsed]
    municipalities = Municipalities(parsed, rules)
    region = context.territory.code if context.territory else subject
    if not region and (municipalities.listed or municipalities.titled):
        region = only_region(parsed, rules)
        # In a town's own report, a table that names no territory need not be about the region.
        subject = None if municipalities.titled else region
    located = []
    for each, said in zip(parsed, given, strict=True):
        territory = said.territory.code if said.territory else _territory(each, context, subject, rules)
        placed, titled = municipalities.place(each, territory, region)
        located.append(Located(placed, territory if said.territory else titled))
    return located


def _with_places(parsed: Parsed, rules: Rules) -> Parsed:
    table = parsed.table
    return parsed._replace(
        places=find_places(table, families_of(table), parsed.readings, parsed.frame, rules)
    )


def _territory(parsed: Parsed, context: Context, subject: str | None, rules: Rules) -> str | None:
    """Of the values whose headers name none: the title's, the report's, or the document's subject."""
    named, own = parsed.frame.territory, context.territory and context.territory.code
    if parsed.frame.local:
        return None
    if named:
        # In a region's report, «Расходы Пенсионного фонда Российской Федерации» are still the region's.
        wider = own and common_parent([named.code, own], rules.territories) == named.code
        return own if wider and rules.headers.names_institution(parsed.table.title) else named.code
    # Beside a row for the subject itself, a row without a territory is something else.
    return (
        own
        or total_of(parsed, rules)
        or (None if any(place.code for place in parsed.places.values()) else subject)
    )
