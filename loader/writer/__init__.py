"""The database: its tables, loads into them and queries on them. Only this package holds SQL."""
