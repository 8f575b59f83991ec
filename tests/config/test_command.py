"""The `ioer` command and the socket, on a real server."""

import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import yaml
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from ioer.roles import ROLES
from tests.callers import Caller, event, new_id
from tests.servers import CHECKOUT, Server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture(scope="module")
def admin(server):
    return server.account("Casey", "--admin")


def socket(server, caller, after=0):
    address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{caller.incident}/?after={after}"
    return connect(address, additional_headers={"Authorization": f"Bearer {caller.token}"}, proxy=None)


def until(opened, record_id):
    """Every record up to the message that holds this one."""
    records = {}
    while record_id not in records:
        records |= {each["id"]: each["data"] for each in json.loads(opened.recv(60))["records"]}
    return records


def test_adduser_prints_a_link_and_refuses_a_name_that_is_taken(server, admin):
    assert admin.welcome.startswith(f"{server.url}/welcome/")
    for arguments, cause in ((("adduser", "casey"), "already"), (("token", "Nobody"), "no account")):
        done = server.run(*arguments)
        assert (done.returncode, done.stdout) == (1, "")
        assert cause in done.stderr


def test_a_socket_catches_up_and_then_follows_as_its_role_may(server, admin):
    smc = admin.open()
    early, observer = smc.send("note.added", text="Early"), smc.guest("observer")
    with socket(server, smc) as full, socket(server, observer) as filtered:
        assert until(full, early)[early]["text"] == "Early"
        smc.send("person.registered", person=(person := new_id()), name="Ada Larsen", place=None)
        last = smc.send("phase.declared", phase="alert")
        assert until(full, last)[person]["name"] == "Ada Larsen"
        seen = until(filtered, last)
        assert seen["tally"]["accounted"] == 1
        assert "Larsen" not in json.dumps(seen)


def test_a_socket_is_refused_to_strangers_and_closed_on_removal(server, admin):
    smc = admin.open()
    for stranger in (Caller(None, "wrong", smc.incident), Caller(None, smc.token)):
        with pytest.raises(InvalidStatus):
            socket(server, stranger)
    guest = smc.guest("reception")
    with socket(server, guest) as opened:
        until(opened, "tally")
        smc.request("DELETE", f"members/{guest.member}/")
        with pytest.raises(ConnectionClosed) as closed:
            until(opened, smc.send("note.added", text="Not for them"))
    assert closed.value.rcvd.code == 4410


def test_what_was_acknowledged_to_twenty_writers_survives_a_kill(server, admin):
    smc = admin.open()
    events = [event("person.registered", person=new_id(), name=f"Person {n}", place=None) for n in range(60)]
    with ThreadPoolExecutor(20) as pool:
        results = [result["status"] for (result,) in pool.map(smc.post, events + events)]
    server.stop()
    server.start()
    assert sorted(results) == ["accepted"] * 60 + ["duplicate"] * 60
    assert smc.tally("accounted") == (60,)


def test_verify_passes_beside_the_server_and_fails_on_a_changed_event(server, admin):
    note = admin.open().send("note.added", text="True")
    assert server.run("verify").returncode == 0
    with closing(sqlite3.connect(server.folder / "data/ioer.sqlite3", isolation_level=None)) as database:
        change = "UPDATE log_storedevent SET data = replace(data, ?, ?) WHERE event_id = ?"
        database.execute(change, ("True", "False", note))
        done = server.run("verify")
        database.execute(change, ("False", "True", note))
    assert done.returncode == 1
    assert note in done.stderr


def test_a_body_past_the_limit_and_an_unknown_route_get_a_message(server, admin):
    for route, content, status, cause in (
        ("manifest/", b"x" * 21 * 2**20, 400, "20 MB"),
        ("/nowhere/", b"", 404, "no such route"),
    ):
        response = admin.open().request("POST", route, content=content)
        assert response.status_code == status
        assert cause in response.json()["message"]


def test_the_published_schema_is_the_servers_own(server):
    served = yaml.safe_load(server.http.get("/api/v1/schema/").text)
    assert served == yaml.safe_load((CHECKOUT / "docs/openapi.yaml").read_text()), "Run make schema"


def test_the_demo_has_a_way_in_for_each_role_and_none_to_real_data(server, admin):
    real = admin.open()
    assert server.http.get("/api/v1/demo/").json() == {"demo": False}
    assert server.http.post("/api/v1/demo/", json={"role": "smc"}).status_code == 404
    with Server(server.folder, "--demo") as demo:
        assert {each["role"] for each in demo.http.get("/api/v1/demo/").json()["roles"]} == set(ROLES)
        for role in ROLES:
            visitor = Caller(demo.http, **demo.http.post("/api/v1/demo/", json={"role": role}).json())
            assert visitor.records("incident")["incident"]["exercise"]
        assert visitor.tally("expected", "all_accounted") == (48, False)
        assert Caller(server.http, visitor.token, real.incident).request("GET", "/me/").status_code == 401
        assert Caller(demo.http, real.token, real.incident).request("GET", "tally/").status_code == 401
