"""A real server under a memory cap, sent more than it takes."""

import io
import json
import socket
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from config.edge import MAX_BODY, MAX_JSON, PUBLIC
from tests.apps.access_table.table import rows
from tests.callers import event

JSON = {"Content-Type": "application/json"}
MEGABYTE = b" " * 2**20


def refusal(response):
    return response.status_code, response.json()["reason"]


def post(smc, content):
    return smc.request("POST", "events/", content=content, headers=JSON)


def raw(server, *parts):
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as link, suppress(ConnectionError):
        for part in parts:
            link.sendall(part)
        return link.recv(4096)
    return b""


def open_socket(server, caller, **options):
    options.setdefault("additional_headers", {"Authorization": f"Bearer {caller.token}"})
    address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{caller.incident}/"
    return connect(address, proxy=None, open_timeout=60, **options)


def test_a_body_that_is_too_large_is_refused_before_it_is_sent(capped, smc):
    head = f"POST /api/v1/incidents/{smc.incident}/manifest/ HTTP/1.1\r\nHost: here\r\n"
    head += f"Content-Type: multipart/form-data; boundary=x\r\nContent-Length: {MAX_BODY + 1}\r\n"
    assert raw(capped, f"{head}Authorization: Bearer {smc.token}\r\n\r\n".encode()).startswith(
        b"HTTP/1.1 400"
    )
    assert raw(capped, f"{head}\r\n".encode()).startswith(b"HTTP/1.1 401")


def test_the_largest_json_is_taken_and_no_more(smc):
    body = json.dumps({"events": [event("note.added", text="Just fits")]}).encode().ljust(MAX_JSON)
    assert post(smc, body).json()["results"][0]["status"] == "accepted"
    for content in (body + b" ", iter([MEGABYTE] * 5)):
        response = post(smc, content)
        assert refusal(response) == (400, "too_large")
        assert "2.5 MB" in response.json()["message"]


def test_headers_without_end(capped, smc):
    answer = raw(capped, b"GET /healthz HTTP/1.1\r\nX-Long: ", *[b"x" * 2**20] * 1000, b"\r\n\r\n")
    assert not answer or answer.startswith(b"HTTP/1.1 400")
    assert b" 400 " in raw(capped, b"GET /", b"x" * 70_000)
    assert capped.http.get("/healthz", headers={"X-Long": "x" * 60_000}).is_success


def test_nesting_batch_and_text(smc):
    for nested in (b"[" * 101 + b"]" * 101, b'{"a":' * 100_000):
        assert "100 levels" in post(smc, b'{"events": [], "more": %s}' % nested).json()["message"]
    assert post(smc, b'{"events": [], "more": %s}' % (b"[" * 99 + b"]" * 99)).is_success
    assert refusal(smc.request("POST", "events/", json={"events": [{}] * 1001})) == (400, "too_many")
    brackets = '\\"' + "[{" * 500
    long, short = smc.post(event("note.added", text="x" * 1_000_000), event("note.added", text=brackets))
    assert (long["status"], short["status"]) == ("rejected", "accepted")
    assert "characters" in long["message"]


