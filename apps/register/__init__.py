"""The register: each owner keeps its own entries, and rescue centres see them all."""
