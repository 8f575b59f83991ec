"""Organisations, their people, and how they prove who they are."""
