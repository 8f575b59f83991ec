"""Tries every route, event type and record kind as every role, as outsiders and with no credentials.

The tables beside this file say who should get through. Whatever has no row fails.
"""

import json
import re
from collections import defaultdict
from contextlib import nullcontext
from email import message_from_bytes

import httpx
import pytest
from asgiref.sync import async_to_sync, sync_to_async
from asgiref.testing import ApplicationCommunicator
from django.core.mail.backends import locmem

from apps.access_log.models import Access
from apps.delivery import mail
from apps.delivery.models import Channel, Delivery
from apps.log import news, socket
from apps.log.registry import RECORDS, TYPES
from config.asgi import application
from tests.apps.access_table import files
from tests.apps.access_table.routes import address, call, forms, http_routes, is_file, socket_routes
from tests.apps.access_table.samples import AWKWARD, mark
from tests.apps.access_table.table import ALL, compare, rows
from tests.apps.access_table.world import PAGE, envelope, undone
from tests.callers import Caller, ago, event, new_id
from tests.servers import CHECKOUT

CLINICAL = {"doctor", "medic", "smc", "watch"}
DESK = {"police", "accountability", "smc"}


def everyone(world):
    return {**world.members, **world.outsiders, "anonymous": None}


@pytest.fixture(scope="module")
def answers(_world):
    """By method and route, then by caller. Each call is undone, and knows how many exports it logged."""
    found, exports = defaultdict(dict), Access.objects.filter(way="export")
    earlier = exports.count()
    for method, route in http_routes():
        for name, caller in everyone(_world).items():
            # The schema is slow to make, and reads no credentials.
            if route == "schema/" and name != "anonymous":
                found[method, route][name] = httpx.Response(200)
                continue
            with undone(), nullcontext() if name in ("smc", "admin") else files.words_for_pdfs():
                found[method, route][name] = response = call(_world, caller, method, route)
                response.logged = is_file(response) and exports.count() - earlier
    return found


def got_through(world, name, method, route, response, hidden):
    status, about = response.status_code, f"{method} {route} as {name}"
    if route.startswith("/") or route == "schema/":
        return status not in (401, 403, 404)
    assert status < 500, about
    if name == "anonymous":
        assert status != 403, f"{about} should be 401."
        return status != 401
    assert status != 401, f"{about} should be 403 or 404."
    if name not in ALL and "{id}" in route:
        missing = call(world, world.outsiders[name], method, route, id=new_id())
        return (status, response.content) != (404, missing.content)
    if status == 403 or (status == 404 and hidden):
        return False
    if method == "GET" and "{id}" in route:
        advice = "Give it what it needs in world.py or routes.py, or end its row with 'hidden'."
        assert status == 200, f"{about} gave {response.text}. {advice}"
    if status == 200 and is_file(response):
        assert response.logged == 1, f"{about} gives a file, so it must call access_log.noting.exported()."
    return True


@async_to_sync
async def first_message(path, headers):
    """Of a socket of the real application. None if it is refused."""
    headers = [(name.encode(), value.encode()) for name, value in headers.items()]
    scope = {"type": "websocket", "path": path, "query_string": b"", "headers": headers, "client": None}
    socket = ApplicationCommunicator(application, scope)
    await socket.send_input({"type": "websocket.connect"})
    accepted = (await socket.receive_output(60))["type"] == "websocket.accept"
    message = json.loads((await socket.receive_output(60))["text"]) if accepted else None
    await socket.send_input({"type": "websocket.disconnect", "code": 1000})
    await socket.wait(60)
    return message


@pytest.fixture
def _one_connection(monkeypatch):
    """Other threads cannot see into the test's transaction."""
    for module in (news, socket):
        monkeypatch.setattr(module, "in_thread", lambda function, *given: sync_to_async(function)(*given))
    monkeypatch.setattr("channels.db.close_old_connections", lambda: None)


