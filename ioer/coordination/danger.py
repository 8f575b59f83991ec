"""Whether help would be in time. After Integrated Offshore Emergency Response, 8.7.7."""

from collections.abc import Iterator
from datetime import timedelta

from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.prompts.circumstances import circumstance
from ioer.roles import FREE_TEXT, RESCUE_CENTRE

ESTIMATED, PASSED = "danger.estimated", "danger.passed"
_LAST_MOMENT = "last_moment"


class Danger(Signed):
    hazard: str
    danger_at: str
    minutes_to_arrive: int
    minutes_to_evacuate: int
    # Help that sets off later than this cannot get everyone off in time.
    last_moment: str
    proposes_distress: bool


def _margin(event: Event) -> int:
    data = event.data
    return int(data["minutes_to_danger"] - data["minutes_to_arrive"] - data["minutes_to_evacuate"])


def fold_danger(subject: Subject) -> Iterator[Record]:
    latest = subject.latest(ESTIMATED, PASSED)
    if latest is None or latest.type == PASSED:
        return
    last_moment = latest.at + timedelta(minutes=_margin(latest))
    in_distress = subject.get("circumstance", "distress:incident") is not None
    too_late = _margin(latest) < 0
    if not too_late:
        # A margin runs out while people wait, and only the clock can tell.
        yield deadline(
            _LAST_MOMENT,
            purpose=_LAST_MOMENT,
            due=last_moment,
            text="Last moment to send help in time",
            roles=RESCUE_CENTRE,
            watchers=("oim_liaison", "osc"),
            done=in_distress,
            screen="response/phase",
        )
        timer = subject.get("deadline", _LAST_MOMENT)
        too_late = bool(timer and (timer.data["state"], timer.data["due"]) == ("due", stamp(last_moment)))
    if too_late:
        yield circumstance("no_time_to_wait", "danger", latest.id)
    danger: Danger = {
        **signed(latest),
        "hazard": latest.data.get("hazard", ""),
        "danger_at": stamp(latest.at + timedelta(minutes=latest.data["minutes_to_danger"])),
        "minutes_to_arrive": latest.data["minutes_to_arrive"],
        "minutes_to_evacuate": latest.data["minutes_to_evacuate"],
        "last_moment": stamp(last_moment),
        "proposes_distress": too_late and not in_distress,
    }
    yield Record("danger", "danger", danger, FREE_TEXT)


def estimated_line(event: Event, _: Subject) -> str:
    data, margin = event.data, _margin(event)
    verdict = f"{-margin} min too late" if margin < 0 else f"{margin} min to spare"
    return (
        f"{data.get('hazard') or 'Danger'} in {data['minutes_to_danger']} min. Help needs "
        f"{data['minutes_to_arrive']} min to arrive and {data['minutes_to_evacuate']} min to evacuate: "
        f"{verdict}"
    )
