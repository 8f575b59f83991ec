"""The clock in real processes: embedded, and as Celery over Redis and PostgreSQL."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psycopg
import pytest
from websockets.sync.client import connect

from tests.callers import ago, crowd, event
from tests.servers import Server, wait_for
from tests.services import postgresql, redis_server, running
from tests.standins import web_server


def raised(caller):
    return [line["text"] for line in caller.records("log").values() if line["type"] == "alert.raised"]


def test_embedded_a_restart_forgets_nothing_and_a_hung_webhook_holds_nothing_up(tmp_path):
    with Server(tmp_path, no_proxy="*") as server, web_server() as hook:
        smc = server.account("Casey", "--admin").open()
        assert server.last_line("channel", "add", "webhook", hook.url).startswith("whsec_")
        hook.answering.clear()
        smc.send("callback.agreed", ago(minutes=11), minutes=10)
        wait_for(lambda: hook.received)
        smc.send("task.set", text="First", due=ago())
        wait_for(lambda: len(raised(smc)) == 2)

        smc.send("task.set", text="Second", due=ago(seconds=-2))
        server.stop()
        server.start()
        wait_for(lambda: len(raised(smc)) == 3)
        assert len(smc.records("alert")) == 3
        assert server.run("verify").returncode == 0
        assert server.last_line("channel", "list") == f"1  webhook  {hook.url}"
        assert "REDIS_URL" in server.run("worker").stderr


@pytest.fixture(scope="module")
def centre(tmp_path_factory):
    """A server, beat and two workers, all started together on an empty database."""
    folder = tmp_path_factory.mktemp("centre")
    with ExitStack() as stack:
        database, redis = stack.enter_context(postgresql()), stack.enter_context(redis_server(folder))

        def machine(name):
            (folder / name).mkdir()
            return Server(
                folder / name, DATABASE_URL=database, REDIS_URL=redis.url, PGAPPNAME=name, no_proxy="*"
            )

        commands = {"beat": "beat", "first": "worker", "second": "worker"}
        started = {
            name: stack.enter_context(running(machine(name).spawn(run))) for name, run in commands.items()
        }
        server = stack.enter_context(machine("server"))
        server.processes, server.database, server.redis = started, database, redis
        server.admin = server.account("Casey", "--admin")
        yield server
        for log in folder.glob("*/server.log"):
            print(log, log.read_text()[-3000:], file=sys.stderr)
        verified = server.run("verify")
        assert verified.returncode == 0, verified.stderr


def test_a_worker_killed_at_the_due_time_still_gives_exactly_one_alert(centre):
    smc = centre.admin.open()
    with web_server() as hook, psycopg.connect(centre.database, autocommit=True) as database:
        centre.last_line("channel", "add", "webhook", hook.url, "--role", "oim_liaison")

        def names(where):
            database.execute("SELECT pg_stat_clear_snapshot()")
            rows = database.execute(f"SELECT application_name FROM pg_stat_activity WHERE {where}")
            return {name for (name,) in rows} & {"first", "second"}

        # A worker holds a connection once it has started.
        wait_for(lambda: len(names("true")) == 2, 180)
        smc.send("callback.agreed", ago(seconds=598), minutes=10)
        # The worst moment: the worker has written the alert, and has yet to commit it.
        with database.transaction():
            database.execute("LOCK TABLE delivery_channel")
            waiting = (
                "wait_event_type = 'Lock' AND query LIKE '%delivery_channel%' AND backend_xid IS NOT NULL"
            )
            victim = centre.processes[wait_for(lambda: names(waiting)).pop()]
            victim.kill()
            victim.wait()
            assert raised(smc) == []
        wait_for(lambda: hook.received)
        # A later alert shows that the survivor has gone on ticking.
        smc.send("task.set", text="Later", due=ago(seconds=-2))
        wait_for(lambda: len(smc.records("alert")) > 1)
        assert sorted(each["purpose"] for each in smc.records("alert").values()) == ["callback", "task"]
        assert (len(raised(smc)), len(hook.received)) == (2, 1)


def test_losing_redis_loses_nothing(centre):
    smc = centre.admin.open()
    address = f"ws://127.0.0.1:{centre.port}/ws/v1/incidents/{smc.incident}/"
    with connect(address, additional_headers={"Authorization": f"Bearer {smc.token}"}, proxy=None) as socket:

        def hear(wanted):
            return wait_for(
                lambda: (message := json.loads(socket.recv(60))) and wanted(message) and message, 120
            )

        centre.redis.stop()
        hear(lambda message: message.get("warnings") == ["clock_stopped"])
        smc.send("callback.agreed", ago(minutes=30), minutes=10)
        centre.redis.start()
        wait_for(lambda: raised(smc), 120)
        hear(lambda message: "warnings" not in message)
    assert [(each["purpose"], each["late"]) for each in smc.records("alert").values()] == [("callback", True)]


def test_many_writers_at_once_on_postgresql(centre):
    smc = centre.admin.open()
    quay, people = smc.place("Quay"), smc.listed(crowd(40))
    sightings = [event("person.seen", person=person, place=quay) for person in people]
    with ThreadPoolExecutor(30) as pool:
        results = [result["status"] for (result,) in pool.map(smc.post, sightings * 2)]
    assert (results.count("accepted"), results.count("duplicate")) == (40, 40)
    assert smc.tally("accounted", "outstanding") == (40, 0)
