"""What each kind of entry holds. The app's forms have the same labels, in frontend/register/kinds.ts."""

from dataclasses import dataclass
from typing import Literal, TypedDict

Kind = Literal[
    "installation",
    "ship",
    "unit",
    "hospital",
    "landing_site",
    "reception_centre",
    "hyperbaric_facility",
    "contact",
]
UnitKind = Literal[
    "national_helicopter",
    "national_aeroplane",
    "industry_helicopter",
    "commercial_helicopter",
    "lifeboat",
    "standby_vessel",
    "other_vessel",
    "remotely_operated_vehicle",
    "other",
]
NAME_LIMIT = 200


class Particulars(TypedDict, total=False):
    unit_kind: UnitKind
    type: str
    operator: str
    responsibility: str
    call_sign: str
    mmsi: str
    flag: str
    base: str
    position: str
    address: str
    route: str
    gross_tonnage: int
    length_metres: float
    draught_metres: float
    speed_knots: float
    endurance_hours: float
    readiness_minutes: int
    capacity: int
    lifeboat_capacity: int
    crew: int
    helideck: str
    fuel: str
    frequencies: str
    standby_vessel: str
    hazards: str
    medical: str
    equipment: str
    manager: str
    telephone: str
    email: str
    contacts: str
    liaison: str
    media: str
    exercises: str
    notes: str


@dataclass(frozen=True)
class Item:
    label: str
    holds: Literal["text", "whole", "decimal", "unit_kind"] = "text"
    # The most characters, or the largest figure.
    limit: int = 200
    # What may follow a figure in a spreadsheet.
    units: tuple[str, ...] = ()


_METRES, _PEOPLE = ("m", "metres"), ("people", "persons")
ITEMS = {
    "unit_kind": Item("Kind of unit", "unit_kind"),
    "type": Item("Type"),
    "operator": Item("Operator"),
    "responsibility": Item("Responsibility"),
    "call_sign": Item("Call sign"),
    "mmsi": Item("MMSI"),
    "flag": Item("Flag"),
    "base": Item("Base"),
    "position": Item("Position"),
    "address": Item("Address", limit=300),
    "route": Item("Route", limit=2000),
    "gross_tonnage": Item("Gross tonnage", "whole", 1_000_000, ("gt",)),
    "length_metres": Item("Length (metres)", "decimal", 1000, _METRES),
    "draught_metres": Item("Draught (metres)", "decimal", 100, _METRES),
    "speed_knots": Item("Speed (knots)", "decimal", 1000, ("kn", "kt", "kts", "knots")),
    "endurance_hours": Item("Endurance (hours)", "decimal", 10_000, ("h", "hr", "hrs", "hours")),
    "readiness_minutes": Item("Readiness (minutes)", "whole", 10_000, ("min", "mins", "minutes")),
    "capacity": Item("Capacity", "whole", 100_000, _PEOPLE),
    "lifeboat_capacity": Item("Lifeboat capacity", "whole", 100_000, _PEOPLE),
    "crew": Item("Crew", "whole", 100_000, _PEOPLE),
    # These three must fit together in one item of the first call.
    "helideck": Item("Helideck", limit=600),
    "fuel": Item("Fuel", limit=600),
    "frequencies": Item("Frequencies", limit=600),
    "standby_vessel": Item("Standby vessel"),
    "hazards": Item("Hazards", limit=2000),
    "medical": Item("Medical facilities", limit=2000),
    "equipment": Item("Equipment", limit=2000),
    "manager": Item("Manager"),
    "telephone": Item("Telephone"),
    "email": Item("Email"),
    "contacts": Item("Other contacts", limit=2000),
    "liaison": Item("Liaison", limit=2000),
    "media": Item("Media", limit=2000),
    "exercises": Item("Exercises", limit=2000),
    "notes": Item("Notes", limit=2000),
}

_SITE = "position address capacity manager telephone"
_HELD: dict[Kind, str] = {
    # The summary sheet of Integrated Offshore Emergency Response, 8.13.4.
    "installation": "position type operator call_sign mmsi capacity lifeboat_capacity helideck fuel "
    "frequencies standby_vessel hazards medical telephone contacts",
    # The shipowner's modules of a cooperation plan: Finland's Maritime Search and Rescue Manual, annex 6.
    "ship": "operator address telephone contacts route liaison call_sign mmsi flag type gross_tonnage "
    "length_metres draught_metres speed_knots capacity crew medical frequencies helideck equipment "
    "media exercises",
    "unit": "unit_kind base position speed_knots capacity endurance_hours readiness_minutes operator "
    "call_sign mmsi equipment telephone",
    "hospital": f"{_SITE} helideck medical",
    "landing_site": _SITE,
    "reception_centre": _SITE,
    "hyperbaric_facility": f"{_SITE} type equipment",
    "contact": "responsibility operator telephone email",
}
KINDS: dict[Kind, list[str]] = {kind: [*held.split(), "notes"] for kind, held in _HELD.items()}

TITLES: dict[Kind, str] = {
    "installation": "Installations",
    "ship": "Passenger ships",
    "unit": "Rescue units",
    "hospital": "Hospitals",
    "landing_site": "Landing sites",
    "reception_centre": "Reception centres",
    "hyperbaric_facility": "Hyperbaric facilities",
    "contact": "Contacts",
}
