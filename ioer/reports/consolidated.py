"""Every site's accountability in one report: Sample Process for Evacuee Accountability, step 5.

It is built from what one role may see, so it holds nothing that their screen would not.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import datetime

from ioer.log.model import Data
from ioer.reports.people import STATUSES, PlaceName, people_tables
from ioer.reports.tables import Cell, Column, Report, Table

KINDS = (
    "incident",
    "tally",
    "pob",
    "muster",
    "person",
    "place",
    "place_details",
    "trip",
    "hospital_transport",
    "medevac",
    "discrepancy",
    "helicopter_lift",
    "report_schedule",
)

# By kind, then by id.
Seen = Mapping[str, Mapping[str, Data]]


def _only(seen: Seen, kind: str) -> Data:
    return seen[kind].get(kind, {})


def _verdict(tally: Data, muster: Data) -> str:
    expected, outstanding = tally["expected"], tally["outstanding"]
    if not tally["dispersed"]:
        on_board = "Number on board not reported" if expected is None else f"{expected:,} on board"
        mustered = "no muster yet" if muster.get("mustered") is None else f"{muster['mustered']:,} mustered"
        return f"{on_board}, {mustered}. No evacuation is recorded."
    if outstanding is None:
        return "The number outstanding is not known: nobody has reported the number on board."
    if outstanding:
        return f"{outstanding:,} outstanding of {expected:,} expected."
    if not tally["all_accounted"]:
        return "Nobody is outstanding, but this is NOT an all-clear: the count is not finished."
    away = sum(tally["statuses"].get(status, 0) for status in ("on_board", "in_transit"))
    return "All accounted for." + (f" {away:,} not yet ashore." if away else "")


def _summary(seen: Seen) -> Iterator[tuple[str, Cell]]:
    tally, muster, statuses = _only(seen, "tally"), _only(seen, "muster"), _only(seen, "tally")["statuses"]
    if "deceased" in statuses:
        yield (
            "Restricted",
            "Names the dead. For the coordinator, the accountability desk and the police only.",
        )
    yield "Expected", tally["expected"]
    for figure in _only(seen, "pob").get("figures", ()):
        yield "Reported on board", f"{figure['count']:,}, by {figure['source']}"
    yield "On the lists", tally["listed"]
    yield "Accounted for by name", tally["accounted"]
    yield "Of those, on no list", tally["unlisted"] or None
    yield from ((f"Of those, {title.lower()}", statuses.get(status)) for status, title in STATUSES.items())
    yield STATUSES["unidentified"], tally["unidentified"] or None
    if tally["dispersed"] and tally["outstanding"] is not None:
        yield "Outstanding", tally["outstanding"]
        nameless = tally["outstanding"] - (tally["listed"] - tally["accounted"] + tally["unlisted"])
        yield "Outstanding, with no name", nameless or None
    yield "Evacuated, by head count", tally["evacuated"]
    yield "Open discrepancies", tally["discrepancies"]
    if muster:
        counts = [f"{muster[n]:,} {n}" for n in ("mustered", "missing", "injured") if muster[n] is not None]
        yield "Last muster", ", ".join(counts)
        yield "Muster taken", datetime.fromisoformat(muster["at"])
    lift = _only(seen, "helicopter_lift").get("capacity")
    if lift and tally["dispersed"] and statuses.get("on_board", 0) > lift:
        yield "Warning", f"More remain on board than one helicopter lift of {lift:,}."
    if due := _only(seen, "report_schedule").get("due"):
        yield "Report due", datetime.fromisoformat(due)


def _heads(seen: Seen) -> tuple[Counter[str], Counter[str]]:
    """Into each place, and out of it."""
    came: Counter[str] = Counter()
    went: Counter[str] = Counter()
    for trip in seen["trip"].values():
        if trip["arrival"] and trip["arrival"]["place"]:
            transferred = sum(step["count"] for step in trip["steps"] if step["kind"] == "gave")
            came[trip["arrival"]["place"]] += max(0, trip["count"] - transferred)
        for step in trip["steps"]:
            if step["kind"] == "departed" and step["place"]:
                went[step["place"]] += step["count"]
    for transport in seen["hospital_transport"].values():
        came[transport["hospital"]] += transport["count"]
        went[transport["place"]] += transport["count"]
    return came, went


def _tables(seen: Seen, place_name: PlaceName) -> Iterator[Table]:
    texts = sorted(each["text"] for each in seen["discrepancy"].values())
    yield Table("Discrepancies", [Column("To be settled", 100)], [[text] for text in texts])

    names, (came, went) = _only(seen, "tally")["places"], _heads(seen)
    places: list[list[Cell]] = []
    for place in sorted({*seen["place"], *names, *came, *went}, key=lambda id: (place_name(id), id)):
        details = seen["place_details"].get(place, {})
        kind = seen["place"].get(place, {}).get("kind", "").replace("_", " ").capitalize()
        figures = [names.get(place, 0) if names else None, came[place], went[place], details.get("capacity")]
        places.append([place_name(place), kind, *figures, details.get("manager"), details.get("contact")])
    counts = [Column(heading, 11) for heading in ("Names now", "Heads in", "Heads out", "Capacity")]
    ends = Column("Manager", 22), Column("Contact", 22)
    yield Table("Places", [Column("Place", 28), Column("Kind", 17), *counts, *ends], places)

    trips: list[list[Cell]] = [
        [
            trip["craft"],
            place_name(trip["departure"]["place"])
            if trip["departure"]["place"]
            else "The casualty or the sea",
            trip["to"] and place_name(trip["to"]),
            trip["aboard"],
            datetime.fromisoformat(trip["departure"]["at"]),
        ]
        for trip in sorted(seen["trip"].values(), key=lambda trip: trip["steps"][0]["at"])
        if trip["departure"] and not trip["arrival"]
    ]
    ways = [Column(heading, 26) for heading in ("Craft", "From", "To")]
    yield Table("Under way", [*ways, Column("Heads", 8), Column("Left", 21)], trips)

    sent: list[list[Cell]] = [
        [
            place_name(each["hospital"]),
            place_name(each["place"]),
            each["unnamed"],
            datetime.fromisoformat(each["at"]),
        ]
        for each in sorted(seen["hospital_transport"].values(), key=lambda each: each["at"])
        if each["unnamed"]
    ]
    columns = [Column("Hospital", 28), Column("From", 28), Column("Heads", 8), Column("Left", 21)]
    yield Table("To hospital without a name", columns, sent)

    medevacs: list[list[Cell]] = [
        [
            case["code"],
            case["craft"],
            case["hospital"] and place_name(case["hospital"]),
            *(case[time] and datetime.fromisoformat(case[time]) for time in ("boarded_at", "delivered_at")),
        ]
        for case in sorted(seen["medevac"].values(), key=lambda case: case["opened_at"])
        if case["boarded_at"] or case["delivered_at"]
    ]
    yield Table(
        "Medevacs",
        [Column(each, 24) for each in ("Case", "Craft", "Hospital", "Left", "Delivered")],
        medevacs,
    )


def consolidate(seen: Seen, made: datetime) -> Report:
    def place_name(place: str) -> str:
        return str(seen["place"].get(place, {}).get("name", "A place not yet named"))

    incident, tally = _only(seen, "incident"), _only(seen, "tally")
    return Report(
        title="Accountability report",
        incident=" · ".join(filter(None, [incident["title"], incident["number"]])),
        exercise=incident["exercise"],
        made=made,
        verdict=_verdict(tally, _only(seen, "muster")),
        summary=[(label, value) for label, value in _summary(seen) if value is not None],
        tables=[table for table in _tables(seen, place_name) if table.rows],
        people=people_tables(seen["person"].values(), place_name, dispersed=tally["dispersed"]),
    )
