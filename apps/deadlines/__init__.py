"""Deadlines, the clock and alerts."""
