"""Timed duties and the alerts that they raise."""
