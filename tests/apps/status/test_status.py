from datetime import timedelta

import pytest
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from apps.deadlines import clock
from apps.deadlines.models import Pulse
from apps.delivery.models import Delivery


@pytest.fixture
def scrape(http, settings):
    settings.METRICS_TOKEN = "for the scraper"

    def read():
        text = http.get("/metrics", headers={"Authorization": "Bearer for the scraper"}).text
        samples = (each for family in text_string_to_metric_families(text) for each in family.samples)
        return {" ".join([each.name, *each.labels.values()]): each.value for each in samples}

    return read


def test_the_clock_before_it_starts_while_it_runs_and_once_it_stops(smc, scrape):
    assert smc.ok("GET", "/status/")["clock"] == {"running": False, "last_tick": None, "stuck": 0}
    assert scrape()["ioer_clock_tick_age_seconds"] == float("inf")
    clock.raise_due()
    Pulse.objects.update(at=timezone.now() + timedelta(minutes=5))
    assert smc.ok("GET", "/status/")["clock"]["running"]
    Pulse.objects.update(at=timezone.now() - timedelta(minutes=5), stuck=[smc.incident])
    status, metrics = smc.ok("GET", "/status/"), scrape()
    assert (status["clock"]["running"], status["clock"]["stuck"], status["redis"]) == (False, 1, None)
    assert metrics["ioer_clock_tick_age_seconds"] >= 300
    assert (metrics["ioer_clock_stuck_logs"], metrics["ioer_database_up"]) == (1, 1)
    assert "ioer_redis_up" not in metrics


def test_undelivered_alerts_are_counted_and_not_named(smc, scrape):
    for state, hours in [("waiting", 1), ("waiting", 0), ("failed", 23), ("failed", 25), ("sent", 2)]:
        at = timezone.now() - timedelta(hours=hours)
        sent = {"way": "email", "recipient": "desk@example.org", "message": {}, "tried": at, "next_try": at}
        made = Delivery.objects.create(log_id=smc.incident, state=state, **sent)
        Delivery.objects.filter(pk=made.pk).update(made=at)
    answer, metrics = smc.request("GET", "/status/"), scrape()
    counts = {each["way"]: (each["waiting"], each["failed"]) for each in answer.json()["undelivered"]}
    assert counts == {"push": (0, 0), "email": (2, 1), "webhook": (0, 0)}
    assert (metrics["ioer_deliveries_waiting email"], metrics["ioer_deliveries_failed email"]) == (2, 1)
    assert metrics["ioer_deliveries_oldest_seconds email"] // 3600 == 1
    assert "example.org" not in answer.text + str(metrics)


def test_who_may_look(smc, account, http, settings):
    assert account("Wyn", roles=["smc", "watch"]).request("GET", "/status/").status_code == 403
    assert http.get("/metrics", headers={"Authorization": "Bearer"}).status_code == 404
    settings.METRICS_TOKEN = "for-the-scraper"
    for headers in ({}, {"Authorization": "Bearer other"}, {"Authorization": f"Bearer {smc.token}"}):
        assert http.get("/metrics", headers=headers).status_code == 401
    assert http.get("/api/v1/status/", headers={"Authorization": "Bearer for-the-scraper"}).status_code == 401
