"""Counting people: heads, names, and the conflicts between them."""
