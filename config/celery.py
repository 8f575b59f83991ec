"""Server mode's clock: beat asks for a tick each second, and any worker makes it."""

import os
import socket

from celery import Celery, signals
from django.conf import settings

from apps.deadlines import clock

TICK = "ioer.tick"

app = Celery("ioer", broker=settings.REDIS_URL)
app.conf.update(
    # Ticks never expire: an old one does the same work as a new one, and needs no queue cleared first.
    beat_schedule={TICK: {"task": TICK, "schedule": 1.0}},
    # In memory, since there is nothing to remember. Two beats do no harm either.
    beat_scheduler="celery.beat:Scheduler",
    task_default_queue="ioer",
    task_ignore_result=True,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    worker_enable_remote_control=False,
)
app.task(name=TICK)(clock.tick)


def _keep_our_log(**_: object) -> None:
    """While anything listens to this signal, Celery adds no handler of its own."""


signals.setup_logging.connect(_keep_our_log)


def work() -> None:
    name = f"--hostname=ioer-{os.getpid()}@{socket.gethostname()}"
    alone = ["--pool=solo", "--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.start(["--quiet", "worker", name, *alone])


def beat() -> None:
    app.start(["--quiet", "beat"])
