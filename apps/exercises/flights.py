"""The demo's flights: one in the air, one that has just missed its check-in, and one still to leave."""

from datetime import timedelta
from typing import Any

from apps.accounts.models import Organisation
from apps.exercises.cast import COMPANY, QUAY
from apps.exercises.stage import Stage
from apps.log.models import Log
from apps.log.store import Store
from ioer.log.times import stamp

_POINTS = [
    {"name": "Coast", "position": "57°36.0'N 001°20.0'W"},
    {"name": "Halfway", "position": "57°51.0'N 000°05.0'W"},
]
_AIRCRAFT = {
    "aircraft_type": "S92",
    "operator": "Example Air",
    "base": "Example Air operations, 01632 960200",
    "frequency": "134.1",
    "colour": "Red and white",
    "rules": "IN",
    "wake": "M",
    "equipment": "S/S",
    "speed_knots": 135,
    "altitude_feet": 3000,
    "radios": "VE",
    "survival": "M",
    "jackets": "LF",
    "dinghies": 2,
    "dinghy_capacity": 28,
    "dinghy_colour": "Orange",
    "dinghies_covered": True,
}


def flights(stage: Stage) -> None:
    def log(minutes_ago: float, event_type: str, callsign: str, /, **data: Any) -> None:
        stage.at_desk(minutes_ago, "dispatcher", event_type, [{"flight": stage.id_of(callsign), **data}])

    # An earlier day's would otherwise be overdue for ever.
    earlier = Store(Log.objects.get(pk=Organisation.objects.get(name=COMPANY).id)).records_of("flight")
    stage.at_desk(
        0, "dispatcher", "flight.landed", [{"flight": each.id} for each in earlier if each.data["expected"]]
    )
    settings = {"station": "Example Dispatch", "originator": "ZZZZEXAX"}
    stage.at_desk(120, "dispatcher", "flight_settings.changed", [settings])
    for callsign, left, names in (
        ("EXA31", 32, ["Toni Placeholder", "Uma Specimen", "Vik Dummyson", "Wren Madeup"]),
        ("EXA32", 12, ["Xan Notional", "Yara Pretend", "Zeb Imaginary"]),
        ("EXA33", -90, ["Abe Invented", "Bea Supposed"]),
    ):
        times = {"flight_minutes": 55, "endurance_minutes": 210, "check_minutes": 15}
        route = {"departure": QUAY, "destination": "Example Bravo", "points": _POINTS}
        plan = {"departs_at": stamp(stage.now - timedelta(minutes=left)), "persons": len(names)}
        log(
            100,
            "flight.planned",
            callsign,
            callsign=callsign,
            pilot=names[0],
            **plan,
            **times,
            **route,
            **_AIRCRAFT,
        )
        log(99, "flight.manifest_listed", callsign, names=names)
        if left > 0:
            log(left, "flight.took_off", callsign)
    log(18, "flight.checked_in", "EXA31", place=_POINTS[0]["name"], position=_POINTS[0]["position"])
