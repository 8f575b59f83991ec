"""The companies ashore, and their work with the rescue centre."""
