"""Tables as they were printed, with their header trees, as JSON or XML."""
