"""The consolidated accountability report."""
