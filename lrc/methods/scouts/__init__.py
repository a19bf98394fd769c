"""Delays and pushback: a second parser, the scout, parses on at a conflict and reduces late."""
