"""Saturation divers who have left their vessel in a hyperbaric lifeboat."""
