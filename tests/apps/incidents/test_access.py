"""Who gets into an incident, and what they may do there."""

import pytest

from apps.log.models import Log
from apps.log.registry import TYPES
from tests.callers import Caller, event, new_id

ROUTES = [
    ("GET", "changes/"),
    ("GET", "tally/"),
    ("POST", "events/"),
    ("POST", "invites/"),
    ("POST", "manifest/"),
    ("DELETE", f"members/{new_id()}/"),
]


@pytest.mark.parametrize(("method", "route"), ROUTES, ids=[route[:7] for _, route in ROUTES])
def test_a_stranger_learns_nothing(smc, account, http, method, route):
    body = {"json": {"events": [event("note.added", text="Hello")], "role": "smc"}}
    assert http.request(method, f"/api/v1/incidents/{smc.incident}/{route}", **body).status_code == 401
    assert Caller(http, "wrong", smc.incident).request(method, route, **body).status_code == 401
    stranger = account("Stranger", admin=True)
    for stranger.incident in (smc.incident, new_id()):
        assert stranger.request(method, route, **body).status_code == 404


def test_an_incident_cannot_be_taken_over_by_opening_it_again(smc, account):
    stranger = Caller(smc.http, account("Stranger", admin=True).token, smc.incident)
    opening = event("incident.opened", title="Mine", role="smc")
    assert stranger.request("POST", "events/", json={"events": [opening]}).status_code == 404
    assert smc.post(opening)[0]["reason"] == "already_open"


def test_an_account_opens_only_in_its_own_roles_and_a_guest_in_none(smc, account):
    for token in (account("Alex", roles=["oim_liaison"]).token, smc.guest("smc").token):
        caller = Caller(smc.http, token)
        results = caller.post(
            event("incident.opened", title="Fire", role="smc"), event("note.added", text="x")
        )
        assert [each["reason"] for each in results] == ["forbidden", "not_opened"]
        assert not Log.objects.filter(pk=caller.incident).exists()


def test_an_incident_opened_offline_arrives_whole_in_any_order(account):
    liaison = account("Alex", roles=["oim_liaison"])
    events = [
        event("pob.reported", count=48, source="Installation"),
        event("incident.opened", title="Fire", role="oim_liaison"),
    ]
    assert [each["status"] for each in liaison.post(*events)] == ["accepted", "accepted"]
    assert [each["status"] for each in liaison.post(*events)] == ["duplicate", "duplicate"]
    assert liaison.tally("expected") == (48,)


def test_the_coordinator_may_log_anything_and_an_observer_nothing(smc):
    sendable = [kind for kind in TYPES.values() if kind.data is not None]
    assert [kind.name for kind in sendable if "observer" in kind.roles] == []
    # That one says whose phone this is, which nobody can say for them.
    assert [kind.name for kind in sendable if "smc" not in kind.roles] == ["unit.crewed"]
    assert smc.guest("observer").refused("note.added", text="Hello")["reason"] == "forbidden"


def test_the_onshore_room_cannot_declare_the_phase_and_only_the_coordinator_closes(smc):
    assert smc.guest("err").refused("phase.declared", phase="alert")["reason"] == "forbidden"
    assert (
        smc.guest("watch").refused("incident.closed", outcome="resolved", reason="x")["reason"] == "forbidden"
    )


def test_many_join_by_one_invite_at_its_place(smc, http):
    hall = smc.place("Sports hall", "reception_centre")
    invite = smc.invite("reception", hall)
    assert invite["url"].endswith(f"/join/{invite['code']}")
    assert http.get("/api/v1/join/", params={"code": invite["code"]}).json()["place"] == "Sports hall"
    for code in (invite["code"], f" {invite['code'].upper()} "):
        joined = http.post("/api/v1/join/", json={"code": code, "name": "Robin"}).json()
        member = smc.records("member")[joined["member"]]
        assert (joined["incident"], member["roles"], member["place"]) == (smc.incident, ["reception"], hall)
    assert http.post("/api/v1/join/", json={"code": "guess", "name": "Robin"}).status_code == 404
    assert "name" in http.post("/api/v1/join/", json={"code": invite["code"], "name": " "}).json()["message"]


@pytest.mark.parametrize(
    ("host", "role", "status"),
    [
        ("accountability", "reception", 200),
        ("accountability", "smc", 403),
        ("reception", "police", 403),
        ("observer", "observer", 403),
        ("smc", "captain", 400),
    ],
)
def test_a_role_invites_only_its_own_helpers(smc, host, role, status):
    assert smc.guest(host).request("POST", "invites/", json={"role": role}).status_code == status


def test_a_removed_member_is_out_and_their_entries_stay(smc):
    guest, other = smc.guest("reception"), smc.guest("reception")
    note = guest.send("note.added", text="Desk is open")
    assert other.request("DELETE", f"members/{guest.member}/").status_code == 403
    assert smc.request("DELETE", f"members/{guest.member}/").status_code == 204
    refused = guest.request("GET", "changes/")
    assert (refused.status_code, refused.json()["reason"]) == (401, "removed")
    assert note in other.records("log")
    assert guest.member not in smc.records("member")
    assert smc.request("DELETE", f"members/{smc.member}/").status_code == 400
