"""How long an invite lets people in, and who may change that."""

import pytest

from tests.callers import Caller


@pytest.fixture
def join(http):
    """Gives the guest, or the reason why not. Reading the invite first must say the same."""

    def by(invite):
        read = http.get("/api/v1/join/", params={"code": invite["code"]}).json()
        answer = http.post("/api/v1/join/", json={"code": invite["code"], "name": "Robin"}).json()
        assert read.get("reason") == answer.get("reason")
        return answer.get("reason") or Caller(http, **answer)

    return by


def listed(host):
    return {each["id"]: each for each in host.ok("GET", "invites/")["invites"]}


def test_an_invite_expires_and_is_extended(later, smc, join):
    usual, short = smc.invite("reception"), smc.ok("POST", "invites/", json={"role": "unit", "hours": 1})
    later(hours=71)
    guest = join(usual)
    assert join(short) == "expired"
    later(hours=2)
    assert join(usual) == listed(smc)[usual["id"]]["state"] == "expired"
    guest.send("note.added", text="Still here")
    route = f"invites/{usual['id']}/"
    assert smc.request("PUT", route, json={"hours": 721}).status_code == 400
    for body in ({}, {"hours": 1}):
        assert smc.request("PUT", route, json=body).status_code == 204
    later(hours=71)
    assert {guest.member, join(usual).member} == set(listed(smc)[usual["id"]]["joined"])


def test_a_code_is_replaced_or_withdrawn_without_disturbing_those_who_joined(smc, join):
    hall = smc.place("Sports hall", "reception_centre")
    old, other = smc.invite("reception", hall), smc.invite("reception", hall)
    stays, leaves = join(old), join(old)
    new = smc.ok("POST", f"invites/{old['id']}/replacement/")
    smc.request("DELETE", f"members/{leaves.member}/")
    assert join(old) == "withdrawn"
    stays.send("note.added", text="Undisturbed")
    for newcomer in (join(new), join(other)):
        member = smc.records("member")[newcomer.member]
        assert (member["roles"], member["place"]) == (["reception"], hall)
    assert smc.request("DELETE", f"invites/{new['id']}/").status_code == 204
    assert smc.request("PUT", f"invites/{new['id']}/", json={}).json()["reason"] == "ended"
    assert join(new) == "withdrawn"


def test_only_its_maker_and_the_coordinator_see_or_change_an_invite(smc):
    desk, colleague = smc.guest("accountability"), smc.guest("accountability")
    own = desk.invite("reception")["id"]
    assert (list(listed(desk)), listed(colleague), len(listed(smc))) == ([own], {}, 3)
    for caller in (colleague, smc.open("Another")):
        for method, route in (("PUT", ""), ("DELETE", ""), ("POST", "replacement/")):
            assert caller.request(method, f"invites/{own}/{route}", json={}).status_code == 404
    assert listed(smc)[own]["state"] == "open"


@pytest.mark.parametrize("how", ["removed", "disabled", "demoted"])
def test_an_invite_grants_nothing_that_its_maker_no_longer_can(smc, account, join, how):
    maker = account("Wyn Watch", roles=["smc", "watch"]).attend(smc.incident, "smc")
    maker.attend(smc.incident, "watch")
    police, reception = maker.invite("police"), maker.invite("reception")
    earlier = join(police)
    if how == "removed":
        smc.request("DELETE", f"members/{maker.member}/")
    else:
        body = {"active": False} if how == "disabled" else {"roles": ["watch"]}
        smc.request("PUT", f"/admin/accounts/{maker.member}/", json=body)
    assert join(police) == "void"
    assert (join(reception) == "void") == (how != "demoted")
    assert maker.request("POST", f"invites/{police['id']}/replacement/").status_code in (401, 403, 404)
    earlier.send("note.added", text="Still here")
    assert join(smc.ok("POST", f"invites/{police['id']}/replacement/")).incident == smc.incident


def test_an_invite_follows_its_incident_into_another(smc, join):
    invite, other = smc.invite("reception"), smc.open("The same fire")
    smc.send("incident.joined", into=other.incident)
    assert join(invite).incident == other.incident
    assert other.request("DELETE", f"invites/{invite['id']}/").status_code == 204
    assert join(invite) == "withdrawn"


def test_wrong_codes_are_limited_and_two_hundred_join_from_the_same_address(later, smc, browser_at):
    hall, code = browser_at(), smc.invite("reception")["code"]

    def status(typed, browser=hall):
        return browser.post("/join/", json={"code": typed, "name": "Robin"}).status_code

    assert [status(f"wrong {n}") for n in range(21)] == [404] * 20 + [429]
    assert hall.get("/join/", params={"code": "wrong"}).status_code == 429
    assert {status(code) for _ in range(200)} == {200}
    assert status("wrong", browser_at("192.0.2.2")) == 404
    later(minutes=15)
    assert status("wrong") == 404
