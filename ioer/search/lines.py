"""A search's lines in the log."""

from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.search.detection import percent
from ioer.search.explaining import when
from ioer.search.patterns import NAMES

FOUND = {
    "raft": "a raft",
    "person": "a person",
    "boat": "a boat",
    "debris": "debris",
    "marker_buoy": "a marker buoy",
    "other": "an object",
}


def planned(event: Event, _: Subject) -> str:
    plan = event.data["plan"]
    return (
        f"Search planned: {plan['name']}. Datums for {when(plan['asked']['datum_at'])}: "
        f"{plan['left']['text']} and {plan['right']['text']}. "
        f"Probable error {plan['error']:.1f} NM, area {plan['square_miles']:,} NM²"
    )


def divided(event: Event, _: Subject) -> str:
    division = event.data["division"]
    units = ", ".join(f"{each['name']} ({NAMES[each['pattern']].lower()})" for each in division["orders"])
    pod, pos = percent(division["pod"]), percent(division["pos"])
    return f"Search assigned to {units}. Detection {pod}, success {pos}"


def _whose(event: Event, subject: Subject) -> str:
    assignment = subject.get("search_assignment", event.data["assignment"])
    return f"{assignment.data['name']}, area {assignment.data['letter']}" if assignment else "A unit"


def started(event: Event, subject: Subject) -> str:
    return f"{_whose(event, subject)}: has its legs and is searching"


def finished(event: Event, subject: Subject) -> str:
    outcome = "found the object" if event.data.get("found") else "nothing found"
    return f"{_whose(event, subject)}: searched {event.data['percent']}%, {outcome}"


def ended(event: Event, subject: Subject) -> str:
    plan = subject.latest("search.planned")
    return f"Search ended: {plan.data['plan']['name']}" if plan else "Search ended"


def found_outline(event: Event, _: Subject) -> str:
    return f"Found: {FOUND[event.data['kind']]}"


def found(event: Event, subject: Subject) -> str:
    position, seen = event.data.get("position"), event.data.get("seen_at")
    parts = [position and f"at {position}", seen and when(seen), event.data.get("description")]
    return ", ".join(filter(None, [found_outline(event, subject), *parts]))
