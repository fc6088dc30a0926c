"""What a whole table shows about time that no single label does."""
