"""Which deadlines were met, by when things truly happened: a call logged late from a dead link still was."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from ioer.afterwards.playback import Step
from ioer.log.model import Record

# A duty that recurs is never done: it moves on. Moved by anything else, it was put off and not met.
_MET_BY = {
    "callback": ("callback.made", "callback.agreed"),
    "osc_report": ("osc.reported",),
    "unit_position": ("unit.reported",),
    "accountability_report": ("report.sent",),
    "medevac_review": ("medevac.reviewed",),
    "suspension_review": ("operation.suspended", "operation.resumed"),
    "flight_report": ("flight.took_off", "flight.checked_in", "flight.landed"),
}

Result = Literal["met", "missed", "pending"]


@dataclass
class Occasion:
    """One time that something was due."""

    deadline: Record
    due: datetime
    # When it stopped counting down, and whether that was because it was done.
    ended: datetime | None = None
    done: bool = False

    def result(self, now: datetime) -> Result | None:
        """None if it was put off or ended before it fell due."""
        if (self.ended or now) > self.due:
            return "missed"
        return "met" if self.done else None if self.ended else "pending"


class Occasions:
    def __init__(self) -> None:
        self._ended: list[Occasion] = []
        self._standing: dict[str, Occasion] = {}

    def note(self, step: Step, dated: Mapping[str, datetime]) -> None:
        """`dated` holds the true time of each unstruck event."""
        for (kind, key), record in step.changed.items():
            if kind != "deadline":
                continue
            standing = record if record and record.data["state"] != "done" else None
            due = datetime.fromisoformat(standing.data["due"]) if standing else None
            if (before := self._standing.get(key)) and before.due != due:
                self._end(self._standing.pop(key), step, dated)
            if standing and due:
                self._standing[key] = Occasion(standing, due)

    def _end(self, occasion: Occasion, step: Step, dated: Mapping[str, datetime]) -> None:
        duty = step.changed.get(("duty", occasion.deadline.id))
        meeting = _MET_BY.get(occasion.deadline.data["purpose"], ())
        met = [dated[each.id] for each in step.events if each.type in meeting and each.id in dated]
        occasion.done = bool(met or (duty and duty.data["done"]))
        occasion.ended = min(met, default=step.moment)
        self._ended.append(occasion)

    def all(self) -> list[Occasion]:
        return sorted([*self._ended, *self._standing.values()], key=lambda each: (each.due, each.deadline.id))
