"""What is due for review or erasure, and an administrator's decisions on it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Literal, TypedDict
from uuid import UUID

from django.conf import settings
from django.db.models import Max
from django.utils import timezone

from apps.accounts.models import Account, Organisation
from apps.incidents.access import writing_incident
from apps.log.models import Log, StoredEvent
from apps.privacy import erasing, holdings
from apps.privacy.erasing import Erased
from apps.privacy.holdings import Holding, Shelf
from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.privacy import desks
from ioer.privacy.retention import HELD, NOTICE, RELEASED, REVIEWED, Periods, RetentionNote, Task

Decision = Literal["review", "hold", "release"]
_TYPES = {"review": REVIEWED, "hold": HELD, "release": RELEASED}


class Retained(TypedDict):
    id: str
    title: str
    desk: bool
    # When it was opened. Of a desk, its oldest flight or signal that is not erased.
    since: str
    open: bool
    erased: bool
    task: Task | None
    due: str | None
    overdue: bool
    review: RetentionNote | None
    holds: list[RetentionNote]


def _years(name: str, text: str) -> float:
    try:
        years = float(text)
    except ValueError:
        years = math.nan
    if not 0 < years <= 100:
        raise Refusal("setting", f"{name} must be a number of years, over 0 and up to 100. It is {text!r}.")
    return years


def periods() -> Periods:
    return Periods(
        _years("IOER_REVIEW_YEARS", settings.REVIEW_YEARS), _years("IOER_ERASE_YEARS", settings.ERASE_YEARS)
    )


def _retained(log: UUID, title: str, since: datetime, state: Data, **flags: bool) -> Retained:
    now, review = timezone.now(), state.get("review")
    # A desk gains entries all the time, so its review covers only those made before it.
    last = datetime.fromisoformat(review["at"]) if review else None
    due = periods().task(since, now, reviewed=last is not None)
    if flags["desk"] and last and not due and now + NOTICE >= periods().review_by(last):
        due = "review", periods().review_by(last)
    task, by = due if due and not flags["erased"] else (None, None)
    return {
        "id": str(log),
        "title": title,
        "desk": flags["desk"],
        "since": stamp(since),
        "open": flags["open"],
        "erased": flags["erased"],
        "task": task,
        "due": stamp(by) if by else None,
        "overdue": by is not None and by <= now,
        "review": review,
        "holds": state.get("holds", []),
    }


def _incidents(states: dict[UUID, Data]) -> Iterator[Retained]:
    incidents, heirs = holdings.singles("incident"), holdings.heirs()
    opened: dict[UUID, str] = {}
    for log, incident in incidents.items():
        opened[heirs[str(log)]] = min(opened.get(heirs[str(log)], "9"), incident["opened"]["at"])
    erasures = StoredEvent.objects.filter(log__in=Log.objects.all(), subject="erasure:everyone", origin=None)
    # Whatever was logged after an erasure is due again.
    erased = set(erasures.values_list("log").annotate(Max("seq"))) & set(Log.objects.values_list("id", "seq"))
    done = {log for log, _ in erased}
    for log, since in opened.items():
        flags = {"desk": False, "open": not holdings.has_ended(incidents[log]), "erased": log in done}
        title = holdings.title_of(incidents[log])
        yield _retained(log, title, datetime.fromisoformat(since), states.get(log, {}), **flags)


def _aged(desk: Holding, before: datetime) -> Holding:
    """Only its flights and signals of which nothing has been heard since."""
    matters = desks.by_matter(desk.events[desk.id])
    old = {e.id for matter, own in matters.items() if matter and desks.ended_before(own, before) for e in own}
    return replace(desk, events={desk.id: [event for event in desk.events[desk.id] if event.id in old]})


def _desks(states: dict[UUID, Data]) -> Iterator[Retained]:
    shelf = Shelf()
    for organisation in Organisation.objects.filter(pk__in=Log.objects.values("pk")):
        desk = shelf.take(organisation.id)
        matters = desks.by_matter(desk.events[desk.id])
        ends = {matter: max(event.at for event in own) for matter, own in matters.items() if matter}
        unerased = (
            ends[each] for each in sorted(ends, key=ends.__getitem__) if not erasing.is_bare(matters[each])
        )
        if (oldest := next(unerased, None)) or states.get(desk.id, {}).get("holds"):
            since, flags = oldest or timezone.now(), {"desk": True, "open": False, "erased": False}
            yield _retained(desk.id, desk.title, since, states.get(desk.id, {}), **flags)


def everything() -> list[Retained]:
    """What is due comes first, the most pressing at the top. The rest has the newest first."""
    states = holdings.singles("retention")
    found = sorted([*_incidents(states), *_desks(states)], key=lambda each: each["since"], reverse=True)
    return sorted(found, key=lambda each: (each["due"] or "9", not each["holds"]))


def decide(log: UUID, decision: Decision, reason: str, by: Account | None) -> None:
    with writing_incident(holdings.holding_id(log)) as batch:
        data: dict[str, object] = {"reason": reason}
        if decision == "release":
            state = batch.get("retention", "retention")
            if not (state and state.data["holds"]):
                raise Refusal("not_held", "It is under no legal hold.")
            data["holds"] = [hold["event"] for hold in state.data["holds"]]
        batch.write(_TYPES[decision], data, by, "watch")


def erase_overdue(by: Account | None, *, confirmed: bool) -> Erased:
    parts, shelf, before = [], Shelf(), periods().erasable_before(timezone.now())
    for each in everything():
        if each["task"] != "erase" or not each["overdue"]:
            continue
        try:
            with erasing.taken(UUID(each["id"]), shelf, confirmed=confirmed) as holding:
                due = _aged(holding, before) if each["desk"] else holding
                parts.append(erasing.erase_all(due, by, confirmed=confirmed))
        except Refusal as refusal:
            parts.append(erasing.refused(each["id"], each["title"], refusal))
    return erasing.finish(parts, confirmed=confirmed)
