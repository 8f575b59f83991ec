"""Lock-out and the second factor."""

import pytest

from apps.accounts import administration, guessing, limits
from apps.accounts.enrolment import enrol, find
from apps.accounts.models import Failure
from config import cli, installation
from tests.authenticator import code_at

NAME, PASSWORD = "Alex Example", "a long way from shore"


def welcome(browser, link=None, **more):
    link = link or administration.password_link(find(NAME), None)
    return browser.post("/welcome/", json={"token": link, "password": PASSWORD, **more})


def sign_in(browser, password=PASSWORD, name=NAME, **more):
    """The reason for a refusal, or None."""
    return browser.post("/session/", json={"name": name, "password": password, **more}).json().get("reason")


@pytest.fixture
def own(browser_at, later):
    """Alex's own browser, signed in."""
    enrol(NAME, roles=["smc"])
    browser = browser_at()
    welcome(browser).raise_for_status()
    return browser


@pytest.fixture
def app(own, later):
    """Turns the second factor on. Gives the code of this moment, or of some seconds from it."""
    key = own.post("/me/second-factor/", json={"password": PASSWORD}).json()["key"]

    def code(seconds=0):
        return code_at(key, later().timestamp() + seconds)

    code.recovery = own.put("/me/second-factor/", json={"code": code()}).json()["codes"]
    later(minutes=5)
    return code


@pytest.mark.parametrize("name", [NAME, "Nobody At All"])
def test_ten_wrong_passwords_lock_a_name_at_that_address_for_a_while(own, browser_at, later, name):
    stranger = browser_at("192.0.2.9")
    assert [sign_in(stranger, "guess", name.upper()) for _ in range(10)] == ["wrong_password"] * 10
    later(minutes=5)
    refused = stranger.post("/session/", json={"name": name, "password": PASSWORD})
    assert (refused.status_code, refused.headers["retry-after"]) == (429, "600")
    assert "Wait 10 min" in refused.json()["message"]
    assert sign_in(browser_at("192.0.2.10")) is None
    later(minutes=10)
    assert sign_in(stranger) is None
    assert not Failure.objects.exists()


def test_strangers_everywhere_end_no_session_and_keep_no_known_device_out(own, browser_at, smc):
    for last in range(1, 6):
        stranger = browser_at(f"192.0.2.{last}")
        assert {sign_in(stranger, "guess") for _ in range(10)} == {"wrong_password"}
    borrowed = browser_at("198.51.100.1")
    assert sign_in(borrowed) == "locked"
    assert own.get("/me/").json()["name"] == NAME
    own.delete("/session/")
    assert own.get("/me/").status_code == 401
    assert sign_in(own) is None

    (locked,) = [each for each in smc.ok("GET", "/admin/accounts/")["accounts"] if each["locked"]]
    assert smc.request("DELETE", f"/admin/accounts/{locked['id']}/lock/").status_code == 204
    assert sign_in(borrowed) is None


def test_a_known_device_has_a_limit_too_and_is_known_only_for_its_own_account(own):
    enrol("Other Person")
    assert [sign_in(own, "guess") for _ in range(11)][-2:] == ["wrong_password", "locked"]
    assert sign_in(own, "guess", "Other Person") == "wrong_password"
    assert own.get("/me/").status_code == 200


def test_one_network_cannot_try_every_name(own, browser_at, monkeypatch):
    monkeypatch.setattr(guessing, "AT_ANY_NAME", 3)
    tries = [sign_in(browser_at(f"2001:db8::{n}"), "guess", f"Name {n}") for n in range(1, 5)]
    assert tries == ["wrong_password"] * 3 + ["locked"]
    assert sign_in(browser_at("2001:db8:1::1")) is None


def test_guesses_under_way_count_against_the_limit(db):
    one = [limits.Limit("door", 1)]
    with limits.attempt(one, ""), pytest.raises(Exception, match="Busy"), limits.attempt(one, "Busy"):
        pass
    assert not Failure.objects.exists()


