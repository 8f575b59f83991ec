"""Flight following, and what follows when an aircraft is overdue or in distress."""
