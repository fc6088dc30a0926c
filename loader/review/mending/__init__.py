"""Mending a report from the page: from a chosen cell, through a form, to a saved correction."""
