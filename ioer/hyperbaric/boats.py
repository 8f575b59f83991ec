"""One hyperbaric lifeboat, from its launch: Integrated Offshore Emergency Response, chapter 13."""

from collections.abc import Iterator
from datetime import datetime
from typing import Literal, TypedDict

from ioer.deadlines.duties import deadline
from ioer.hyperbaric import passage
from ioer.hyperbaric.passage import HyperbaricFacility
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.positions import Located, located
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, FREE_TEXT, RESCUE_CENTRE
from ioer.words import squash

LAUNCHED, REPORTED = "hyperbaric_lifeboat.launched", "hyperbaric_lifeboat.reported"
NOMINATED, DROPPED = "hyperbaric_facility.nominated", "hyperbaric_facility.dropped"
DIRECTED, ARRIVED = "hyperbaric_lifeboat.directed", "hyperbaric_lifeboat.arrived"
Reached = Literal["facility", "haven", "haven_without_life_support", "vessel"]
LAYER = "Hyperbaric lifeboats"


class HyperbaricArrival(TypedDict):
    reached: Reached
    name: str
    at: str


class HyperbaricLifeboat(TypedDict):
    name: str
    launched: str
    due_54_hours: str
    due_72_hours: str
    divers: int | None
    crew: int | None
    # As last typed. `located` is the last that could be read, or else the casualty's, with no time.
    position: str
    located: Located | None
    located_at: str | None
    knots: float
    facilities: list[HyperbaricFacility]
    making_for: str | None
    arrival: HyperbaricArrival | None
    safe: bool


def subject_of(data: Data) -> str:
    return f"hyperbaric_lifeboat:{squash(data['boat'])}"


def happened(event: Event) -> datetime:
    """Never later than its report, or a mistyped time would add to the divers' hours."""
    told = event.data.get("happened_at")
    return min(event.at, datetime.fromisoformat(told)) if told else event.at


def _voyage(subject: Subject) -> tuple[datetime, Event | None] | None:
    """The earliest report of its launch counts. Only its own vessel can launch it afresh."""
    launched, arrival = None, None
    for event in sorted(subject.of(LAUNCHED, ARRIVED), key=lambda each: (happened(each), each.order)):
        if event.type == ARRIVED:
            arrival = event if launched else None
        elif launched is None or (arrival and arrival.data["reached"] == "vessel"):
            launched, arrival = happened(event), None
    return (launched, arrival) if launched else None


def _fix(subject: Subject) -> tuple[Located | None, str | None]:
    for event in sorted(subject.of(LAUNCHED, REPORTED), key=happened, reverse=True):
        if event.data.get("position") and (where := located(event.data["position"])):
            return where, stamp(happened(event))
    if known := subject.get("casualty", "casualty"):
        return {"lat": known.data["lat"], "lon": known.data["lon"], "text": known.data["text"]}, None
    return None, None


def _boat(subject: Subject, launched: datetime, arrival: Event | None) -> HyperbaricLifeboat:
    told = {key: value for event in subject.of(LAUNCHED, REPORTED) for key, value in event.data.items()}
    (where, when), knots = _fix(subject), passage.planning_speed(told.get("speed_knots"))
    words = {squash(event.data["name"]): event for event in subject.of(NOMINATED, DROPPED)}
    nominated = {key: event.data for key, event in words.items() if event.type == NOMINATED}
    facilities = [passage.passage(each, where, knots, launched) for each in nominated.values()]
    directed = subject.latest(DIRECTED)
    bound = nominated.get(squash(directed.data["name"])) if directed else None
    ending: HyperbaricArrival | None = None
    if arrival:
        name = arrival.data.get("name", "")
        ending = {"reached": arrival.data["reached"], "name": name, "at": stamp(happened(arrival))}
    return {
        "name": subject.events[0].data["boat"],
        "launched": stamp(launched),
        "due_54_hours": stamp(launched + passage.STANDARD),
        "due_72_hours": stamp(launched + passage.LIFE_SUPPORT),
        "divers": told.get("divers"),
        "crew": told.get("crew"),
        "position": told.get("position", ""),
        "located": where,
        "located_at": when,
        "knots": knots,
        "facilities": sorted(
            facilities, key=lambda each: (each["miles"] is None, each["miles"], each["name"])
        ),
        "making_for": bound["name"] if bound else None,
        "arrival": ending,
        "safe": ending is not None and ending["reached"] != "haven_without_life_support",
    }


def _clocks(subject: Subject, boat: HyperbaricLifeboat) -> Iterator[Record]:
    incident = subject.get("incident", "incident")
    hopeless = incident is not None and incident.data["outcome"] == "no_further_hope"
    for hours, due, text in (
        (54, boat["due_54_hours"], "Divers at a facility (54 hours)"),
        (72, boat["due_72_hours"], "End of divers' life support (72 hours)"),
    ):
        yield deadline(
            f"hyperbaric_{hours}h:{subject.id}",
            purpose=f"hyperbaric_{hours}h",
            due=datetime.fromisoformat(due),
            text=text,
            detail=boat["name"],
            roles=(*RESCUE_CENTRE, "err", "mico"),
            watchers=("osc", "oim_liaison"),
            done=boat["safe"],
            screen="divers",
            # Word of a launch may come after closing.
            outlives_closing=not hopeless,
        )


def _marks(key: str, boat: HyperbaricLifeboat) -> Iterator[Record]:
    if where := boat["located"]:
        look: marks.Look = {"layer": LAYER, "tone": "danger", "detail": "Hyperbaric lifeboat"}
        if boat["located_at"]:
            look["at"] = boat["located_at"]
        else:
            look["detail"] = "Hyperbaric lifeboat, shown at the casualty"
        yield marks.point(f"hyperbaric:{key}", where, "raft", boat["name"], EVERYONE, **look)
    for facility in boat["facilities"]:
        if where and facility["located"] and facility["name"] == boat["making_for"]:
            track = [where, facility["located"]]
            yield marks.line(f"hyperbaric_track:{key}", track, "", EVERYONE, layer=LAYER, dashed=True)


def fold_boat(subject: Subject) -> Iterator[Record]:
    if (voyage := _voyage(subject)) is None:
        return
    boat, source = _boat(subject, *voyage), f"hyperbaric:{subject.id}"
    # Its people have left the casualty, whether or not anyone has logged their trip.
    left = not (boat["arrival"] and boat["arrival"]["reached"] == "vessel")
    yield Record(
        "hyperbaric_lifeboat", subject.id, boat, FREE_TEXT, counts={"dispersed": int(left)}, to="divers"
    )
    if left:
        yield Record("craft_left", source, {"at": boat["launched"]}, to="casualty")
    yield from _clocks(subject, boat)
    if boat["safe"]:
        return
    yield from _marks(subject.id, boat)
    holding = {
        "hyperbaric_lifeboat": True,
        "facility_nominated": boat["facilities"],
        "no_facility_in_time": passage.none_in_time(boat["facilities"], subject.events[-1].at),
        "haven_without_life_support": boat["arrival"],
    }
    for name, holds in holding.items():
        if holds:
            yield circumstance(name, source, subject.id, about=boat["name"])