def test_bodies_that_would_swell_past_the_cap_when_parsed(smc):
    """Each would become 60 MB of lists."""
    body = b'{"events": [], "more": [%s[]]}' % (b"[]," * (MAX_JSON // 3 - 20))
    with ThreadPoolExecutor(16) as senders:
        assert set(senders.map(lambda _: refusal(post(smc, body)), range(16))) == {(400, "too_large")}


def workbook(sheet):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/sharedStrings.xml", "w") as part:
            for piece in sheet:
                part.write(piece)
    return content.getvalue()


def test_uploads_that_swell(smc):
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
    laughs = (
        f'<?xml version="1.0"?><!DOCTYPE sst [<!ENTITY e0 "ha">{entities}]><sst><si><t>&e11;</t></si></sst>'
    )
    files = {
        "200 MB": workbook([MEGABYTE] * 201),
        "damaged": workbook([laughs.encode()]),
        "": laughs.encode(),
    }
    for cause, content in files.items():
        response = smc.request("POST", "manifest/", files={"file": ("list.xlsx", content)})
        assert (response.status_code, cause in response.json()["message"]) == (400, True), response.text
    assert smc.tally("listed") == (0,)


def test_a_flood_from_one_address_holds_up_nobody_who_is_signed_in_there(capped, smc):
    # The server takes the word of a proxy on its own machine.
    there = {"X-Forwarded-For": "192.0.2.7"}
    guesses = (
        capped.http.get("/api/v1/me/", headers={**there, "Authorization": f"Bearer {n}"}) for n in range(5000)
    )
    refused = next(each for each in guesses if each.status_code != 401)
    assert (*refusal(refused), refused.headers["retry-after"]) == (429, "too_many_requests", "1")
    assert all(smc.request("GET", "tally/", headers=there).is_success for _ in range(65))
    assert capped.http.get("/api/v1/me/", headers={"X-Forwarded-For": "192.0.2.8"}).status_code == 401
    assert capped.http.get("/healthz", headers=there).is_success


def test_the_edge_knows_which_routes_prove_no_credentials():
    public = {key.split()[1] for key, callers in rows("routes.txt").items() if "anonymous" in callers}
    assert {f"/api/v1/{route.split('/')[0]}/" for route in public if route[0] != "/"} == set(PUBLIC)


def test_a_socket_takes_no_long_message(capped, smc):
    with open_socket(capped, smc) as link:
        assert json.loads(link.recv(60))["records"]
        link.send("x" * 4097)
        with pytest.raises(ConnectionClosed) as closed:
            list(iter(lambda: link.recv(60), None))
    assert closed.value.rcvd.code == 1009


def test_another_sites_page_can_use_the_cookie_neither_on_a_route_nor_on_a_socket(capped, smc):
    welcome = {
        "token": capped.admin.welcome.rpartition("/")[2].rpartition("#")[2],
        "password": "a long way from shore",
    }
    with httpx.Client(base_url=capped.url, trust_env=False, timeout=60) as browser:
        cookies = browser.post("/api/v1/welcome/", json=welcome).raise_for_status().headers
        (cookie,) = (each for each in cookies.get_list("set-cookie") if each.startswith("ioer_session="))
        assert {"HttpOnly", "SameSite=Lax"} <= set(cookie.split("; "))
        sent = {"Cookie": cookie.partition(";")[0]}
        events, body = (
            f"/api/v1/incidents/{smc.incident}/events/",
            {"events": [event("note.added", text="Forged")]},
        )
        for origin in ("https://elsewhere.example", "http://127.0.0.1:1", f"{capped.url}.example", "null"):
            for route in (events, "/api/v1/session/"):
                assert refusal(browser.post(route, json=body, headers={"Origin": origin})) == (
                    403,
                    "cross_site",
                )
            with pytest.raises(InvalidStatus):
                open_socket(capped, smc, additional_headers=sent, origin=origin)
        # A form can send these three types and no other, and an old browser names no origin with it.
        for kind in ("text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x"):
            assert (
                browser.post(events, content=json.dumps(body), headers={"Content-Type": kind}).status_code
                == 415
            )
        assert "Forged" not in str(smc.records("log"))
        assert browser.post(events, json=body, headers={"Origin": capped.url}).is_success
        with open_socket(capped, smc, additional_headers=sent, origin=capped.url) as link:
            assert "Forged" in link.recv(60)


def test_the_policy_allows_nothing_inline_and_no_other_site(capped):
    policy = capped.http.get("/").headers["content-security-policy"]
    assert {word for word in policy.replace(";", " ").split() if not word.endswith(("-src", "-uri"))} == {
        *("'self'", "'none'", "data:", "blob:", "frame-ancestors", "form-action")
    }
    assert policy.startswith("default-src 'self';")


def test_the_short_path_answers_with_the_same_headers(smc):
    short, usual = (
        smc.request("POST", "events/", json={"events": [event("note.added", text="A")]}),
        smc.request("GET", "tally/"),
    )
    for name in ("cache-control", "content-security-policy", "x-content-type-options"):
        assert short.headers[name] == usual.headers[name]
