"""Retention, legal holds, erasure, and a person's copy of their data."""
