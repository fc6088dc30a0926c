"""What config.yaml may say about the user's own tables."""

from typing import Annotated, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

Name = Annotated[str, Field(min_length=1)]
Names = Annotated[
    tuple[Name, ...],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value,
        json_schema_input_type=str | int | list[str | int],
    ),
]


class Target(BaseModel):
    """An existing table that `statload publish` fills."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    table: Name = Field(description="Its name, or schema.name.")
    database: Name | None = Field(
        default=None, description="A SQLite or PostgreSQL URL. Default: the project's own."
    )
    key: dict[Name, Name] = Field(
        min_length=1,
        description="The columns that tell a row, each with a column of observations, or year.",
    )
    fields: dict[Name, Name] = Field(
        default_factory=dict,
        description="The columns to fill, each with a CODE, a column of observations, or CODE:column.",
    )
    fni: Name | None = Field(default=None, description="An FNI file that binds fields to indicators.")
    indicators: Names = Field(
        default=(),
        description="The codes of a long table's indicators or branches. Default: all mapped ones.",
    )
    territories: Names = Field(
        default=(), description="Levels, such as subjects, codes or names. Default: all."
    )
    periods: Names = Field(default=(), description="Periods or ranges, such as 2015.. Default: all.")
    doubted: bool = Field(default=False, description="Publish doubted values too.")
    overwrite: bool = Field(default=True, description="Replace values that statload did not write.")

    @model_validator(mode="after")
    def _has_fields(self) -> Self:
        if not self.fields and not self.fni:
            raise ValueError("a target takes 'fields', 'fni' or both")
        return self
