"""A company's room, liaison officer and numbers: Integrated Offshore Emergency Response, 8.11."""

from collections.abc import Iterator
from typing import Literal, TypedDict

from ioer.company.sides import ONSHORE, latest_values
from ioer.company.statements import occasion_for_one
from ioer.deadlines.duties import alarm
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.prompts.circumstances import circumstance
from ioer.roles import FREE_TEXT, RESCUE_CENTRE
from ioer.words import squash

CompanyKind = Literal["duty_holder", "helicopter_operator", "diving_contractor", "shipowner"]
NUMBERS = {"telephone": "room", "media_number": "media", "relatives_number": "relatives"}


class Company(TypedDict):
    name: str
    kind: CompanyKind | None
    room: Literal["not_mobilised", "mobilised", "stood_down"]
    since: Signed | None
    mico: Literal["none", "requested", "arrived"]
    # Where the MICO is wanted, which need not be the coordinating centre (8.11.4).
    mico_centre: str
    mico_name: str
    telephone: str
    media_number: str
    relatives_number: str


def subject_of(data: Data) -> str:
    return f"company:{squash(data['company'])}"


def fold_company(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    told, name = latest_values(subject.events), subject.events[0].data["company"]
    room = subject.latest("company.mobilised", "company.stood_down")
    mobilised = room is not None and room.type == "company.mobilised"
    request, arrival = subject.latest("mico.requested"), subject.latest("mico.arrived")
    waiting = subject.latest("mico.requested", "mico.arrived") is request
    company: Company = {
        "name": name,
        "kind": told.get("kind"),
        "room": "mobilised" if mobilised else "stood_down" if room else "not_mobilised",
        "since": signed(room) if room else None,
        "mico": "requested" if request and waiting else "arrived" if arrival else "none",
        "mico_centre": told.get("centre", ""),
        "mico_name": told.get("name", ""),
        "telephone": told.get("telephone", ""),
        "media_number": told.get("media_number", ""),
        "relatives_number": told.get("relatives_number", ""),
    }
    source = f"company:{subject.id}"
    yield Record("company", subject.id, company, FREE_TEXT)
    yield occasion_for_one(source, only_in_distress=True)
    holding = {
        "company_reached": room,
        "company_mobilised": mobilised,
        "company_numbers": company["media_number"] and company["relatives_number"],
        "mico_requested": request or arrival,
        "mico_awaited": company["mico"] == "requested",
        "mico_arrived": company["mico"] == "arrived",
    }
    yield from (circumstance(each, source, subject.id, about=name) for each, on in holding.items() if on)
    if (request or arrival) and company["kind"]:
        yield circumstance(f"mico_from_{company['kind']}", source)
    if room and not mobilised and room.role in ONSHORE:
        yield alarm(
            f"stood_down:{subject.id}",
            purpose="company_stood_down",
            text="A company's onshore room has stood down",
            detail=f"{name}{because(room)}",
            roles=RESCUE_CENTRE,
            at=room.at,
            screen="company",
        )
    # With no room sitting, nobody would hear it. The request goes by telephone.
    if request and mobilised:
        yield alarm(
            f"mico:{subject.id}",
            purpose="mico_requested",
            text="The coastguard asks for a liaison officer (MICO)",
            detail=name,
            roles=ONSHORE,
            at=request.at,
            done=company["mico"] == "arrived",
            screen="company",
        )


def described_line(event: Event, _: Subject) -> str:
    data = event.data
    told = [data["kind"].replace("_", " ")] if "kind" in data else []
    told += [f"{label} number {data[key] or 'not known'}" for key, label in NUMBERS.items() if key in data]
    return f"{data['company']}: {', '.join(told) or 'involved'}"


def mobilised_line(event: Event, _: Subject) -> str:
    return f"The onshore room of {event.data['company']} is mobilised"


def stood_down_line(event: Event, _: Subject) -> str:
    return f"The onshore room of {event.data['company']} has stood down{because(event)}"


def requested_line(event: Event, _: Subject) -> str:
    centre = event.data.get("centre") or "the rescue centre"
    return f"Asked {event.data['company']} to send a liaison officer (MICO) to {centre}"


def arrived_line(event: Event, _: Subject) -> str:
    name = f": {event.data['name']}" if event.data.get("name") else ""
    return f"The liaison officer (MICO) of {event.data['company']} has arrived{name}"
