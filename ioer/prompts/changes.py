"""A rescue centre's changes to the procedure, kept in its own log."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.prompts.procedure import Urgency, standard
from ioer.roles import RESCUE_CENTRE, Role

CENTRE = frozenset(RESCUE_CENTRE)
# The circumstances that a centre's own step may wait for.
MOMENTS = {
    "open": "An incident is opened",
    "uncertainty": "The uncertainty phase",
    "alert": "The alert phase",
    "distress": "The distress phase",
    "alert or distress": "Alert or distress",
    "phase_changed": "Each change of phase",
    "missing": "Someone is missing",
    "injured": "Someone is injured",
    "evacuating": "An evacuation begins",
    "major_incident": "A major incident is declared",
    "coordinator_changed": "Each change of coordinator",
    "suspended": "Each suspension",
    "all_accounted": "Everyone is accounted for",
    "closed": "The incident is closed",
}


class ProcedureChange(TypedDict, total=False):
    off: bool
    text: str
    source: str
    roles: list[Role]
    urgency: Urgency
    when: list[str]
    outlives_closing: bool


def _fields(data: Data) -> Data:
    fields = {name: value for name, value in data.items() if name != "prompt"}
    if "when" in fields:
        fields |= {"when": [data["when"]], "outlives_closing": data["when"] == "closed"}
    return fields


def check_change(event: Event) -> None:
    fields = _fields(event.data)
    if event.data["prompt"] in standard():
        if "when" in fields:
            raise Refusal(
                "invalid", "when: A standard step keeps its moment. Switch it off and add your own."
            )
    elif fields and not {"text", "roles", "when"} <= fields.keys():
        raise Refusal("invalid", "data: A step of your own needs text, roles and when.")


def fold_change(subject: Subject) -> Iterator[Record]:
    """Each change replaces the one before, and an empty one restores the standard."""
    if subject.events and (fields := _fields(subject.events[-1].data)):
        yield Record("procedure_change", subject.id, fields, CENTRE)


def changed_line(event: Event, _: Subject) -> str:
    data, step = event.data, standard().get(event.data["prompt"])
    text = data.get("text") or (step.text if step else data["prompt"])
    if not _fields(data):
        return f"{'Restored' if step else 'Removed'} a step: {text}"
    return f"{'Switched off' if data.get('off') else 'Changed'} a step: {text}"
