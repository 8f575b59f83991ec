"""A change of phase, and who has heard of it. After Integrated Offshore Emergency Response, 8.6 and 8.7."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby

from ioer.deadlines.duties import alarm
from ioer.incident.state import PHASES, Phase, Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, FREE_TEXT, RESCUE_CENTRE, Role, only

ONSHORE: tuple[Role, ...] = ("err", "mico")


class PhaseChange(Signed):
    declaration: str
    author: str
    phase: Phase
    previous: Phase | None
    reason: str


class PhaseHeard(Signed):
    declaration: str
    # The rescue centre told them by voice, and recorded that.
    by_voice: bool


def check_source(event: Event) -> None:
    if event.role in ONSHORE:
        raise Refusal(
            "forbidden",
            "The phase must come from offshore, because the installation manager is the one responsible "
            "for the emergency. Ask the installation to call the coastguard itself "
            "(Integrated Offshore Emergency Response, 8.1.2 and 8.7.10).",
        )


def fold_phase(subject: Subject) -> Iterator[Record]:
    """Declaring the same phase again adds its reason, and is no change."""
    told = next(iter(subject.received("declarations")), None)
    if not (told and told["declared"]):
        return
    runs = [list(run) for _, run in groupby(told["declared"], key=lambda each: each["phase"])]
    first, previous = runs[-1][0], runs[-2][0]["phase"] if len(runs) > 1 else None
    phase = first["phase"]
    change: PhaseChange = {
        "by": first["by"],
        "at": first["at"],
        "declaration": first["id"],
        "author": first["author"],
        "phase": phase,
        "previous": previous,
        "reason": "",
    }
    reason = next((each["reason"] for each in reversed(runs[-1]) if each["reason"]), "")
    yield Record("phase_change", "phase_change", change, EVERYONE, [(FREE_TEXT, {"reason": reason})])
    if previous:
        yield circumstance("phase_changed", "phase", first["id"], about=phase.capitalize())
    raised = PHASES.index(phase) > PHASES.index(previous or "uncertainty")
    # Until the incident is acknowledged, its own alarm is sounding.
    attended = told["acknowledged_at"] and told["acknowledged_at"] < first["at"]
    if raised and attended and first["role"] not in RESCUE_CENTRE:
        yield alarm(
            f"phase_raised:{first['id']}",
            purpose="phase_raised",
            text=f"The phase has been raised to {phase}",
            roles=RESCUE_CENTRE,
            at=datetime.fromisoformat(first["at"]),
            screen="response/phase",
        )


def check_hearer(event: Event) -> None:
    if event.data.get("member", event.author) != event.author and event.role not in RESCUE_CENTRE:
        raise Refusal("forbidden", "Only the rescue centre may record that someone else has been told.")


def fold_heard(subject: Subject) -> Iterator[Record]:
    """One subject for each declaration, so that a late answer to an old one never counts for the new."""
    heard: dict[str, Event] = {}
    for event in subject.events:
        heard.setdefault(event.data.get("member", event.author), event)
    for member, event in heard.items():
        data: PhaseHeard = {**signed(event), "declaration": subject.id, "by_voice": member != event.author}
        yield Record("phase_heard", f"{subject.id}:{member}", data, only(member).union(RESCUE_CENTRE))


def heard_line(event: Event, subject: Subject) -> str:
    if event.data.get("member", event.author) == event.author:
        return "Acknowledged the change of phase"
    member = subject.get("member", event.data["member"])
    return f"Told {member.data['name'] if member else 'a former member'} of the change of phase"
