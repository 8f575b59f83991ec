from django.db import models

from apps.accounts.models import Account
from apps.log.models import Log


class Run(models.Model):
    """A scenario being played in an incident. It changes only under that log's lock, with what it logs."""

    log = models.OneToOneField(Log, models.PROTECT, primary_key=True)
    # The scenario's own text, so that neither an upgrade nor an edit changes an exercise under way.
    source = models.TextField()
    controller = models.ForeignKey(Account, models.PROTECT, null=True)
    played = models.JSONField()
    # By role, the account in whose name the script logs.
    cast = models.JSONField()
    progress = models.JSONField()
    started_at = models.DateTimeField()
    # The last event that the script has read.
    seen = models.BigIntegerField(default=0)
    # When it next has work, on the log's clock. Null before the start and after the end.
    next_at = models.DateTimeField(null=True, db_index=True)
