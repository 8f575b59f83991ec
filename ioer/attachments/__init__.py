"""Photos and documents on the log."""
