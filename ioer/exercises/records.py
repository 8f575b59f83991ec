"""An exercise's own record and its injects. What is still to come reaches no player."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.deadlines.alerts import clock_time
from ioer.exercises.expectations import in_the_know
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE, FREE_TEXT, NOBODY, TITLES, Audience, Role, only

PREPARED, CLOCK_SET, REFUSED = "exercise.prepared", "exercise.clock_set", "exercise.step_refused"
INJECTED, JOINED, ENDED = "exercise.injected", "exercise.player_joined", "exercise.ended"
RECAST = "exercise.recast"


class ExerciseInject(TypedDict):
    at: str
    to: list[Role]
    text: str
    # By the controller, and not from the scenario.
    added: NotRequired[bool]


class RefusedStep(TypedDict):
    line: int
    role: Role
    type: str
    message: str


class ExercisePlayer(TypedDict):
    name: str
    roles: list[Role]


class Exercise(TypedDict):
    scenario: str
    controller: str | None
    # The roles that have something to do, those that people play now, and the controller's own.
    roles: list[Role]
    played: list[Role]
    controller_plays: list[Role]
    # By role, the place that its invite should name.
    posts: dict[str, str]
    started_at: str
    # False until the controller starts the clock.
    begun: bool
    paused: bool
    # Closed or ended, so that everyone may see what was expected.
    over: bool
    ended: bool
    # Until it is over, only for a controller who does not play.
    injects: NotRequired[list[ExerciseInject]]
    refused: NotRequired[list[RefusedStep]]


def fold_exercise(subject: Subject) -> Iterator[Record]:
    prepared, incident = subject.latest(PREPARED), subject.get("incident", "incident")
    if prepared is None or incident is None:
        return
    told, clock = prepared.data, subject.latest(CLOCK_SET)
    ended = incident.data.get("exercise_ended", False)
    exercise: Exercise = {
        "scenario": told["scenario"],
        "controller": told["controller"],
        "roles": told["roles"],
        "played": (subject.latest(RECAST) or prepared).data["played"],
        "controller_plays": told["controller_plays"],
        "posts": told["posts"],
        "started_at": told["started_at"],
        "begun": clock is not None or not told["paused"],
        "paused": (clock or prepared).data["paused"] and not ended,
        "over": bool(ended or incident.data["outcome"]),
        "ended": ended,
    }
    controller = only(told["controller"]) if told["controller"] else NOBODY
    readers = NOBODY if told["controller_plays"] else controller
    if exercise["over"]:
        readers = FREE_TEXT | controller | (frozenset(exercise["played"]) & {"relatives"})
    script = {"injects": told["injects"], "refused": [each.data for each in subject.of(REFUSED)]}
    yield Record("exercise", "exercise", exercise, EVERYONE, [(readers, script)] if readers else [])
    yield Record("exercise_secrecy", "exercise", {"readers": sorted(readers)})


def fold_player(subject: Subject) -> Iterator[Record]:
    """For the controller, whose own role may not show who is in the incident."""
    for event in subject.events[-1:]:
        member = subject.get("member", subject.id)
        if member:
            player: ExercisePlayer = {"name": member.data["name"], "roles": member.data["roles"]}
            yield Record("player", subject.id, player, only(event.data["controller"]))


def inject_readers(event: Event, subject: Subject) -> Audience:
    return in_the_know(subject).union(event.data["to"])


def fold_inject(subject: Subject) -> Iterator[Record]:
    for event in subject.events:
        inject: ExerciseInject = {"at": stamp(event.at), "to": event.data["to"], "text": event.data["text"]}
        if event.author:
            inject["added"] = True
        yield Record("inject", event.id, inject, inject_readers(event, subject))


def inject_line(event: Event, _: Subject) -> str:
    return f"Inject for {' and '.join(TITLES[role] for role in event.data['to'])}: {event.data['text']}"


def clock_line(event: Event, _: Subject) -> str:
    if since := event.data.get("skipped_from"):
        return f"Skipped the exercise ahead from {clock_time(since)}"
    return "Paused the exercise" if event.data["paused"] else "Started the exercise's clock"
