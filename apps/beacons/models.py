from django.db import models

from apps.accounts.models import Organisation


class Ship(models.Model):
    """The last that a receiver heard of a ship. Far too frequent for a log, and of no lasting worth."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, db_index=False)
    mmsi = models.CharField(max_length=9)
    name = models.CharField(max_length=40, default="")
    call_sign = models.CharField(max_length=10, default="")
    lat = models.FloatField(null=True)
    lon = models.FloatField(null=True)
    course = models.FloatField(null=True)
    speed_knots = models.FloatField(null=True)
    # When it was at that position.
    at = models.DateTimeField(null=True)
    heard = models.DateTimeField(db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "mmsi"], name="one_row_for_a_ship")]


class Receiver(models.Model):
    """The pulse of `ioer listen`, so that a dead receiver does not pass for a quiet sea."""

    organisation = models.OneToOneField(Organisation, models.CASCADE, primary_key=True)
    running_at = models.DateTimeField()
    # The last sentence that could be read.
    heard_at = models.DateTimeField(null=True)
