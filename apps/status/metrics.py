"""For Prometheus. Each is read at the scrape, so it does not matter which process answers."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

from django.conf import settings
from django.db import Error
from django.utils import timezone
from prometheus_client.core import GaugeMetricFamily as Gauge
from prometheus_client.registry import Collector

from apps.status import probes, reading


def _age(at: str | None, otherwise: float) -> float:
    return (timezone.now() - datetime.fromisoformat(at)).total_seconds() if at else otherwise


def _from_database() -> Iterator[Gauge]:
    clock = reading.clock()
    age = _age(clock["last_tick"], float("inf"))
    yield Gauge("ioer_clock_tick_age_seconds", "Since the clock's last recorded tick.", age)
    yield Gauge("ioer_clock_stuck_logs", "Logs whose alerts the clock cannot raise.", clock["stuck"])
    waiting = Gauge("ioer_deliveries_waiting", "Alerts yet to be delivered.", labels=["way"])
    oldest = Gauge("ioer_deliveries_oldest_seconds", "The longest wait among them.", labels=["way"])
    failed = Gauge("ioer_deliveries_failed", "Deliveries given up in the last 24 hours.", labels=["way"])
    for each in reading.undelivered():
        waiting.add_metric([each["way"]], each["waiting"])
        oldest.add_metric([each["way"]], _age(each["waiting_since"], 0))
        failed.add_metric([each["way"]], each["failed"])
    yield from (waiting, oldest, failed)


class Installation(Collector):
    def collect(self) -> Iterator[Gauge]:
        stored: list[Gauge] = []
        if probes.database_answers():
            with suppress(Error):
                stored = list(_from_database())
        yield Gauge("ioer_database_up", "Whether the database answers.", bool(stored))
        if settings.REDIS_URL:
            yield Gauge("ioer_redis_up", "Whether Redis answers.", probes.ask_redis()[0])
        yield from stored
