"""What organisations keep ready before any incident."""
