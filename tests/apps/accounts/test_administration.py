import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from rest_framework.exceptions import PermissionDenied

from apps.accounts import administration
from apps.accounts.authentication import Credentials
from apps.accounts.models import Account, Token
from tests.authenticator import code_at
from tests.callers import Caller, new_id

PASSWORD = "a long way from shore"


def change(admin, person, /, **body):
    return admin.request("PUT", f"/admin/accounts/{person}/", json=body)


def reason(caller, route="/me/"):
    return caller.request("GET", route).json().get("reason")


def add(admin, name, organisation=None, roles=("watch",)):
    organisation = organisation or admin.ok("GET", "/me/")["organisation"]["id"]
    body = {"name": name, "organisation": organisation, "roles": roles}
    return admin.request("POST", "/admin/accounts/", json=body).json()


def set_password(browser, link):
    return browser.post("/welcome/", json={"token": link["url"].rpartition("/")[2], "password": PASSWORD})


def test_an_organisation_and_its_person_are_added_and_each_change_is_recorded(smc, browser_at):
    def organisation(name):
        return smc.request("POST", "/admin/organisations/", json={"name": name, "kind": "duty_holder"}).json()

    energy, spare = organisation("Exmaple Energy")["id"], organisation("Spare")["id"]
    smc.request("PUT", f"/admin/organisations/{energy}/", json={"name": "Example Energy"})
    assert organisation("example energy")["reason"] == "name_taken"
    assert add(smc, "Ola Rig", energy, ["smc"])["reason"] == "not_a_centre"
    first = add(smc, "Ola Rig", energy, ["oim_liaison"])
    assert add(smc, "OLA  rig")["reason"] == "name_taken"
    assert change(smc, first["account"], roles=["watch"]).json()["reason"] == "not_a_centre"
    assert change(smc, first["account"], roles=[]).status_code == 400
    second = smc.ok("POST", f"/admin/accounts/{first['account']}/password-link/")
    assert set_password(browser_at(), first).status_code == 404
    assert set_password(browser_at(), second).json()["organisation"]["name"] == "Example Energy"
    change(smc, first["account"], roles=["err", "oim_liaison"], admin=False)
    assert smc.request("DELETE", f"/admin/organisations/{energy}/").json()["reason"] == "in_use"
    assert smc.request("DELETE", f"/admin/organisations/{spare}/").status_code == 204

    changes = smc.ok("GET", "/admin/changes/")["changes"]
    casey = "Casey Coordinator"
    assert [(each["by"], each["about"], each["text"]) for each in reversed(changes)] == [
        (None, casey, "Added to Rescue centre as administrator"),
        (casey, None, "Added the duty holder Exmaple Energy"),
        (casey, None, "Added the duty holder Spare"),
        (casey, None, "Renamed Exmaple Energy to Example Energy"),
        (casey, "Ola Rig", "Added to Example Energy as installation liaison"),
        (casey, "Ola Rig", "Made a password link"),
        (casey, "Ola Rig", "Made a password link"),
        ("Ola Rig", "Ola Rig", "Set a password"),
        (casey, "Ola Rig", "Set the roles to installation liaison, onshore response room"),
        (casey, None, "Removed the organisation Spare"),
    ]
    assert smc.ok("GET", "/admin/changes/", params={"before": changes[2]["id"]})["changes"] == changes[3:]


def test_an_administrator_always_remains(smc, account):
    for body in ({"admin": False}, {"active": False}):
        assert change(smc, smc.member, **body).json()["reason"] == "own_access"
    other = account("Other Admin", admin=True)
    # Both were administrators when their requests came in.
    casey, second = (Account.objects.get(pk=each.member) for each in (smc, other))
    administration.change(second.id, casey, admin=False)
    with pytest.raises(PermissionDenied):
        administration.change(casey.id, second, admin=False)
    assert [reason(each, "/admin/accounts/") for each in (smc, other)] == [None, "forbidden"]
    assert change(smc, smc.guest("smc").member, admin=True).status_code == 404


def test_disabling_ends_every_way_in_and_enabling_brings_back_only_the_password(smc, browser_at):
    added, browser = add(smc, "Wyn Watch"), browser_at()
    person = added["account"]
    set_password(browser, added)
    link = smc.ok("POST", f"/admin/accounts/{person}/password-link/")
    script = Caller(
        smc.http, smc.ok("POST", "/admin/tokens/", json={"account": person, "name": "x"})["token"]
    )

    def ways():
        signing_in = browser_at().post("/session/", json={"name": "Wyn Watch", "password": PASSWORD})
        linked = set_password(browser_at(), link)
        return (
            browser.get("/me/").json()["reason"],
            reason(script),
            linked.status_code,
            signing_in.status_code,
        )

    change(smc, person, active=False)
    assert ways() == ("removed", "removed", 404, 400)
    change(smc, person, active=True)
    assert ways() == ("signed_out", "signed_out", 404, 200)


