"""Tells each rescue centre's desk how urgent an incident is, only when that changes."""

from apps.deadlines.hearers import rescue_centres
from apps.log.batch import Batch, start_log, writing
from apps.log.models import Log
from ioer.coordination.desk import outstanding, summary
from ioer.log.model import Record

SINGLES = ("coordinator", "major_incident", "suspension")


def publish(batch: Batch) -> None:
    if batch.log.kind != Log.Kind.INCIDENT:
        return
    store, incident = batch.store, str(batch.log.id)
    records = [record for kind in ("tally", *SINGLES) if (record := store.record((kind, kind)))]
    records += store.records_of("deadline") + store.records_of("handover")
    for centre in rescue_centres(batch.log):
        start_log(centre, Log.Kind.ORGANISATION)
        with writing(centre) as desk:
            shown, now = desk.get("incident_summary", incident), summary(str(centre), records)
            if shown.data != now if shown else any(now.values()):
                desk.write("incident.summarised", {"incident": incident, "summary": now}, None, "watch")


def changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    publish(batch)


def tally_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    if outstanding(before.data if before else {}) != outstanding(after.data if after else {}):
        publish(batch)


def deadline_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    was, is_now = (record is not None and record.data["state"] == "due" for record in (before, after))
    if was != is_now:
        publish(batch)
