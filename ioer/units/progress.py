"""One unit's story so far, and the times that follow from it."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, cast

from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.positions import located
from ioer.units.model import ENGAGED, Fix, State

# Slower than this, a vessel is drifting and its own speed says nothing of its passage.
MAKING_WAY = 1.0


@dataclass
class Progress:
    since: datetime
    state: State = "available"
    # The latest of each item of its description.
    told: dict[str, Any] = field(default_factory=dict)
    order: Event | None = None
    precautionary: bool = False
    stood_down: datetime | None = None
    # When it set out, or last took on fuel.
    set_out: datetime | None = None
    # When it last said that it was on scene, which is as good as a position.
    seen_on_scene: datetime | None = None
    eta: Event | None = None
    endurance: Event | None = None
    remark: str = ""

    def move(self, state: State, at: datetime) -> None:
        if state == self.state:
            return
        if state in ("under_way", "on_scene"):
            self.set_out = self.set_out or at
        if state in ("refuelling", "unable", "released"):
            self.set_out = self.endurance = None
        if state in ("on_scene", "refuelling", "unable", "released"):
            self.eta = None
        if state in ("unable", "released"):
            self.order, self.precautionary, self.stood_down = None, False, at
        self.state, self.since, self.remark = state, at, ""

    def take(self, event: Event) -> None:
        data, step = event.data, event.type.removeprefix("unit.")
        if step == "described":
            self.told |= data
        elif step == "reported":
            self.move(data.get("state", self.state), event.at)
            self.seen_on_scene = event.at if data.get("state") == "on_scene" else self.seen_on_scene
            self.eta = event if "eta_minutes" in data else self.eta
            self.endurance = event if "endurance_minutes" in data else self.endurance
            self.remark = data.get("remark", self.remark)
        elif step == "released" or self._advances(step):
            self.move(cast(State, step), event.at)
        if step in ("requested", "tasked"):
            self.order = event
            self.precautionary |= bool(data.get("precaution"))
        if step in ("readied", "tasked"):
            self.told |= {
                item: data[item] for item in ("readiness_minutes", "report_minutes") if item in data
            }

    def _advances(self, step: str) -> bool:
        """A new task, or a colleague's late alert, does not call back a unit that is already out."""
        steps = ["readied", "alerted", "requested", "tasked"]
        if self.state in ENGAGED:
            return False
        return self.state not in steps or steps.index(step) > steps.index(self.state)


def progress_of(events: list[Event]) -> Progress:
    progress = Progress(since=events[0].at)
    for event in events:
        progress.take(event)
    return progress


def _fix(event: Event, source: str) -> Fix | None:
    if not (where := located(event.data.get("position"))):
        return None
    return cast(Fix, {**where, "at": stamp(event.at), "source": source})


def base_of(subject: Subject) -> Fix | None:
    described = [event for event in subject.of("unit.described") if "position" in event.data]
    return _fix(described[-1], "base") if described else None


def latest_fix(subject: Subject) -> Fix | None:
    """Where it keeps its base counts only until it has been heard of anywhere else."""
    reports = reversed(subject.of("unit.reported"))
    own = next((fix for event in reports if (fix := _fix(event, "report"))), None)
    fixes = [*cast(list[Fix], subject.received("unit_fix")), *([own] if own else [])]
    return max(fixes, key=lambda fix: fix["at"], default=None) or base_of(subject)


def speed_of(progress: Progress, fix: Fix | None) -> float | None:
    measured = fix.get("speed_knots", 0) if fix and progress.state == "under_way" else 0
    return measured if measured >= MAKING_WAY else progress.told.get("speed_knots")


def passage(miles: float | None, knots: float | None) -> timedelta | None:
    return timedelta(minutes=round(60 * miles / knots)) if miles is not None and knots else None


def arrival(progress: Progress, fix: Fix | None, remaining: timedelta | None) -> datetime | None:
    """The crew's own estimate stands until they give another."""
    if progress.state not in ("alerted", "requested", "tasked", "under_way"):
        return None
    if progress.eta:
        return progress.eta.at + timedelta(minutes=progress.eta.data["eta_minutes"])
    if fix is None or remaining is None:
        return None
    start = progress.since
    if progress.state != "under_way":
        start += timedelta(minutes=progress.told.get("readiness_minutes") or 0)
    if fix["source"] != "base":
        start = max(start, datetime.fromisoformat(fix["at"]))
    return start + remaining


def must_leave(progress: Progress, way_home: timedelta | None) -> datetime | None:
    """Until the crew gives a figure: full tanks when it set out, and enough kept to reach its base."""
    if progress.endurance:
        return progress.endurance.at + timedelta(minutes=progress.endurance.data["endurance_minutes"])
    if progress.set_out and (hours := progress.told.get("endurance_hours")):
        return max(progress.set_out, progress.set_out + timedelta(hours=hours) - (way_home or timedelta()))
    return None
