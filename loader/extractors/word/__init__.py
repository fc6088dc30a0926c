"""Word-processor files. Each format is read into the blocks of `model`, and `body` makes them Grids."""
