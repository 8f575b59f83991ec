from uuid import uuid4

from django.db import models

from apps.accounts.models import Account, Organisation
from apps.log.models import Log


class Incident(models.Model):
    """Who has an incident on their list. All that happens in it is in its log."""

    log = models.OneToOneField(Log, models.PROTECT, primary_key=True)
    opened_by = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    desks = models.ManyToManyField(Organisation, related_name="incidents")
    # Always the incident where the work goes on, however many joins lie between.
    joined_into = models.ForeignKey("self", models.PROTECT, null=True, related_name="joined")


class Invite(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4)
    incident = models.ForeignKey(Incident, models.PROTECT)
    digest = models.CharField(max_length=64, unique=True)
    role = models.CharField(max_length=20)
    place = models.CharField(max_length=36, null=True)
    made_by = models.ForeignKey(Account, models.PROTECT)
    made = models.DateTimeField(auto_now_add=True)
