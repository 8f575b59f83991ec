from django.db import models

from apps.accounts.models import Account
from apps.log.models import Log


class Access(models.Model):
    """It names the kind of thing that was read, and holds none of its content."""

    class Way(models.TextChoices):
        EXPORT = "export"
        VIEW = "view"

    account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    # Null for an export that belongs to no one log.
    log = models.ForeignKey(Log, models.PROTECT, null=True, related_name="+")
    way = models.CharField(max_length=10, choices=Way)
    what = models.TextField()
    at = models.DateTimeField()
    # Of a view only, which is noted once a day.
    day = models.DateField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["account", "log", "what", "day"], name="view_once")]
