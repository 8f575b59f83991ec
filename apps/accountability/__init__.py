"""Heads, names and the tally."""
