"""Procedures kept as data, each step shown at the moment when it applies."""
