"""The map: its marks, the positions of places, and where chart tiles come from."""
