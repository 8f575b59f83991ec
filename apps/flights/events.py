from collections.abc import Iterable

from rest_framework.serializers import ChoiceField, ListField

from apps.api.fields import Fields, Id, Time, choice, count, flag, optional_text, text
from apps.flights import fields, transfer
from apps.incidents.events import needs_something
from apps.log.batch import Batch
from apps.log.registry import EventType, Hook, on_change, register, register_folds, register_records
from ioer.flights import (
    alr,
    crews,
    drafting,
    enquiries,
    folds,
    lines,
    mishaps,
    phases,
    record,
    settings,
    sheets,
)
from ioer.flights import progress as types
from ioer.flights.settings import FOLLOWERS, READERS
from ioer.incident.state import PHASES
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.roles import RESCUE_CENTRE

_BOTH = ("organisation", "incident")


def _check_cancelling(event: Event, batch: Batch) -> None:
    flight = batch.get("flight", event.data["flight"])
    if flight and flight.data["state"] not in ("planned", "cancelled"):
        raise Refusal("has_flown", "It has taken off, so it cannot be cancelled. Log its landing.")


def _check_phase(event: Event, batch: Batch) -> None:
    incident = batch.get("incident", "incident")
    lower = incident and phases.rank(event.data["phase"]) < phases.rank(incident.data["phase"])
    if lower and event.role not in RESCUE_CENTRE:
        raise Refusal("forbidden", "Only the rescue centre lowers an incident's phase. Tell the coordinator.")


def _texts(items: Iterable[str], limit: int) -> Fields:
    return {item: optional_text(limit) for item in items}


def _entry(name: str, data: Fields, check: Hook | None = None, logs: tuple[str, ...] = _BOTH) -> EventType:
    return EventType(
        name=name,
        data={"flight": Id(), **data},
        roles=FOLLOWERS,
        subject="flight:{flight}",
        line=lines.flight_line,
        audience=READERS,
        # The next shift must be able to mend the last one's mistake.
        strikers=("dispatcher",),
        check=check,
        effect=transfer.entered,
        logs=logs,
    )


def _crew(name: str, items: Iterable[str]) -> EventType:
    return EventType(
        name=name,
        data={"unit": text(100), **_texts(items, 2000)},
        roles=(*RESCUE_CENTRE, "osc", "aco", *(("unit",) if name == crews.DEBRIEFED else ())),
        subject=crews.crew_subject,
        line=crews.crew_line,
        audience=sheets.SEARCHERS,
    )


register(
    _entry(types.PLANNED, fields.plan(required=True), logs=("organisation",)),
    _entry(types.AMENDED, fields.plan(required=False)),
    _entry(types.MANIFEST, {"names": ListField(child=text(200), max_length=999)}, logs=("organisation",)),
    _entry(types.TOOK_OFF, fields.report()),
    _entry(types.CHECKED_IN, fields.report()),
    _entry(types.LANDED, fields.whereabouts()),
    _entry(types.CANCELLED, {}, _check_cancelling),
    _entry(
        types.ENQUIRED,
        {
            "party": choice(list(enquiries.PARTIES)),
            "answer": choice(list(enquiries.ANSWERS)),
            "note": optional_text(1000),
        },
    ),
    _entry(types.NOTIFIED, {"party": choice(list(mishaps.PARTIES)), "note": optional_text(1000)}),
    _entry(types.DECLARED, {"phase": choice(PHASES), "reason": optional_text(1000)}, _check_phase),
    _entry(
        types.TROUBLE,
        {"trouble": choice([*phases.TROUBLES, "over"]), "note": optional_text(1000), **fields.whereabouts()},
    ),
    _entry(
        types.MAYDAY,
        {
            **_texts(("callsign", "aircraft_type", "heading", "airspeed", "altitude"), 40),
            **_texts(("nature", "intentions", "assistance"), 500),
            **fields.whereabouts(),
            "fuel_minutes": count(max_value=fields.DAY, required=False),
        },
    ),
    _entry(
        types.MISHAP,
        {
            "kind": choice(("accident", "incident"), required=False),
            "happened_at": Time(required=False),
            **_texts(("site", "weather", "damage"), 500),
            "description": optional_text(5000),
            "substantial_damage": flag(),
            "seriously_injured": count(required=False),
            "deaths": count(required=False),
        },
    ),
    _entry(types.REPORT_SENT, {}),
    _entry(
        types.ALR_AMENDED, {"field": ChoiceField(list(alr.TITLES)[1:]), "text": text(600, allow_blank=True)}
    ),
    _entry(types.ALR_SENT, {"text": text(10_000)}),
    _entry(types.RANGE_SET, {"range": choice(("short", "long"))}),
    EventType(
        name=types.TRANSFERRED,
        data=None,
        roles=FOLLOWERS,
        subject="flight:{flight}",
        line=lines.flight_line,
        audience=READERS,
        permanent=True,
        logs=_BOTH,
    ),
    EventType(
        name="flight_settings.changed",
        data={
            "notify_minutes": fields.minutes(required=False),
            "uncertainty_minutes": fields.minutes(required=False),
            "alert_minutes": fields.minutes(required=False, allow_null=True),
            "distress_minutes": fields.minutes(required=False, allow_null=True),
            "landing_minutes": fields.minutes(required=False),
            "report_days": count(min_value=1, max_value=90, required=False),
            "station": optional_text(60),
            "originator": fields.coded("[A-Z]{8}", "8 capital letters"),
        },
        roles=FOLLOWERS,
        subject=settings.SETTINGS,
        line=lines.settings_line,
        audience=READERS,
        check=needs_something,
        logs=_BOTH,
    ),
    _crew(crews.BRIEFED, crews.BRIEFING),
    _crew(crews.DEBRIEFED, crews.DEBRIEFING),
)
register_folds(flight=folds.fold_flight, flight_settings=settings.fold_settings, crew=crews.fold_crew)
register_records(
    flight=record.Flight,
    flight_settings=settings.FlightSettings,
    flight_sheet=sheets.FlightSheet,
    alr=drafting.Alr,
    crew_briefing=crews.CrewBriefing,
)
on_change("log", transfer.line_changed)
