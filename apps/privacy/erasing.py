"""Erasing a holding, or one person from it. Each holding is one transaction."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypedDict
from uuid import UUID

from django.db import connection

from apps.accounts.models import Account
from apps.afterwards import summaries
from apps.log import locks
from apps.log.batch import exclusively
from apps.log.models import Log
from apps.privacy import traces
from apps.privacy.holdings import Holding, Shelf, family, holding_id
from apps.privacy.rewriting import rewrite
from apps.privacy.vocabulary import scrubber_for, vocabulary
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.privacy.erasure import Eraser, Everyone
from ioer.privacy.scrubbing import Scrubber

LINGERING = "Old copies remain in the database's files, because it was busy. Any later erasure clears them."


class ErasedPart(TypedDict):
    id: str
    title: str
    entries: int
    # In a person's preview: the attachments, and the texts of other entries, that name them.
    texts: list[str]
    # Why nothing of it is erased. Empty if it is.
    kept: str


class Erased(TypedDict):
    # False for a preview.
    done: bool
    parts: list[ErasedPart]
    warnings: list[str]


@contextmanager
def locked(holding: UUID) -> Iterator[Holding]:
    with exclusively():
        logs = family(holding)
        locks.hold_incidents(logs)
        locks.hold_desks()
        if holding_id(holding) != holding or set(family(holding)) != set(logs):
            raise Refusal("changed", "This incident has just been joined to another. Look again.")
        yield Shelf().take(holding)


def changes(holding: Holding, eraser: Eraser) -> dict[UUID, list[Event]]:
    """By log, the events as they would be. Incidents come first, whose labels the desks' alerts quote."""
    scrubber = scrubber_for(holding.events.keys())
    return {
        log: [erased for event in events if (erased := eraser.erased(event, scrubber)) != event]
        for log, events in holding.events.items()
    }


def part(holding: Holding, changed: dict[UUID, list[Event]], kept: str) -> ErasedPart:
    entries = len({event.id for events in changed.values() for event in events})
    return {"id": str(holding.id), "title": holding.title, "entries": entries, "texts": [], "kept": kept}


def refused(holding: str, title: str, refusal: Refusal) -> ErasedPart:
    return {"id": holding, "title": title, "entries": 0, "texts": [], "kept": refusal.message}


def is_bare(events: Iterable[Event]) -> bool:
    scrubber = Scrubber(vocabulary(), 0)
    return all(Everyone().erased(event, scrubber) == event for event in events)


def apply(holding: Holding, changed: dict[UUID, list[Event]], eraser: Eraser, by: Account | None) -> None:
    # The statistics keep what they read from words, such as the type of incident, and none of the words.
    summaries.refresh(list(Log.objects.filter(pk__in=holding.incidents)))
    for log, events in changed.items():
        # With nothing left to change, the record is still made: it shows that the incident is done with.
        if events or (eraser.scope == "everyone" and [log] == holding.incidents[:1]):
            rewrite(log, events, eraser.scope, by)
    summaries.refresh(list(Log.objects.filter(pk__in=holding.incidents)))
    ids = {event.id for events in changed.values() for event in events}
    alerts = {
        event.data["alert"] for event in holding.roll.events if event.id in ids and "alert" in event.data
    }
    traces.drop_deliveries(holding.events.keys(), alerts, eraser.names)


def erase_all(holding: Holding, by: Account | None, *, confirmed: bool) -> ErasedPart:
    """With `confirmed`, hold it `locked`."""
    changed = changes(holding, Everyone())
    if confirmed and not holding.blocked:
        apply(holding, changed, Everyone(), by)
        traces.drop_everyone(holding)
    return part(holding, changed, holding.blocked)


@contextmanager
def taken(holding: UUID, shelf: Shelf, *, confirmed: bool) -> Iterator[Holding]:
    """A preview keeps nobody waiting."""
    if confirmed:
        with locked(holding) as held:
            yield held
    else:
        yield shelf.take(holding)


def finish(parts: list[ErasedPart], *, confirmed: bool) -> Erased:
    purging = confirmed and any(not each["kept"] for each in parts) and not connection.in_atomic_block
    return {
        "done": confirmed,
        "parts": parts,
        "warnings": [LINGERING] if purging and not traces.purge() else [],
    }


def erase_incident(incident: UUID, by: Account | None, *, confirmed: bool) -> Erased:
    with taken(holding_id(incident), Shelf(), confirmed=confirmed) as holding:
        if not holding.incidents:
            raise Refusal(
                "invalid", "This is a desk and not an incident. Erase what is overdue, or a person."
            )
        if holding.blocked:
            raise Refusal("blocked", f"{holding.title} cannot be erased. {holding.blocked}")
        erased = erase_all(holding, by, confirmed=confirmed)
    return finish([erased], confirmed=confirmed)
