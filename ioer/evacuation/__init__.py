"""What happens to people at a landing site."""
