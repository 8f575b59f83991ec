"""Two incidents opened for one emergency become one. The log that ends is copied, and kept."""

from dataclasses import replace
from uuid import UUID

from apps.accounts.models import Account
from apps.api.fields import canonical_id
from apps.incidents import desks
from apps.incidents.membership import admit
from apps.incidents.models import Incident
from apps.log import locks
from apps.log.batch import Batch, writing
from apps.log.intake import Upload
from apps.log.models import Member, StoredEvent
from apps.log.store import Store
from ioer.incident.state import PHASES
from ioer.log.model import Data, Event
from ioer.log.rules import Refusal


def state_of(batch: Batch) -> Data:
    record = batch.get("incident", "incident")
    return record.data if record else {}


def join_targets(account: Account, upload: Upload) -> list[UUID]:
    """The incidents that an upload may be joined to, which are locked with its own before anything else."""
    joins = [each.get("data") for each in upload.envelopes if each.get("type") == "incident.joined"]
    named = [
        UUID(into) for data in joins if isinstance(data, dict) and (into := canonical_id(data.get("into")))
    ]
    if not named:
        return []
    attended = Member.objects.filter(log__in=named, account=account, active=True)
    return list(attended.values_list("log", flat=True))


def check_join(event: Event, batch: Batch) -> None:
    into, own = event.data["into"], state_of(batch)
    if event.origin or own["joined_into"]:
        raise Refusal("already_joined", "This incident has been joined to another already.")
    if into == str(batch.log.id):
        raise Refusal("invalid", "into: An incident cannot be joined to itself.")
    member = Member.objects.filter(log_id=into, account_id=event.author, active=True).first()
    if member is None or {"smc", "watch"}.isdisjoint(member.roles):
        raise Refusal("forbidden", "Attend the other incident as coordinator or watch first.")
    record = Store(locks.hold(into)).record(("incident", "incident"))
    if record is None or record.data["joined_into"] or record.data["outcome"]:
        raise Refusal("not_open", "The other incident has ended. Choose one that is still open.")
    if record.data["exercise"] != own["exercise"]:
        raise Refusal("exercise", "An exercise and a real incident cannot be joined.")


def _copy_events(source: Batch, target: Batch) -> None:
    events = source.store.all_events()
    known = target.store.events_with(event.id for event in events)
    device_times = dict(StoredEvent.objects.filter(log=source.log).values_list("event_id", "device_at"))
    for event in events:
        if event.id not in known:
            target.append(replace(event, origin=event.origin or str(source.log.id)), device_times[event.id])
    target.log.latest = max(source.now(), target.now())


def join(event: Event, source: Batch) -> None:
    source.settle()
    with writing(event.data["into"]) as target:
        phases = [phase for batch in (source, target) if (phase := state_of(batch)["phase"])]
        _copy_events(source, target)
        if phases and (gravest := max(phases, key=PHASES.index)) != state_of(target)["phase"]:
            data = {"phase": gravest, "reason": "the graver phase of the two incidents that were joined"}
            target.write("phase.declared", data, Account.objects.get(pk=event.author), event.role)
        removed = Member.objects.filter(log=target.log, active=False).values("account")
        for member in Member.objects.filter(log=source.log, active=True).exclude(account__in=removed):
            admit(target, member.account, member.roles, member.place)
        ended, going_on = Incident.objects.get(pk=source.log.id), Incident.objects.get(pk=target.log.id)
        Incident.objects.filter(pk__in=[ended.pk, *ended.joined.values_list("pk", flat=True)]).update(
            joined_into=going_on
        )
        going_on.desks.add(*ended.desks.all())
        desks.publish(going_on, state_of(target))
