"""Prompts: ticking them off, and a rescue centre's changes to the procedure."""
