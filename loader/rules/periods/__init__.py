"""Periods: the forms that a pack lists, and reading them out of a text."""
