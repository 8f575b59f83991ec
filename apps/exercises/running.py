"""Moves exercises on: with the server's clock, or as their controllers say.

Each pass of a script is one transaction with its progress, so it survives a restart and fires once, and a
long skip never holds up a real incident for more than one pass.
"""

import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from uuid import UUID

from django.db import connection
from django.utils import timezone

from apps.accounts.models import Account
from apps.exercises.models import Run
from apps.exercises.stage import MINUTE, Stage, role_of
from apps.log import locks
from apps.log.batch import exclusively, writing
from apps.log.models import Log
from ioer.exercises import records
from ioer.log.clock import Turn
from ioer.log.rules import Refusal
from ioer.log.times import stamp

# A script that is far behind, as after a restart, catches up between the real alerts.
_PASSES_IN_A_TICK = 5
_PASSES_IN_A_SKIP = 1000
# A skip stops this long before a player's deadline, so that it can still be met.
_NOTICE = MINUTE

logger = logging.getLogger(__name__)


@contextmanager
def held(incident: UUID) -> Iterator[Run]:
    with exclusively():
        log = locks.hold(incident)
        run = Run.objects.get(pk=incident)
        run.log = log
        yield run


def _set_clock(log: Log, turns: list[Turn]) -> None:
    """The only place where a clock is moved. It is reached only through a Run, which no real incident has."""
    log.clock = json.dumps(turns) if turns else ""
    Log.objects.filter(pk=log.id).update(clock=log.clock)


def _turn(to: datetime, *, paused: bool) -> Turn:
    return {"at": stamp(timezone.now()), "to": stamp(to), "paused": paused}


def _is_paused(log: Log) -> bool:
    return bool(log.turns) and log.turns[-1]["paused"]


@contextmanager
def at_moment(log: Log, moment: datetime) -> Iterator[None]:
    """Within one transaction, so nobody else sees the clock stand there."""
    turns = log.turns
    _set_clock(log, [_turn(moment, paused=True)])
    yield
    _set_clock(log, turns)


def stop_clock(log: Log, moment: datetime) -> None:
    _set_clock(log, [*log.turns, _turn(moment, paused=True)])


def _has_work(next_at: datetime | None, seen: int, log: Log) -> bool:
    return next_at is not None and (seen < log.seq or next_at <= log.now())


def play_next(incident: UUID) -> bool:
    """Makes the earliest pass that is due, at its own time. False if none is."""
    with held(incident) as run:
        if run.next_at is None or not _has_work(run.next_at, run.seen, run.log):
            return False
        moment = min(run.next_at, run.log.now())
        with at_moment(run.log, moment):
            Stage(run).play(moment)
    return True


def tick() -> None:
    live = Run.objects.filter(next_at__isnull=False).select_related("log").defer("source", "progress")
    for run in live:
        try:
            for _ in range(_PASSES_IN_A_TICK if _has_work(run.next_at, run.seen, run.log) else 0):
                with exclusively():
                    if connection.vendor == "postgresql":
                        connection.cursor().execute("SET LOCAL lock_timeout = '2s'")
                    if not play_next(run.log.id):
                        break
        except Exception:
            logger.exception("The script of exercise %s missed a step. It will try again.", run.log.id)


@contextmanager
def controlling(incident: UUID) -> Iterator[Stage]:
    with held(incident) as run:
        stage = Stage(run)
        if stage.record("exercise")["ended"]:
            raise Refusal("ended", "This exercise has ended.")
        yield stage


def _log_clock(log: Log, by: Account, **more: str) -> None:
    with writing(log.id) as batch:
        batch.write(records.CLOCK_SET, {"paused": _is_paused(log), **more}, by, role_of(log, by))


def _begin(run: Run) -> None:
    if run.next_at is None:
        run.next_at = run.started_at
        run.save(update_fields=["next_at"])


def set_paused(incident: UUID, by: Account, *, paused: bool) -> None:
    with controlling(incident) as stage:
        log = stage.log
        if _is_paused(log) != paused:
            _set_clock(log, [*log.turns, _turn(max(log.now(), log.latest or log.now()), paused=paused)])
            _log_clock(log, by)
            _begin(stage.run)
    play_next(incident)


def _next_for_players(stage: Stage, after: datetime) -> datetime | None:
    """Their next inject, or a little before their next deadline. With no players, anyone's next inject."""
    played, coming = set(stage.run.played), stage.scenario.injects
    injects = [stage.time_of(each.at) for each in coming if not played or played & {*each.to}]
    deadlines = [
        datetime.fromisoformat(each.data["due"]) - early
        for each in stage.store.records_of("deadline")
        if each.data["state"] == "pending" and not stage.players.isdisjoint(each.data["to"])
        for early in (_NOTICE, timedelta())
    ]
    return min((moment for moment in (*injects, *deadlines) if moment > after), default=None)


def skip(incident: UUID, by: Account, minutes: int | None) -> None:
    """Goes through every step and deadline on the way. With no minutes, to the players' next concern."""
    with controlling(incident) as stage:
        _begin(stage.run)
        start = stage.log.now()
        sounding = {alert["id"] for alert in stage.open_alerts(for_players=True)}
    own: Turn | None = None
    for remaining in reversed(range(_PASSES_IN_A_SKIP)):
        with held(incident) as run:
            stage, log = Stage(run), run.log
            if run.next_at is None:
                return
            target = start + minutes * MINUTE if minutes else _next_for_players(stage, start)
            moment = min(run.next_at, target or run.next_at)
            if run.seen < log.seq:
                # What a player has just done may bring a step forward.
                moment = min(moment, log.now())
            with at_moment(log, moment):
                stage.play(moment)
            if moment > log.now():
                # A skip keeps one turn, however many passes it takes.
                earlier, own = (
                    [turn for turn in log.turns if turn != own],
                    _turn(moment, paused=_is_paused(log)),
                )
                _set_clock(log, [*earlier, own])
            alerted = not minutes and {a["id"] for a in stage.open_alerts(for_players=True)} - sounding
            if (target and moment >= target) or alerted or run.next_at is None or not remaining:
                _log_clock(log, by, skipped_from=stamp(start))
                return


def end(incident: UUID, by: Account) -> None:
    play_next(incident)
    with controlling(incident) as stage:
        stage.end(by)
        stage.save()
