"""Lists of persons on board."""