def hears(world, caller, route):
    path, headers = address(world, route), {"authorization": f"Bearer {caller.token}"} if caller else {}
    if message := first_message(path, headers):
        polled = world.http.get(f"{path.replace('/ws/', '/api/')}changes/", headers=headers)
        assert message["records"] == polled.json()["records"]
    return message is not None


@pytest.mark.usefixtures("_one_connection")
def test_routes_and_sockets(world, answers):
    table, callers, found = rows("routes.txt"), everyone(world), {}
    for (method, route), by_caller in answers.items():
        hidden = "hidden" in table.get(key := f"{method} {route}", ())
        found[key] = {
            name
            for name, answer in by_caller.items()
            if got_through(world, name, method, route, answer, hidden)
        }
    for route in socket_routes():
        found[f"SOCKET {route}"] = {name for name, who in callers.items() if hears(world, who, route)}
    compare("routes.txt", found)


def test_event_types(world):
    found = {f"{log} {name}": set() for name, kind in TYPES.items() for log in kind.logs}
    for log in ("incident", "organisation"):
        # What closes or joins the incident comes last, so that it stands in nothing's way.
        names = sorted(TYPES, key=lambda name: name.startswith("incident."))
        events = [event(name) if TYPES[name].data is None else envelope(name) for name in names]
        for role, member in world.members.items():
            with undone():
                results = (member if log == "incident" else member.at_desk()).post(*events)
            for name, result in zip(names, results, strict=True):
                message = result.get("message", "")
                if result.get("reason") in ("unknown_type", "wrong_log") or f"may not log {name}" in message:
                    continue
                # Its data is read before its sender's role, so this would prove nothing.
                TYPES[name].clean(events[names.index(name)]["data"])
                found.setdefault(f"{log} {name}", set()).add(role)
        for outsider in world.outsiders.values():
            there = Caller(
                world.http, outsider.token, (world.admin if log == "incident" else world.desk).incident
            )
            there.logs = f"{log}s"
            assert there.request("POST", "events/", json={"events": events}).status_code == 404
    compare("events.txt", found)


@pytest.fixture(scope="module")
def told(_world):
    """By role: all that reaches its device, during the rescue and once things have been ended."""
    states = defaultdict(list)
    with undone():
        for ended in (False, True):
            if ended:
                _world.send_the_rest(endings=True)
            for role, member in _world.members.items():
                states[role] += [*member.state().items(), *member.at_desk().state().items()]
    return states


def test_record_kinds(world, told):
    found = {kind: set() for kind in RECORDS}
    for role, records in told.items():
        for (kind, key), _ in records:
            if world.members[role].member not in key:
                found.setdefault(kind, set()).add(role)
    unmade = [kind for kind, readers in found.items() if not readers]
    assert unmade == [], "No role read a record of these kinds. Make one in tests/apps/access_table/world.py."
    compare("records.txt", found)


@pytest.fixture(scope="module")
def readers(told, answers):
    """By each field's own word: the roles that can find it in any record, log line, alert or answer."""
    found = defaultdict(set)
    for role in ALL:
        text = " ".join([json.dumps(told[role]), *(files.text_of(each[role]) for each in answers.values())])
        for word in re.findall("qq[a-z]+?qq", text.lower()):
            found[word].add(role)
    return found


def test_typed_words(world, readers):
    found = {}
    for field in rows("words.txt"):
        start = mark(field).removesuffix("qq")
        if matches := [roles for word, roles in readers.items() if word.startswith(start)]:
            found[field] = set().union(*matches)
    compare("words.txt", found)
    public = {mark(field) for field, roles in rows("words.txt").items() if roles & {"observer", "relatives"}}
    leaked = [
        word for word, roles in readers.items() if roles & {"observer", "relatives"} and word not in public
    ]
    assert leaked == [], (
        "Free text reaches the observer or the relatives' line. If it should, say so in words.txt."
    )


