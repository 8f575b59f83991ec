"""A flight becomes an incident: its entries are copied there, and so is any that arrives later."""

import csv
import io
from collections.abc import Sequence
from functools import partial
from uuid import UUID, uuid4

from django.conf import settings
from django.db import transaction
from rest_framework.exceptions import NotFound

from apps.accounts.models import Account
from apps.incidents.access import writing_incident
from apps.incidents.membership import admit
from apps.incidents.models import Incident
from apps.log.batch import Batch, exclusively, start_log, writing
from apps.log.models import Log, Member
from apps.log.store import Store
from apps.manifest.uploads import upload
from ioer.flights.phases import rank
from ioer.flights.progress import DECLARED, MANIFEST, MAYDAY, TRANSFERRED, TROUBLE
from ioer.flights.settings import SETTINGS
from ioer.lists import UnreadableList
from ioer.log import strikes
from ioer.log.model import Data, Event, Record
from ioer.positions import located
from ioer.roles import RESCUE_CENTRE


def _restate(batch: Batch, source: Event, event_type: str, /, **data: object) -> None:
    """As part of its source, so that striking that strikes this."""
    author = Account.objects.filter(pk=source.author).first()
    batch.write(event_type, data, author, source.role, part_of=source.id, at=source.at)


def _list_people(batch: Batch, source: Event, callsign: str) -> None:
    sheet = io.StringIO()
    rows = [[number, name] for number, name in enumerate(source.data["names"], start=1)]
    csv.writer(sheet).writerows([["ID", "Name"], *rows])
    author = Member(log=batch.log, account=Account.objects.get(pk=source.author), roles=[source.role])
    try:
        upload(batch, author, sheet.getvalue().encode(), f"Manifest of {callsign}")
    except UnreadableList as problem:
        # A faulty list must not hold up the alert.
        _restate(batch, source, "note.added", text=f"The manifest could not be listed. {problem}")


def _tell_incident(batch: Batch, flight_id: str, events: Sequence[Event]) -> None:
    """Gives the incident what these entries say of its position, persons, phase and nature."""
    record, incident = batch.get("flight", flight_id), batch.get("incident", "incident")
    if record is None or incident is None:
        return
    flight, phase = record.data, incident.data["phase"]
    # Once it is joined to another incident, the aircraft is no longer that one's casualty.
    casualty = flight["incident"] == str(batch.log.id)
    for event in events:
        if casualty and located(event.data.get("position")):
            _restate(batch, event, "call.updated", position=event.data["position"])
        if event.type == DECLARED and (
            event.role in RESCUE_CENTRE or rank(event.data["phase"]) > rank(phase)
        ):
            _restate(
                batch, event, "phase.declared", phase=event.data["phase"], reason=event.data.get("reason", "")
            )
    latest = list(reversed(events))
    if (
        (told := next((each for each in latest if each.type in (MAYDAY, TROUBLE)), None))
        and flight["trouble"]
        and casualty
    ):
        _restate(batch, told, "call.updated", nature=flight["trouble"])
    if counted := next((each for each in latest if "persons" in each.data), None):
        _restate(
            batch,
            counted,
            "pob.reported",
            count=counted.data["persons"],
            source=f"Flight {flight['callsign']}",
        )
    if (listed := next((each for each in latest if each.type == MANIFEST), None)) and listed.data["names"]:
        _list_people(batch, listed, flight["callsign"])


def entered(event: Event, batch: Batch) -> None:
    if batch.log.kind == Log.Kind.INCIDENT:
        _tell_incident(batch, event.data["flight"], [event])


def _copy(organisation: UUID, subjects: list[str], batch: Batch) -> list[Event]:
    """Appends what the incident lacks, strikes included. Gives those of them that stand."""
    desk = Store(Log.objects.get(pk=organisation))
    events = sorted(desk.events(subjects), key=lambda event: event.order)
    striking = list(desk.events([strikes.subject_for(event.id) for event in events]))
    held = batch.store.events_with(event.id for event in (*events, *striking))
    for event in (*events, *striking):
        if event.id not in held:
            batch.append(event)
    lines = ((event, batch.get("log", event.id)) for event in events if event.id not in held)
    return [event for event, line in lines if line and not line.data["struck"]]


def catch_up(organisation: UUID, flight: str, incident: UUID) -> None:
    with writing_incident(incident) as batch:
        _tell_incident(batch, flight, _copy(organisation, [f"flight:{flight}"], batch))


def line_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    """After the commit, because an incident's log is always locked before its organisation's."""
    if batch.log.kind != Log.Kind.ORGANISATION or after is None or not after.subject.startswith("flight:"):
        return
    flight = batch.store.record(("flight", after.subject.partition(":")[2]))
    if flight and flight.data["incident"]:
        transaction.on_commit(partial(catch_up, batch.log.id, flight.id, UUID(flight.data["incident"])))


def _emergency(flight: Data) -> str:
    """For the title, which reaches every role and so holds no free text."""
    if flight["mishap"]:
        return f"aircraft {flight['mishap']['kind']}"
    return "aircraft in difficulty" if flight["trouble"] else "aircraft overdue"


def open_incident(account: Account, role: str, organisation: UUID, flight_id: str) -> UUID:
    """Asked again, it gives the same incident."""
    with exclusively():
        with writing(organisation) as desk:
            if (record := desk.get("flight", flight_id)) is None:
                raise NotFound("The server does not have this flight yet. Telephone the rescue centre.")
            flight = record.data
            if flight["incident"]:
                return UUID(flight["incident"])
            incident = uuid4()
            desk.write(TRANSFERRED, {"flight": flight_id, "incident": str(incident)}, account, role)
        log, _ = start_log(incident, Log.Kind.INCIDENT)
        Incident.objects.create(log=log, opened_by_id=organisation)
        with writing(incident) as batch:
            opening = {
                "title": f"{flight['callsign']}: {_emergency(flight)}",
                "role": role,
                "exercise": settings.DEMO,
            }
            batch.write("incident.opened", opening, account, role)
            admit(batch, account, [role])
            nature = flight["trouble"] or _emergency(flight).capitalize()
            call = {"installation": flight["callsign"], "caller": account.name, "nature": nature}
            batch.write("call.updated", call, account, role)
            _copy(organisation, [SETTINGS], batch)
            _tell_incident(batch, flight_id, _copy(organisation, [f"flight:{flight_id}"], batch))
    return incident
