"""Medical evacuation, from consultation to hospital."""
