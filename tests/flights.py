"""A flight, for tests at any level."""

from functools import partial

from tests.callers import ago, new_id

PLAN = {
    "callsign": "ABC21A",
    "departure": "EGPD",
    "destination": "57 12 N 001 45 E",
    "flight_minutes": 70,
    "endurance_minutes": 210,
    "persons": 3,
    "check_minutes": 15,
}
AIRCRAFT = {
    "points": [{"name": "Field", "position": "57 12 N 001 45 E"}],
    "alternate": "EGPD",
    "frequency": "134.1 MHz",
    "aircraft_type": "S-92",
    "registration": "G-ABCD",
    "operator": "Example",
    "pilot": "Smith",
    "colour": "Red/white",
    "squawk": "4321",
    "rules": "IN",
    "wake": "M",
    "equipment": "S/S",
    "speed_knots": 140,
    "altitude_feet": 3000,
    "radios": "VE",
    "survival": "M",
    "jackets": "LF",
    "dinghies": 2,
    "dinghy_capacity": 28,
    "dinghy_colour": "orange",
    "dinghies_covered": True,
}
NAMES = ["Ada Larsen", "Bruno Moreau", "Clara Novak"]


class Flight:
    """`log("took_off", minutes_ago)` sends flight.took_off to the log of `caller`."""

    def __init__(self, caller, flight=None):
        self.caller, self.id = caller, flight or new_id()
        self.refused = partial(caller.refused, flight=self.id)

    @classmethod
    def planned(cls, desk, minutes_ago=0, **changes):
        flight = cls(desk)
        flight.log(
            "planned", max(minutes_ago, 0) + 1, **{**PLAN, "departs_at": ago(minutes=minutes_ago), **changes}
        )
        return flight

    @classmethod
    def airborne(cls, desk, minutes_ago=0, **changes):
        flight = cls.planned(desk, minutes_ago, **changes)
        flight.log("took_off", minutes_ago)
        return flight

    def log(self, name, minutes_ago=None, **data):
        at = None if minutes_ago is None else ago(minutes=minutes_ago)
        return self.caller.send(f"flight.{name}", at, flight=self.id, **data)

    def record(self, kind="flight"):
        return self.caller.records(kind)[self.id]

    def sheet(self, name):
        lines = self.caller.records("flight_sheet")[f"{name}-{self.id}"]["lines"]
        return {line["label"]: line["value"] for line in lines}

    def become_incident(self):
        """The same flight in its incident's log."""
        incident = self.caller.ok("POST", f"flights/{self.id}/incident/")["incident"]
        return Flight(self.caller.attend(incident, "dispatcher"), self.id)
