"""The mission coordinator's own work: phase, handovers, police, notifications and suspension."""
