import pytest

from ioer.coordination.police import force_at
from ioer.positions import Point
from tests.callers import new_id


def test_the_advice_follows_the_kind_of_incident(smc, one):
    assert one(smc, "police")["advice"] is None
    for kind, risk, advice in [
        ("none_of_these", False, "not_required"),
        ("pollution", False, "for_information"),
        ("gas_leak", False, "should"),
        ("gas_leak", True, "must"),
        ("terrorism", False, "must"),
    ]:
        smc.send("police.assessed", kind=kind, life_at_risk=risk)
        assert one(smc, "police")["advice"] == advice


def test_a_missing_person_outweighs_what_was_chosen(smc, one, prompted):
    room = smc.guest("err")
    smc.send("police.assessed", kind="none_of_these")
    smc.send("muster.reported", missing=1)
    assert one(smc, "police")["advice"] == "must"
    room.send("party.notified", party="police")
    assert "police_by_company" not in prompted(room)
    assert "police_must" in prompted(smc)
    smc.send("party.notified", party="police", name="Example Police", passed="Ada Larsen is missing")
    assert "police_must" not in prompted(smc)
    assert "Ada Larsen" in str(smc.guest("police").records("notification"))
    for other in (room, smc.guest("observer")):
        assert "Ada Larsen" not in str(other.state())


@pytest.mark.parametrize(
    ("lat", "lon", "force"),
    [(55.84, 1, "Police Scotland"), (60.3, -4.2, "Police Scotland"), (55.83, 1, None), (60, 20, None)],
)
def test_the_force_is_named_only_where_the_position_settles_it(lat, lon, force):
    assert force_at(Point(lat, lon)) == force


def test_the_force_follows_the_casualty(smc, one):
    assert one(smc, "police")["force"] is None
    smc.send("call.updated", position="58°00.0'N 001°00.0'E")
    assert one(smc, "police")["force"] == "Police Scotland"


def test_primacy_passes_only_when_the_rescue_is_over_and_both_agree(smc, one):
    police = smc.guest("police", name="Sergeant Example")
    assert police.refused("primacy.accepted", offer=new_id())["reason"] == "not_offered"
    refusal = smc.refused("primacy.offered")
    assert (refusal["reason"], "7.1.9" in refusal["message"]) == ("rescue_not_over", True)

    offer = smc.send("primacy.offered", reason="Past any survival time")
    assert one(smc, "primacy")["accepted"] is None
    assert smc.refused("primacy.accepted", offer=offer)["reason"] == "needs_police"
    police.send("primacy.accepted", offer=offer)
    assert one(smc, "primacy")["accepted"]["by"] == "Sergeant Example"
    assert smc.refused("event.struck", event=offer, reason="Withdrawn")["reason"] == "accepted"


def test_primacy_needs_no_reason_once_all_are_accounted_for_and_can_be_agreed_by_telephone(smc, one):
    (ada,) = smc.listed(["Ada Larsen"])
    smc.send("person.seen", person=ada, place=smc.place("Quay"))
    smc.send("primacy.accepted", offer=smc.send("primacy.offered"), by="Inspector Example")
    assert one(smc, "primacy")["accepted"]["by"] == "Inspector Example"
