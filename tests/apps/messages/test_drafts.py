"""What a draft says, and what it never does."""

import pytest

from tests.callers import crowd, new_id


def draft(caller, form="sitrep"):
    return caller.ok("GET", f"messages/drafts/{form}/")["fields"]


def test_what_nobody_has_said_is_not_known(smc):
    sitrep, ethane = draft(smc), draft(smc, "methane")
    assert (sitrep["priority"], sitrep["final"], ethane["major"]) == ("", False, False)
    assert {sitrep[item] for item in ("position", "assistance", "weather", "search_area")} == {"Not known"}
    assert sitrep["persons"] == "Number on board not known.\nNo muster reported."
    assert sitrep["from"] == draft(smc.guest("osc"))["to"] == "Rescue centre"
    assert ethane["hazards"] == "Hazards not known."
    assert {draft(smc, "cap")[grade] for grade in ("urgency", "severity", "certainty")} == {"Unknown"}


@pytest.mark.parametrize(
    ("phase", "priority"), [("distress",) * 2, ("alert", "urgency"), ("uncertainty", "safety")]
)
def test_the_priority_follows_the_phase(smc, phase, priority):
    smc.send("phase.declared", phase=phase)
    assert draft(smc)["priority"] == priority


def test_the_scene_fills_every_report_and_each_can_be_issued_as_filled(smc):
    at = "2026-01-05T09:40:00Z"
    smc.send("call.updated", at, installation="Example Alpha", position="5712N00145E", weather="SW 25 kn")
    smc.send("phase.declared", phase="distress")
    smc.send("major_incident.declared", reason="Many on board")
    smc.send("unit.described", unit="Example Guard", kind="other_vessel")
    smc.send("unit.tasked", unit="Example Guard", task="Stand by")
    smc.send("osc.assumed", name="Example Guard")
    smc.send("helideck.reported", state="closed")
    smc.send("intentions.reported", intention="partial_evacuation", staying=5)
    smc.send("airspace.restricted", centre="5712N00145E", radius_miles=10, ceiling_feet=3000)
    smc.send("overboard.reported", overboard=new_id(), description="Kim, in red")
    smc.send("triage.counted", place=smc.place("The quay"), red=2)
    sitrep, methane = draft(smc), draft(smc, "methane")
    assert sitrep["position"] == "57°12.000'N 001°45.000'E, reported 050940Z JAN 26"
    assert (sitrep["weather"], sitrep["actions"]) == ("SW 25 kn", "Example Guard: tasked.")
    assert sitrep["instructions"].splitlines() == [
        "On-scene coordinator: Example Guard, not yet confirmed.",
        "Restricted area requested: 10 NM around 57°12.000'N 001°45.000'E, up to 3,000 ft. "
        "Aircraft on 123.100 MHz.",
        "Helideck closed.",
    ]
    assert sitrep["plans"] == "The installation intends a partial evacuation, with 5 staying."
    assert "1 person overboard and not recovered." in sitrep["persons"]
    assert methane["major"]
    assert "Triage at The quay: 2 red." in methane["casualties"]
    for form in ("sitrep", "methane", "cap"):
        smc.send(f"{form}.issued", **draft(smc, form))
    assert draft(smc) == sitrep


def test_heads_and_names_stay_apart_and_there_is_no_early_all_clear(smc):
    quay, listed = smc.place("The quay"), smc.listed(crowd(3))
    smc.send("craft.departed", craft="Rescue 1", from_=None, to=quay, count=3)
    smc.send("person.seen", person=listed[0], place=quay)
    assert draft(smc)["persons"].splitlines()[2:] == [
        "By head count: 3 evacuated, counting those still in craft (3).",
        "By name: 1 accounted for (1 ashore).",
        "2 NOT yet accounted for by name.",
    ]
    for person in listed[1:]:
        smc.send("person.seen", person=person, place=quay)
    assert draft(smc)["persons"].endswith("The count is NOT complete.")
    smc.send("craft.arrived", craft="Rescue 1", place=quay, count=3)
    assert draft(smc)["persons"].endswith("All accounted for.")

    smc.send("incident.closed", outcome="all_accounted", reason="All ashore")
    final = draft(smc)
    assert (final["final"], final["priority"]) == (True, "routine")
    assert final["additional"].endswith(": all accounted for.")
    smc.send("pob.reported", count=4, source="Heliport")
    late = draft(smc)
    assert "4 people on board at the outset. Reports differ: the lowest is 3." in late["persons"]
    assert "all accounted" not in str(late).lower()
    assert draft(smc, "cap")["urgency"] != "Past"


def test_no_name_death_or_diagnosis_is_drafted(smc):
    (person,) = smc.listed(["LARSEN, Åse Marie"])
    smc.send("person.seen", person=person, place=smc.place("The quay"))
    smc.send("person.died", person=person)
    patient = {"patient": {"name": "Bruno Gale"}, "diagnosis": "Fracture", "doctor": "Dr Quinn"}
    smc.send("medevac.requested", medevac=new_id(), timescale="6h", **patient)
    smc.send("call.updated", caller="Clara Novak", nature="Ase Marie Larsen and Bruno Gale fell in a gale")
    assert "[name withheld] and [name withheld] fell in a gale" in draft(smc)["situation"]
    assert "1 accounted for (1 on whom the accountability desk will report)" in draft(smc)["persons"]
    drafted = str([draft(smc, form) for form in ("sitrep", "methane", "cap")]).lower()
    assert [
        word for word in ("larsen", "bruno", "novak", "quinn", "fracture", "decea") if word in drafted
    ] == []


def test_addresses_carry_over_and_only_issuers_get_a_draft(smc):
    osc = smc.guest("osc")
    smc.send("sitrep.issued", priority="safety", to="Police", centre="Example MRCC", persons="Stale")
    assert (draft(smc)["to"], draft(osc)["to"]) == ("Police", "Example MRCC")
    assert "Stale" not in draft(smc)["persons"]
    asked = [(osc, "cap"), (smc.guest("observer"), "sitrep"), (smc, "telex")]
    assert [who.request("GET", f"messages/drafts/{form}/").status_code for who, form in asked] == [
        403,
        403,
        404,
    ]
