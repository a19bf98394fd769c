"""Writes the C parser and its header."""
