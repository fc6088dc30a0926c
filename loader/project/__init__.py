"""A project: a folder with config.yaml, mappings/ and corrections/, and the sources that it names."""

from loader.project.folder import Project, open_project

__all__ = ["Project", "open_project"]
