"""Finds sentences that show a conflict, or prove it an ambiguity. `examples` is the way in."""
