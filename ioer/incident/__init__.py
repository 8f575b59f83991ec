"""The incident itself: first call, phase, members and closing."""
