import pytest

from tests.callers import new_id


@pytest.fixture
def quay(smc):
    return smc.place("North Quay")


@pytest.fixture
def ada(smc):
    return smc.listed(["Ada Larsen", "Bruno Moreau"])[0]


def test_each_triage_figure_stands_until_it_is_counted_again(smc, quay):
    landing = smc.guest("landing", quay)
    landing.send("triage.counted", place=quay, red=2, contaminated=5)
    landing.send("triage.counted", place=quay, contaminated=0, decontaminated=5)
    count = smc.records("triage_count")[quay]
    assert (count["red"], count["contaminated"], count["decontaminated"]) == (2, 0, 5)
    assert "at least one of" in landing.refused("triage.counted", place=quay)["message"]


def test_triage_is_a_sighting_but_fetches_nobody_back(smc, quay, ada):
    smc.send("person.triaged", person=ada, place=quay, colour="green", decontamination="needed")
    assert smc.tally("accounted", "outstanding") == (1, 1)
    bus = smc.place("Bus 1", "vehicle")
    smc.send("person.seen", person=ada, place=bus)
    smc.send("person.triaged", person=ada, place=quay, decontamination="done")
    assert smc.records("person")[ada]["status"] == "in_transit"
    triage = smc.records("triage")[ada]
    assert (triage["colour"], triage["decontamination"]) == ("green", "done")


def test_patients_leave_unnamed_and_are_named_afterwards(smc, quay, ada):
    transport, hospital = new_id(), smc.place("General Hospital", "hospital")
    left = smc.send("hospital_transport.left", transport=transport, place=quay, hospital=hospital, count=2)
    assert smc.tally("accounted", "evacuated", "dispersed") == (0, 0, True)
    for _ in range(2):
        smc.send("hospital_transport.named", transport=transport, person=ada)
    assert smc.records("hospital_transport")[transport]["unnamed"] == 1
    person = smc.records("person")[ada]
    assert (person["status"], person["place"]) == ("in_hospital", hospital)
    smc.strike(left)
    assert smc.records("person")[ada]["status"] == "outstanding"


@pytest.mark.parametrize("role", ["observer", "aco"])
def test_roles_without_names_see_only_the_counts(smc, quay, ada, role):
    transport = new_id()
    smc.send("person.triaged", person=ada, place=quay, colour="red")
    smc.send("hospital_transport.left", transport=transport, place=quay, hospital=new_id(), count=1)
    smc.send("hospital_transport.named", transport=transport, person=ada)
    state = smc.guest(role).state()
    assert state["hospital_transport", transport]["count"] == 1
    assert "Larsen" not in str(state)
    assert ada not in str(state)


def test_heads_triaged_ashore_stop_a_false_alarm(smc, quay, ada):
    count = smc.send("triage.counted", place=quay, red=1)
    smc.send("triage.counted", place=quay, red=0)
    assert smc.refused("incident.closed", outcome="false_alarm", reason="x")["reason"] == "not_all_accounted"
    smc.strike(count)
    smc.send("incident.closed", outcome="false_alarm", reason="Nobody landed")
