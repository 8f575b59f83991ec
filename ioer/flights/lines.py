"""A flight's entries, as lines of the log."""

from collections.abc import Callable

from ioer.flights import enquiries, mishaps
from ioer.flights import progress as types
from ioer.flights.phases import CODE_WORDS, TROUBLES
from ioer.flights.sheets import mayday_facts
from ioer.log.model import Data, Event
from ioer.log.rules import Subject
from ioer.words import people


def _note(data: Data, item: str = "note") -> str:
    return f": {data[item]}" if data.get(item) else ""


def _report(data: Data) -> str:
    told = [
        data.get("place"),
        data.get("position"),
        "persons" in data and people(data["persons"]),
        "fuel_minutes" in data and f"fuel for {data['fuel_minutes']} minutes",
        "eta" in data and f"arriving {data['eta'][11:16]} UTC",
        "next_at" in data and f"next call {data['next_at'][11:16]} UTC",
        data.get("cleared_to_land") and "cleared to land",
    ]
    return "".join(f", {each}" for each in told if each)


def _changes(data: Data) -> str:
    told = {name.replace("_", " "): value for name, value in data.items() if name != "flight"}
    return ", ".join(
        name if isinstance(value, list) else f"{name} {value or 'none'}" for name, value in told.items()
    )


def _trouble(data: Data) -> str:
    what = "the trouble is over" if data["trouble"] == "over" else TROUBLES[data["trouble"]][1].lower()
    return f"{what}{_report(data)}{_note(data)}"


def _enquiry(data: Data) -> str:
    party, answer = enquiries.PARTIES[data["party"]], enquiries.ANSWERS[data["answer"]]
    return f"communications search. {party}, {answer}{_note(data)}"


def _mayday(data: Data) -> str:
    heard = [f"{label}: {value}" for label, value in mayday_facts(data) if value not in (None, "")]
    return "\n".join(["MAYDAY", *heard])


_WORDS: dict[str, Callable[[Data], str]] = {
    types.PLANNED: lambda data: (
        f"planned, {data['departure']} to {data['destination']}, {people(data['persons'])}"
    ),
    types.AMENDED: lambda data: f"plan changed: {_changes(data)}",
    types.MANIFEST: lambda data: f"manifest of {people(len(data['names']))}",
    types.TOOK_OFF: lambda data: f"took off{_report(data)}",
    types.CHECKED_IN: lambda data: f"checked in{_report(data)}",
    types.LANDED: lambda data: f"landed{_report(data)}",
    types.CANCELLED: lambda data: "cancelled",
    types.ENQUIRED: _enquiry,
    types.NOTIFIED: lambda data: f"told {mishaps.PARTIES[data['party']].lower()}{_note(data)}",
    types.DECLARED: lambda data: f"declared {CODE_WORDS[data['phase']]}{_note(data, 'reason')}",
    types.TROUBLE: _trouble,
    types.MAYDAY: _mayday,
    types.MISHAP: lambda data: "recorded details of an accident or incident",
    types.REPORT_SENT: lambda data: "sent the report",
    types.ALR_AMENDED: lambda data: f"ALR field {data['field']}{_note(data, 'text') or ' restored'}",
    types.ALR_SENT: lambda data: f"sent the ALR\n{data['text']}",
    types.RANGE_SET: lambda data: f"a {data['range']}-range incident",
    types.TRANSFERRED: lambda data: "became an incident",
}


def flight_line(event: Event, subject: Subject) -> str:
    flight = subject.get("flight", subject.id)
    return f"{flight.data['callsign'] if flight else 'Flight'}: {_WORDS[event.type](event.data)}"


def settings_line(event: Event, _: Subject) -> str:
    return f"Flight following settings: {_changes(event.data)}"
