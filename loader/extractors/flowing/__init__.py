"""Documents of paragraphs and tables in reading order: the model of Word and HTML, and its grids."""
