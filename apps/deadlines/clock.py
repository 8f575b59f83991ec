"""The clock. Any number of processes may tick at once: a log's lock lets only one of them act on it."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from uuid import UUID

from django.db import connection
from django.db.models import Min

from apps.deadlines import pulse
from apps.deadlines.hearers import present
from apps.deadlines.messages import send
from apps.deadlines.models import Wake
from apps.delivery import courier
from apps.log.batch import Batch, exclusively, writing
from apps.log.models import Log
from ioer.deadlines import alerts
from ioer.deadlines.escalation import DESK, hearers, next_level, pause_after
from ioer.log.model import Data

TICK_SECONDS = 0.5
# An alert is late if the clock kept it waiting, or if the entry behind it was long on its way.
_CLOCK_LATE, _ENTRY_LATE = timedelta(seconds=5), timedelta(minutes=1)
# What higher apps have the clock do, once every alert that is due has been raised and sent on its way.
CHORES: list[Callable[[], None]] = []

logger = logging.getLogger(__name__)


def _step(batch: Batch, wake: Wake, timer: Data, duty: Data) -> None:
    """Raises the alert, takes it one level up, or repeats it."""
    now, level = batch.arrived, timer["level"]
    if level == DESK:
        # Repeats stay out of the log, which a forgotten alert would otherwise fill.
        Wake.objects.filter(pk=wake.pk).update(at=now + pause_after(wake.repeats), repeats=wake.repeats + 1)
        return
    higher = DESK if duty["desk"] else next_level(duty["roles"], level, present(batch.log).values())
    call = {"alert": timer["alert"], "level": higher, "to": sorted(hearers(duty["roles"], higher))}
    if level is None:
        late = now - wake.at > _CLOCK_LATE or now - datetime.fromisoformat(duty["due"]) > _ENTRY_LATE
        batch.write(
            alerts.RAISED, {**alerts.announcement(wake.key, duty), **call, "late": late}, None, "watch"
        )
    else:
        batch.write(alerts.ESCALATED, call, None, "watch")


def attend(log_id: UUID) -> None:
    with exclusively():
        if connection.vendor == "postgresql":
            # A log that stays locked must not keep the others waiting.
            connection.cursor().execute("SET LOCAL lock_timeout = '2s'")
        with writing(log_id) as batch:
            # Read again under the lock: another process may have been first.
            for wake in list(Wake.objects.filter(log=batch.log, at__lte=batch.arrived).order_by("at")):
                timer, duty = batch.get("timer", wake.key), batch.get("duty", wake.key)
                if timer is None or duty is None:
                    wake.delete()
                    continue
                _step(batch, wake, timer.data, duty.data)
                if (alert := batch.get("alert", timer.data["alert"])) and alert.data["open"]:
                    send(alert, batch)


def raise_due() -> None:
    earliest = dict(Wake.objects.values_list("log").annotate(Min("at")))
    stuck = []
    for log in Log.objects.filter(pk__in=Wake.objects.values("log")).order_by("id"):
        if log.id not in earliest or (waited := log.now() - earliest[log.id]) < timedelta():
            continue
        try:
            attend(log.id)
        except Exception:
            logger.exception("The clock could not raise the alerts of log %s. It will try again.", log.id)
            if waited > pulse.SILENCE:
                stuck.append(str(log.id))
    pulse.beat(stuck)


def tick() -> None:
    try:
        raise_due()
        courier.dispatch()
        for chore in CHORES:
            chore()
    except Exception:
        logger.exception("The clock missed a tick.")
        connection.close()


@contextmanager
def running() -> Iterator[None]:
    """Ticks in this process, on a thread of its own, so that it never queues behind requests."""
    started, stopping = threading.Event(), threading.Event()

    def run() -> None:
        tick()
        started.set()
        while not stopping.wait(TICK_SECONDS):
            tick()
        connection.close()

    threading.Thread(target=run, name="clock", daemon=True).start()
    # Otherwise the first screens to connect would be told that the clock has stopped.
    started.wait(pulse.SILENCE.total_seconds())
    try:
        yield
    finally:
        stopping.set()
