"""Workbooks. Each reader fills a `Sheet`, and `grid.sheet_to_grid` does the rest for all of them."""
