"""Where one person is, from all that is known of them."""

from dataclasses import dataclass
from typing import Any, Literal, NotRequired, TypedDict

from ioer.accountability.facts import DIED, SEEN, Fact, of_type
from ioer.accountability.places import place_kind
from ioer.accountability.trips import last_departure
from ioer.log.rules import Subject

Status = Literal[
    "outstanding",
    "on_board",
    "in_transit",
    "on_receptor",
    "ashore",
    "in_hospital",
    "released",
    "deceased",
    # What field roles see of the dead, and of anyone else whom the desk has asked to answer for.
    "referred",
    "unidentified",
    "struck_off",
    "merged",
]

_STATUS_AT: dict[str | None, Status] = {
    "hospital": "in_hospital",
    "vehicle": "in_transit",
    "receptor": "on_receptor",
}
_TRAIL = 12


class Sighting(TypedDict):
    event: str
    place: str | None
    at: str
    by: str
    trip: NotRequired[str]
    medevac: NotRequired[bool]


def _sighting(fact: Fact) -> Fact:
    extras = {key: fact[key] for key in ("trip", "medevac") if fact.get(key)}
    return {key: fact[key] for key in ("event", "place", "at", "by")} | extras


@dataclass(frozen=True)
class Whereabouts:
    status: Status
    # First-hand only, oldest first.
    sightings: list[Fact]
    # Hearsay that no sighting has followed.
    rumour: Fact | None
    death: Fact | None
    referral: Fact | None
    # A sighting that only someone alive could have had, at odds with their death.
    seen_alive: Fact | None
    unidentified: bool

    @property
    def seen(self) -> Fact | None:
        return self.sightings[-1] if self.sightings else None

    @property
    def hearsay(self) -> Fact | None:
        return self.rumour if self.status in ("outstanding", "struck_off") else None

    @property
    def place(self) -> str | None:
        return self.seen["place"] if self.seen and self.status != "released" else None

    @property
    def accounted(self) -> bool:
        return self.status not in ("outstanding", "struck_off") and not self.unidentified

    @property
    def withheld(self) -> bool:
        """Never for someone outstanding, whom everyone must go on looking for."""
        return bool(self.death or (self.referral and self.accounted))

    @property
    def dispersed(self) -> bool:
        """Off the casualty by any sighting, unless it was a medevac that took them."""
        patient = False
        for fact in [*self.sightings, *filter(None, [self.rumour])]:
            away = bool(fact["place"] or fact.get("status"))
            patient = away and (patient or bool(fact.get("medevac")))
            if away and not patient:
                return True
        return False

    def fields(self) -> dict[str, Any]:
        first_at = {fact["place"]: fact for fact in reversed(self.sightings)}
        trail = [fact for fact in self.sightings[:-1] if first_at[fact["place"]] is fact]
        known = {
            "seen": self.seen and _sighting(self.seen),
            "earlier": [_sighting(fact) for fact in trail[-_TRAIL:]],
            "hearsay": self.hearsay and _sighting(self.hearsay),
            "death": self.death and self.death["event"],
            "referral": self.withheld and self.referral and self.referral["event"],
        }
        return {"status": self.status, "place": self.place} | {k: v for k, v in known.items() if v}


def _status(subject: Subject, seen: Fact) -> Status:
    if stated := seen.get("status"):
        status: Status = stated
        return status
    if seen["place"] is None:
        # They may have been on the craft that left since, so they must be seen again.
        return "on_board" if seen["at"] > last_departure(subject) else "outstanding"
    return _STATUS_AT.get(place_kind(subject, seen["place"]), "ashore")


def _shows_life(subject: Subject, seen: Fact, death: Fact) -> bool:
    if seen["at"] <= death["at"]:
        return False
    checked_in = seen["place"] and place_kind(subject, seen["place"]) == "reception_centre"
    return bool(checked_in or seen.get("status") == "released")


def _last(facts: list[Fact]) -> Fact | None:
    return facts[-1] if facts else None


def whereabouts(subject: Subject, facts: list[Fact], identity: Fact, listed: bool) -> Whereabouts:
    reports = of_type(facts, SEEN, "person.registered")
    sightings = [fact for fact in reports if not fact.get("hearsay")]
    death, unidentified = _last(of_type(facts, DIED)), bool(identity.get("unnamed"))
    status: Status
    if death:
        status = "deceased"
    elif unidentified:
        status = "unidentified"
    elif sightings:
        status = _status(subject, sightings[-1])
    else:
        status = "outstanding" if listed else "struck_off"
    return Whereabouts(
        status=status,
        sightings=sightings,
        rumour=reports[-1] if reports and reports[-1].get("hearsay") else None,
        death=death,
        referral=_last(of_type(facts, "person.referred")),
        seen_alive=_last([fact for fact in sightings if death and _shows_life(subject, fact, death)]),
        unidentified=unidentified,
    )
