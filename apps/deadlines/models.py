from django.db import models

from apps.log.models import Log


class Wake(models.Model):
    """When the clock must next look at a duty, on its log's own time. It follows the `timer` records."""

    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    key = models.TextField()
    at = models.DateTimeField()
    repeats = models.IntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["log", "key"], name="wake_once")]
        indexes = [models.Index(fields=["log", "at"], name="wake_at")]


class Pulse(models.Model):
    """One row: when the clock last ran, in whichever process."""

    at = models.DateTimeField()
    # The logs whose work it has been unable to do.
    stuck = models.JSONField(default=list)
