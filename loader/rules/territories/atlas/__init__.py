"""The world's countries and their subdivisions, from ISO 3166 and CLDR."""
