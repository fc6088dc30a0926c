"""Finding tables with a layout model, which a source may name in place of the rules."""
