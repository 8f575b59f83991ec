"""When the screen fails: paper, and entries that another device carries."""
