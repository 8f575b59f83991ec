"""A copy of the whole installation in one file, and the way back from it."""
