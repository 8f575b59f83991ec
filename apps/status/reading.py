"""The state of the whole installation, the same from any process. It holds only counts and times."""

from datetime import datetime, timedelta
from typing import TypedDict

from django.conf import settings
from django.db import connection
from django.db.models import Count, Min, Q
from django.utils import timezone

from apps.deadlines import pulse
from apps.deadlines.models import Pulse
from apps.delivery.models import Delivery, Way
from apps.status import probes
from ioer.log.times import stamp

RECENT = timedelta(hours=24)


class ClockStatus(TypedDict):
    running: bool
    last_tick: str | None
    # How many logs have alerts that it has been unable to raise.
    stuck: int


class Undelivered(TypedDict):
    way: str
    waiting: int
    waiting_since: str | None
    # Given up in the last 24 hours.
    failed: int


class ServerStatus(TypedDict):
    at: str
    database: str
    # Null where there is none.
    redis: bool | None
    secrets_differ: bool
    clock: ClockStatus
    undelivered: list[Undelivered]


def _stamp(moment: datetime | None) -> str | None:
    return stamp(moment) if moment else None


def clock() -> ClockStatus:
    if (last := Pulse.objects.first()) is None:
        return {"running": False, "last_tick": None, "stuck": 0}
    running = timezone.now() - last.at <= pulse.SILENCE
    return {"running": running, "last_tick": stamp(last.at), "stuck": len(last.stuck)}


def undelivered() -> list[Undelivered]:
    waiting = Q(state=Delivery.State.WAITING)
    failed = Q(state=Delivery.State.FAILED, tried__gte=timezone.now() - RECENT)
    counts = {
        "waiting": Count("id", filter=waiting),
        "since": Min("made", filter=waiting),
        "failed": Count("id", filter=failed),
    }
    found: list[Undelivered] = []
    for way in Way.values:
        row = Delivery.objects.filter(way=way).aggregate(**counts)
        found.append(
            Undelivered(
                way=way, waiting=row["waiting"], waiting_since=_stamp(row["since"]), failed=row["failed"]
            )
        )
    return found


def status() -> ServerStatus:
    redis, secrets_differ = probes.ask_redis() if settings.REDIS_URL else (None, False)
    return {
        "at": stamp(timezone.now()),
        "database": connection.display_name,
        "redis": redis,
        "secrets_differ": secrets_differ,
        "clock": clock(),
        "undelivered": undelivered(),
    }
