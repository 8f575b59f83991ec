"""A case in the log. A line quotes only its own entry, since its author may be allowed nothing more."""

from collections.abc import Callable

from ioer.accountability.places import place_name
from ioer.log.model import Event
from ioer.log.rules import Line, Subject
from ioer.log.times import stamp
from ioer.medevac import details, observations
from ioer.medevac.case import carriage_for, code_of
from ioer.medevac.records import CLINICAL
from ioer.medevac.timescales import WORDS
from ioer.roles import DEATHS_AND_KIN, Audience

EXCEPTIONS = {
    "cpr": "CPR in progress",
    "amputation": "amputation",
    "trauma": "trauma",
    "other": "another reason",
}
CALLS = {
    "rescue_centre": "telephoned the rescue centre",
    "doctor": "spoke to the doctor",
    "hospital": "told the hospital",
    "ambulance": "told the ambulance service",
    "briefing": "the doctor briefed the receiving hospital",
    "conference": "held the conference on the risks of the flight",
    "weather": "discussed weather and daylight",
    "police": "told the police",
}
_CARRIAGE = {
    "commercial": "routine, so a commercial flight may carry the patient",
    "operator_decides": "a commercial flight may carry the patient if its operator agrees",
    "sar": "an emergency, for a search and rescue craft",
}


def _access(subject: Subject) -> tuple[Audience, str | None]:
    access = subject.get("medevac_access", subject.id)
    return (frozenset(access.data["crew"]), access.data["died"]) if access else (frozenset(), None)


def readers(event: Event, subject: Subject) -> Audience:
    crew, died = _access(subject)
    # After a death, the reason for a stand-down or a call to the police would tell of it.
    telling = event.type in ("medevac.stood_down", "medevac.ended") or event.data.get("call") == "police"
    if died and telling and stamp(event.at) >= died:
        return DEATHS_AND_KIN & CLINICAL
    return CLINICAL | crew


def _timescale(event: Event) -> str:
    return WORDS[event.data["timescale"]]


def _tasked(event: Event, _: Subject) -> str:
    craft = event.data.get("craft") or {"aircraft": "an aircraft", "boat": "a boat"}.get(
        event.data.get("kind", "")
    )
    if not craft and "crew" in event.data:
        return "named the crew who may see the case"
    return f"tasked {craft or 'a craft'}{' to take a doctor out' if event.data.get('doctor_in') else ''}"


def _reviewed(event: Event, _: Subject) -> str:
    if not event.data.get("timescale"):
        return "reviewed"
    return f"reviewed, {'suggesting' if event.role == 'medic' else 'timescale'} {_timescale(event)}"


def _delivered(event: Event, subject: Subject) -> str:
    hospital = event.data.get("hospital")
    return f"patient delivered to {place_name(subject, hospital) if hospital else 'hospital'}"


# What anyone in the incident may read.
_OUTLINES: dict[str, str | Line] = {
    "reported": "details recorded",
    "observed": "observations recorded",
    "treated": "treatment recorded",
    "assessed": lambda event, _: _CARRIAGE[carriage_for(event.data)],
    "escalated": "asked for the rescue centre's help",
    "assigned": "a doctor is named",
    "requested": lambda event, _: f"authorised by a doctor, {_timescale(event)}",
    "reviewed": _reviewed,
    "called": "a call was made",
    "tasked": _tasked,
    "stood_down": "craft stood down",
    "routed": lambda event, subject: f"bound for {place_name(subject, event.data['hospital'])}",
    "boarded": "patient on board",
    "delivered": _delivered,
    "ended": "ended",
    "died": "the patient has died",
}
_PARTICULARS: dict[str, Callable[[Event], str | None]] = {
    "observed": lambda event: observations.in_words(event.data),
    "reviewed": lambda event: f"Condition: {event.data['condition']}",
    "tasked": lambda event: (
        event.data.get("exception") and f"Before authorisation: {EXCEPTIONS[event.data['exception']]}"
    ),
}


def outline(event: Event, subject: Subject) -> str:
    words = _OUTLINES[event.type.removeprefix("medevac.")]
    return f"Medevac {code_of(subject.id)}: {words if isinstance(words, str) else words(event, subject)}"


def line(event: Event, subject: Subject) -> str:
    head = outline(event, subject)
    if call := event.data.get("call"):
        head = f"Medevac {code_of(subject.id)}: {CALLS[call]}"
    particular = _PARTICULARS.get(event.type.removeprefix("medevac."), lambda _: None)(event)
    parts = [head, particular, *details.told(event.data), event.data.get("text"), event.data.get("reason")]
    return "\n".join(part for part in parts if part)
