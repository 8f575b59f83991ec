"""The `medevac` record: an outline for everyone, and the patient for those who care for them."""

from collections.abc import Iterator
from datetime import datetime
from typing import Literal, NotRequired, TypedDict, cast

from ioer.accountability.facts import death, sighting
from ioer.deadlines.alerts import alert_id
from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.medevac import prompts
from ioer.medevac.case import Call, Carriage, Case, Ground, Status, code_of
from ioer.medevac.details import QUESTIONS, Details, news2_applies
from ioer.medevac.duties import duties
from ioer.medevac.observations import Observation, chart_of, happened
from ioer.medevac.timescales import Timescale
from ioer.roles import DEATHS_AND_KIN, EVERYONE, RESCUE_CENTRE, Audience, only

CLINICAL: Audience = frozenset({"doctor", "medic", "smc", "watch"})
Condition = Literal["better", "same", "worse"]


class Noted(TypedDict):
    event: str
    at: str
    by: str
    text: NotRequired[str]


class Review(Noted):
    condition: Condition


class CallMade(Noted):
    call: Call


class Clinical(TypedDict):
    details: Details
    observations: list[Observation]
    # NEWS2 is not for children or in pregnancy.
    scored: bool
    treatments: list[Noted]
    reviews: list[Review]
    calls: list[CallMade]
    prompts: list[prompts.Prompt]
    answers: NotRequired[dict[str, bool]]
    exception: NotRequired[Ground]
    handover: NotRequired[Noted]
    crew: list[str]
    # Doctors who have handed the case over.
    relieved: list[str]
    # True for someone outside the clinical roles, who sees only what they entered.
    own_only: bool


class Death(Noted):
    prompts: list[prompts.Prompt]
    name: NotRequired[str]


class Medevac(TypedDict):
    code: str
    status: Status
    opened_at: str
    # Whether the rescue centre has been asked for help, and who there has taken up the latest request.
    emergency: bool
    acknowledged: Signed | None
    carriage: Carriage | None
    timescale: Timescale | None
    timescale_at: str | None
    # Each is null once nothing is owed.
    hospital_by: str | None
    review_due: str | None
    authorisation_due: str | None
    tasked_at: str | None
    craft: str | None
    kind: Literal["aircraft", "boat"] | None
    doctor_in: bool
    hospital: str | None
    boarded_at: str | None
    delivered_at: str | None
    # Ask the coordinator before doing anything more.
    refer: bool
    clinical: NotRequired[Clinical]
    death: NotRequired[Death]


def _stamp(moment: datetime | Event | None) -> str | None:
    return stamp(moment.at if isinstance(moment, Event) else moment) if moment else None


def _noted(event: Event) -> Noted:
    noted: Noted = {"event": event.id, "at": happened(event), "by": event.author_name}
    if text := event.data.get("text"):
        noted["text"] = text
    return noted


def _acknowledged(case: Case, subject: Subject) -> Signed | None:
    asked = case.decided or case.escalated
    if asked is None:
        return None
    steps = (asked, *(event for event in case.of("tasked") if event.order > asked.order))
    if taken := next((event for event in steps if event.role in RESCUE_CENTRE), None):
        return signed(taken)
    alert = subject.get("alert", alert_id(f"medevac_request:{case.id}", stamp(asked.at)))
    return alert.data["acknowledgement"] if alert else None


def _outline(case: Case, subject: Subject) -> Medevac:
    tasking = case.tasking or {}
    return {
        "code": code_of(case.id),
        "status": case.status,
        "opened_at": stamp(case.events[0].at),
        "emergency": bool(case.escalated),
        "acknowledged": _acknowledged(case, subject),
        "carriage": case.carriage,
        "timescale": case.timescale,
        "timescale_at": _stamp(case.decided),
        "hospital_by": None if case.over else _stamp(case.hospital_by),
        "review_due": _stamp(case.review_due),
        "authorisation_due": _stamp(case.authorisation_due),
        "tasked_at": _stamp(case.tasked),
        "craft": tasking.get("craft") or (case.boarded and case.boarded.data.get("craft")) or None,
        "kind": tasking.get("kind"),
        "doctor_in": tasking.get("doctor_in", False),
        "hospital": case.hospital,
        "boarded_at": _stamp(case.boarded),
        "delivered_at": _stamp(case.delivered),
        "refer": bool(case.died) and not (case.delivered or case.ended),
    }


