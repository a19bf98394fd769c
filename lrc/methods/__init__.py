"""Settles conflicts: one module per paper, and `auto`."""
