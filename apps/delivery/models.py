from uuid import uuid4

from django.db import models

from apps.accounts.models import Organisation, Token
from apps.log.models import Log


class Way(models.TextChoices):
    PUSH = "push"
    EMAIL = "email"
    WEBHOOK = "webhook"


class Channel(models.Model):
    """What an administrator has set up: an email address, a webhook, or a host that may be pushed to."""

    way = models.CharField(max_length=10, choices=Way)
    address = models.TextField()
    # It gets the alerts that go to any of these. With none, it gets all.
    roles = models.JSONField(default=list)
    # It gets the alerts of this organisation's incidents. With none, everyone's.
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True)
    secret = models.TextField(default="")


class Subscription(models.Model):
    """A browser's push address. It lasts as long as the sign-in or pass that gave it."""

    token = models.OneToOneField(Token, models.CASCADE)
    endpoint = models.TextField()
    p256dh = models.TextField()
    auth = models.TextField()


class PushKey(models.Model):
    """One row: the key by which push services know this installation (RFC 8292)."""

    pem = models.TextField()


class Delivery(models.Model):
    class State(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"
        WITHDRAWN = "withdrawn"

    id = models.UUIDField(primary_key=True, default=uuid4)
    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    alert = models.TextField()
    way = models.CharField(max_length=10, choices=Way)
    channel = models.ForeignKey(Channel, models.SET_NULL, null=True)
    subscription = models.ForeignKey(Subscription, models.SET_NULL, null=True)
    # For the record, which outlasts both. Never a whole URL, since those hold secrets.
    recipient = models.TextField()
    message = models.JSONField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.IntegerField(default=0)
    problem = models.TextField(default="")
    made = models.DateTimeField(auto_now_add=True)
    tried = models.DateTimeField(null=True)
    next_try = models.DateTimeField()

    class Meta:
        indexes = [
            models.Index(fields=["log", "alert"], name="delivery_alert"),
            models.Index(
                fields=["way", "next_try"], name="delivery_waiting", condition=models.Q(state="waiting")
            ),
        ]
