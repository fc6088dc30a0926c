"""Which territory each value belongs to, from the places in its headers and the texts around it."""
