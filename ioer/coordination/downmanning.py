"""Taking people off for their welfare, which is no emergency. Integrated Offshore Emergency Response, 8.9."""

from collections.abc import Iterator

from ioer.incident.state import Signed, signed
from ioer.log.model import Record
from ioer.log.rules import Refusal, Subject
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import FREE_TEXT

STARTED, ENDED = "downmanning.started", "downmanning.ended"
_EMERGENCY = ("alert", "distress")


class Downmanning(Signed):
    reason: str
    # Alert or distress has been declared, and why. The declaration stands even if it gave no reason.
    emergency: bool
    emergency_because: str


def check_start(phase: str | None) -> None:
    if phase in _EMERGENCY:
        raise Refusal(
            "emergency",
            f"In the {phase} phase, taking people off is an evacuation and not a down-manning. If there is "
            "no emergency, lower the phase first (Integrated Offshore Emergency Response, 8.12.13).",
        )


def fold_downmanning(subject: Subject) -> Iterator[Record]:
    latest = subject.latest(STARTED, ENDED)
    if latest is None or latest.type == ENDED:
        return
    record = subject.get("phase_change", "phase_change")
    change = record.seen_by(FREE_TEXT) if record else None
    emergency = change is not None and change["phase"] in _EMERGENCY
    downmanning: Downmanning = {
        **signed(latest),
        "reason": latest.data["reason"],
        "emergency": emergency,
        "emergency_because": change["reason"] if change and emergency else "",
    }
    yield Record("downmanning", "downmanning", downmanning, FREE_TEXT)
    yield from those_that_hold(
        "downmanning",
        welfare_only=not emergency,
        welfare_emergency=emergency,
        welfare_emergency_explained=downmanning["emergency_because"],
    )
