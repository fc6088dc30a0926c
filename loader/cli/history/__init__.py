"""The commands on a report's history, and their output."""
