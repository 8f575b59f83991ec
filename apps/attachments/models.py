from django.db import models

from apps.log.models import Log


class Piece(models.Model):
    """Part of a file. In the database, every web process and every backup has it."""

    # The log that its event was sent to, which a join does not change.
    log = models.ForeignKey(Log, models.PROTECT, db_index=False)
    attachment = models.CharField(max_length=36)
    # How many of the file's bytes the server holds, with this piece.
    end = models.IntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["log", "attachment", "end"], name="piece_once")]
