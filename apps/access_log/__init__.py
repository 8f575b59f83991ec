"""Who took a file away or was sent a sensitive list, and when."""
