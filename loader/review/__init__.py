"""The review page, served on this computer alone. Its routes are internal."""
