"""Briefing and debriefing a search crew: Hong Kong, Appendices 14-D and 14-E."""

from collections.abc import Iterator
from hashlib import sha256
from typing import TypedDict

from ioer.flights.sheets import SEARCHERS, sheet
from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.prompts.circumstances import circumstance
from ioer.words import squash

BRIEFED, DEBRIEFED = "crew.briefed", "crew.debriefed"
BRIEFING = {
    "task": "Task and search object",
    "area": "Search area",
    "weather": "Weather",
    "on_scene": "On-scene coordinator",
    "frequencies": "Frequencies",
    "hazards": "Other units and hazards",
}
DEBRIEFING = {
    "times": "Times on and off scene",
    "searched": "Area actually searched",
    "conditions": "Weather and visibility met",
    "sightings": "Sightings and signals",
    "remarks": "Gaps and remarks",
}


class CrewBriefing(TypedDict):
    unit: str
    briefed: Signed | None
    # Since its latest briefing.
    debriefed: Signed | None


def crew_subject(data: Data) -> str:
    """A digest, since it ends up in an address and a file's name."""
    return f"crew:{sha256(squash(data['unit']).encode()).hexdigest()[:16]}"


def fold_crew(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    unit, briefed, last = subject.events[-1].data["unit"], subject.latest(BRIEFED), subject.events[-1]
    debriefed = last if last.type == DEBRIEFED else None
    crew: CrewBriefing = {
        "unit": unit,
        "briefed": signed(briefed) if briefed else None,
        "debriefed": signed(debriefed) if debriefed else None,
    }
    yield Record("crew_briefing", subject.id, crew, SEARCHERS)
    facts = [(label, briefed.data.get(item)) for item, label in BRIEFING.items()] if briefed else []
    facts += [(label, debriefed.data.get(item)) for item, label in DEBRIEFING.items()] if debriefed else []
    yield sheet(f"crew-{subject.id}", f"Crew briefing: {unit}", facts, SEARCHERS)
    if briefed:
        yield circumstance("crew_briefed", f"crew:{subject.id}", briefed.id, about=unit)
        if debriefed:
            yield circumstance("crew_debriefed", f"crew:{subject.id}", briefed.id)


def crew_line(event: Event, _: Subject) -> str:
    verb, items = ("Briefed", BRIEFING) if event.type == BRIEFED else ("Debriefed", DEBRIEFING)
    told = [f"{label}: {event.data[item]}" for item, label in items.items() if event.data.get(item)]
    return "\n".join([f"{verb} the crew of {event.data['unit']}", *told])
