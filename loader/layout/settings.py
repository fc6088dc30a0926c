"""The tolerances of page layout. Lengths are in ems of the text at hand unless they say otherwise."""

from hashlib import file_digest
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, PositiveFloat, PositiveInt, model_validator

from loader.errors import ConfigError
from loader.rules.model import Section

Share = Annotated[float, Field(ge=0, le=1)]


class ModelFile(Section):
    """A layout model. Settings that name it differ once its content does, and so does their fingerprint."""

    path: str
    sha256: str

    @model_validator(mode="before")
    @classmethod
    def _as_it_is_now(cls, given: Any) -> dict[str, str]:
        """From a path, or from what an earlier load recorded."""
        path = str(given["path"] if isinstance(given, dict) else given)
        try:
            with Path(path).open("rb") as file:
                return {"path": path, "sha256": file_digest(file, "sha256").hexdigest()}
        except OSError as error:
            cause = f"the layout model cannot be read ({error.strerror})"
            raise ConfigError(cause, "check 'model' under the source's 'layout'", path) from None


class SegmentSettings(Section):
    """The tolerances of cutting a table into cells, in ems of its usual font."""

    word_gap: PositiveFloat = Field(default=0.6, description="Words closer than this are one phrase.")
    column_gap: PositiveFloat = Field(
        default=0.25, description="The narrowest white space that parts two columns."
    )
    rule_snap: PositiveFloat = Field(default=0.35, description="Rules closer than this are one.")
    rule_reach: PositiveFloat = Field(
        default=1.5, description="How far outside the text a rule still belongs to the table."
    )
    alignment: PositiveFloat = Field(default=0.3, description="Edges closer than this are aligned.")
    line_gap: PositiveFloat = Field(
        default=0.7, description="Lines further apart than this are not one cell, unless rules say so."
    )
    narrow_column: PositiveFloat = Field(
        default=10, description="In a column narrower than this, any label may have been wrapped."
    )
    title_size: PositiveFloat = Field(default=1.2, description="Text larger than this is a title.")
    cell_padding: PositiveFloat = Field(
        default=11, description="What word processors leave free in a cell, in points."
    )


class Settings(Section):
    """The tolerances of finding tables on a page. Lengths are in ems unless they say otherwise."""

    word_gap: PositiveFloat = Field(default=0.6, description="The widest gap between two words of a block.")
    stretched_gap: PositiveFloat = Field(default=1.6, description="The widest space of justified text.")
    line_gap: PositiveFloat = Field(
        default=0.6, description="The widest gap between two lines of a paragraph."
    )
    column_gap: PositiveFloat = Field(
        default=0.3, description="The narrowest white space between two columns."
    )
    row_gap: PositiveFloat = Field(default=3.2, description="The widest gap between two rows with no rules.")
    alignment: PositiveFloat = Field(default=0.6, description="Edges closer than this are aligned.")
    rule_snap: PositiveFloat = Field(default=2.5, description="Rules closer than this touch, in points.")
    shortest_rule: PositiveFloat = Field(
        default=80, description="The shortest rule that may bound a table, in points."
    )
    strip_gap: PositiveFloat = Field(
        default=30, description="The widest gap between two strips of one table, in points."
    )
    typed_space: PositiveFloat = Field(default=0.48, description="A space wider than this is a typewriter's.")
    ends_gap: PositiveFloat = Field(
        default=10, description="Texts further apart than this on one line are separate paragraphs."
    )
    shared_gaps: Share = Field(
        default=0.7, description="The share of gaps that two parts of a table have in common."
    )
    label_lines: PositiveInt = Field(
        default=8, description="The most lines of labels between two rows of values."
    )
    prose_words: PositiveInt = Field(default=6, description="The fewest words in a line of prose.")
    aligned_blocks: Share = Field(
        default=0.6, description="The least share of a table's blocks that are aligned."
    )
    drawn_area: Share = Field(
        default=0.15, description="The share of an area that drawings cover in a chart."
    )
    margin: Share = Field(
        default=0.12, description="The share of a page's height where running heads may stand."
    )
    reader: Literal["pdfium", "pdfplumber"] = Field(default="pdfium", description="What reads a PDF first.")
    model: ModelFile | None = None
    segmentation: SegmentSettings = SegmentSettings()
