"""The immutable records that pass from one stage to the next."""
