"""Loads and editions over time: comparing them, rolling back, removing and renaming a report."""
