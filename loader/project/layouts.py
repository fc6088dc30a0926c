"""The config with its `layout` keys spelt out. Only a config that has some pays for importing layout."""

from typing import Any

from pydantic import Field

from loader.layout import settings
from loader.project import config


class Settings(settings.Settings):
    # Only a name here, so that commands which read no document work without the file.
    model: config.Text | None = Field(  # type: ignore[assignment]
        default=None, description="An ONNX layout model that finds the tables in place of the rules."
    )


class Source(config.Source):
    __doc__ = config.Source.__doc__
    layout: Settings = Field(  # type: ignore[assignment]
        default_factory=Settings, description="Tolerances for finding tables on pages."
    )


class Config(config.Config):
    __doc__ = config.Config.__doc__
    sources: tuple[Source, ...] = ()


def config_schema() -> dict[str, Any]:
    """The JSON Schema that schema/config.schema.json publishes."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Config.model_json_schema()}
