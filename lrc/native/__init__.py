"""Compiles and loads parsers with cffi."""
