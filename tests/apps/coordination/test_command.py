import pytest

from tests.callers import ago, new_id

BRIEFING = {"briefing": "Two helicopters on scene."}


@pytest.fixture
def relief(smc):
    return smc.guest("smc", name="Riley Relief")


@pytest.fixture
def north(smc, account):
    return account("Noor North", roles=["smc"], org="North Centre")


def summary(caller, incident):
    return caller.at_desk().records("incident_summary")[incident.incident]


def offer_to_north(smc):
    (centre,) = smc.ok("GET", "centres/")["centres"]
    data = {"centre": centre["name"], "organisation": centre["id"], "reason": "They are nearer"}
    return smc.send("transfer.offered", **data, **BRIEFING)


def test_a_handover_takes_effect_only_when_the_relief_accepts(smc, relief, one):
    unit = smc.guest("unit")
    offer = smc.send("handover.offered", to=relief.member, **BRIEFING)
    assert one(unit, "coordinator")["name"] == "Casey Coordinator"
    assert [each["purpose"] for each in relief.records("alert").values() if each["open"]] == ["handover"]
    assert smc.refused("handover.accepted", offer=offer)["reason"] == "forbidden"

    relief.send("handover.accepted", offer=offer)
    assert one(unit, "coordinator")["name"] == "Riley Relief"
    assert BRIEFING["briefing"] in smc.records("log")[offer]["text"]
    assert BRIEFING["briefing"] not in str(unit.state())
    assert relief.refused("handover.accepted", offer=offer)["reason"] == "not_offered"
    assert smc.refused("event.struck", event=offer, reason="Withdrawn")["reason"] == "accepted"
    assert smc.refused("handover.offered", to=relief.member, **BRIEFING)["reason"] == "not_coordinator"


def test_an_acceptance_stands_though_a_slow_clock_dates_it_before_the_offer(smc, relief, one):
    offer = smc.send("handover.offered", to=relief.member, **BRIEFING)
    relief.send("handover.accepted", ago(seconds=20), offer=offer)
    assert one(smc, "coordinator")["member"] == relief.member
    assert smc.records("handover")[offer]["state"] == "accepted"


def test_what_a_handover_needs(smc, relief):
    for nobody in (smc.member, smc.guest("watch").member, new_id()):
        assert smc.refused("handover.offered", to=nobody, **BRIEFING)["reason"] == "no_such_relief"
    smc.send("phase.declared", phase="distress")
    assert smc.refused("handover.offered", to=relief.member, **BRIEFING)["reason"] == "needs_reason"
    offer = smc.send("handover.offered", to=relief.member, reason="Twelve hours on watch", **BRIEFING)
    smc.strike(offer)
    assert relief.refused("handover.accepted", offer=offer)["reason"] == "not_offered"


def test_taking_over_without_a_handover_needs_a_reason(smc, relief, one, prompted):
    assert relief.refused("coordination.assumed")["reason"] == "needs_reason"
    relief.send("coordination.assumed", reason="Casey is ill")
    assert one(smc, "coordinator")["name"] == "Riley Relief"
    smc.send("incident.acknowledged", number="1")
    smc.request("DELETE", f"members/{relief.member}/").raise_for_status()
    assert one(smc, "coordinator") is None
    assert "name_coordinator" in prompted(smc)
    smc.send("coordination.assumed")
    assert one(smc, "coordinator")["member"] == smc.member


def test_a_transfer_stays_ours_until_the_other_centre_accepts(smc, north, one):
    north.at_desk().send("procedure.changed", prompt="agree_phase", text="Ask for the phase.")
    assert north.at_desk().records("listing") == {}
    offer = offer_to_north(smc)
    assert (summary(north, smc)["offered"], summary(smc, smc)["offered"]) == (True, False)
    theirs = north.attend(smc.incident, "smc")
    assert one(smc, "coordinator")["member"] == smc.member
    assert smc.records("prompt")["agree_phase@"]["text"] != "Ask for the phase."
    assert smc.refused("transfer.accepted", offer=offer)["reason"] == "not_accepted"

    theirs.send("transfer.accepted", offer=offer)
    assert (one(smc, "coordinator")["name"], one(smc, "coordinator")["centre"]) == (
        "Noor North",
        "North Centre",
    )
    assert (summary(north, smc)["with_centre"], summary(smc, smc)["with_centre"]) == (None, "North Centre")
    assert smc.records("prompt")["agree_phase@"]["text"] == "Ask for the phase."


def test_a_declined_transfer_leaves_it_with_us(smc, north, one):
    offer = offer_to_north(smc)
    theirs = north.attend(smc.incident, "smc")
    theirs.send("transfer.declined", offer=offer, reason="We have two of our own")
    assert one(smc, "coordinator")["member"] == smc.member
    assert not summary(north, smc)["offered"]
    assert theirs.refused("transfer.accepted", offer=offer)["reason"] == "not_offered"


def test_a_transfer_by_telephone_names_who_took_it(smc, one):
    data = {"centre": "Far Centre", "reason": "In their region", **BRIEFING}
    assert smc.refused("transfer.offered", organisation=new_id(), **data)["reason"] == "no_such_centre"
    offer = smc.send("transfer.offered", **data)
    assert smc.refused("transfer.accepted", offer=offer)["reason"] == "not_accepted"
    smc.send("transfer.accepted", offer=offer, by="Kari Example")
    holder = one(smc, "coordinator")
    assert (holder["name"], holder["member"], holder["centre"]) == ("Kari Example", None, "Far Centre")
    smc.send("coordination.assumed", reason="They handed it back")
    assert one(smc, "coordinator")["centre"] is None
    assert smc.guest("err").request("GET", "centres/").status_code == 403


def test_the_desk_hears_of_urgency_but_not_of_each_check_in(smc, wait):
    def cursor():
        return smc.at_desk().ok("GET", "changes/")["cursor"]

    people, quay = smc.listed(["Ada Larsen", "Bruno Moreau", "Clara Novak"]), smc.place("Quay")
    assert not summary(smc, smc)["outstanding"]
    smc.send("person.seen", person=people[0], place=quay)
    assert summary(smc, smc)["outstanding"]
    before = cursor()
    smc.send("person.seen", person=people[1], place=quay)
    assert cursor() == before
    smc.send("person.seen", person=people[2], place=quay)
    assert not summary(smc, smc)["outstanding"]

    smc.send("callback.agreed", minutes=5)
    wait(minutes=6)
    assert summary(smc, smc)["overdue"]
    smc.send("callback.made")
    assert not summary(smc, smc)["overdue"]
