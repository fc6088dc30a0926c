"""Series that a new reading of a report has moved to another indicator."""
