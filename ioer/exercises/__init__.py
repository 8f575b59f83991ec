"""Exercises: scenario files, and what a drill leaves in its log."""
