"""JSON is kept as text: the chain hashes what was written, and no query looks inside it."""

import json
from datetime import datetime

from django.db import models
from django.utils import timezone

from apps.accounts.models import Account
from ioer.log.clock import Turn, reading
from ioer.roles import Audience, only


class Log(models.Model):
    class Kind(models.TextChoices):
        INCIDENT = "incident"
        ORGANISATION = "organisation"

    id = models.UUIDField(primary_key=True)
    kind = models.CharField(max_length=20, choices=Kind)
    # The last event's number and hash, so that losing the end of the chain shows too.
    seq = models.BigIntegerField(default=0)
    head = models.CharField(max_length=64)
    cursor = models.BigIntegerField(default=0)
    # Cursors from 1 up to this were given before the installation was restored, and mean nothing now.
    first_cursor = models.BigIntegerField(default=0, db_default=0)
    # Cursors below this were given before an erasure. Their holders must drop what they have.
    erased_cursor = models.BigIntegerField(default=0, db_default=0)
    totals = models.TextField(default="{}")
    # The latest time that the log has given to an event.
    latest = models.DateTimeField(null=True)
    # Goes up whenever a member's access changes, which tells open sockets to check theirs.
    roster = models.IntegerField(default=0)
    # The version of the folds that made its records.
    rules = models.CharField(max_length=64)
    # Each pause and skip of an exercise. Empty for a real incident, whose clock is the true time.
    clock = models.TextField(default="", db_default="")

    @property
    def turns(self) -> list[Turn]:
        return json.loads(self.clock) if self.clock else []

    def time_at(self, moment: datetime) -> datetime:
        """What the log's clock read at a true time."""
        return reading(self.turns, moment) if self.clock else moment

    def now(self) -> datetime:
        """The log's clock. Every time in a log comes from here."""
        return self.time_at(timezone.now())


def first_cursor() -> int:
    """The same in every log of the installation: 0 until it is restored from a backup."""
    return Log.objects.values_list("first_cursor", flat=True).first() or 0


class StoredEvent(models.Model):
    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    seq = models.BigIntegerField()
    event_id = models.CharField(max_length=36)
    type = models.CharField(max_length=60)
    subject = models.TextField()
    data = models.TextField()
    at = models.DateTimeField()
    device_at = models.DateTimeField(null=True)
    arrived_at = models.DateTimeField()
    author = models.CharField(max_length=36)
    author_name = models.TextField()
    role = models.CharField(max_length=20)
    part_of = models.CharField(max_length=36, null=True)
    origin = models.CharField(max_length=36, null=True)
    salt = models.CharField(max_length=32)
    digest = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["log", "seq"], name="event_seq"),
            models.UniqueConstraint(fields=["log", "event_id"], name="event_once"),
        ]
        indexes = [
            models.Index(fields=["log", "subject"], name="event_subject"),
            models.Index(
                fields=["log", "part_of"], name="event_part_of", condition=models.Q(part_of__isnull=False)
            ),
        ]


class StoredRecord(models.Model):
    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    # "kind:id"
    key = models.TextField()
    # Null once it is gone. The row stays, to tell devices so.
    data = models.TextField(null=True)
    audience = models.TextField()
    restricted = models.TextField()
    counts = models.TextField()
    to = models.TextField()
    subject = models.TextField()
    # Everyone who has ever been sent it.
    reached = models.TextField()
    # When it last changed for any reader. 0 if it has never had one.
    cursor = models.BigIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["log", "key"], name="record_once")]
        indexes = [
            models.Index(fields=["log", "cursor"], name="record_cursor"),
            models.Index(fields=["log", "subject"], name="record_subject"),
            models.Index(fields=["log", "to"], name="record_to"),
        ]


class Reading(models.Model):
    """A subject's fold has read a record, so it runs again when that record changes."""

    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    key = models.TextField()
    subject = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["log", "key", "subject"], name="reading_once")]


class Member(models.Model):
    """An account's access to a log. To the outside, a member's id is their account's."""

    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    account = models.ForeignKey(Account, models.PROTECT)
    roles = models.JSONField(default=list)
    place = models.CharField(max_length=36, null=True)
    active = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["log", "account"], name="member_once")]

    @property
    def viewer(self) -> Audience:
        return frozenset(self.roles) | only(str(self.account_id))
