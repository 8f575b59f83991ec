from datetime import datetime, timedelta
from uuid import uuid4

from django.db import models
from django.utils import timezone

from apps.accounts.models import Account, Organisation
from apps.log.models import Log

# Long enough for a code on a hall's wall to serve several shifts.
INVITE_HOURS = 72


def usual_expiry() -> datetime:
    return timezone.now() + timedelta(hours=INVITE_HOURS)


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
    expires = models.DateTimeField(default=usual_expiry)
    withdrawn = models.DateTimeField(null=True)


class InviteUse(models.Model):
    guest = models.OneToOneField(Account, models.CASCADE, primary_key=True, related_name="+")
    invite = models.ForeignKey(Invite, models.CASCADE, related_name="uses")
