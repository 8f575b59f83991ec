"""Sorts the reports of one craft into trips. They come from devices that cannot see each other."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal, NotRequired, TypedDict, cast
from uuid import UUID, uuid5

from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.words import squash

# Two counts at one place within this time are of one landing. After it, the craft has been out again.
ONE_LANDING = timedelta(minutes=15)

StepKind = Literal["departed", "picked_up", "took", "gave", "arrived"]
# At one instant, people board before they leave.
_ORDER: tuple[StepKind, ...] = ("departed", "picked_up", "took", "gave", "arrived")
_BOARDING = _ORDER[:3]
_KINDS: dict[str, StepKind] = {
    "craft.departed": "departed",
    "craft.picked_up": "picked_up",
    "craft.transferred": "gave",
    "craft.arrived": "arrived",
}


class Step(TypedDict):
    """Heads counted onto a craft or off it."""

    event: str
    kind: StepKind
    count: int
    at: str
    author: str
    # Null for the casualty or the sea.
    place: str | None
    # The other craft in a transfer.
    craft: NotRequired[str]
    # Whether a transfer left nobody behind, if its reporter said.
    emptied: NotRequired[bool]


@dataclass
class Run:
    """A trip in the making."""

    steps: list[Step] = field(default_factory=list)

    def of(self, *kinds: StepKind) -> list[Step]:
        return [step for step in self.steps if step["kind"] in kinds]

    def heads(self, *kinds: StepKind) -> int:
        return sum(step["count"] for step in self.of(*kinds))

    @property
    def boardings(self) -> list[Step]:
        return self.of(*_BOARDING)

    @property
    def boarded(self) -> int:
        return self.heads(*_BOARDING)

    @property
    def id(self) -> str:
        first = (self.boardings or self.steps)[0]
        # One transfer can start a trip of both craft. The one that took the people has the event's id.
        return str(uuid5(UUID(first["event"]), "gave")) if first["kind"] == "gave" else first["event"]

    @property
    def emptied(self) -> bool:
        """By a transfer. Where its reporter did not say, the figures do."""
        if not self.of("gave"):
            return False
        return self.of("gave")[-1].get("emptied", self.heads("gave") >= self.boarded)

    @property
    def under_way(self) -> bool:
        return not (self.of("arrived") or self.emptied)

    def takes(self, step: Step) -> bool:
        if not (arrivals := self.of("arrived")):
            return True
        return (
            step["kind"] == "arrived" and arrivals[0]["place"] == step["place"] and _soon(arrivals[0], step)
        )


def _soon(first: Step, then: Step) -> bool:
    return datetime.fromisoformat(then["at"]) - datetime.fromisoformat(first["at"]) <= ONE_LANDING


def _in_order(step: Step) -> tuple[str, int, str]:
    return step["at"], _ORDER.index(step["kind"]), step["event"]


def happened_at(event: Event) -> str:
    return min(stamp(event.at), str(event.data.get("happened_at", "9")))


def own_steps(subject: Subject) -> list[Step]:
    true_times = {event.data["event"]: happened_at(event) for event in subject.of("craft.retimed")}
    steps: list[Step] = []
    for event in subject.of(*_KINDS):
        step: Step = {
            "event": event.id,
            "kind": _KINDS[event.type],
            "count": event.data["count"],
            "at": true_times.get(event.id) or happened_at(event),
            "author": event.author,
            "place": event.data.get("from") or event.data.get("place"),
        }
        if "into" in event.data:
            step["craft"] = event.data["into"]
        if "emptied" in event.data:
            step["emptied"] = event.data["emptied"]
        steps.append(step)
    return sorted(steps, key=_in_order)


def _says(step: Step) -> tuple[object, ...]:
    return step["kind"], step["count"], step["place"], squash(step.get("craft", ""))


def without_echoes(steps: list[Step]) -> tuple[list[Step], dict[str, str]]:
    """A craft and the coordinator who hears it may both log one report. Also gives each echo's original."""
    kept: list[Step] = []
    echoes: dict[str, str] = {}
    told_by: set[str] = set()
    for step in steps:
        last = kept[-1] if kept and step["kind"] != "arrived" else None
        if last and _says(last) == _says(step) and _soon(last, step) and step["author"] not in told_by:
            echoes[step["event"]] = last["event"]
        else:
            kept.append(step)
            told_by = set()
        told_by.add(step["author"])
    return kept, echoes


def _named_trips(subject: Subject, echoes: dict[str, str]) -> Iterator[tuple[str, str]]:
    for event in subject.of("craft.arrived", "craft.transferred"):
        if trip := event.data.get("trip"):
            yield event.id, echoes.get(trip) or trip


def pair(subject: Subject) -> list[Run]:
    own, echoes = without_echoes(own_steps(subject))
    taken = [cast(Step, transfer["step"]) for transfer in subject.received("transfer")]
    steps = sorted([*own, *taken], key=_in_order)
    boardings = {step["event"] for step in steps if step["kind"] in _BOARDING}
    named = {event: trip for event, trip in _named_trips(subject, echoes) if trip in boardings}
    runs: list[Run] = []
    by_boarding: dict[str, Run] = {}
    early: list[Step] = []
    for step in steps:
        latest = runs[-1] if runs else None
        if step["kind"] in _BOARDING:
            run = latest if latest and latest.under_way and step["kind"] != "departed" else None
        elif step["event"] not in named:
            # An arrival at the instant of the next departure ends the trip before.
            if step["kind"] == "arrived" and runs[1:] and runs[-1].steps[0]["at"] == step["at"]:
                latest = runs[-2] if runs[-2].under_way else latest
            run = latest if latest and latest.takes(step) else None
        elif run := by_boarding.get(named[step["event"]]):
            # A phone that is cut off still shows as inbound a trip that ended long ago.
            run = latest if not run.takes(step) and latest and latest.under_way else run
        else:
            # By its clock, it came before the departure that it names.
            early.append(step)
            continue
        if run is None:
            runs.append(run := Run())
        run.steps.append(step)
        by_boarding[step["event"]] = run
    for step in early:
        by_boarding[named[step["event"]]].steps.append(step)
    return runs
