from tests.callers import ago, new_id


def test_a_suspension_is_reviewed_and_resumed_with_reasons(smc, one, prompted, wait):
    observer = smc.guest("observer")
    assert smc.refused("operation.suspended")["reason"] == "invalid"
    assert smc.refused("operation.resumed", reason="Daylight")["reason"] == "not_suspended"
    assert smc.guest("watch").refused("operation.suspended", reason="Fog")["reason"] == "forbidden"
    smc.send("operation.suspended", reason="Thick fog", review_minutes=30)
    assert one(observer, "suspension")
    assert "Thick fog" not in str(observer.state())
    assert "announce_suspension" in prompted(smc)

    since = one(smc, "suspension")["at"]
    wait(minutes=31)
    assert smc.records("deadline")["suspension_review"]["state"] == "due"
    smc.send("operation.suspended", reason="Still foggy")
    assert smc.records("deadline")["suspension_review"]["state"] == "pending"
    assert one(smc, "suspension")["at"] == since

    smc.send("operation.resumed", reason="The fog has lifted")
    assert one(observer, "suspension") is None
    assert "suspension_review" not in smc.records("deadline")
    assert "announce_resumption" in prompted(smc)
    smc.send("incident.closed", outcome="false_alarm", reason="Nothing there")
    assert smc.refused("operation.suspended", reason="Fog")["reason"] == "closed"


def test_a_joined_incident_brings_neither_its_suspension_nor_its_coordinator(smc, one):
    other = smc.open()
    other.send("operation.suspended", reason="Fog")
    other.guest("smc").send("coordination.assumed", reason="Relief")
    other.send("incident.joined", into=smc.incident)
    assert one(smc, "suspension") is None
    assert one(smc, "coordinator")["member"] == smc.member
    assert other.refused("operation.suspended", reason="Fog")["reason"] == "already_joined"


def test_a_major_incident_reaches_everyone_and_the_desk(smc, one):
    escort, police = smc.guest("escort"), smc.guest("police")
    assert escort.refused("major_incident.declared", reason="Busy")["reason"] == "forbidden"
    police.send("major_incident.declared", reason="200 to land")
    assert one(escort, "major_incident")["reason"] == "200 to land"
    assert smc.at_desk().records("incident_summary")[smc.incident]["major"]
    smc.send("major_incident.ended", reason="All ashore")
    assert one(escort, "major_incident") is None


def test_a_conference_and_its_decisions_reach_only_its_parties(smc):
    room, unit, call = smc.guest("err"), smc.guest("unit"), new_id()
    smc.send("conference.called", conference=call, roles=["err"], starts=ago(minutes=-10), joining="PIN 4321")
    assert room.records("deadline")[f"conference:{call}"]["state"] == "pending"
    smc.send("conference.held", conference=call, roles=["err"], decisions=["Keep ten on board"])
    assert room.records("conference")[call]["decisions"] == ["Keep ten on board"]
    assert room.records("deadline")[f"conference:{call}"]["state"] == "done"
    assert not any(words in str(unit.state()) for words in ("PIN 4321", "Keep ten"))
