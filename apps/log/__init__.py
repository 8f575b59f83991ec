"""The stored log and its sync. It knows no feature by name."""
