"""An issued report. Its number is an event of its own, which the server writes and nobody can strike."""

from collections.abc import Iterator, Sequence
from typing import Literal, NotRequired, TypedDict, cast

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.log.times import stamp
from ioer.messages import cap, forms
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role

Format = Literal["sitrep", "methane", "cap"]
ISSUERS: dict[Format, tuple[Role, ...]] = {
    "sitrep": (*RESCUE_CENTRE, "osc"),
    "methane": RESCUE_CENTRE,
    "cap": RESCUE_CENTRE,
}
NUMBERED = "message.numbered"
_NAMES = {"sitrep": "SITREP", "methane": "M/ETHANE", "cap": "CAP alert"}


class Message(TypedDict):
    format: Format
    number: int
    title: str
    at: str
    by: str
    role: Role
    # As the incident was known then. It stays so, even once that incident is joined to another.
    incident: str
    exercise: bool
    # Numbered in an incident that was joined to this one.
    joined: bool
    struck: bool
    # Of a CAP alert: how a later one names it, and those that it names.
    reference: NotRequired[str]
    references: NotRequired[list[str]]
    # A struck report has none of these. Its line in the log keeps the text.
    fields: NotRequired[dict[str, str | int | bool]]
    text: NotRequired[str]
    xml: NotRequired[str]


def format_of(event: Event) -> Format:
    return cast(Format, event.type.partition(".")[0])


def standing_alerts(earlier: Sequence[Data]) -> list[str]:
    """What the next alert follows: the last one, or after a join the last of each incident.

    A struck alert counts, since it may have gone out. A cancellation leaves nothing to follow.
    """
    followed = {reference for each in earlier for reference in each["references"]}
    last = [each for each in earlier if each["reference"] not in followed]
    return sorted(each["reference"] for each in last if not each.get("fields", {}).get("cancels"))


def check_alert(event: Event, earlier: Sequence[Data]) -> None:
    if event.data.get("cancels") and not standing_alerts(earlier):
        raise Refusal("nothing_to_cancel", "No CAP alert stands in this incident, so none can be cancelled.")


def numbering(event: Event, earlier: Sequence[Data], incident: Data, sender: str) -> Data:
    """`earlier` holds every report of this format, struck ones too. Read it under the log's lock."""
    given = {
        "message": event.id,
        "format": format_of(event),
        "number": max((each["number"] for each in earlier), default=0) + 1,
        "incident": " ".join(forms.lines_of(incident["number"] or incident["title"])),
        "exercise": incident["exercise"],
    }
    if format_of(event) == "cap":
        given |= {"sender": sender, "references": standing_alerts(earlier)}
    return given


def _title(given: Data, data: Data | None) -> str:
    ethane = given["format"] == "methane" and data is not None and not data.get("major")
    ending = "" if not data else " and final" if data.get("final") else ""
    cancelling = ", cancelling" if data and data.get("cancels") else ""
    return f"{'ETHANE' if ethane else _NAMES[given['format']]} {given['number']}{ending}{cancelling}"


def _text(event: Event, given: Data) -> str:
    match format_of(event):
        case "sitrep":
            items = forms.sitrep_items(event.data, event.at, given["number"])
        case "methane":
            items = forms.methane_items(event.data, event.at)
        case "cap":
            items = cap.alert_items(event.data, event.at, given)
    heading = f"{_title(given, event.data).upper()}, INCIDENT {given['incident']}"
    return forms.as_text(heading, items, exercise=given["exercise"])


def fold_message(subject: Subject) -> Iterator[Record]:
    if not (numbered := subject.latest(NUMBERED)):
        return
    given = numbered.data
    issued = subject.latest(f"{given['format']}.issued")
    message: Message = {
        "format": given["format"],
        "number": given["number"],
        "title": _title(given, issued.data if issued else None),
        "at": stamp(numbered.at),
        "by": numbered.author_name,
        "role": cast(Role, numbered.role),
        "incident": given["incident"],
        "exercise": given["exercise"],
        "joined": numbered.origin is not None,
        "struck": issued is None,
    }
    if issued:
        message["fields"], message["text"] = dict(issued.data), _text(issued, given)
    if given["format"] == "cap":
        message["reference"], message["references"] = cap.reference(given, numbered.at), given["references"]
        if issued:
            message["xml"] = cap.alert_xml(issued.data, numbered.at, given)
    yield Record("message", subject.id, message, FREE_TEXT)


def outline(event: Event, subject: Subject) -> str:
    numbered = subject.latest(NUMBERED)
    return f"Issued {_title(numbered.data, event.data) if numbered else _NAMES[format_of(event)]}"


def line(event: Event, subject: Subject) -> str:
    numbered = subject.latest(NUMBERED)
    return outline(event, subject) + (f"\n{_text(event, numbered.data)}" if numbered else "")
