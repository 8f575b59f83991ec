"""Flight following: its events, and a flight becoming an incident."""
