"""Every tolerance of page layout. Lengths are in ems of the text at hand unless they say otherwise."""

from typing import Annotated

from pydantic import Field, PositiveFloat

from loader.layout.segmentation.settings import SegmentSettings
from loader.rules.model import Section

Share = Annotated[float, Field(ge=0, le=1)]


class Settings(Section):
    word_gap: PositiveFloat = Field(0.6, description="The widest gap between two words of one block.")
    segmentation: SegmentSettings = SegmentSettings()
