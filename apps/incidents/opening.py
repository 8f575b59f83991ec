"""An upload to an incident, which may be the one that opens it."""

from datetime import datetime
from uuid import UUID

from django.utils import timezone

from apps.accounts.models import Account, Organisation
from apps.incidents.access import writing_as
from apps.incidents.joining import join_targets
from apps.incidents.membership import admit
from apps.incidents.models import Incident
from apps.log.batch import exclusively, start_log, writing
from apps.log.intake import Receipt, Submission, Upload, receive, rejected
from apps.log.models import Log, Member
from apps.log.registry import TYPES
from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.log.times import TICK
from ioer.roles import TITLES

OPENED = "incident.opened"


def _opener_role(account: Account, opening: Data) -> str:
    role: str = Submission.read(opening).data["role"]
    if role not in account.roles or role not in TYPES[OPENED].roles:
        raise Refusal("forbidden", f"Your account may not open an incident as {TITLES[role]}.")
    return role


def _open(
    account: Account, incident: UUID, upload: Upload, opening: Data, arrived: datetime
) -> Receipt | None:
    """None if the incident turns out to exist."""
    try:
        role = _opener_role(account, opening)
    except Refusal as refusal:
        unopened = Refusal("not_opened", f"The incident was not opened. {refusal.message}")
        results = [rejected(each, refusal if each is opening else unopened) for each in upload.envelopes]
        return {"results": results, "cursor": 0}
    with exclusively():
        log, new = start_log(incident, Log.Kind.INCIDENT)
        if not new:
            return None
        Incident.objects.create(log=log, opened_by=Organisation.objects.get(account=account))
        with writing(incident, join_targets(account, upload)) as batch:
            # The opening is taken first, so that no event before it can use up its id.
            opener = Member(log=log, account=account, roles=[role])
            first = receive(batch, opener, Upload([dict(opening)], upload.sent_at), arrived)[0]
            opened = batch.event(Submission.read(opening).id)
            admit(batch, account, [role], at=opened.at + TICK if opened else None)
            batch.settle()
            results = receive(batch, opener, upload, arrived)
    results[upload.envelopes.index(dict(opening))] = first
    return {"results": results, "cursor": batch.log.cursor}


def take(account: Account, incident: UUID, upload: Upload, arrived: datetime | None = None) -> Receipt:
    arrived = arrived or timezone.now()
    opening = next((each for each in upload.envelopes if each.get("type") == OPENED), None)
    is_new = opening is not None and not Log.objects.filter(pk=incident).exists()
    if opening and is_new and (receipt := _open(account, incident, upload, opening, arrived)):
        return receipt
    with writing_as(account, incident, beside=join_targets(account, upload)) as (batch, member):
        forwarded = batch.log.id != incident
        results = receive(batch, member, upload, arrived, str(incident) if forwarded else None)
    return {"results": results, "cursor": (Log.objects.get(pk=incident) if forwarded else batch.log).cursor}
