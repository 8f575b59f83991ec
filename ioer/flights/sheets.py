"""What is read out or printed: Essential SAR Information, the Mayday and the report of a mishap."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import TypedDict

from ioer.flights.phases import nature_of
from ioer.flights.progress import MAYDAY, Progress
from ioer.flights.record import Flight
from ioer.flights.settings import READERS
from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.roles import Audience

SEARCHERS: Audience = READERS | {"osc", "aco", "unit"}
Facts = Iterable[tuple[str, object]]

# In the order of priority in which a pilot gives them (Alaska, 90.12 B).
MAYDAY_ITEMS = {
    "callsign": "Aircraft",
    "aircraft_type": "Type",
    "position": "Position",
    "heading": "Heading",
    "nature": "Nature of distress",
    "intentions": "Pilot's intentions",
    "assistance": "Assistance wanted",
    "airspeed": "Airspeed",
    "altitude": "Altitude",
    "fuel_minutes": "Fuel left, in minutes",
}
LETTERS = {
    "radios": {"U": "UHF", "V": "VHF", "E": "locator beacon"},
    "survival": {"P": "polar", "D": "desert", "M": "maritime", "J": "jungle"},
    "jackets": {"L": "light", "F": "fluorescein", "U": "UHF radio", "V": "VHF radio"},
}


class SheetLine(TypedDict):
    label: str
    value: str


class FlightSheet(TypedDict):
    title: str
    lines: list[SheetLine]


def sheet(name: str, title: str, facts: Facts, audience: Audience) -> Record:
    """A gap is shown as one, so that someone asks."""
    lines = [SheetLine(label=label, value="Not known" if v in (None, "") else str(v)) for label, v in facts]
    return Record("flight_sheet", name, FlightSheet(title=title, lines=lines), audience)


def _when(at: str | None) -> str:
    return f"{datetime.fromisoformat(at):%d %b %H:%M} UTC" if at else ""


def _joined(*parts: object, by: str = ", ") -> str:
    return by.join(str(part) for part in parts if part)


def _gear(plan: Data) -> str:
    def spelled(item: str, title: str) -> str:
        words = _joined(*(LETTERS[item][letter] for letter in plan.get(item, "")))
        return words and f"{title}: {words}"

    rafts = plan.get("dinghies") and _joined(
        f"Rafts: {plan['dinghies']}",
        plan.get("dinghy_capacity") and f"for {plan['dinghy_capacity']} in all",
        plan.get("dinghies_covered") and "covered",
        plan.get("dinghy_colour"),
    )
    kit = (
        spelled("jackets", "Life jackets"),
        spelled("radios", "Radios"),
        spelled("survival", "Survival kit"),
    )
    return _joined(rafts, *kit, by=". ")


def _position(flight: Flight) -> str:
    if (fix := flight["position"]) is None:
        return ""
    text = fix["where"]["text"] if fix["where"] else fix["text"]
    return _joined(
        fix["place"], text, f"{'estimated' if fix['estimated'] else 'reported'} {_when(fix['at'])}"
    )


def _essentials(flight: Flight, progress: Progress) -> Facts:
    """Hong Kong, Appendix 14-F. It goes to search crews, so it names nobody."""
    plan, expected = progress.plan, flight["expected"]
    reported = f"{progress.troubles[0].at:%d %b %H:%M} UTC" if progress.troubles else ""
    return [
        ("Time of distress", reported or (expected and f"Report due {_when(expected['due'])}")),
        ("Flight", _joined(flight["callsign"], plan.get("registration"))),
        ("Aircraft type", plan.get("aircraft_type")),
        ("Nature of distress", nature_of(progress)),
        ("Persons on board", flight["persons"]),
        ("Last known position", _position(flight)),
        (
            "Last contact",
            flight["last_contact"] and _joined(_when(flight["last_contact"]), plan.get("frequency")),
        ),
        ("Departure", plan.get("departure")),
        ("Destination", plan.get("destination")),
        ("Alternate", plan.get("alternate")),
        ("Endurance", flight["fuel_until"] and f"Until {_when(flight['fuel_until'])}"),
        ("Colour and markings", plan.get("colour")),
        ("Survival gear", _gear(plan)),
    ]


def mayday_facts(data: Mapping[str, object]) -> Facts:
    estimated = (
        {"position": f"{data['position']} (estimated)"}
        if data.get("estimated") and data.get("position")
        else {}
    )
    return [(label, {**data, **estimated}.get(item)) for item, label in MAYDAY_ITEMS.items()]


def _report(flight: Flight, plan: Data, facts: Data) -> Facts:
    told = [each for each in flight["notifications"] if each["cause"] == "mishap"]
    return [
        ("Time", _when(facts["happened_at"])),
        ("Place", facts.get("site") or _position(flight)),
        ("Aircraft", _joined(flight["callsign"], plan.get("aircraft_type"), plan.get("registration"))),
        ("Operator", plan.get("operator")),
        ("Pilot", plan.get("pilot")),
        ("Route", _joined(plan.get("departure"), plan.get("stops"), plan.get("destination"), by=" to ")),
        ("Take-off", _when(flight["took_off"])),
        ("Last contact", _when(flight["last_contact"])),
        ("Persons on board", flight["persons"]),
        ("Seriously injured", facts.get("seriously_injured")),
        ("Dead", facts.get("deaths")),
        ("Damage", _joined(facts.get("substantial_damage") and "Substantial", facts.get("damage"), by=": ")),
        ("Weather", facts.get("weather")),
        ("What happened", facts.get("description")),
        *(
            (each["title"], f"Told {_when(each['made']['at'])}" if each["made"] else "Not yet told")
            for each in told
        ),
    ]


def sheets_of(subject: Subject, flight: Flight, progress: Progress, in_incident: bool) -> Iterator[Record]:
    if in_incident or progress.state not in ("landed", "cancelled"):
        facts, readers = _essentials(flight, progress), SEARCHERS if in_incident else READERS
        yield sheet(f"essentials-{subject.id}", "Essential SAR Information", facts, readers)
    if maydays := subject.of(MAYDAY):
        heard = {"callsign": flight["callsign"], "aircraft_type": progress.plan.get("aircraft_type")}
        for event in maydays:
            heard |= {"estimated": False} if event.data.get("position") else {}
            heard |= {item: value for item, value in event.data.items() if value != ""}
        facts = [("Received", f"{maydays[0].at:%d %b %H:%M} UTC"), *mayday_facts(heard)]
        yield sheet(f"mayday-{subject.id}", "Mayday", facts, READERS)
    if mishap := flight["mishap"]:
        facts = _report(flight, progress.plan, mishap["facts"])
        yield sheet(f"report-{subject.id}", f"Aircraft {mishap['kind']} report", facts, READERS)
