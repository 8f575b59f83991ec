"""On a real server, events are answered alike whether they take the short path or reach the view."""

import asyncio
import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest
from websockets.sync.client import connect

from apps.api.parsers import MAX_PARTS
from config.asgi import application
from config.callers import Caller
from config.edge import MAX_ANONYMOUS, MAX_JSON
from tests.callers import crowd, event, new_id
from tests.servers import Server

PASSWORD = "a long password for the tests"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("short")) as running:
        running.admin = running.account("Casey", "--admin")
        yield running


def note():
    return event("note.added", text="Łukasz is cold")


def padded(value):
    return f'{{"events": [], "more": {value}}}'


def database_of(server):
    return sqlite3.connect(server.folder / "data/ioer.sqlite3", 60, isolation_level=None)


def by_the_view(response):
    return "allow" in response.headers


def test_both_answer_alike(server):
    smc = server.admin.open()
    observer, removed, lapsed = smc.guest("observer"), smc.guest("unit"), smc.guest("unit")
    with closing(database_of(server)) as database:
        ended = "UPDATE accounts_token SET expires = '2020-01-01 00:00:00' WHERE account_id = ?"
        database.execute(ended, [lapsed.member.replace("-", "")])
    smc.request("DELETE", f"members/{removed.member}/")
    with httpx.Client(base_url=server.url, trust_env=False) as browser:
        welcome = {"token": server.admin.welcome.rpartition("/")[2], "password": PASSWORD}
        browser.post("/api/v1/welcome/", json=welcome).raise_for_status()
        cookie = {"Cookie": f"ioer_session={browser.cookies['ioer_session']}"}

    def bearer(token):
        return {"Authorization": f"Bearer {token}"}

    def events(*each):
        return lambda: json.dumps({"events": [make() for make in each]})

    own, known = bearer(smc.token), note()
    smc.send_all([known])
    cases = [
        (200, own, events(note)),
        (200, own, events()),
        (200, own, events(*[note] * 30)),
        (200, own, events(lambda: known, lambda: event("person.seen", person=7), lambda: event("no"), list)),
        (200, bearer(observer.token), events(note)),
        (200, cookie | {"Origin": server.url, "X-IOER-Account": smc.member}, events(note)),
        (403, cookie | {"Origin": "https://elsewhere.example"}, events(note)),
        (401, cookie | {"X-IOER-Account": new_id()}, events(note)),
        (401, bearer(cookie["Cookie"].partition("=")[2]), events(note)),
        (401, bearer(removed.token), events(note)),
        (401, bearer(lapsed.token), events(note)),
        (403, cookie | {"Origin": "null"}, events(note)),
        (200, own, lambda: padded("[" * 99 + "]" * 99)),
        (400, own, lambda: padded("[" * 100 + "]" * 100)),
        (400, own, lambda: padded(json.dumps([[]] * MAX_PARTS))),
        (400, own, lambda: padded(json.dumps("x" * MAX_JSON))),
        (401, {}, lambda: padded(json.dumps("x" * MAX_ANONYMOUS))),
        (401, {}, lambda: "{"),
        (404, bearer(server.admin.open().guest("unit").token), events(note)),
        (400, own, events(*[dict] * 1001)),
        (400, own, lambda: '{"events": [], "sent_at": "noon"}'),
        (400, own, lambda: '{"events": [NaN]}'),
        (400, own, lambda: b"\xff"),
        (400, own, lambda: "[" * 100_000),
        (415, own | {"Content-Type": "text/plain"}, events(note)),
        (406, own | {"Accept": "text/html"}, events(note)),
    ]

    def told(response):
        body = response.json()
        names = set(response.headers) - {"date", "allow", "vary", "content-length", "transfer-encoding"}
        results = [each | {"id": bool(each["id"])} for each in body.pop("results", ())]
        return (
            response.status_code,
            {name: response.headers[name] for name in names},
            results,
            body | {"cursor": 0},
        )

    for status, headers, body in cases:
        address = f"/api/v1/incidents/{smc.incident}/events/"
        short, long = (
            server.http.post(
                address + query, content=body(), headers={"Content-Type": "application/json"} | headers
            )
            for query in ("", "?format=json")
        )
        assert (told(short), short.status_code) == (told(long), status)
        if status == 200:
            assert (by_the_view(short), by_the_view(long)) == (False, True)
            assert short.headers["cache-control"] == "no-store"
    assert sum(line["type"] == "note.added" for line in smc.records("log").values()) == 1 + 2 * 32


@pytest.mark.parametrize("query", ["", "?format=json"])
def test_both_are_behind_the_limit_on_rates(query, monkeypatch):
    async def post():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(application)) as client:
            address = f"http://testserver/api/v1/incidents/{new_id()}/events/{query}"
            return await client.post(address, json={"events": []}, headers={"Authorization": "Bearer a"})

    monkeypatch.setattr(Caller, "may_ask", lambda _: False)
    assert asyncio.run(post()).status_code == 429


def test_a_socket_is_sent_patches_only_if_it_asks(server):
    smc = server.admin.open()
    quay, (person,) = smc.place("Quay"), smc.listed(crowd(1))
    address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{smc.incident}/"
    options = {"additional_headers": {"Authorization": f"Bearer {smc.token}"}, "proxy": None}

    def next_tally(socket):
        while True:
            for record in json.loads(socket.recv(60))["records"]:
                if record["kind"] == "tally":
                    return record

    with connect(address, **options) as plain, connect(f"{address}?patches=1", **options) as asking:
        first = next_tally(asking)
        assert first == next_tally(plain)
        smc.send("person.seen", person=person, place=quay)
        patch = next_tally(asking)["patch"]
        assert "listed" not in patch
        assert first["data"] | patch == next_tally(plain)["data"] == smc.tally()


def test_in_a_surge_one_failing_request_fails_alone_and_every_screen_ends_right(server):
    smc = server.admin.open()
    quay, people = smc.place("Quay"), smc.listed(crowd(60))
    phones = [smc.guest("reception") for _ in range(4)]
    sent = [event("person.seen", person=person, place=quay) for person in people]
    address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{smc.incident}/"

    def post(n):
        return phones[n % 4].request("POST", "events/", json={"events": [sent[n]]})

    with (
        closing(database_of(server)) as database,
        connect(address, additional_headers={"Authorization": f"Bearer {smc.token}"}, proxy=None) as socket,
        ThreadPoolExecutor(12) as pool,
    ):
        database.execute(
            f"CREATE TRIGGER fault BEFORE INSERT ON log_storedevent WHEN new.event_id = '{sent[7]['id']}' "
            "BEGIN SELECT raise(ABORT, 'A fault'); END"
        )
        answers = list(pool.map(post, range(60)))
        assert [n for n, answer in enumerate(answers) if answer.status_code != 200] == [7]
        assert {each.json()["results"][0]["status"] for each in answers if each.is_success} == {"accepted"}
        shown = {}
        while shown.get("tally", {}).get("accounted") != 59:
            shown |= {each["id"]: each["data"] for each in json.loads(socket.recv(60))["records"]}
    assert [n for n, person in enumerate(people) if shown[person]["status"] != "ashore"] == [7]
    assert server.run("verify").returncode == 0
