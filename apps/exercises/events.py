from typing import Any

from apps.beacons import events as _beacons  # noqa: F401
from apps.coordination import events as _coordination  # noqa: F401
from apps.deadlines import clock
from apps.exercises import bounds, players, running
from apps.incidents import invites
from apps.log.registry import EventType, also_check, on_change, register, register_folds, register_records
from ioer.exercises import expectations, records
from ioer.log.rules import Line


def _written(name: str, subject: str, line: Line | None = None, **options: Any) -> EventType:
    """Only the server writes these, so no device can move a clock or pass for the script."""
    return EventType(
        name=name, data=None, roles=("watch",), subject=subject, line=line, permanent=True, **options
    )


register(
    _written(
        records.PREPARED, "exercise", lambda event, _: f"Prepared the scenario: {event.data['scenario']}"
    ),
    _written(records.CLOCK_SET, "exercise", records.clock_line),
    _written(records.RECAST, "exercise"),
    _written(records.REFUSED, "exercise"),
    _written(records.JOINED, "player:{member}"),
    _written(records.ENDED, "incident", lambda *_: "Ended the exercise"),
    _written(records.INJECTED, "inject:{id}", records.inject_line, audience=records.inject_readers),
    _written(expectations.EXPECTED, "expectation:{expectation}"),
    _written(expectations.MET, "expectation:{expectation}"),
)
register_folds(
    exercise=records.fold_exercise,
    inject=records.fold_inject,
    player=records.fold_player,
    expectation=expectations.fold_expectation,
)
register_records(
    exercise=records.Exercise,
    inject=records.ExerciseInject,
    player=records.ExercisePlayer,
    expectation=expectations.Expectation,
)
also_check("signal.taken", bounds.check_signal)
also_check("beacon_report.closed", bounds.check_signal)
also_check("transfer.offered", bounds.check_transfer)
also_check("incident.joined", bounds.check_joining)
on_change("member", players.member_changed)
on_change("incident", bounds.incident_changed)
invites.ALSO_INVITABLE.append(players.invitable_by)
clock.CHORES.append(running.tick)
