"""A person overboard counts as reported missing, and nothing is all clear while they are in the water."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.pairing import happened_at
from ioer.deadlines.duties import alarm
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.map import marks
from ioer.positions import Located, located
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, FREE_TEXT, RESCUE_CENTRE


class Overboard(TypedDict):
    # When they went in.
    at: str
    position: Located | None
    recovered: Signed | None
    # The discrepancy was settled with a reason, as for a false sighting.
    settled: bool
    description: NotRequired[str]
    typed_position: NotRequired[str]


def fold_overboard(subject: Subject) -> Iterator[Record]:
    """Later reports add to the first, so that the alarm need not wait for a description."""
    if not (reports := subject.of("overboard.reported")):
        return
    told = {item: value for event in reports for item, value in event.data.items() if value}
    timed = next((event for event in reversed(reports) if "happened_at" in event.data), reports[0])
    recovered, key = subject.latest("overboard.recovered"), f"overboard:{subject.id}"
    overboard: Overboard = {
        "at": happened_at(timed),
        "position": located(told.get("position")),
        "recovered": signed(recovered) if recovered else None,
        "settled": settlement(subject, key) is not None,
    }
    typed = {"description": told.get("description", ""), "typed_position": told.get("position", "")}
    in_water = not (recovered or overboard["settled"])
    counts = {"dispersed": 1, "overboard": int(in_water)}
    yield Record("overboard", subject.id, overboard, EVERYONE, [(FREE_TEXT, typed)], counts)
    if not in_water:
        return
    yield raised(key, {"about": "overboard", "text": "A person overboard has not been recovered."})
    yield circumstance("missing", key)
    yield circumstance("overboard", key, subject.id)
    yield alarm(
        key,
        purpose="overboard",
        text="Person overboard",
        roles=(*RESCUE_CENTRE, "osc"),
        at=reports[0].at,
        screen="picture",
        outlives_closing=True,
        desk=True,
    )
    if where := overboard["position"]:
        yield marks.point(
            key, where, "person", "Person overboard", EVERYONE, tone="danger", at=overboard["at"]
        )


def reported_outline(event: Event, subject: Subject) -> str:
    first = not any(each.order < event.order for each in subject.of("overboard.reported"))
    return "Person overboard" if first else "More about the person overboard"


def reported_line(event: Event, subject: Subject) -> str:
    data = event.data
    at = happened_at(event)
    parts = [
        f"at {at[:10]} {at[11:16]} UTC" if "happened_at" in data else "",
        data.get("position"),
        data.get("description"),
    ]
    return ", ".join([reported_outline(event, subject), *(part for part in parts if part)])
