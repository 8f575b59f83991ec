"""Each report's fields, filled from the picture. A draft changes only when the picture does."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ioer.messages.forms import UNKNOWN
from ioer.messages.issued import Format
from ioer.messages.picture import Picture
from ioer.roles import RESCUE_CENTRE

Fields = dict[str, str | bool]

_PRIORITIES = {"distress": "distress", "alert": "urgency", "uncertainty": "safety"}
# Urgency, severity and certainty.
_GRADES = {
    "distress": ("Immediate", "Severe", "Likely"),
    "alert": ("Expected", "Moderate", "Likely"),
    "uncertainty": ("Future", "Unknown", "Possible"),
}


@dataclass(frozen=True)
class Drafter:
    on_scene: bool
    # Their own rescue centre, or else the incident's if it has only one.
    centre: str


def _text(*parts: str | Iterable[str]) -> str:
    lines = (line for part in parts for line in ([part] if isinstance(part, str) else part))
    return "\n".join(filter(None, lines)) or UNKNOWN


def _labelled(label: str, text: str) -> str:
    return text and f"{label}: {text}"


def _sitrep(picture: Picture, drafter: Drafter) -> Fields:
    incident = picture.one("incident")
    own = ("osc",) if drafter.on_scene else RESCUE_CENTRE
    centre = picture.one("coordinator").get("centre") or picture.carried_over(
        "sitrep", "centre", RESCUE_CENTRE
    )
    centre = centre or drafter.centre
    sender = "On-scene coordinator" if drafter.on_scene else drafter.centre
    closed = incident["outcome"] is not None
    return {
        # With no phase it is left to be chosen, since "routine" could be false comfort.
        "priority": "routine" if closed else _PRIORITIES.get(incident["phase"], ""),
        "final": closed,
        "from": picture.carried_over("sitrep", "from", own) or sender,
        "to": picture.carried_over("sitrep", "to", own) or (centre if drafter.on_scene else ""),
        "identity": picture.identity(),
        "position": _text(picture.position()),
        "situation": _text(picture.situation(), picture.ending()),
        "persons": _text(picture.persons()),
        "assistance": _text(picture.call("assistance")),
        "centre": _text(centre),
        "description": _text(picture.carried_over("sitrep", "description", (*RESCUE_CENTRE, "osc"))),
        "weather": _text(picture.call("weather")),
        "actions": _text(_labelled("By the casualty", picture.call("actions")), picture.units()),
        "search_area": _text(picture.search_areas()),
        "instructions": _text(picture.coordination(), picture.helideck()),
        "plans": _text(picture.intentions()),
        "additional": _text(picture.sites(), picture.ending()),
    }


def _methane(picture: Picture, drafter: Drafter) -> Fields:
    return {
        "major": bool(picture.one("major_incident")),
        "from": picture.carried_over("methane", "from", RESCUE_CENTRE) or drafter.centre,
        "location": _text(
            picture.identity(),
            picture.position() or "Position not known.",
            _labelled("On board", picture.call("location")),
        ),
        "nature": _text(picture.situation(), picture.ending()),
        "hazards": _text("Hazards not known.", _labelled("Weather", picture.call("weather"))),
        "access": _text(picture.helideck(), picture.sites()),
        "casualties": _text(picture.persons(), picture.triage()),
        "services": _text(
            list(picture.units()) or "Services present not known.",
            picture.coordination(),
            f"Required: {picture.call('assistance') or 'not known.'}",
        ),
    }


def _cap(picture: Picture, drafter: Drafter) -> Fields:
    incident, tally = picture.one("incident"), picture.one("tally")
    grades = _GRADES.get(incident["phase"], ("Unknown",) * 3)
    if incident["outcome"] and (tally["all_accounted"] or not tally["dispersed"]):
        grades = ("Past", *grades[1:])
    return {
        "from": picture.carried_over("cap", "from", RESCUE_CENTRE) or drafter.centre,
        "event": picture.carried_over("cap", "event", RESCUE_CENTRE) or "Offshore emergency",
        "headline": f"Search and rescue: {picture.identity()}"[:140],
        "description": _text(picture.situation(), picture.persons(), picture.ending()),
        "instruction": _labelled("Assistance required", picture.call("assistance")),
        "area": picture.identity(),
        "position": picture.one("casualty").get("text", ""),
        **dict(zip(("urgency", "severity", "certainty"), grades, strict=True)),
    }


_DRAFTS = {"sitrep": _sitrep, "methane": _methane, "cap": _cap}
# These name a vessel or a centre, which may itself be called after someone.
_NOT_PEOPLE = ("identity", "area", "from", "to", "centre")


def draft(form: Format, picture: Picture, drafter: Drafter, withhold: Callable[[str], str]) -> Fields:
    return {
        field: withhold(value) if isinstance(value, str) and field not in _NOT_PEOPLE else value
        for field, value in _DRAFTS[form](picture, drafter).items()
    }
