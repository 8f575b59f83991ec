"""The police and the relatives' line."""
