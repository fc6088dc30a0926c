"""The tables and views, their DDL, and migrating a database to them."""