def test_the_words_of_a_pdf_are_searched_too(answers):
    printed = answers["GET", "incidents/{id}/medevacs/{medevac}/form/"]
    assert all(mark("patient.name") in files.text_of(printed[role]) for role in ("smc", "doctor"))


def test_a_death_by_name(world, told):
    dead = world.ids["dead"]
    knowing = {
        role
        for role, records in told.items()
        for (_, key), data in records
        if re.search(f"{dead}|Moreau", text := json.dumps([key, data]))
        and re.search("deceased|dead|died|death", text, re.I)
    }
    assert knowing == DESK


def test_the_tables_keep_the_rules_of_the_roles():
    events, records, words = rows("events.txt"), rows("records.txt"), rows("words.txt")
    assert [name for name, roles in events.items() if "observer" in roles] == []
    # The coordinator may log anything on another's behalf, except that they are in a craft's crew.
    assert [name for name, roles in events.items() if roles and "smc" not in roles] == [
        "incident unit.crewed"
    ]
    assert words["medevac"] == CLINICAL
    assert records["kin"] == words["list.kin"] == words["kin.told"] == DESK
    assert [
        kind for kind in ("person", "list", "tag", "triage", "member") if "observer" in records[kind]
    ] == []
    assert "observer" not in words["list.name"] | words["list.company"] | words["person"]


def test_awkward_text_stays_text_in_every_file(world, answers):
    kinds = set()
    for (method, route), by_caller in answers.items():
        others = [call(world, world.admin, method, route, **form) for form in forms(route)[1:]]
        assert [each.text for each in others if each.status_code != 200] == []
        for response in (by_caller["smc"], by_caller["admin"], *others):
            if response.status_code == 200 and is_file(response) and not route.startswith("/"):
                kinds.add(files.check(response))
    assert kinds >= {"pdf", "xlsx", "csv", "xml", "txt", "html", "zip"}


def test_awkward_text_stays_in_the_subject_of_every_alerts_email(told, monkeypatch, mailoutbox):
    monkeypatch.setattr(mail, "server", locmem.EmailBackend)
    texts = {data["text"] for (kind, _), data in told["smc"] if kind in ("deadline", "alert")} | {AWKWARD}
    common = {
        "number": AWKWARD,
        "exercise": False,
        "due": ago(),
        "late": False,
        "escalated": False,
        "path": "/",
    }
    for text in texts:
        mail.send(Delivery(channel=Channel(address="desk@example.org"), message={**common, "text": text}))
    sent = [message_from_bytes(each.message().as_bytes()) for each in mailoutbox]
    assert [(each["To"], each["Bcc"]) for each in sent] == [("desk@example.org", None)] * len(texts)


def test_no_screen_makes_markup_from_text():
    """Preact escapes all that it draws. These are the ways round it, and Leaflet's."""
    ways = r"(?:inner|outer)HTML|InnerHTML|insertAdjacentHTML|document\.write|srcdoc|DOMParser"
    ways += r"|ContextualFragment|bind(?:Tooltip|Popup)|set(?:Tooltip|Popup)?Content|html: "
    front = CHECKOUT / "frontend"
    sources = (
        path for each in front.iterdir() if each.name != "node_modules" for path in each.rglob("*.ts*")
    )
    found = [
        path.name
        for path in sources
        if ".test." not in path.name
        for _ in re.finditer(ways, path.read_text())
    ]
    # A figure of degrees, and a symbol's outline from a table.
    assert sorted(found) == ["backdrop.ts", "drawing.ts"]


def test_an_attached_page_is_never_served_as_one(world):
    response = call(world, world.admin, "GET", "incidents/{id}/attachments/{attachment}/")
    assert response.content == PAGE
    assert response.headers["content-type"] == "application/octet-stream"
    assert response.headers["content-disposition"].startswith("attachment;")
    assert response.headers["content-security-policy"].startswith("sandbox;")
    assert response.headers["x-content-type-options"] == "nosniff"
