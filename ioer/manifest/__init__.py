"""What an uploaded list changes: whom it adds, whom it updates and whom it no longer names."""
