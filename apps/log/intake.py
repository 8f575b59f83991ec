"""A sender's events: each is accepted, known already, or rejected with its reason."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import reduce
from typing import Any, Literal, NotRequired, TypedDict

from django.utils import timezone

from apps.api.fields import canonical_id, parse_time
from apps.log.batch import Batch
from apps.log.models import Member
from apps.log.registry import CENSORS, CHECKS, TYPES, EventType
from ioer.log import times
from ioer.log.model import Data, Event
from ioer.log.rules import Refusal
from ioer.roles import TITLES

MAX_EVENTS = 1000
# The reason that tells a sender to let go of its own copy.
ERASED = "erased"

Censor = Callable[[Event], Event]


class Result(TypedDict):
    id: str | None
    status: Literal["accepted", "duplicate", "rejected"]
    reason: NotRequired[str]
    message: NotRequired[str]


class Receipt(TypedDict):
    results: list[Result]
    # Records up to this cursor include all that these events did.
    cursor: int


def _time(value: object, field: str) -> datetime | None:
    if value is None:
        return None
    if (moment := parse_time(value)) is None or moment.year < 1000:
        raise Refusal("invalid", f"{field}: Must be a time in ISO 8601, such as 2026-03-01T14:05:00Z.")
    return moment


@dataclass(frozen=True)
class Upload:
    envelopes: list[dict[str, Any]]
    sent_at: datetime | None = None

    @classmethod
    def read(cls, body: object) -> "Upload":
        events = body.get("events") if isinstance(body, dict) else None
        if not isinstance(body, dict) or not isinstance(events, list):
            raise Refusal("invalid", 'The body must be a JSON object with a list called "events".')
        if len(events) > MAX_EVENTS:
            raise Refusal("too_many", f"One request holds at most {MAX_EVENTS:,} events. Send them in parts.")
        envelopes = [event if isinstance(event, dict) else {} for event in events]
        return cls(envelopes, _time(body.get("sent_at"), "sent_at"))


@dataclass(frozen=True)
class Submission:
    """An event that is well formed."""

    id: str
    type: EventType
    data: Data
    device_at: datetime | None

    @classmethod
    def read(cls, envelope: Data) -> "Submission":
        if (event_id := canonical_id(envelope.get("id"))) is None:
            raise Refusal("invalid", "id: Each event must be an object with a UUID as its id.")
        name = envelope.get("type")
        event_type = TYPES.get(name) if isinstance(name, str) else None
        if event_type is None or event_type.data is None:
            raise Refusal(
                "unknown_type", f"type: {ascii(name)[:80]} is not a type of event that can be sent."
            )
        data = envelope.get("data")
        cleaned = event_type.clean({} if data is None else data)
        return cls(event_id, event_type, cleaned, _time(envelope.get("at"), "at"))


def _echo(envelope: Data) -> str | None:
    sent = envelope.get("id")
    return sent[:100] if isinstance(sent, str) and sent.isprintable() else None


def rejected(envelope: Data, refusal: Refusal) -> Result:
    return {"id": _echo(envelope), "status": "rejected", "reason": refusal.reason, "message": refusal.message}


def _censor(batch: Batch) -> Censor:
    censors = [each(batch) for each in CENSORS] if batch.log.erased_cursor else []
    return lambda event: reduce(lambda left, censor: censor(left), censors, event)


def _duplicate(batch: Batch, envelope: Data, submission: Submission, stored: Event, censor: Censor) -> Result:
    result: Result = {"id": _echo(envelope), "status": "duplicate"}
    # A later release may read fields that the one which stored the event left out.
    differs = any(submission.data.get(k) != v for k, v in stored.data.items())
    same_type, resent = stored.type == submission.type.name, replace(stored, data=submission.data)
    # An erasure may only have taken fields away.
    erasable = same_type and batch.log.erased_cursor and resent != stored
    if erasable and (batch.store.is_erased(stored.id) or censor(resent).data != resent.data):
        return {**result, "reason": ERASED}
    if differs or not same_type:
        result["reason"] = "id_reused"
        result["message"] = "A different event has this id already, and stands. Send this one with a new id."
    return result


def _when(batch: Batch, device_at: datetime | None, behind: timedelta) -> datetime:
    now = batch.now()
    if not batch.log.clock or device_at is None:
        return times.corrected(device_at, behind, now)
    # A device keeps the true time, which an exercise's clock does not.
    true_now = timezone.now()
    made = times.corrected(device_at, behind, true_now)
    return min(batch.log.time_at(made), now) if made < true_now else now


def _accept(
    batch: Batch, member: Member, sent: Submission, behind: timedelta, origin: str | None, censor: Censor
) -> Event:
    if batch.log.kind not in sent.type.logs:
        raise Refusal("wrong_log", f"{sent.type.name} belongs in the log of an {sent.type.logs[0]}.")
    role = sent.type.acting_role(member.roles)
    if role is None:
        held = " and ".join(TITLES[role] for role in member.roles)
        raise Refusal("forbidden", f"Your role ({held}) may not log {sent.type.name}. Tell the coordinator.")
    event = Event(
        id=sent.id,
        type=sent.type.name,
        subject=sent.type.subject_of(sent.id, sent.data),
        data=sent.data,
        at=_when(batch, sent.device_at, behind),
        author=str(member.account_id),
        author_name=member.account.name,
        role=role,
        origin=origin,
    )
    event = censor(event)
    if sent.type.check:
        sent.type.check(event, batch)
    for check in CHECKS.get(event.type, ()):
        check(event, batch)
    batch.append(event, sent.device_at)
    return event


def _receive(
    batch: Batch,
    member: Member,
    upload: Upload,
    arrived: datetime,
    origin: str | None,
    known: dict[str, Event],
) -> list[Result]:
    behind = times.skew(upload.sent_at, arrived)
    results: list[Result] = []
    censor = _censor(batch)
    for envelope in upload.envelopes:
        try:
            sent = Submission.read(envelope)
            if sent.id in known:
                results.append(_duplicate(batch, envelope, sent, known[sent.id], censor))
                continue
            known[sent.id] = event = _accept(batch, member, sent, behind, origin, censor)
        except Refusal as refusal:
            results.append(rejected(envelope, refusal))
            continue
        results.append({"id": _echo(envelope), "status": "accepted"})
        if batch.log.erased_cursor and event.data != sent.data:
            results[-1]["reason"] = ERASED
        if sent.type.effect:
            sent.type.effect(event, batch)
    return results


def receive_all(
    batch: Batch, uploads: Sequence[tuple[Member, Upload, datetime]], origin: str | None = None
) -> list[list[Result]]:
    """Each upload in turn, with its own sender and its own time of arrival."""
    ids = (canonical_id(each.get("id")) for _, upload, _ in uploads for each in upload.envelopes)
    known = batch.store.events_with(filter(None, ids))
    return [_receive(batch, *each, origin, known) for each in uploads]


def receive(
    batch: Batch, member: Member, upload: Upload, arrived: datetime, origin: str | None = None
) -> list[Result]:
    """`arrived` is from before the wait for the log's lock, which must not pass for a slow clock."""
    return receive_all(batch, [(member, upload, arrived)], origin)[0]