def _relieved(case: Case) -> list[str]:
    relieved: set[str] = set()
    for event in case.of("assigned", "requested", "reviewed"):
        if event.type == "medevac.assigned" and event.role == "doctor":
            relieved.add(event.author)
        else:
            relieved.discard(event.author)
        relieved.discard(event.data.get("member", ""))
    return sorted(relieved)


def _clinical(case: Case, *, own_only: bool) -> Clinical:
    scored = news2_applies(case.details, case.events[0].at.date())
    calls = [event for event in case.of("called") if event.data["call"] != "police"]
    clinical: Clinical = {
        "details": cast(Details, case.details),
        "observations": chart_of(case.of("observed"), scored=scored),
        "scored": scored,
        "treatments": sorted(map(_noted, case.of("treated")), key=lambda each: each["at"]),
        "reviews": [{**_noted(event), "condition": event.data["condition"]} for event in case.of("reviewed")],
        "calls": [{**_noted(event), "call": event.data["call"]} for event in calls],
        "prompts": prompts.while_open(case),
        "crew": (case.tasking or {}).get("crew", []),
        "relieved": _relieved(case),
        "own_only": own_only,
    }
    for assessed in case.of("assessed")[-1:]:
        clinical["answers"] = {question: assessed.data[question] for question in QUESTIONS}
    for named in case.of("assigned")[-1:]:
        clinical["handover"] = _noted(named)
    if case.exception:
        clinical["exception"] = case.exception.data["exception"]
    return clinical


def _crew(case: Case, subject: Subject) -> Audience:
    """Naming someone as crew gives them nothing unless they joined as a rescue craft."""
    members = ((member, subject.get("member", member)) for member in (case.tasking or {}).get("crew", ()))
    return frozenset().union(*(only(id) for id, known in members if known and "unit" in known.data["roles"]))


def _layers(case: Case, subject: Subject, readers: Audience) -> Iterator[tuple[Audience, Data]]:
    # Of two layers that reach one viewer, the later wins.
    for author in sorted({event.author for event in case.events if event.role not in CLINICAL}):
        own = Case(case.id, [event for event in case.events if event.author == author])
        yield only(author), {"clinical": _clinical(own, own_only=True)}
    yield readers, {"clinical": _clinical(case, own_only=False)}
    if case.died is None:
        return
    owed = prompts.after_death(case)
    for reported in case.of("died"):
        yield only(reported.author), {"death": {**_noted(reported), "prompts": owed}}
    listed = subject.get("person", case.details["person"]) if "person" in case.details else None
    name = case.details.get("patient", {}).get("name") or (listed and listed.data["name"])
    yield (
        DEATHS_AND_KIN,
        {"death": {**_noted(case.died), "prompts": owed, **({"name": name} if name else {})}},
    )


def _tally(case: Case, person: str) -> Iterator[Record]:
    if case.boarded:
        yield sighting(case.boarded, person, None, status="in_transit", medevac=True)
    if case.delivered:
        yield sighting(case.delivered, person, case.hospital, status="in_hospital", medevac=True)
    if case.died:
        yield death(case.died, person)


def fold_medevac(subject: Subject) -> Iterator[Record]:
    case = Case(subject.id, subject.events)
    if not case.exists:
        return
    crew = _crew(case, subject)
    # The case's log lines read this, to know who may see them.
    yield Record("medevac_access", case.id, {"crew": sorted(crew), "died": _stamp(case.died)})
    layers = list(_layers(case, subject, CLINICAL | crew))
    yield Record("medevac", case.id, _outline(case, subject), EVERYONE, layers)
    yield Record("consulted", case.id, {"with_centre": case.with_centre, "over": case.over}, to="incident")
    yield from duties(case, crew)
    if person := case.details.get("person"):
        yield from _tally(case, person)
