"""Which of a table's headers name places."""
