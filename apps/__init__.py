"""The Django apps, one for each job. Higher ones import lower ones, never the reverse."""
