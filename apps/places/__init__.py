"""Places: capacity, services and security sweeps."""
