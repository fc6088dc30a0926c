"""One module for each part of the review page, each with a `router`."""
