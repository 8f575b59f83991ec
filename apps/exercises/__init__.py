"""Exercises, and the demo."""
