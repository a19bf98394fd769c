"""Counterexamples and reports."""
