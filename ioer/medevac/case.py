"""Where one case stands after its events."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, Literal, get_args

from ioer.log.model import Data, Event
from ioer.medevac import timescales
from ioer.medevac.details import details_of
from ioer.medevac.timescales import Timescale
from ioer.roles import RESCUE_CENTRE

Status = Literal[
    "consulting", "routine", "escalated", "requested", "tasked", "on_board", "delivered", "ended"
]
# What may carry the patient: a commercial flight, one if its operator agrees, or only a SAR craft.
Carriage = Literal["commercial", "operator_decides", "sar"]
Ground = Literal["cpr", "amputation", "trauma", "other"]
GROUNDS: tuple[Ground, ...] = get_args(Ground)
Call = Literal[
    "rescue_centre", "doctor", "hospital", "ambulance", "briefing", "conference", "weather", "police"
]
CALLS: tuple[Call, ...] = get_args(Call)

# 12.4.14 says "at the earliest opportunity" and gives no figure.
AUTHORISE_WITHIN = timedelta(minutes=15)
# Once the rescue centre has a case, only these may end it.
DECIDERS = ("doctor", *RESCUE_CENTRE)
# Any other entry waits in the log until one of these has arrived.
_OPENINGS = ("reported", "observed", "treated", "assessed", "escalated", "requested", "tasked", "died")


def code_of(medevac: str) -> str:
    """A label to say aloud. Unlike a serial number it is there offline, and no late upload changes it."""
    return medevac[-4:].upper()


def carriage_for(answers: Data) -> Carriage:
    """12.3.3 to 12.3.5."""
    if answers["stretcher"] or answers["escort"] or answers["urgent"]:
        return "sar"
    return "commercial" if answers["mobile"] else "operator_decides"


def _step(event: Event) -> str:
    return event.type.removeprefix("medevac.")


@dataclass
class Case:
    id: str
    events: list[Event]
    timescale: Timescale | None = None
    # The entry that set the present timescale.
    decided: Event | None = None
    hospital_by: datetime | None = None
    review_at: datetime | None = None
    # A "worse" that no timescale has answered yet.
    worse: Event | None = None
    carriage: Carriage | None = None
    # The first sign that the rescue centre is needed.
    escalated: Event | None = None
    tasking: dict[str, Any] | None = None
    tasked: Event | None = None
    exception: Event | None = None
    # Each entry that named a hospital other than the one before.
    routes: list[Event] = field(default_factory=list)
    boarded: Event | None = None
    delivered: Event | None = None
    ended: Event | None = None
    died: Event | None = None

    def __post_init__(self) -> None:
        for event in self.events:
            if apply := getattr(self, f"_on_{_step(event)}", None):
                apply(event)

    def of(self, *steps: str) -> list[Event]:
        return [event for event in self.events if _step(event) in steps]

    def called(self, *calls: Call, since: Event | None = None) -> list[Event]:
        made = [event for event in self.of("called") if event.data["call"] in calls]
        return [event for event in made if not since or event.order > since.order]

    @property
    def exists(self) -> bool:
        return bool(self.of(*_OPENINGS))

    @property
    def label(self) -> str:
        return f"Medevac {code_of(self.id)}"

    @cached_property
    def details(self) -> dict[str, Any]:
        return details_of(self.of("reported", "requested", "assigned"))

    @property
    def hospital(self) -> str | None:
        return self.routes[-1].data["hospital"] if self.routes else None

    @property
    def over(self) -> bool:
        """No clock runs any longer."""
        return bool(self.delivered or self.ended or self.died)

    @property
    def with_centre(self) -> bool:
        needed = self.escalated or self.died or self.details.get("may_die") or self.called("rescue_centre")
        return bool(needed or any(event.data["condition"] == "worse" for event in self.of("reviewed")))

    @property
    def review_due(self) -> datetime | None:
        waiting = self.timescale in timescales.REVIEWED and not (self.boarded or self.over)
        return self.review_at if waiting else None

    @property
    def authorisation_due(self) -> datetime | None:
        if self.exception and self.tasked and not (self.timescale or self.over):
            return self.exception.at + AUTHORISE_WITHIN
        return None

    @property
    def status(self) -> Status:
        stages: list[tuple[object, Status]] = [
            (self.delivered, "delivered"),
            (self.ended, "ended"),
            (self.boarded, "on_board"),
            (self.tasked, "tasked"),
            (self.timescale, "requested"),
            (self.escalated, "escalated"),
            (self.carriage, "routine"),
        ]
        return next((status for reached, status in stages if reached), "consulting")

    def _on_escalated(self, event: Event) -> None:
        # Asking for help takes up a case that someone had ended.
        self.escalated, self.ended = self.escalated or event, None

    def _on_assessed(self, event: Event) -> None:
        self.carriage = carriage_for(event.data)
        if self.carriage == "sar":
            self._on_escalated(event)

    def _on_requested(self, event: Event) -> None:
        new = event.data["timescale"]
        if self.ended:
            self.timescale = self.hospital_by = None
        self._on_escalated(event)
        self.worse = None
        if new != self.timescale:
            self.hospital_by = timescales.hospital_by(new, event.at, self.timescale, self.hospital_by)
            self.timescale, self.decided = new, event
            if new in timescales.REVIEWED:
                self.review_at = event.at + timescales.REVIEW_EVERY

    def _on_reviewed(self, event: Event) -> None:
        if self.timescale in timescales.REVIEWED:
            self.review_at = event.at + timescales.REVIEW_EVERY
        if event.data["condition"] == "worse":
            self.worse = event
        # A medic's timescale is an opinion. The rescue centre's is the doctor's, taken by telephone.
        relayed = event.role in RESCUE_CENTRE and (self.timescale or event.data.get("doctor"))
        if event.data.get("timescale") and (event.role == "doctor" or relayed):
            self._on_requested(event)

    def _on_tasked(self, event: Event) -> None:
        self._on_escalated(event)
        craft = (self.tasking or {}).get("craft")
        # Another craft has another crew.
        if self.tasking is None or (craft and event.data.get("craft", craft) != craft):
            self.tasking, self.tasked = {}, event
        self.tasking |= {k: v for k, v in event.data.items() if k in ("craft", "kind", "crew", "doctor_in")}
        if event.data.get("exception"):
            self.exception = self.exception or event

    def _on_stood_down(self, _: Event) -> None:
        if not self.boarded:
            self.tasking = self.tasked = self.exception = None

    def _on_routed(self, event: Event) -> None:
        if event.data.get("hospital") not in (None, self.hospital):
            self.routes.append(event)

    def _on_boarded(self, event: Event) -> None:
        self.boarded, self.ended = self.boarded or event, None

    def _on_delivered(self, event: Event) -> None:
        self._on_routed(event)
        self.delivered = self.delivered or event

    def _on_ended(self, event: Event) -> None:
        # It may have been accepted before an earlier request reached the server.
        if event.role in DECIDERS or not self.escalated:
            self.ended = event

    def _on_died(self, event: Event) -> None:
        self.died = self.died or event
