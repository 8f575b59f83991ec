"""A case's deadlines and alarms. Their words go out by push and email, so they say nothing of the patient."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from ioer.deadlines.duties import alarm, deadline
from ioer.log.model import Event, Record
from ioer.medevac import prompts
from ioer.medevac.case import AUTHORISE_WITHIN, Case
from ioer.medevac.timescales import WORDS
from ioer.roles import RESCUE_CENTRE, Audience, only

_CLINICIANS = ("doctor", "medic")
# One of these may reach the server after the incident was closed, and must still be heard.
_CALLS_FOR_HELP = ("medevac_request", "medevac_change")


def _deadlines(case: Case, crew: Audience) -> Iterator[Record]:
    def due(purpose: str, at: datetime, text: str, roles: Iterable[str], done: bool) -> Record:
        return deadline(
            f"{purpose}:{case.id}",
            purpose=purpose,
            due=at,
            text=f"{case.label} {text}",
            roles=roles,
            watchers={*_CLINICIANS, *crew} - set(roles),
            done=done,
            screen=f"medevac/{case.id}",
        )

    if case.review_at:
        roles = (*_CLINICIANS, *RESCUE_CENTRE)
        yield due("medevac_review", case.review_at, "review", roles, done=not case.review_due)
    if case.hospital_by:
        yield due("medevac_hospital", case.hospital_by, "in hospital", RESCUE_CENTRE, done=case.over)
    if case.exception:
        at, roles = case.exception.at + AUTHORISE_WITHIN, ("doctor", *RESCUE_CENTRE)
        yield due("medevac_authorisation", at, "authorisation", roles, done=not case.authorisation_due)


def _alarms(case: Case) -> Iterator[Record]:
    def tell(roles: Iterable[str], purpose: str, event: Event, text: str, done: object = False) -> Record:
        return alarm(
            f"{purpose}:{case.id}",
            purpose=purpose,
            text=f"{case.label}: {text}",
            roles=roles,
            at=event.at,
            done=bool(done),
            screen=f"medevac/{case.id}",
            desk=roles == RESCUE_CENTRE,
            outlives_closing=purpose in _CALLS_FOR_HELP,
        )

    def news_to_centre(event: Event | None) -> Event | None:
        return event if event and event.role not in RESCUE_CENTRE else None

    def taken_up(event: Event) -> bool:
        return case.over or any(step.order > event.order for step in case.of("tasked", "boarded"))

    if (asked := news_to_centre(case.decided)) and case.timescale:
        yield tell(
            RESCUE_CENTRE, "medevac_request", asked, f"wanted {WORDS[case.timescale]}", taken_up(asked)
        )
    if (raised := news_to_centre(case.escalated)) and not case.decided:
        yield tell(RESCUE_CENTRE, "medevac_request", raised, "help asked for", taken_up(raised))

    if worse := [event for event in case.of("reviewed") if event.data["condition"] == "worse"]:
        yield tell(RESCUE_CENTRE, "medevac_change", worse[-1], "a change needs you now", case.delivered)
    if case.worse and case.worse.role != "doctor":
        yield tell(
            ["doctor"], "medevac_timescale", case.worse, "give a new timescale", case.over or case.boarded
        )

    if len(case.routes) > 1:
        told = case.called("doctor", "briefing", since=case.routes[-1])
        yield tell(["doctor"], "medevac_destination", case.routes[-1], "the hospital has changed", told)
    elif case.routes and any(event.role == "doctor" for event in case.events):
        briefed = case.over or case.called("briefing", since=case.routes[0])
        yield tell(["doctor"], "medevac_briefing", case.routes[0], "brief the receiving hospital", briefed)

    for named in case.of("assigned")[-1:]:
        if (member := named.data.get("member")) and member != named.author:
            begun = any(event.author == member and event.order > named.order for event in case.events)
            yield tell(only(member), "medevac_doctor", named, "you are asked to take it", case.over or begun)
        replaces = any(request.order < named.order for request in case.of("requested"))
        if replaces and news_to_centre(named):
            yield tell(RESCUE_CENTRE, "medevac_handover", named, "another doctor has it", case.over)

    if case.died:
        settled = not {"stand_down", "centre_tells_police"} & set(prompts.after_death(case))
        yield tell(RESCUE_CENTRE, "medevac_decision", case.died, "the coordinator is needed now", settled)
    if case.escalated and (ended := news_to_centre(case.ended)):
        yield tell(RESCUE_CENTRE, "medevac_withdrawn", ended, "withdrawn by the doctor")


def duties(case: Case, crew: Audience) -> Iterator[Record]:
    yield from _deadlines(case, crew)
    yield from _alarms(case)
