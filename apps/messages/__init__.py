"""Numbered reports for other services: SITREP, M/ETHANE and CAP."""
