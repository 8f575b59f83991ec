from django.db import models


class Restoration(models.Model):
    """One for each time that the installation was restored."""

    at = models.DateTimeField()
    # When the backup was made. What was written between the two is lost unless it is sent again.
    made = models.DateTimeField()
    # Every cursor given since is at least this, and every earlier one is lower.
    cursor = models.BigIntegerField()
