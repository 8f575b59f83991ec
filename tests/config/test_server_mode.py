"""Two machines behind the deployed TLS proxy, on PostgreSQL and Redis. One has two web processes."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from types import SimpleNamespace

import httpx
import psycopg
import pytest
import redis
from celery import Celery
from prometheus_client.parser import text_string_to_metric_families
from psycopg_pool import ConnectionPool
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from apps.accounts.guessing import FROM_ONE_PLACE
from apps.incidents.invites import WRONG_CODES
from config.postgresql import WAIT_SECONDS, WAIT_WHILE_AWAY_SECONDS, Pooled, database
from tests.callers import Caller, ago, event, new_id
from tests.proxy import tls_proxy
from tests.servers import CHECKOUT, Server, wait_for
from tests.services import postgresql, redis_server, running

MARKED = "Marked"
METRICS = {"Authorization": f"Bearer {MARKED}Metrics"}
ENROL = """
from config.installation import set_up
set_up()
from apps.accounts import enrolment, tokens
for centre in ("North", "South"):
    print(tokens.issue(enrolment.enrol(f"Marked of {centre}", admin=True, org=centre), "api"))
"""
# An error of the worst kind: its message quotes the row.
REFUSE = """
CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'Not %', NEW; END $$;
CREATE TRIGGER refuse BEFORE INSERT ON log_storedevent FOR EACH ROW EXECUTE FUNCTION refuse();
"""


def set_up(folder, stack):
    centre = SimpleNamespace(redis=stack.enter_context(redis_server(folder)))
    admin = stack.enter_context(postgresql())
    centre.cluster = stack.enter_context(psycopg.connect(admin, autocommit=True))
    centre.cluster.execute("CREATE DATABASE centre")
    url = admin.removesuffix("postgres") + "centre"
    centre.database = stack.enter_context(psycopg.connect(url, autocommit=True))
    env = {
        "DATABASE_URL": url.replace("ioer@", f"ioer:{MARKED}Password@"),
        "REDIS_URL": centre.redis.url,
        "IOER_METRICS_TOKEN": f"{MARKED}Metrics",
    }
    for name in ("first", "second"):
        (folder / name).mkdir()
    centre.first = stack.enter_context(Server(folder / "first", "--workers", "2", **env))
    centre.second = stack.enter_context(Server(folder / "second", **env))
    centre.proxy = stack.enter_context(tls_proxy(folder / "tls", centre.first.port, centre.second.port))
    centre.http = stack.enter_context(centre.proxy.client())
    made = subprocess.check_output([sys.executable, "-c", ENROL], cwd=CHECKOUT, env=centre.first.env)
    centre.tokens = made.decode().split()
    return centre


def hears(socket, record):
    return wait_for(lambda: record in [each["id"] for each in json.loads(socket.recv(60))["records"]])


def metrics(server):
    families = text_string_to_metric_families(server.http.get("/metrics", headers=METRICS).text)
    return {family.name: max(sample.value for sample in family.samples) for family in families}


def at_once(centre, *requests):
    """Each gets as far as its first lock before any may go on."""
    waiting = "SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'"
    with ThreadPoolExecutor(len(requests)) as pool:
        with centre.database.transaction():
            centre.database.execute("LOCK TABLE log_storedevent")
            answers = [pool.submit(caller.post, sent) for caller, sent in requests]
            wait_for(lambda: centre.cluster.execute(waiting).fetchone() == (len(requests),))
        return sorted(answer.result()[0]["status"] for answer in answers)


def a_write_reaches_sockets_on_every_machine(centre, smc):
    with redis.Redis.from_url(centre.redis.url) as client, client.pubsub() as overheard:
        # All three web processes listen.
        wait_for(lambda: client.pubsub_numsub("asgi__group__logs")[0][1] == 3)
        overheard.subscribe("asgi__group__logs")
        path, offers = f"/ws/v1/incidents/{smc.incident}/", ["ioer", f"bearer.{smc.token}"]
        secure = centre.proxy.url.replace("https", "wss") + path
        with (
            connect(f"ws://127.0.0.1:{centre.first.port}{path}", subprotocols=offers, proxy=None) as direct,
            connect(secure, subprotocols=offers, ssl=centre.proxy.trust, proxy=None) as proxied,
        ):
            for socket in (direct, proxied):
                hears(socket, "incident")
            for machine in (centre.second, centre.first):
                note = Caller(machine.http, smc.token, smc.incident).send("note.added", text=MARKED)
                assert hears(direct, note)
                assert hears(proxied, note)
        assert wait_for(lambda: overheard.get_message(ignore_subscribe_messages=True))


def a_removal_on_one_machine_closes_a_socket_on_the_other(centre, smc):
    helper = smc.guest("reception", name=MARKED)
    address = f"ws://127.0.0.1:{centre.first.port}/ws/v1/incidents/{smc.incident}/"
    with connect(address, subprotocols=["ioer", f"bearer.{helper.token}"], proxy=None) as socket:
        hears(socket, "incident")
        Caller(centre.second.http, smc.token, smc.incident).request("DELETE", f"members/{helper.member}/")
        # Sooner than the check that every socket makes anyway.
        with pytest.raises(ConnectionClosed, match="4410"):
            wait_for(lambda: not socket.recv(), 30)


def wrong_guesses_have_one_count_on_all_machines(centre, smc):
    machines = [centre.first.http, centre.second.http]
    for route, body, most, wrong in (
        ("/api/v1/session/", {"name": "Marked of North", "password": MARKED}, FROM_ONE_PLACE, 400),
        ("/api/v1/join/", {"name": MARKED, "code": MARKED}, WRONG_CODES, 404),
    ):
        answers = [machines[n % 2].post(route, json=body).status_code for n in range(most + 2)]
        assert answers == [wrong] * most + [429] * 2
    # Neither holds up a right code from the same address, nor counts against another behind the proxy.
    smc.guest("reception")
    with centre.proxy.client("127.0.0.3") as elsewhere:
        assert elsewhere.post(route, json=body).status_code == wrong


def the_proxy_adds_tls_and_hides_metrics(centre, smc):
    assert smc.invite("reception")["url"].startswith(f"{centre.proxy.url}/join/")
    assert "max-age" in centre.http.get("/healthz").headers["strict-transport-security"]
    assert httpx.get(centre.proxy.plain_url, trust_env=False).headers["location"].startswith("https://")
    assert centre.http.get("/metrics", headers=METRICS).status_code == 404


def two_logs_taken_from_both_ends_do_not_deadlock(centre, smc):
    desks = [Caller(centre.http, token).at_desk() for token in centre.tokens]
    entries = [event("register_entry.saved", entry=new_id(), kind="installation", name=name) for name in "AB"]
    assert at_once(centre, *zip(desks, entries, strict=True)) == ["accepted", "accepted"]
    assert [len(desk.records("register_entry")) for desk in desks] == [2, 2]

    one, other = smc.open(), smc.open()
    joins = [(a, event("incident.joined", into=b.incident)) for a, b in ((one, other), (other, one))]
    assert at_once(centre, *joins) == ["accepted", "rejected"]


def the_database_is_told_to_let_go_of_a_silent_machine(centre, smc):
    with Pooled.connect(centre.first.env["DATABASE_URL"], autocommit=True) as connection:
        assert connection.execute("SHOW tcp_keepalives_idle").fetchone() == ("10",)


def a_request_waits_less_only_while_the_database_is_away(centre, smc):
    centre.cluster.execute("CREATE DATABASE away ALLOW_CONNECTIONS false")
    url = centre.first.env["DATABASE_URL"].removesuffix("centre") + "away"
    with ConnectionPool(url, kwargs={"autocommit": True}, **database(url)["OPTIONS"]["pool"]) as pool:
        wait_for(lambda: pool.timeout == WAIT_WHILE_AWAY_SECONDS)
        centre.cluster.execute("ALTER DATABASE away ALLOW_CONNECTIONS true")
        wait_for(lambda: pool.timeout == WAIT_SECONDS)


def failures_are_logged_without_what_they_quote(centre, smc):
    smc.send("task.set", text=f"Call {MARKED}", due=ago(minutes=1))
    code = smc.invite("reception")["code"]
    centre.database.execute(REFUSE)
    for machine in (centre.first, centre.second):
        assert machine.http.post("/api/v1/join/", json={"code": code, "name": MARKED}).status_code == 500
    with running(centre.first.spawn("worker")), Celery(broker=centre.redis.url) as celery:
        celery.send_task("ioer.tick", queue="ioer")
        celery.send_task("ioer.tick", [MARKED], queue="ioer")
        celery.send_task(MARKED, [MARKED], queue="ioer")
        wait_for(lambda: "KeyError" in centre.first.log.read_text(), 120)
    centre.database.execute("DROP TRIGGER refuse ON log_storedevent")
    said = centre.first.log.read_text()
    for useful in (
        "500 at api/v1/join/",
        "RaiseException (P0001)",
        f"alerts of log {smc.incident}",
        "sql.py",
    ):
        assert useful in said
    centre.tokens.append(code)


def it_is_ready_without_redis(centre, smc):
    assert metrics(centre.first)["ioer_redis_up"] == 1
    # They were given no IOER_SECRET, so each made its own.
    assert Caller(centre.first.http, smc.token).ok("GET", "/status/")["secrets_differ"]
    centre.redis.stop()
    assert centre.first.http.get("/healthz").is_success
    assert (metrics(centre.first)["ioer_redis_up"], smc.ok("GET", "/status/")["redis"]) == (0, False)
    smc.send("note.added", text=MARKED)
    wait_for(lambda: "Redis took no news" in centre.first.log.read_text() + centre.second.log.read_text())


def it_is_not_ready_without_the_database_and_comes_back(centre, smc):
    direct = Caller(centre.second.http, smc.token, smc.incident)
    # Enough connections that, found dead one by one, they would outlast a request's patience.
    # A query string keeps the requests from sharing one commit, and so one connection.
    with httpx.Client(base_url=centre.second.url, params={"alone": 1}, trust_env=False, timeout=120) as http:
        busy = [(Caller(http, smc.token, smc.incident), event("note.added", text="Busy")) for _ in range(9)]
        assert at_once(centre, *busy) == ["accepted"] * 9
    centre.cluster.execute("ALTER DATABASE centre ALLOW_CONNECTIONS false")
    centre.cluster.execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = 'centre'")
    wait_for(lambda: centre.second.http.get("/healthz").status_code == 503)
    assert metrics(centre.second) == {"ioer_database_up": 0, "ioer_redis_up": 0}
    centre.cluster.execute("ALTER DATABASE centre ALLOW_CONNECTIONS true")
    direct.send("note.added", text="Back")


def one_machine_carries_on_for_the_other(centre, smc):
    def refuses(machine):
        try:
            machine.http.get("/healthz", headers={"Connection": "close"})
        except httpx.TransportError as error:
            return isinstance(error, httpx.ConnectError)

    # Its web processes end with their parent.
    centre.first.stop()
    wait_for(lambda: refuses(centre.first))
    wait_for(lambda: centre.http.get("/healthz").is_success)

    def send(entry):
        # Caddy 2.6 cannot pass a body on to the next machine, so a device sends it again.
        answer = smc.request("POST", "events/", json={"events": [entry]})
        return answer.status_code != 502 and answer.json()["results"][0]["status"]

    for entry in [event("note.added", text="Still here") for _ in range(4)]:
        assert wait_for(partial(send, entry)) == "accepted"


def test_a_rescue_centre_on_two_machines(tmp_path):
    """One journey, since its processes cost more than all its steps."""
    with ExitStack() as stack:
        centre = set_up(tmp_path, stack)
        smc = Caller(centre.http, centre.tokens[0]).open(f"Fire on {MARKED}")
        for step in (
            a_write_reaches_sockets_on_every_machine,
            a_removal_on_one_machine_closes_a_socket_on_the_other,
            wrong_guesses_have_one_count_on_all_machines,
            the_proxy_adds_tls_and_hides_metrics,
            two_logs_taken_from_both_ends_do_not_deadlock,
            the_database_is_told_to_let_go_of_a_silent_machine,
            a_request_waits_less_only_while_the_database_is_away,
            failures_are_logged_without_what_they_quote,
            it_is_ready_without_redis,
            it_is_not_ready_without_the_database_and_comes_back,
            one_machine_carries_on_for_the_other,
        ):
            step(centre, smc)
    said = "".join(log.read_text() for log in tmp_path.glob("*/*.log"))
    assert [secret for secret in (MARKED, *centre.tokens) if secret in said] == []
