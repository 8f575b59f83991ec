"""The communications search: Alaska, 90.12 A. Its wider part: Hong Kong, Appendices 14-B and 14-C."""

from datetime import datetime
from typing import Literal, TypedDict

from ioer.flights.progress import Progress
from ioer.incident.state import Signed, signed

Answer = Literal["no_answer", "no_news", "news"]
ANSWERS = {"no_answer": "no answer", "no_news": "no news", "news": "has news"}

FIRST = {
    "aircraft": "The aircraft",
    "destination": "Destination",
    "departure": "Point of departure",
    "stops": "Possible stops",
    "base": "Its base",
    "other_aircraft": "Other aircraft nearby",
}
WIDER = {
    "emergency_frequency": "A call on 121.5 MHz",
    "air_traffic": "Air traffic units along the route",
    "shipping": "Ships and installations along the route",
}
PARTIES = FIRST | WIDER


class LastEnquiry(Signed):
    answer: Answer
    note: str


class FlightEnquiry(TypedDict):
    party: str
    title: str
    # Who that is, from the plan.
    detail: str
    wider: bool
    tries: int
    last: LastEnquiry | None


def search_of(progress: Progress) -> list[FlightEnquiry]:
    def row(party: str) -> FlightEnquiry:
        made = [event for event in progress.enquiries if event.data["party"] == party]
        last: LastEnquiry | None = None
        if made:
            last = {
                **signed(made[-1]),
                "answer": made[-1].data["answer"],
                "note": made[-1].data.get("note", ""),
            }
        return {
            "party": party,
            "title": PARTIES[party],
            "detail": progress.plan.get("frequency" if party == "aircraft" else party, ""),
            "wider": party in WIDER,
            "tries": len(made),
            "last": last,
        }

    return [row(party) for party in PARTIES]


def failed_at(progress: Progress, parties: dict[str, str], since: datetime) -> datetime | None:
    """When all of them had been tried, and a try since `since` had failed."""
    tried: set[str] = set()
    for event in progress.enquiries:
        tried.add(event.data["party"])
        if tried >= parties.keys() and event.at >= since and event.data["answer"] != "news":
            return event.at
    return None


def first_failed_call(progress: Progress) -> datetime | None:
    calls = (each for each in progress.enquiries if each.data["party"] == "aircraft")
    return next((each.at for each in calls if each.data["answer"] != "news"), None)