def test_nothing_changes_until_a_code_shows_that_the_app_has_the_key(own, browser_at, later):
    assert own.post("/me/second-factor/", json={"password": "guess"}).json()["reason"] == "wrong_password"
    assert own.put("/me/second-factor/", json={"code": "123456"}).json()["reason"] == "not_begun"
    made = own.post("/me/second-factor/", json={"password": PASSWORD}).json()
    assert made["uri"].startswith("otpauth://totp/IOER:Alex%20Example?")
    assert f"secret={made['key']}" in made["uri"]
    assert own.put("/me/second-factor/", json={"code": "١٢٣ é"}).json()["reason"] == "wrong_code"
    assert sign_in(browser_at()) is None
    first = code_at(made["key"], later().timestamp())
    assert len(own.put("/me/second-factor/", json={"code": first}).json()["codes"]) == 8
    assert sign_in(browser_at(), code=first) == "wrong_code"
    assert own.post("/me/second-factor/", json={"password": PASSWORD}).json()["reason"] == "already_on"


def test_a_code_works_once_and_only_near_its_time(app, browser_at):
    browser = browser_at()
    assert sign_in(browser) == "code_needed"
    assert sign_in(browser, "guess", code=app()) == "wrong_password"
    assert [sign_in(browser, code=app(seconds)) for seconds in (-60, 60)] == ["wrong_code"] * 2
    assert browser.get("/me/").status_code == 401
    assert sign_in(browser, code=app(-30)) is None
    assert sign_in(browser, code=f"{app(30)[:3]} {app(30)[3:]}") is None
    assert [sign_in(browser_at(), code=app(seconds)) for seconds in (-30, 0, 30)] == ["wrong_code"] * 3


def test_a_recovery_code_works_once_and_is_no_token(app, own, browser_at):
    code = app.recovery[0]
    assert browser_at().get("/me/", headers={"Authorization": f"Bearer {code}"}).status_code == 401
    assert [sign_in(browser_at(), code=code.upper()) for _ in range(2)] == [None, "wrong_code"]
    assert own.get("/me/second-factor/").json() == {"on": True, "recovery_codes": 7}


def test_someone_with_the_password_gets_twenty_codes_a_day(app, own, browser_at, later):
    for last in range(20):
        assert sign_in(browser_at(f"192.0.2.{last}"), code="wrong") == "wrong_code"
    later(hours=23)
    assert sign_in(browser_at(), code=app()) == "locked"
    assert welcome(browser_at(), code=app()).json()["reason"] == "locked"
    assert sign_in(own, code=app()) is None


def test_a_password_link_does_not_get_round_the_second_factor(app, own, browser_at):
    browser, link = browser_at(), administration.password_link(find(NAME), None)
    assert browser.get("/welcome/", params={"token": link}).json()["second_factor"]
    for code, reason in (("", "code_needed"), ("wrong", "wrong_code")):
        assert welcome(browser, link, code=code, password="another password").json()["reason"] == reason
    assert sign_in(browser, "another password") == "wrong_password"
    assert own.get("/me/").status_code == 200
    assert welcome(browser, link, code=app()).status_code == 200
    assert own.get("/me/").status_code == 401
    assert browser.get("/me/second-factor/").json() == {"on": True, "recovery_codes": 8}


def test_it_is_turned_off_with_both_factors_or_by_an_administrator(app, own, browser_at, smc):
    for body in ({"password": "guess", "code": app()}, {"password": PASSWORD, "code": "wrong"}):
        assert own.post("/me/second-factor/end/", json=body).status_code == 400
    assert sign_in(browser_at()) == "code_needed"
    assert smc.request("DELETE", f"/admin/accounts/{find(NAME).id}/second-factor/").status_code == 204
    assert sign_in(browser_at()) is None
    assert own.get("/me/second-factor/").json() == {"on": False, "recovery_codes": 0}
    assert smc.request("DELETE", f"/admin/accounts/{smc.member}/second-factor/").status_code == 400
    assert smc.guest("smc").request("GET", "/me/second-factor/").status_code == 403


def test_its_owner_turns_it_off(app, own, browser_at):
    assert own.post("/me/second-factor/end/", json={"password": PASSWORD, "code": app()}).status_code == 204
    assert sign_in(browser_at()) is None


def test_a_command_on_the_server_unlocks_and_resets(app, browser_at, monkeypatch):
    monkeypatch.setattr(installation, "set_up", lambda: None)
    assert [sign_in(browser_at(), "guess") for _ in range(11)][-1] == "locked"
    assert cli.main(["unlock", NAME]) == 0
    assert sign_in(browser_at()) == "code_needed"
    assert cli.main(["unlock", NAME, "--reset-second-factor"]) == 0
    assert sign_in(browser_at()) is None
    assert cli.main(["unlock", "Nobody"]) == 1
