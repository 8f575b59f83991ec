import pytest

from apps.accounts import tokens
from apps.accounts.enrolment import enrol
from apps.accounts.models import Token
from tests.callers import new_id

PASSWORD = "a long way from shore"


@pytest.fixture
def link(http):
    return tokens.issue(enrol("Alex Example"), Token.Purpose.PASSWORD)


def welcome(http, link, password=PASSWORD):
    return http.post("/api/v1/welcome/", json={"token": link, "password": password})


def test_a_link_sets_a_password_once_and_is_no_api_token(http, link):
    assert http.get("/api/v1/me/", headers={"Authorization": f"Bearer {link}"}).status_code == 401
    assert "password" in welcome(http, link, "short").json()["message"]
    assert welcome(http, link).status_code == 200
    assert http.get("/api/v1/me/").json()["name"] == "Alex Example"
    assert welcome(http, link).status_code == 404


def test_signing_out_ends_the_session_and_a_name_signs_in_however_it_is_typed(http, link):
    cookie = welcome(http, link).headers["set-cookie"].partition(";")[0]
    http.delete("/api/v1/session/")
    assert http.get("/api/v1/me/", headers={"Cookie": cookie}).status_code == 401
    assert (
        http.post("/api/v1/session/", json={"name": "alex example", "password": "wrong"}).status_code == 400
    )
    assert http.post("/api/v1/session/", json={"name": "alex  EXAMPLE ", "password": PASSWORD}).is_success
    assert http.get("/api/v1/me/").status_code == 200


def test_the_cookie_serves_neither_another_site_nor_another_persons_outbox(http, link):
    welcome(http, link)
    assert http.get("/api/v1/me/", headers={"Origin": "http://testserver"}).status_code == 200
    assert http.get("/api/v1/me/", headers={"Origin": "https://elsewhere.example"}).status_code == 403
    assert http.get("/api/v1/me/", headers={"X-IOER-Account": new_id()}).status_code == 401
