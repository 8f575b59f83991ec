"""What each place can take and offers, and whether it has been searched."""
