"""What a unit owes the coordinator, and what each must hear of the other at once."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from ioer.deadlines.duties import alarm, deadline
from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.roles import RESCUE_CENTRE
from ioer.units.model import AIRCRAFT, ENGAGED, Unit
from ioer.units.progress import Progress

AIRCRAFT_REPORT_MINUTES, VESSEL_REPORT_MINUTES = 30, 60
# An alert at the moment that a unit turns for home would leave no time to arrange its relief.
RELIEF_NOTICE = timedelta(minutes=15)


def duties(subject: Subject, unit: Unit, progress: Progress) -> Iterator[Record]:
    key, name, flies = subject.id, unit["name"], unit["kind"] in AIRCRAFT
    screen = f"units/{key}"
    watchers = ["aco" if flies else "osc"]
    if progress.state in ENGAGED:
        heard = [progress.since, progress.seen_on_scene or progress.since]
        if (fix := unit["position"]) and fix["source"] != "base":
            heard.append(datetime.fromisoformat(fix["at"]))
        usual = AIRCRAFT_REPORT_MINUTES if flies else VESSEL_REPORT_MINUTES
        minutes = progress.told.get("report_minutes", usual)
        if progress.state == "tasked":
            # It has nothing to report until it could have set out.
            minutes = max(minutes, unit.get("readiness_minutes", 0))
        yield deadline(
            f"unit_position:{key}",
            purpose="unit_position",
            due=max(heard) + timedelta(minutes=minutes),
            text="Position report",
            detail=name,
            roles=(*RESCUE_CENTRE, *(f"@{member}" for member in unit["members"])),
            watchers=watchers,
            screen=screen,
        )
        if until := unit["endurance_until"]:
            yield deadline(
                f"unit_endurance:{key}",
                purpose="unit_endurance",
                due=datetime.fromisoformat(until) - RELIEF_NOTICE,
                text="Fuel or relief for a unit",
                detail=name,
                roles=(*RESCUE_CENTRE, *watchers),
                screen=screen,
            )
    last = subject.latest("unit.reported")
    if progress.state == "unable" and last and last.role not in RESCUE_CENTRE:
        yield alarm(
            f"unit_unable:{key}",
            purpose="unit_unable",
            text="A unit cannot do its task",
            detail=name,
            roles=(*RESCUE_CENTRE, *watchers),
            at=progress.since,
            screen=screen,
        )
    yield from _for_the_crew(subject, unit, progress)


def _for_the_crew(subject: Subject, unit: Unit, progress: Progress) -> Iterator[Record]:
    order, task = progress.order, unit["task"]
    if not (order and task and order.type == "unit.tasked"):
        return
    if crew := subject.received("crewing"):
        aboard = datetime.fromisoformat(min(each["at"] for each in crew))
        yield alarm(
            f"unit_task:{subject.id}",
            purpose="unit_task",
            text="A unit has a new task",
            detail=unit["name"],
            roles=[f"@{member}" for member in unit["members"]],
            at=max(order.at, aboard),
            done=task["acknowledged"],
            screen=f"units/{subject.id}",
        )
