import json
import re
import subprocess

from ioer.roles import ROLES
from tests.callers import new_id

CLINICAL = {"doctor", "medic", "smc", "watch"}
# Every text that a user types below starts with "zz".
SECRET = re.compile(r"zz\w+|\bworse\b|amputation|pulse|contagious|stretcher", re.IGNORECASE)


def secrets(caller):
    return set(SECRET.findall(json.dumps(list(caller.state().values()))))


def everything(case, crew):
    doctor, medic, smc = case.doctor, case.medic, case.smc
    case.by(
        medic, "reported", patient={"name": "zzRowan", "zzkey": "zzvalue"}, signs="zzpale", contagious=True
    )
    medic.strike(case.by(medic, "observed", pulse=171), "zzstrike")
    case.by(medic, "observed", pulse=117)
    case.by(medic, "treated", text="zzmorphine")
    case.by(medic, "assessed", stretcher=True, escort=False, urgent=False, mobile=False)
    case.by(medic, "escalated", reason="zzbleeding")
    case.by(smc, "tasked", exception="amputation", reason="zzhand")
    case.by(smc, "stood_down", reason="zzstable")
    case.by(doctor, "requested", timescale="12h", diagnosis="zzsepsis")
    case.by(medic, "reviewed", condition="worse", text="zzfever")
    case.by(doctor, "assigned", doctor="zzMoss", text="zzwatch")
    case.by(smc, "tasked", craft="Rescue 1", crew=crew)
    case.by(smc, "routed", hospital=smc.place("North General", "hospital"), reason="zzsurgery")
    case.by(smc, "called", call="conference", text="zzsedate")


def test_clinical_details_reach_only_the_clinical_roles_and_the_tasked_crew(case, smc):
    members = {role: smc.guest(role) for role in ROLES}
    tasked = smc.guest("unit")
    # Naming someone who is no rescue craft as crew gives them nothing.
    everything(case, [tasked.member, members["err"].member])
    whole = secrets(smc)
    assert {"zzRowan", "zzvalue", "zzstrike", "zzfever", "zzsurgery", "amputation"} <= whole
    assert secrets(tasked) == whole
    for role, member in members.items():
        assert secrets(member) == (whole if role in CLINICAL else set()), role
        assert (case.seen(member)["timescale"], case.seen(member)["status"]) == ("12h", "tasked")
        if role not in CLINICAL:
            assert member.request("GET", f"medevacs/{case.id}/form/").status_code == 403, role
    told = [*smc.records("alert").values(), *smc.records("deadline").values()]
    assert len(told) > 2
    assert SECRET.findall(json.dumps(told)) == []


def test_a_crew_that_is_replaced_has_the_details_taken_off_its_device(case, smc):
    first, second = smc.guest("unit"), smc.guest("unit")
    everything(case, [first.member])
    held, cursor = first.state(), first.ok("GET", "changes/")["cursor"]
    case.by(smc, "tasked", craft="Rescue 2")
    case.by(smc, "tasked", crew=[second.member])
    changes = first.ok("GET", "changes/", params={"after": cursor})["records"]
    held |= {(each["kind"], each["id"]): each["data"] for each in changes}
    assert SECRET.findall(json.dumps(list(held.values()))) == []
    assert secrets(second) == secrets(smc)


def test_an_author_outside_those_roles_sees_only_what_they_entered(case, smc):
    author, colleague = smc.guest("oim_liaison"), smc.guest("oim_liaison")
    case.by(author, "reported", mechanism="zzfell")
    everything(case, [])
    assert (secrets(author), secrets(colleague)) == ({"zzfell"}, set())
    assert case.seen(author)["clinical"]["details"] == {"mechanism": "zzfell"}
    assert author.request("GET", f"medevacs/{case.id}/form/").status_code == 403


def test_a_death_reaches_only_its_author_and_three_roles(case, smc):
    members = {role: smc.guest(role) for role in ROLES}
    (person,) = smc.listed(["Rowan Ash"])
    case.by(case.doctor, "requested", timescale="immediate", person=person)
    case.by(smc, "tasked", craft="Rescue 1", crew=[members["unit"].member])
    case.medic.strike(case.by(case.medic, "died"), "Wrong time of death")
    case.by(case.medic, "died")
    case.by(smc, "stood_down", reason="The patient is dead")
    case.by(smc, "called", call="police", text="Reported the death")
    assert case.seen(members["watch"])["refer"]
    case.by(smc, "ended", reason="Deceased")
    for role, member in members.items():
        words = re.findall(
            r"died|death|\bdead\b|deceased\b(?!\": \d)", json.dumps(list(member.state().values())), re.I
        )
        assert bool(words) == (role in ("smc", "police", "accountability")), (role, words)
    assert case.seen(members["police"])["death"]["name"] == "Rowan Ash"
    assert "clinical" not in case.seen(members["police"])
    assert "death" in case.seen(case.medic)
    assert smc.records("person")[person]["status"] == "deceased"


def test_the_form_holds_all_of_the_request(case, smc):
    crew = smc.guest("unit")
    everything(case, [crew.member])
    case.by(case.medic, "reported", patient={"name": "Łukasz <b>Wójcik</b>"}, altered_mental_status=True)
    smc.send("call.updated", weather="Fog")
    response = crew.request("GET", f"medevacs/{case.id}/form/")
    assert response.headers["Content-Type"] == "application/pdf"
    read = subprocess.run(["pdftotext", "-layout", "-", "-"], input=response.content, capture_output=True)
    text = " ".join(read.stdout.decode().split())
    for expected in (
        "Within 12 hours",
        "Łukasz <b>Wójcik</b>",
        "zzkey zzvalue",
        "zzsepsis",
        "Pulse 117/min",
        "zzmorphine",
        "Contagious condition yes",
        "Obese not known",
        "Consents to a cannula not known",
        "North General",
        "Weather on scene Fog",
    ):
        assert expected in text
    assert "171" not in text
    assert smc.request("GET", f"medevacs/{new_id()}/form/").status_code == 404
