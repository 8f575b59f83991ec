"""Who leads for a helicopter in the sea: Integrated Offshore Emergency Response, 10.1 and 10.2."""

from collections.abc import Iterator
from typing import Literal, TypedDict

from ioer.company.sides import latest_values
from ioer.company.statements import occasion_for_one
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import FREE_TEXT

Lead = Literal["duty_holder", "helicopter_operator"]
LEADS: dict[str, Lead] = {"installation": "duty_holder", "en_route": "helicopter_operator"}


class Ditching(TypedDict):
    where: Literal["installation", "en_route"]
    lead: Lead
    helicopter: str
    helicopter_operator: str
    # En route, the one that the helicopter operator names to represent the passengers.
    duty_holder: str


def fold_ditching(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    told = latest_values(subject.events)
    ditching: Ditching = {
        "where": told["where"],
        "lead": LEADS[told["where"]],
        "helicopter": told.get("helicopter", ""),
        "helicopter_operator": told.get("helicopter_operator", ""),
        "duty_holder": told.get("duty_holder", ""),
    }
    yield Record("ditching", "ditching", ditching, FREE_TEXT)
    yield occasion_for_one("ditching")
    yield from those_that_hold(
        "ditching",
        ditching=True,
        ditching_at_installation=told["where"] == "installation",
        ditching_en_route=told["where"] == "en_route",
        ditching_identified=ditching["helicopter"],
        passengers_represented=ditching["duty_holder"],
    )


def reported_line(event: Event, _: Subject) -> str:
    data, lead = event.data, LEADS[event.data["where"]]
    where = "en route" if data["where"] == "en_route" else "at or near an installation"
    leader = f", {data[lead]}," if data.get(lead) else ""
    helicopter = data.get("helicopter") or "A helicopter"
    return f"{helicopter} is down {where}, so the {lead.replace('_', ' ')}{leader} leads"
