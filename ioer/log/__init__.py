"""The spine: events in, records out. It knows no feature by name."""
