"""Personal data: how long it is kept, who is named where, and what an erasure leaves."""