def test_a_role_that_is_taken_away_goes_everywhere_and_a_new_one_gets_its_records(smc, account):
    wyn = account("Wyn Watch", roles=["smc", "watch"]).attend(smc.incident, "smc")
    wyn.attend(smc.incident, "watch")
    change(smc, wyn.member, roles=["watch"])
    assert smc.records("member")[wyn.member]["roles"] == ["watch"]
    assert wyn.refused("incident.closed", outcome="resolved", reason="x")["reason"] == "forbidden"

    desk = wyn.at_desk()
    desk.send("register_entry.saved", entry=new_id(), kind="contact", name="Val Example")
    change(smc, wyn.member, roles=["observer"])
    assert (reason(wyn, "changes/"), desk.records("register_entry")) == ("removed", {})
    wyn.attend(smc.incident, "observer")
    assert smc.records("member")[wyn.member]["roles"] == ["observer"]

    cursor = desk.ok("GET", "changes/")["cursor"]
    change(smc, wyn.member, roles=["observer", "watch"])
    news = desk.ok("GET", "changes/", params={"after": cursor})["records"]
    assert [each["data"]["name"] for each in news if each["kind"] == "register_entry"] == ["Val Example"]


def queries_to_check(token):
    with CaptureQueriesContext(connection) as queries:
        Credentials(token, Token.Purpose.API).account()
    return [each["sql"].split()[0] for each in queries if "SAVEPOINT" not in each["sql"]]


def test_a_token_is_shown_once_noted_now_and_then_and_revoked(smc, later):
    token = smc.ok("POST", "/admin/tokens/", json={"account": smc.member, "name": "Wall display"})["token"]
    smc.guest("reception")

    def listed():
        tokens = smc.ok("GET", "/admin/tokens/")["tokens"]
        assert (len(tokens), token in str(tokens)) == (2, False)
        return next(each for each in tokens if each["name"] == "Wall display")

    assert listed()["used"] is None
    assert queries_to_check(token) == ["SELECT", "UPDATE"]
    first = listed()["used"]
    later(minutes=9)
    assert queries_to_check(token) == ["SELECT"]
    later(minutes=2)
    assert queries_to_check(token) == ["SELECT", "UPDATE"]
    assert listed()["used"] > first
    assert smc.request("DELETE", f"/admin/tokens/{listed()['id']}/").status_code == 204
    assert reason(Caller(smc.http, token)) == "signed_out"


def test_a_pass_expires_only_when_left_unused_and_still_hears_of_a_removal(later, smc):
    working, idle = smc.guest("reception"), smc.guest("reception")
    assert queries_to_check(working.token) == ["SELECT"]
    later(days=29)
    assert reason(working) is None
    later(days=2)
    assert (reason(working), reason(idle)) == (None, "signed_out")
    smc.request("DELETE", f"members/{idle.member}/")
    assert reason(idle) == "removed"


def test_no_token_or_code_of_any_kind_is_stored_as_it_is(smc, browser_at, later):
    browser, added = browser_at(), add(smc, "Wyn Watch")
    set_password(browser, added)
    key = browser.post("/me/second-factor/", json={"password": PASSWORD}).json()["key"]
    first = {"code": code_at(key, later().timestamp())}
    browser.post("/session/", json={"name": "a password in the wrong field", "password": "x"})
    secrets = [
        *browser.put("/me/second-factor/", json=first).json()["codes"],
        *browser.cookies.values(),
        add(smc, "New Person")["url"].rpartition("/")[2],
        smc.ok("POST", "/admin/tokens/", json={"account": smc.member, "name": "Feed"})["token"],
        smc.guest("reception").token,
        smc.invite("reception")["code"],
        smc.ok("POST", f"invites/{smc.invite('landing')['id']}/replacement/")["code"],
        PASSWORD,
        "a password in the wrong field",
    ]
    assert set(Token.objects.values_list("purpose", flat=True)) == set(Token.Purpose.values)
    with connection.cursor() as cursor:
        stored = ""
        for table in connection.introspection.table_names():
            cursor.execute(f'SELECT * FROM "{table}"')
            stored += str(cursor.fetchall())
    assert "Wyn Watch" in stored
    assert [each for each in secrets if each in stored] == []
