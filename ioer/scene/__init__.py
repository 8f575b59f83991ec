"""The scene: its coordinators, its airspace, and what the installation reports."""
