"""The calls that a case still needs. A prompt never blocks anything."""

from typing import Literal

from ioer.log.model import Event
from ioer.medevac.case import Case
from ioer.medevac.timescales import URGENT
from ioer.roles import RESCUE_CENTRE

Prompt = Literal[
    "doctor_calls_centre",
    "installation_calls_centre",
    "new_timescale",
    "consents",
    "conference",
    "weather",
    "tell_hospital",
    "tell_ambulance",
    "tell_doctor",
    "brief_hospital",
    "centre_tells_police",
    "installation_tells_police",
    "stand_down",
]


def _police(case: Case, since: Event | None) -> dict[Prompt, object]:
    """Both the rescue centre and the duty holder tell them (12.6.4)."""
    by_centre = {event.role in RESCUE_CENTRE for event in case.called("police", since=since)}
    return {"centre_tells_police": True not in by_centre, "installation_tells_police": False not in by_centre}


def _needed(prompts: dict[Prompt, object]) -> list[Prompt]:
    return [prompt for prompt, needed in prompts.items() if needed]


def after_death(case: Case) -> list[Prompt]:
    return _needed(
        {"stand_down": case.tasked and not (case.boarded or case.ended), **_police(case, case.died)}
    )


def while_open(case: Case) -> list[Prompt]:
    if case.over:
        return []
    details, decided, waiting = case.details, case.decided, not case.boarded
    route = case.routes[-1] if case.routes else None
    by_doctor = {event.role == "doctor" for event in case.called("rescue_centre")}
    raised_offshore = case.events[0].role not in ("doctor", *RESCUE_CENTRE)
    altered = details.get("altered_mental_status") and case.escalated and waiting
    urgent = case.timescale in URGENT or case.exception
    prompts: dict[Prompt, object] = {
        "new_timescale": case.worse and waiting,
        # 12.4.3: the rescue centre expects a call from each of them.
        "doctor_calls_centre": decided and decided.role == "doctor" and True not in by_doctor and waiting,
        "installation_calls_centre": case.escalated
        and raised_offshore
        and False not in by_doctor
        and waiting,
        "consents": altered and not (details.get("stretcher_consent") and details.get("cannula_consent")),
        "conference": altered and not urgent and not case.called("conference"),
        "weather": case.timescale == "if_worse"
        and not case.tasked
        and not case.called("weather", since=decided),
        "tell_doctor": len(case.routes) > 1 and not case.called("doctor", "briefing", since=route),
        "tell_hospital": route and not case.called("hospital", since=route),
        "tell_ambulance": route and not case.called("ambulance", since=route),
        "brief_hospital": route and not case.called("briefing", since=route),
    }
    return _needed((_police(case, None) if details.get("may_die") else {}) | prompts)
