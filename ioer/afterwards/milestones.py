"""The moments by which a response is timed, and what type of incident it was."""

import re
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Literal

from ioer.afterwards.dating import RETIMED
from ioer.log.model import Event
from ioer.roles import RESCUE_CENTRE

# The note that the liaison's "I have called" writes.
CALLED = "Called the coastguard."

_REACHES: dict[str, tuple[str, Callable[[Event], object]]] = {
    # A scenario opens its own incident, before anyone has called.
    "incident.opened": ("first_call", lambda event: event.author and event.role in RESCUE_CENTRE),
    "note.added": ("first_call", lambda event: event.data.get("text", "").startswith(CALLED)),
    "incident.acknowledged": ("first_call", lambda _: True),
    "callback.agreed": ("first_call", lambda _: True),
    "unit.tasked": ("first_tasking", lambda _: True),
    "unit.requested": ("first_tasking", lambda _: True),
    "medevac.tasked": ("first_tasking", lambda _: True),
    "unit.reported": ("on_scene", lambda event: event.data.get("state") == "on_scene"),
    "medevac.boarded": ("on_scene", lambda _: True),
}

Kind = Literal[
    "fire", "gas_release", "collision", "overboard", "aircraft", "vessel", "diving", "medical", "evacuation",
    "other",
]  # fmt: skip
KINDS: dict[Kind, str] = {
    "fire": "Fire or explosion",
    "gas_release": "Gas release",
    "collision": "Collision or risk of it",
    "overboard": "Person overboard",
    "aircraft": "Aircraft",
    "vessel": "Vessel in trouble",
    "diving": "Diving",
    "medical": "Medical",
    "evacuation": "Evacuation, other cause",
    "other": "Other",
}
CLASSIFIED = "incident.classified"
# The words that a first call offers, with which the problem in a title may start.
_TITLED: dict[str, Kind] = {
    "fire": "fire",
    "gas release": "gas_release",
    "collision risk": "collision",
    "person overboard": "overboard",
    "medical": "medical",
}
# The first that was logged decides, in this order: a ditching has medevacs too.
_SIGNS: dict[str, Kind] = {
    "flight.transferred": "aircraft",
    "flight.planned": "aircraft",
    "ditching.reported": "aircraft",
    "hyperbaric_lifeboat.launched": "diving",
    "overboard.reported": "overboard",
    "downmanning.started": "evacuation",
    "craft.departed": "evacuation",
    "medevac.requested": "medical",
    "medevac.reported": "medical",
}
# An incident that is entered from paper is opened long after it began.
_BEGINNINGS = ("incident.opened", "phase.declared", "craft.departed", "overboard.reported")
# All that `reached` and `kind_of` read.
TELLING = (*_REACHES, *_SIGNS, *_BEGINNINGS, CLASSIFIED, RETIMED, "incident.closed")


def reached(events: Iterable[Event]) -> dict[str, datetime]:
    """From `redated` events. Of incidents that were joined, the earliest counts."""
    found: dict[str, datetime] = {}
    for event in events:
        milestone, reaches = _REACHES.get(event.type, ("", lambda _: False))
        if reaches(event):
            found.setdefault(milestone, event.at)
        if reaches(event) or event.type in _BEGINNINGS:
            found.setdefault("opened", event.at)
        elif event.type == "incident.closed" and not event.origin:
            found["closed"] = event.at
    return found


def seconds_to(moment: datetime | None, opened: datetime) -> int | None:
    """Never negative, though a wrong clock dated it before the start."""
    return None if moment is None else max(0, round((moment - opened).total_seconds()))


def kind_of(events: Iterable[Event]) -> Kind:
    """What the rescue centre chose, or else what the first call or the log shows."""
    latest = {event.type: event for event in events if not (event.origin and event.type == "incident.opened")}
    if chosen := latest.get(CLASSIFIED):
        kind: Kind = chosen.data["kind"]
        return kind
    title = latest["incident.opened"].data.get("title", "") if "incident.opened" in latest else ""
    signs = (kind for sign, kind in _SIGNS.items() if sign in latest)
    problem = title.rpartition(": ")[2].casefold()
    named = (kind for words, kind in _TITLED.items() if re.match(rf"{words}\b", problem))
    return next(named, None) or next(signs, "other")
