from typing import Any

from django.db import transaction
from django.db.models.signals import post_save
from rest_framework.serializers import BooleanField

from apps.api.fields import Fields, Id, Time, optional_text, reason, text
from apps.beacons.tracking import pass_on, pass_on_to_new
from apps.incidents.models import Incident
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.beacons import reports, signals, tracks
from ioer.log.model import Event
from ioer.log.rules import Line
from ioer.roles import RESCUE_CENTRE


def _about_signal(name: str, data: Fields | None, line: Line, **options: Any) -> EventType:
    return EventType(
        name=name,
        data=data and {"signal": Id(), **data},
        roles=RESCUE_CENTRE,
        subject="signal:{signal}",
        line=line,
        audience=frozenset(RESCUE_CENTRE),
        logs=("organisation",),
        **options,
    )


def _about_report(name: str, data: Fields, line: Line, **options: Any) -> EventType:
    return EventType(
        name=name,
        data={"report": Id(), **data},
        roles=reports.KEEPERS,
        subject="beacon_report:{report}",
        line=line,
        audience=frozenset(reports.KEEPERS),
        logs=("organisation",),
        **options,
    )


def _pass_on_later(_: Event, batch: Batch) -> None:
    # An incident's log is always locked before a desk's, never after.
    transaction.on_commit(lambda: pass_on(batch.log.id), robust=True)


def _incident_saved(instance: Incident, created: bool, **_: object) -> None:
    if created:
        transaction.on_commit(lambda: pass_on_to_new(instance.log_id), robust=True)


post_save.connect(_incident_saved, sender=Incident)


def _check_transfer(event: Event, batch: Batch) -> None:
    report = batch.get("beacon_report", event.data["report"])
    reports.check_transfer(event.data, report.data if report else None)


register(
    _about_signal(signals.HEARD, None, signals.heard_line, permanent=True),
    _about_signal(
        signals.TAKEN,
        {"incident": Id()},
        lambda *_: "Took a distress signal into an incident",
        effect=_pass_on_later,
    ),
    _about_signal(
        signals.DISMISSED,
        {"reason": reason()},
        lambda event, _: f"Dismissed a distress signal: {event.data['reason']}",
    ),
    _about_report(
        reports.LOGGED,
        {
            "heard_by": text(100),
            "first_at": Time(required=False),
            "first_position": optional_text(200),
            "last_at": Time(required=False),
            "last_position": optional_text(200),
            "frequency": optional_text(40),
            "remark": optional_text(1000),
        },
        lambda event, _: f"Distress beacon heard by {event.data['heard_by']}",
    ),
    _about_report(reports.CHECKED, {"accounted": BooleanField()}, reports.checked_line),
    _about_report(
        reports.TRANSFERRED,
        {"to": text(200), "reason": optional_text(1000)},
        reports.transferred_line,
        check=_check_transfer,
    ),
    _about_report(
        reports.CLOSED,
        {"reason": reason(), "incident": Id(required=False)},
        lambda event, _: f"Distress beacon: report closed: {event.data['reason']}",
    ),
    EventType(name=tracks.TRACKED, data=None, roles=("watch",), subject="unit_track:{unit}", line=None),
    EventType(
        name=tracks.FORWARDED,
        data=None,
        roles=("watch",),
        subject="forwarded_signal:{signal}",
        line=tracks.forwarded_line,
    ),
)
register_folds(
    signal=signals.fold_signal,
    beacon_report=reports.fold_report,
    unit_track=tracks.fold_track,
    forwarded_signal=tracks.fold_forwarded,
)
register_records(signal=signals.Signal, beacon_report=reports.BeaconReport)
