"""Tags that people wear, so that each later stop is one scan."""
