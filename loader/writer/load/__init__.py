"""Writing a report into the database, and binding its leaves to indicators."""
