"""Reading a typed position."""
