"""What may be said of each person, who has asked, and which families have been told."""
