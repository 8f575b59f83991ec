"""What follows, in the same transaction, when a timer, an alert or the tally changes."""

from datetime import datetime

from apps.deadlines.hearers import rescue_centres
from apps.deadlines.models import Wake
from apps.delivery import outbox
from apps.incidents.desks import is_private_exercise
from apps.log.batch import Batch, start_log, writing
from apps.log.models import Log
from apps.log.store import key_of
from ioer.deadlines.escalation import PATIENCE
from ioer.deadlines.incident import AFTER_CLOSING, tally_differs
from ioer.log.model import Record


def timer_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    if after is None:
        Wake.objects.filter(log=batch.log, key=key_of((before, after))[1]).delete()
        return
    since, due = after.data["since"], after.data["due"]
    at = datetime.fromisoformat(since) + PATIENCE if since else datetime.fromisoformat(due)
    # Never in the past, so that how long a wake has waited measures the clock alone.
    defaults = {"at": max(at, batch.arrived), "repeats": 0}
    Wake.objects.update_or_create(log=batch.log, key=after.id, defaults=defaults)


def alert_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    if before and before.data["open"] and not (after and after.data["open"]):
        outbox.withdraw(batch.log.id, before.id)
    if after and after.data["desk"]:
        incident = batch.store.record(("incident", "incident"))
        if not (incident and is_private_exercise(incident.data)):
            _relay(after, batch.log)


def _relay(alert: Record, log: Log) -> None:
    for centre in rescue_centres(log):
        start_log(centre, Log.Kind.ORGANISATION)
        with writing(centre) as desk:
            name = f"{log.id}/{alert.id}"
            state = {**alert.data, "to": ["smc", "watch"], "incident": str(log.id)}
            shown = desk.get("alert", name)
            if shown.data != state if shown else state["open"]:
                desk.write("alert.relayed", {"alert": name, "state": state}, None, "watch")


def tally_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    """Arrival decides this, which no fold can know: a fact may be dated before the closing that it missed."""
    if not tally_differs(before.data if before else {}, after.data if after else {}):
        return
    incident = batch.store.record(("incident", "incident"))
    if incident is None or not incident.data["outcome"] or incident.data["joined_into"]:
        return
    # One alert covers every change until it is acknowledged.
    timer = batch.store.record(("timer", AFTER_CLOSING))
    alert = batch.store.record(("alert", timer.data["alert"])) if timer else None
    if not (alert and alert.data["open"]):
        batch.write("tally.changed_after_closing", {}, None, "watch")
