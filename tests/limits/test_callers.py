import asyncio

import pytest

from config import callers
from config.callers import Callers, rate_from
from config.edge import guarded, guarded_sockets
from ioer.log.rules import Refusal


@pytest.fixture
def clock(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(callers, "monotonic", lambda: now[0])
    return now


def allowed(caller, tries):
    return sum(caller.may_ask() for _ in range(tries))


def test_an_allowance_comes_back_with_time_and_cannot_be_saved_up(clock):
    caller = Callers(100, 2).find(b"", "192.0.2.1")
    assert allowed(caller, 100) == 60
    clock[0] += 3
    assert allowed(caller, 100) == 6
    clock[0] += 3600
    assert allowed(caller, 100) == 60


def test_credentials_have_their_own_only_while_they_work(clock):
    known = Callers(100, 2)
    known.trust(b"token")
    assert allowed(known.find(b"token", "192.0.2.1"), 2000) == 1000
    known.forget(b"token")
    assert known.find(b"token", "192.0.2.1") is known.find(b"", "::ffff:192.0.2.1")


def test_one_network_is_one_address():
    find = Callers(100, 2).find
    assert find(b"", "2001:db8::1") is find(b"", "2001:db8::2") is not find(b"", "2001:db8:0:1::1")


@pytest.mark.parametrize("text", ["0", "fast", "-1", "1.5"])
def test_a_rate_that_is_no_number(text):
    with pytest.raises(Refusal, match="IOER_RATE must be"):
        rate_from("IOER_RATE", text)


def statuses(sizes):
    """Of uploads that arrive together, and the most that were being worked on at once."""
    working, answered = [0], []

    async def work(scope, receive, send):
        if (await receive())["type"] == "http.request":
            working.append(working[-1] + 1)
            await asyncio.sleep(0)
            working.append(working[-1] - 1)
            await send({"type": "http.response.start", "status": 200, "headers": []})

    async def upload(edge, size):
        async def receive():
            return {"type": "http.request", "body": bytes(size)}

        async def send(message):
            answered.extend([message["status"]] if "status" in message else [])

        headers = [(b"authorization", b"Bearer x"), (b"content-type", b"multipart/form-data")]
        await edge({"path": "/api/v1/upload/", "headers": headers}, receive, send)

    async def together():
        edge = guarded(work, callers=Callers(100, 100))
        await asyncio.gather(*(upload(edge, size) for size in sizes))

    asyncio.run(together())
    return sorted(answered), max(working)


def test_large_bodies_take_turns_and_small_ones_do_not_wait():
    assert statuses([2**20] * 10) == ([200] * 10, 2)
    assert statuses([2**17] * 40) == ([200] * 40, 16)
    assert statuses([2**20] * 10 + [100] * 50) == ([200] * 60, 52)


def test_what_one_caller_has_under_way_is_limited():
    assert statuses([20 * 2**20] * 5)[0] == [200, 200, 200, 429, 429]
    assert statuses([1] * 1001)[0] == [200] * 1000 + [429]


@pytest.mark.usefixtures("clock")
def test_a_socket_that_keeps_talking_is_closed_and_not_let_back_at_once():
    heard, sent = [], []

    async def listen(scope, receive, send):
        while (message := await receive())["type"] == "websocket.receive":
            heard.append(message)

    async def receive():
        return {"type": "websocket.receive"}

    async def send(message):
        sent.append(message["code"])

    edge = guarded_sockets(listen, known := Callers(100, 1))
    for _ in range(2):
        asyncio.run(edge({"headers": []}, receive, send))
    assert (len(heard), sent) == (29, [4429, 4429])
    known.trust(b"Bearer pass")
    asyncio.run(edge({"headers": [], "subprotocols": ["ioer", "bearer.pass"]}, receive, send))
    assert len(heard) == 29 + 999


@pytest.mark.usefixtures("clock")
def test_by_default_200_phones_behind_one_address_can_each_make_30_requests_before_they_are_known(settings):
    assert allowed(Callers(settings.RATE, settings.STRANGER_RATE).find(b"", "192.0.2.1"), 6000) == 6000
