"""A file's bytes, taken in order and a piece at a time, so that a dropped link costs one piece."""

from hashlib import sha256
from typing import TypedDict

from django.db.models import Max, QuerySet

from apps.accounts.models import Account
from apps.attachments.models import Piece
from apps.log.batch import Batch
from apps.log.models import Log
from ioer.attachments import files
from ioer.log.model import Event
from ioer.log.rules import Refusal

SMALLEST, LARGEST = 4096, 2**20


class AttachmentProgress(TypedDict):
    # How many bytes the server holds, and so the offset of the next piece.
    offset: int
    received: bool


def _key(log: Log, added: Event) -> dict[str, object]:
    return {"log_id": added.origin or log.id, "attachment": added.id}


def _pieces(log: Log, added: Event) -> QuerySet[Piece]:
    return Piece.objects.filter(**_key(log, added))


def content_of(log: Log, added: Event) -> bytes:
    return b"".join(_pieces(log, added).order_by("end").values_list("content", flat=True))


def take(batch: Batch, added: Event, offset: int, piece: bytes) -> AttachmentProgress | None:
    """Ignores a piece that is not the next. None if the whole is not the file named, and was dropped."""
    if files.is_erased(added):
        # Its sender is told to let go of it.
        return {"offset": added.data["size"], "received": True}
    held: int = _pieces(batch.log, added).aggregate(held=Max("end", default=0))["held"]
    size, end = added.data["size"], offset + len(piece)
    if held == size or offset != held:
        return {"offset": held, "received": held == size}
    if end > size:
        raise Refusal("too_large", f"This piece ends at byte {end:,}, and the file has only {size:,}.")
    if len(piece) > LARGEST or (len(piece) < SMALLEST and end < size):
        raise Refusal(
            "invalid", f"file: A piece holds {SMALLEST:,} to {LARGEST:,} bytes. The last may hold fewer."
        )
    Piece.objects.create(**_key(batch.log, added), end=end, content=piece)
    if end == size:
        if sha256(content_of(batch.log, added)).hexdigest() != added.data["sha256"]:
            _pieces(batch.log, added).delete()
            return None
        batch.write(files.RECEIVED, files.receipt(added), Account.objects.get(pk=added.author), added.role)
    return {"offset": end, "received": end == size}
