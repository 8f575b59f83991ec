"""Search and rescue units: who is coming, with what task, where they are and how long they can stay."""
