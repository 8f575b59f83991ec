"""The demo's register, all of it fictional. Its telephone numbers are from the range kept for drama."""

from typing import Any
from uuid import NAMESPACE_URL, uuid5

from apps.exercises.cast import HALL, HOSPITAL, QUAY
from apps.exercises.stage import Stage
from ioer.roles import Role

_PLACES = {QUAY: "57°30.0'N 001°50.0'W", HALL: "57°31.2'N 001°49.0'W", HOSPITAL: "57°24.0'N 002°04.0'W"}


def _entry(kind: str, name: str, **particulars: Any) -> dict[str, Any]:
    entry = str(uuid5(NAMESPACE_URL, f"ioer:demo:{name}"))
    return {"entry": entry, "kind": kind, "name": name, **particulars}


def _installation(name: str, position: str, capacity: int, line: int) -> dict[str, Any]:
    return _entry(
        "installation",
        name,
        position=position,
        type="Fixed production platform",
        capacity=capacity,
        lifeboat_capacity=capacity + 30,
        helideck="D-value 22.2 m, 12.8 t",
        fuel="Jet A-1, pressure and gravity",
        frequencies="Traffic 122.000, log 129.700, marine channel 9",
        standby_vessel="Example Guardian",
        telephone=f"01632 96010{line}",
    )


def _unit(name: str, unit_kind: str, base: str, position: str, *figures: float) -> dict[str, Any]:
    items = ("speed_knots", "capacity", "endurance_hours", "readiness_minutes")
    particulars = dict(zip(items, figures, strict=True))
    return _entry("unit", name, unit_kind=unit_kind, base=base, position=position, **particulars)


_COMPANY = [
    _installation("Example Alpha", "58°00.0'N 001°00.0'E", 90, 1),
    _installation("Example Bravo", "58°09.0'N 001°22.0'E", 120, 2),
    _installation("Example Foxtrot", "57°52.0'N 000°28.0'E", 70, 4),
    _unit("Example Guardian", "standby_vessel", "Example Alpha", "57°59.0'N 000°58.0'E", 14, 150, 600, 0),
    _unit("Example Air 21", "commercial_helicopter", QUAY, _PLACES[QUAY], 135, 19, 3.5, 60),
    _entry("reception_centre", HALL, position=_PLACES[HALL], capacity=200, telephone="01632 960110"),
    _entry("reception_centre", "Sampleby village hall", position="57°41.0'N 002°01.0'W", capacity=80),
    _entry("contact", "Duty manager", responsibility="Calls out the onshore room", telephone="01632 960111"),
]
_NEGLECTED = [_installation("Example Charlie", "57°46.0'N 001°31.0'E", 40, 3)]
_CENTRE = [
    _unit("Rescue 901", "national_helicopter", QUAY, _PLACES[QUAY], 145, 19, 4, 15),
    _unit("Rescue 902", "national_helicopter", "Mockwick airfield", "58°27.0'N 003°06.0'W", 145, 19, 4, 15),
    _unit("Exampleton lifeboat", "lifeboat", "Exampleton harbour", "57°30.0'N 001°46.0'W", 25, 100, 10, 10),
    _entry("landing_site", QUAY, position=_PLACES[QUAY], capacity=60, telephone="01632 960120"),
    _entry(
        "hospital", HOSPITAL, position=_PLACES[HOSPITAL], medical="Trauma and burns", telephone="01632 960121"
    ),
    _entry("hospital", "Mockwick Infirmary", position="58°26.0'N 003°05.5'W", telephone="01632 960122"),
    _entry("hyperbaric_facility", "Example Hyperbaric Centre", position="57°28.0'N 001°48.0'W", capacity=24),
    _entry(
        "ship",
        "Sample Islander",
        operator="Sample Ferries",
        route="Exampleton to Mockwick, nightly",
        speed_knots=22,
        capacity=640,
        crew=40,
        helideck="Winching area aft",
        telephone="01632 960130",
    ),
]


def _keep(stage: Stage, role: Role, days_ago: int, entries: list[dict[str, Any]]) -> None:
    stage.at_desk(days_ago * 24 * 60, role, "register_entry.saved", entries)


def register(stage: Stage) -> None:
    _keep(stage, "err", 40, _COMPANY)
    _keep(stage, "err", 420, _NEGLECTED)
    _keep(stage, "watch", 12, _CENTRE)
    for name, position in _PLACES.items():
        stage.play(79, "smc", "place.located", place=stage.id_of(name), position=position)
