"""Entries that another device brings. They are taken exactly as their author's own upload would be."""

from collections import Counter
from typing import TypedDict

from django.utils import timezone
from rest_framework.exceptions import NotFound

from apps.accounts.models import Account, Token
from apps.incidents import opening
from apps.incidents.access import writing_as
from apps.incidents.joining import join_targets
from apps.log.batch import Batch, exclusively, writing
from apps.log.intake import Result, Upload, receive
from apps.log.models import Log
from ioer.fallback.parcel import Contents, Parcel, key_for
from ioer.log.rules import Refusal


class Delivered(TypedDict):
    """Only figures: the reason for a rejection may tell what the carrier's role may not know."""

    accepted: int
    duplicate: int
    rejected: int


def _removed() -> Refusal:
    message = "Whoever made these entries is no longer in the incident. They must pass them on by voice."
    return Refusal("author_removed", message)


def _open(parcel: Parcel) -> tuple[Account, Contents]:
    held = Token.objects.filter(account=parcel.author, purpose__in=[Token.Purpose.API, Token.Purpose.SESSION])
    for token in held.select_related("account"):
        if contents := parcel.opened(key_for(token.digest)):
            if not token.account.is_active:
                raise _removed()
            if token.expired:
                raise Refusal("author_expired", "The pass or sign-in that sealed these entries has expired.")
            return token.account, contents
    raise Refusal(
        "not_sealed",
        "This server cannot open these entries. They are for another server, or have been changed, "
        "or their author's sign-in has ended.",
    )


def _figures(results: list[Result]) -> Delivered:
    found = Counter("rejected" if "reason" in each else each["status"] for each in results)
    return {"accepted": found["accepted"], "duplicate": found["duplicate"], "rejected": found["rejected"]}


def _record(batch: Batch, carrier: Account, author: Account, results: list[Result]) -> None:
    if events := [each["id"] for each in results if each["status"] == "accepted"]:
        who = {"member": str(carrier.id), "name": carrier.name, "from": str(author.id)}
        data = {**who, "events": events, "rejected": _figures(results)["rejected"]}
        batch.write("entries.carried", data, None, "watch")


def deliver(carrier: Account, parcel: Parcel) -> Delivered:
    """The carrier need not be in the incident, which these very entries may open."""
    arrived, incident = timezone.now(), parcel.incident
    author, contents = _open(parcel)
    upload = Upload(contents.envelopes, arrived - contents.behind)
    try:
        if Log.objects.filter(pk=incident).exists():
            with writing_as(author, incident, beside=join_targets(author, upload)) as (batch, member):
                origin = None if batch.log.id == incident else str(incident)
                results = receive(batch, member, upload, arrived, origin)
                _record(batch, carrier, author, results)
        else:
            with exclusively():
                results = opening.take(author, incident, upload, arrived)["results"]
                if _figures(results)["accepted"]:
                    with writing(incident) as batch:
                        _record(batch, carrier, author, results)
    except NotFound:
        # As a 404, it would read as the end of the carrier's own access.
        raise _removed() from None
    return _figures(results)
