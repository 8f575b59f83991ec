from django.db import models

from apps.log.models import Log


class Summary(models.Model):
    """An incident's row in the statistics. It holds nothing personal, so it outlives an erasure."""

    log = models.OneToOneField(Log, models.PROTECT, primary_key=True, related_name="+")
    # The last event that it takes in.
    seq = models.BigIntegerField()
    opened_at = models.DateTimeField()
    # An `ioer.afterwards.statistics.Summarised`.
    figures = models.JSONField()
