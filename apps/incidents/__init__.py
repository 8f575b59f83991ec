"""Incidents: opening, the first call, members, joining and closing."""
