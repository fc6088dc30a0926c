"""Page to Grid: blocks, lines, regions, detection and segmentation."""

from loader.layout.analysis import Analysis, Area, analyse
from loader.layout.grids import grids_from
from loader.layout.settings import Settings

__all__ = ["Analysis", "Area", "Settings", "analyse", "grids_from"]
