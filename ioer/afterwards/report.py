"""The after-action report's figures: the Full Report of Hong Kong's guidance list for a coordinator, 28.1."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from typing import Literal, TypedDict, cast

from ioer.afterwards.deadlines import Result
from ioer.afterwards.lessons import Lesson
from ioer.afterwards.milestones import Kind, seconds_to
from ioer.afterwards.reader import Reader
from ioer.afterwards.statistics import Summarised
from ioer.afterwards.study import Count, Study
from ioer.incident.state import Outcome
from ioer.log.model import Data, Record
from ioer.log.times import stamp
from ioer.roles import Audience

MAX_POINTS = 200
DECISIONS = frozenset(
    """
    phase.declared incident.closed incident.joined major_incident.declared major_incident.ended
    operation.suspended operation.resumed coordination.assumed handover.accepted transfer.accepted
    transfer.declined primacy.accepted downmanning.started downmanning.ended pob.settled discrepancy.settled
    unit.requested unit.tasked unit.released osc.confirmed aco.appointed airspace.restricted airspace.lifted
    sea_area.closed sea_area.reopened search.divided search.ended receptor.chosen statement.released
    medevac.requested medevac.tasked medevac.stood_down medevac.routed medevac.ended
    hyperbaric_lifeboat.directed flight.phase_declared
    """.split()  # noqa: SIM905
)


class Reached(TypedDict):
    at: str
    # From `opened_at`.
    seconds: int


class ResponseTimes(TypedDict):
    first_call: Reached | None
    first_tasking: Reached | None
    on_scene: Reached | None
    all_accounted: Reached | None
    # When the picture showed it, which is later if the last entries were long on their way.
    all_accounted_known: Reached | None
    closed: Reached | None


class UndoneAllClear(TypedDict):
    since: str
    until: str


class TimelineEntry(TypedDict):
    event: str
    at: str
    type: str
    text: str
    by: str
    role: str
    decision: bool


class DeadlineKept(TypedDict):
    purpose: str
    text: str
    detail: str
    due: str
    done_at: str | None
    result: Result


class DeadlinesKept(TypedDict):
    met: int
    missed: int
    pending: int
    each: list[DeadlineKept]


class CountAt(TypedDict):
    at: str
    accounted: int
    expected: int | None


class Counts(TypedDict):
    true: list[CountAt]
    known: list[CountAt]


ActionResult = Literal["done", "late", "not_done", "set_aside", "lapsed", "pending"]


class ExpectedAction(TypedDict):
    text: str
    roles: list[str]
    # When a prompt appeared. A scenario's expectation has `due` instead.
    since: str | None
    due: str | None
    done_at: str | None
    result: ActionResult
    # Why it was set aside.
    reason: str
    # Nobody played the role, so the script did it.
    scripted: bool


class AfterAction(TypedDict):
    title: str
    number: str | None
    exercise: bool
    type: Kind
    outcome: Outcome | None
    # Or the first phase, call, tasking, departure or fall overboard, if earlier. Times run from here.
    opened_at: str
    made: str
    # As a replay has them.
    start: str
    end: str
    entries: int
    expected: int | None
    accounted: int
    outstanding: int | None
    times: ResponseTimes
    # Each time that the picture showed all accounted for, and then no longer did.
    undone: list[UndoneAllClear]
    counts: Counts
    deadlines: DeadlinesKept
    # Where `actions` come from.
    expected_by: Literal["scenario", "procedure"]
    actions: list[ExpectedAction]
    timeline: list[TimelineEntry]
    lessons: list[Lesson]


def _times(study: Study, summary: Summarised) -> ResponseTimes:
    opened, first_call = study.milestones["opened"], study.milestones.get("first_call")
    # The summary remembers a call whose note has been erased.
    if (taken := summary["seconds"].get("first_call")) not in (None, seconds_to(first_call, opened)):
        first_call = opened + timedelta(seconds=taken or 0)

    def reached(moment: datetime | None) -> Reached | None:
        seconds = seconds_to(moment, opened)
        return None if moment is None or seconds is None else {"at": stamp(moment), "seconds": seconds}

    return {
        "first_call": reached(first_call),
        "first_tasking": reached(study.milestones.get("first_tasking")),
        "on_scene": reached(study.milestones.get("on_scene")),
        "all_accounted": reached(study.true.all_accounted),
        "all_accounted_known": reached(study.known.all_accounted),
        "closed": reached(study.milestones.get("closed")),
    }


def _thinned(counts: Sequence[Count]) -> list[CountAt]:
    """The last count in each slice of the time, so that a chart's steps stay where they were."""
    if len(counts) > MAX_POINTS:
        width = (counts[-1].at - counts[0].at) / (MAX_POINTS - 2)
        last = (
            {(count.at - counts[0].at) // width: count for count in counts[1:]} if width else {0: counts[-1]}
        )
        counts = [counts[0], *last.values()]
    return [
        {"at": stamp(at), "accounted": accounted, "expected": expected} for at, accounted, expected in counts
    ]


def _deadlines(study: Study, viewer: Audience, now: datetime) -> DeadlinesKept:
    each: list[DeadlineKept] = [
        {
            "purpose": deadline["purpose"],
            "text": deadline["text"],
            "detail": deadline["detail"],
            "due": deadline["due"],
            "done_at": stamp(occasion.ended) if occasion.ended and occasion.done else None,
            "result": result,
        }
        for occasion in study.deadlines
        if (deadline := occasion.deadline.seen_by(viewer)) and (result := occasion.result(now))
    ]
    results = Counter(deadline["result"] for deadline in each)
    return {"met": results["met"], "missed": results["missed"], "pending": results["pending"], "each": each}


def _expectation(expected: Data, now: datetime, *, over: bool) -> ExpectedAction:
    result: ActionResult = "not_done" if over or expected["due"] < stamp(now) else "pending"
    if expected["done_at"]:
        result = "late" if expected["done_at"] > expected["due"] else "done"
    return {
        "text": expected["text"],
        "roles": [expected["role"]],
        "since": None,
        "due": expected["due"],
        "done_at": expected["done_at"],
        "result": result,
        "reason": "",
        "scripted": expected["scripted"],
    }


def _prompt(
    study: Study, versions: Sequence[tuple[datetime, Record | None]], viewer: Audience
) -> ExpectedAction | None:
    seen = [(moment, record.seen_by(viewer) if record else None) for moment, record in versions]
    prompt = next((data for _, data in reversed(seen) if data), None)
    if prompt is None:
        return None
    result: ActionResult = prompt["state"]
    done_at = prompt["answer"] and prompt["answer"]["at"]
    if prompt["state"] == "open":
        gone = versions[-1][0] if versions[-1][1] is None else None
        closed = gone and any(each.data["outcome"] for each in study.known.history.at(gone, "incident"))
        result = "not_done" if closed else "lapsed" if gone else "pending"
    elif not done_at:
        # It ticked itself, when it last stopped being open.
        opens = [index for index, (_, data) in enumerate(seen) if data and data["state"] == "open"]
        done_at = stamp(seen[opens[-1] + 1 if opens else 0][0])
    return {
        "text": " ".join(filter(None, [prompt["text"], prompt.get("about") and f"({prompt['about']})"])),
        "roles": prompt["roles"],
        "since": stamp(versions[0][0]),
        "due": None,
        "done_at": done_at,
        "result": result,
        "reason": prompt.get("reason", ""),
        "scripted": False,
    }


def _timeline(study: Study, reader: Reader) -> Iterator[TimelineEntry]:
    lines = reader.some("log", study.timeline)
    for event, at in study.timeline.items():
        if line := lines.get(event):
            yield {
                "event": event,
                "at": stamp(at),
                "type": line["type"],
                "text": line["text"],
                "by": line["by"],
                "role": line["role"],
                "decision": line["type"] in DECISIONS,
            }


def after_action(study: Study, reader: Reader, summary: Summarised, now: datetime) -> AfterAction:
    incident = reader.all("incident")["incident"]
    tally = next(study.known.history.at(study.end, "tally")).data
    over = bool(incident["outcome"])
    expected = [_expectation(each, now, over=over) for each in reader.all("expectation").values()]
    prompts = (_prompt(study, versions, reader.viewer) for versions in study.known.history.of("prompt"))
    actions = expected or list(filter(None, prompts))
    return {
        "title": incident["title"],
        "number": incident["number"],
        "exercise": incident["exercise"],
        "type": summary["type"],
        "outcome": incident["outcome"],
        "opened_at": stamp(study.milestones["opened"]),
        "made": stamp(now),
        "start": stamp(study.start),
        "end": stamp(study.end),
        "entries": study.seq,
        "expected": tally["expected"],
        "accounted": tally["accounted"],
        "outstanding": tally["outstanding"],
        "times": _times(study, summary),
        "undone": [{"since": stamp(since), "until": stamp(until)} for since, until in study.known.undone],
        "counts": {"true": _thinned(study.true.counts), "known": _thinned(study.known.counts)},
        "deadlines": _deadlines(study, reader.viewer, now),
        "expected_by": "scenario" if expected else "procedure",
        "actions": sorted(actions, key=lambda action: (action["due"] or action["since"], action["text"])),
        "timeline": list(_timeline(study, reader)),
        "lessons": sorted(
            cast(list[Lesson], list(reader.all("lesson").values())), key=lambda each: each["recorded"]["at"]
        ),
    }
