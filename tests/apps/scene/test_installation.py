from tests.apps.units.watching import alerts, open_prompts
from tests.callers import ago, new_id

ENDING = {"outcome": "resolved", "reason": "The fire is out"}


def test_the_helideck_and_intentions_reach_those_who_act_on_them(smc):
    liaison, aco = smc.guest("oim_liaison"), smc.guest("aco")
    liaison.send("helideck.reported", state="usable")
    liaison.send("intentions.reported", intention="stay")
    assert alerts(smc, "helideck") + alerts(smc, "intentions") == []
    liaison.send("helideck.reported", state="closed", remark="Larsen saw smoke")
    liaison.send("intentions.reported", intention="partial_evacuation", staying=6, remark="Larsen stays")
    assert [alert["text"] for alert in alerts(aco, "helideck")] == ["Helideck closed"]
    assert (len(alerts(smc, "intentions")), aco.records("intentions")["intentions"]["staying"]) == (1, 6)
    assert {"brief_evacuees", "plan_last_lift"} <= open_prompts(liaison)
    assert "Larsen" not in str(smc.guest("observer").state())
    assert smc.guest("err").refused("intentions.reported", intention="stay")["reason"] == "forbidden"


def test_a_person_overboard_counts_as_missing_whatever_the_muster_said(smc):
    liaison, overboard = smc.guest("oim_liaison"), new_id()
    people = smc.listed(["Ada Larsen", "Bruno Moreau"])
    liaison.send("muster.reported", mustered=2, missing=0)
    assert smc.tally("dispersed", "muster_agrees") == (False, True)
    liaison.send("overboard.reported", overboard=overboard)
    assert smc.tally("dispersed", "muster_agrees") == (True, False)
    assert len(alerts(smc, "overboard")) == 1
    for person in people:
        smc.send("person.seen", person=person, place=None)
    assert smc.tally("outstanding", "all_accounted") == (0, False)
    assert smc.refused("incident.closed", **ENDING)["reason"] == "not_all_accounted"
    smc.guest("unit").send("overboard.recovered", overboard=overboard)
    smc.send("incident.closed", **ENDING)


def test_details_follow_the_alarm_and_a_false_sighting_is_settled(smc):
    overboard, time = new_id(), ago(minutes=7)
    smc.send("overboard.reported", overboard=overboard, position="58 00.1 N 001 00.2 E")
    smc.send("overboard.reported", overboard=overboard, description="Larsen, in orange", happened_at=time)
    seen = smc.guest("unit").records("overboard")[overboard]
    assert (seen["description"], seen["at"][:19]) == ("Larsen, in orange", time[:19])
    assert smc.records("mark")[f"overboard:{overboard}"]["symbol"] == "person"
    assert "Larsen" not in str(smc.guest("observer").state())
    smc.send("discrepancy.settled", discrepancy=f"overboard:{overboard}", reason="It was a buoy")
    assert smc.tally("discrepancies", "dispersed") == (0, True)
