"""Territories: those that the packs and the atlas list, and the ways to write their names."""
