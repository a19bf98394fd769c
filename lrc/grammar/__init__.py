"""Reads `.y` text into rules with source positions."""
