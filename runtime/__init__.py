"""The C driver, shipped as package data."""
