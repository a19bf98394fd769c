"""Removes chain reductions and packs the automaton into arrays."""
