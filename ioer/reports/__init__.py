"""The consolidated accountability report, and when the next is due."""
