"""The config with its `layout` keys spelt out. Only a config that has some pays for importing layout."""

from pydantic import Field

from loader.layout.settings import Settings
from loader.project import config


class Source(config.Source):
    __doc__ = config.Source.__doc__
    layout: Settings = Field(  # type: ignore[assignment]
        default_factory=Settings, description="Tolerances for finding tables on pages."
    )


class Config(config.Config):
    __doc__ = config.Config.__doc__
    sources: tuple[Source, ...] = ()
