"""The tolerances of segmentation, in ems of the table's usual font."""

from pydantic import PositiveFloat

from loader.rules.model import Section


class SegmentSettings(Section):
    word_gap: PositiveFloat = 0.6  # words closer than this are one phrase
    column_gap: PositiveFloat = 0.25  # the narrowest white space that parts two columns
    rule_snap: PositiveFloat = 0.35  # rules closer than this are one
    rule_reach: PositiveFloat = 1.5  # how far outside the text a rule still belongs to the table
    alignment: PositiveFloat = 0.3  # edges closer than this are aligned
    line_gap: PositiveFloat = 0.7  # lines further apart than this are not one cell, unless rules say so
