from datetime import datetime, timedelta

import pytest

from tests.callers import Caller, ago, new_id

WELL = {"breaths": 16, "spo2": 98, "on_oxygen": False, "systolic": 120, "pulse": 70, "temperature": 37}
WELL |= {"consciousness": "alert"}
WALKING = {"stretcher": False, "escort": False, "urgent": False, "mobile": True}


def test_the_doctor_adds_to_what_the_medic_entered(case):
    case.by(case.medic, "reported", patient={"name": "Rowan Ash", "age": "41"}, signs="Pale", obese=True)
    assert case.seen()["status"] == "consulting"
    patient = {"age": 42, "allergies": ["penicillin"], "name": "Rowan Ash", "blood": None}
    case.by(case.doctor, "requested", timescale="12h", patient=patient, diagnosis=None, obese=False)
    assert case.seen(case.medic)["clinical"]["details"] == {
        "patient": {"name": "Rowan Ash", "age": "42", "allergies": '["penicillin"]'},
        "signs": "Pale",
        "obese": False,
        "doctor": "Dr Reid",
    }


def test_news2_shows_a_trend_and_sets_nothing(case):
    case.by(case.medic, "observed", **WELL | {"pulse": 135, "breaths": 26, "spo2": 90})
    case.by(case.medic, "observed", **WELL, done_at=ago(minutes=20))
    case.by(case.medic, "observed", **WELL | {"pulse": 900})
    earlier, later, impossible = case.seen()["clinical"]["observations"]
    assert earlier["news2"] == {"score": 0, "band": "low"}
    assert later["news2"] == {"score": 9, "band": "high", "change": 9}
    assert (impossible["pulse"], impossible["spo2"], impossible["queried"]) == (900, 98, ["pulse"])
    assert "news2" not in impossible
    assert (case.seen()["timescale"], case.deadlines()) == (None, {})


def test_malformed_entries_say_which_field(case):
    for reading in ("fast", "NaN", "inf", True, 10**400):
        assert case.refused(case.medic, "observed", pulse=reading)["message"].startswith("pulse:")
    assert "at least one" in case.refused(case.medic, "observed")["message"]
    for patient in ("Rowan", {"name": "a\0b"}, {"name": "x" * 10_001}):
        assert case.refused(case.medic, "reported", patient=patient)["message"].startswith("patient:")


@pytest.mark.parametrize(
    ("answers", "carriage", "status"),
    [
        ({}, "commercial", "routine"),
        ({"mobile": False}, "operator_decides", "routine"),
        ({"stretcher": True}, "sar", "escalated"),
        ({"escort": True}, "sar", "escalated"),
        ({"urgent": True}, "sar", "escalated"),
    ],
)
def test_routine_or_emergency(case, answers, carriage, status):
    case.by(case.medic, "assessed", **WALKING | answers)
    assert (case.seen()["carriage"], case.seen()["status"]) == (carriage, status)
    assert case.alerts(case.smc) == ({"medevac_request"} if carriage == "sar" else set())


def desk_of(centre, kind):
    organisation = centre.ok("GET", "/me/")["organisation"]["id"]
    records = centre.ok("GET", f"/organisations/{organisation}/changes/")["records"]
    return {each["id"] for each in records if each["kind"] == kind}


def listed_at(centre):
    return desk_of(centre, "listing")


@pytest.mark.parametrize(
    ("step", "data"),
    [
        ("escalated", {"reason": "No flight today"}),
        ("assessed", WALKING | {"stretcher": True}),
        ("reviewed", {"condition": "worse"}),
        ("called", {"call": "rescue_centre"}),
        ("reported", {"may_die": True}),
        ("died", {}),
    ],
)
def test_a_routine_case_stays_with_the_duty_holder_until_it_needs_the_centre(smc, account, step, data):
    medic = account("Mo Medic", roles=["medic"], org="Example Energy").open(
        "Medevac", "medic", consultation=True
    )
    medevac = new_id()
    medic.send("medevac.assessed", medevac=medevac, **WALKING)
    assert (medic.incident in listed_at(smc), desk_of(smc, "alert")) == (False, set())
    medic.send(f"medevac.{step}", medevac=medevac, **data)
    assert medic.incident in listed_at(smc)


def test_a_first_call_from_a_consultation_reaches_the_centre(smc, account):
    medic = account("Mo Medic", roles=["medic"], org="Example Energy").open(
        "Medevac", "medic", consultation=True
    )
    medic.send("call.updated", nature="Gas release")
    assert medic.incident in listed_at(smc)


def test_a_doctor_of_another_company_is_called_in_and_hands_over(smc, account):
    medic = account("Mo Medic", roles=["medic"], org="Example Energy").open(
        "Medevac", "medic", consultation=True
    )
    day, night = (account(name, roles=["doctor"], org="Example Topside") for name in ("Dr Day", "Dr Night"))
    day.incident = night.incident = medic.incident
    medevac = new_id()
    medic.send("medevac.reported", medevac=medevac, diagnosis="Appendicitis")
    assert [each["name"] for each in medic.ok("GET", "doctors/")["doctors"]] == ["Dr Day", "Dr Night"]
    assert (day.request("GET", "changes/").status_code, day.ok("GET", "/medevacs/")) == (
        404,
        {"incidents": []},
    )
    assert medic.request("POST", "doctors/", json={"doctor": smc.member}).status_code == 404

    medic.ok("POST", "doctors/", json={"doctor": day.member})
    medic.send("medevac.assigned", medevac=medevac, doctor="Dr Day", member=day.member)
    assert [each["id"] for each in day.ok("GET", "/medevacs/")["incidents"]] == [medic.incident]
    assert [each["purpose"] for each in day.records("alert").values()] == ["medevac_doctor"]
    day.send("medevac.requested", medevac=medevac, timescale="24h", phone="0100")
    assert medic.incident in listed_at(smc)
    smc.ok("POST", f"/incidents/{medic.incident}/members/", json={"role": "smc"})
    centre = Caller(smc.http, smc.token, medic.incident)
    assert "medevac_handover" not in {each["purpose"] for each in centre.records("alert").values()}
    before = day.records("medevac")[medevac]

    day.ok("POST", "doctors/", json={"doctor": night.member})
    day.send(
        "medevac.assigned", medevac=medevac, doctor="Dr Night", member=night.member, text="Recheck at six"
    )
    after = night.records("medevac")[medevac]
    assert after["clinical"]["details"] == {"diagnosis": "Appendicitis", "doctor": "Dr Night"}
    assert after["clinical"]["relieved"] == [day.member]
    assert (after["review_due"], after["hospital_by"]) == (before["review_due"], before["hospital_by"])
    assert after["clinical"]["handover"]["text"] == "Recheck at six"
    assert "medevac_handover" in {each["purpose"] for each in centre.records("alert").values()}

    night.send("medevac.ended", medevac=medevac, reason="Recovered")
    assert night.ok("GET", "/medevacs/") == {"incidents": []}


def test_guests_and_other_roles_cannot_browse_or_admit_doctors(case, smc, account):
    outsider = account("Dr Far", roles=["doctor"], org="Example Topside")
    assert [each["name"] for each in case.medic.ok("GET", "doctors/")["doctors"]] == ["Dr Reid"]
    assert case.medic.request("POST", "doctors/", json={"doctor": outsider.member}).status_code == 404
    assert smc.guest("err").request("GET", "doctors/").status_code == 403
    smc.request("DELETE", f"members/{case.doctor.member}/")
    assert smc.request("POST", "doctors/", json={"doctor": case.doctor.member}).status_code == 404


def test_tasking_without_a_doctor_takes_an_exception_and_starts_a_deadline(case, smc):
    assert case.refused(smc, "tasked", craft="Rescue 1")["reason"] == "not_authorised"
    assert case.refused(smc, "tasked", exception="other")["message"].startswith("reason:")
    case.by(smc, "tasked", exception="cpr")
    case.by(smc, "tasked", craft="Rescue 1", kind="aircraft")
    due = datetime.fromisoformat(case.deadlines()["medevac_authorisation"])
    assert due - datetime.fromisoformat(case.seen()["tasked_at"]) == timedelta(minutes=15)
    case.by(smc, "requested", timescale="immediate", doctor="Dr Moss")
    assert (case.deadlines(), case.seen()["status"], case.seen()["craft"]) == ({}, "tasked", "Rescue 1")


def test_a_change_of_hospital_alerts_the_doctor_and_asks_for_the_calls_again(case, smc):
    case.by(smc, "requested", timescale="6h", doctor="Dr Moss")
    first = smc.place("North General", "hospital")
    case.by(smc, "routed", hospital=first)
    assert case.prompts() == ["tell_hospital", "tell_ambulance", "brief_hospital"]
    for call in ("hospital", "ambulance", "briefing"):
        case.by(smc, "called", call=call)
    case.by(smc, "routed", hospital=first)
    assert (case.prompts(), case.alerts(case.doctor)) == ([], set())
    case.by(smc.guest("unit"), "routed", hospital=smc.place("South Royal", "hospital"))
    assert case.prompts() == ["tell_doctor", "tell_hospital", "tell_ambulance", "brief_hospital"]
    assert case.alerts(case.doctor) == {"medevac_destination"}


def test_the_centre_expects_a_call_from_the_installation_and_from_the_doctor(case):
    case.by(case.medic, "reported", signs="Pale")
    case.by(case.doctor, "requested", timescale="6h")
    assert case.prompts() == ["doctor_calls_centre", "installation_calls_centre"]
    case.by(case.doctor, "called", call="rescue_centre")
    assert case.prompts() == ["installation_calls_centre"]


@pytest.mark.parametrize(("timescale", "conference"), [("immediate", False), ("6h", False), ("12h", True)])
def test_altered_mental_status_prompts_and_blocks_nothing(case, smc, timescale, conference):
    case.by(smc, "requested", timescale=timescale, doctor="Dr Moss", altered_mental_status=True)
    assert case.prompts() == ["consents", *["conference"] * conference]
    case.by(smc, "tasked", craft="Rescue 1")
    case.by(case.medic, "reported", stretcher_consent="no", cannula_consent="unable")
    case.by(smc, "called", call="conference")
    assert (case.prompts(), case.seen()["status"]) == ([], "tasked")


def test_a_doctor_can_be_flown_to_a_diver_in_saturation(case, smc):
    case.by(case.doctor, "requested", timescale="immediate", in_saturation=True)
    case.by(smc, "tasked", craft="Rescue 1", doctor_in=True)
    assert (case.seen()["status"], case.seen()["doctor_in"]) == ("tasked", True)


def test_a_death_prompts_the_police_and_proposes_standing_down(case, smc):
    case.by(smc, "tasked", exception="cpr", craft="Rescue 1")
    case.by(case.medic, "reported", may_die=True)
    assert case.prompts() == ["centre_tells_police", "installation_tells_police"]
    case.by(smc, "called", call="police")
    assert case.prompts() == ["installation_tells_police"]
    case.by(case.medic, "died")
    assert case.seen()["death"]["prompts"] == [
        "stand_down",
        "centre_tells_police",
        "installation_tells_police",
    ]
    assert (case.seen()["status"], case.deadlines()) == ("tasked", {})
    assert "medevac_decision" in case.alerts(smc)
    case.by(smc, "stood_down")
    case.by(smc, "called", call="police")
    assert case.seen(case.medic)["death"]["prompts"] == ["installation_tells_police"]


def test_the_duty_holder_cannot_end_a_case_that_the_centre_has(case, smc):
    case.by(case.medic, "reported", signs="Pale")
    case.by(case.medic, "ended", reason="Feels better")
    assert case.seen()["status"] == "ended"
    case.by(case.doctor, "requested", ago(minutes=1), timescale="12h")
    assert case.seen()["status"] == "requested"
    assert case.refused(case.medic, "ended", reason="Feels better")["reason"] == "forbidden"
    case.by(case.doctor, "ended", reason="Recovered")
    assert (case.seen()["status"], case.deadlines()) == ("ended", {})
    assert "medevac_withdrawn" in case.alerts(smc)
    case.by(case.doctor, "requested", timescale="12h")
    assert set(case.deadlines()) == {"medevac_review", "medevac_hospital"}


def test_a_listed_patient_counts_in_the_tally_without_making_an_evacuation(case, smc):
    patient, _ = smc.listed(["Rowan Ash", "Ada Larsen"])
    hospital = smc.place("North General", "hospital")
    case.by(case.doctor, "requested", timescale="6h", person=patient)
    case.by(smc, "boarded")
    assert smc.records("person")[patient]["status"] == "in_transit"
    case.by(smc, "delivered", hospital=hospital)
    person = smc.records("person")[patient]
    assert (person["status"], person["place"]) == ("in_hospital", hospital)
    assert smc.tally("accounted", "outstanding", "evacuated") == (1, 1, 0)
    smc.send("incident.closed", outcome="resolved", reason="Patient in hospital")


def test_a_request_is_acknowledged_only_by_someone_at_the_centre(case, smc):
    case.by(case.doctor, "requested", timescale="24h")
    assert case.seen(case.doctor)["acknowledged"] is None
    (alert,) = smc.records("alert")
    smc.send("alert.acknowledged", alert=alert)
    assert case.seen(case.doctor)["acknowledged"]["by"] == "Casey Coordinator"
    case.by(case.doctor, "reviewed", condition="same", timescale="6h")
    assert case.seen(case.doctor)["acknowledged"] is None


def test_the_hospitals_own_sighting_of_a_patient_makes_no_evacuation(case, smc):
    patient, _ = smc.listed(["Rowan Ash", "Ada Larsen"])
    hospital = smc.place("North General", "hospital")
    case.by(case.doctor, "requested", timescale="6h", person=patient)
    case.by(smc, "boarded")
    smc.send("person.seen", person=patient, place=hospital)
    smc.send("person.released", person=patient)
    assert smc.tally("dispersed") == (False,)
    smc.send("person.seen", person=patient, place=None)
    smc.send("person.seen", person=patient, place=smc.place("Quay"))
    assert smc.tally("dispersed") == (True,)


def test_a_call_for_help_that_crosses_the_closing_is_still_heard(case, smc):
    def sounding():
        return {each["purpose"] for each in smc.records("alert").values() if each["open"]}

    smc.send("incident.closed", outcome="resolved", reason="Fire out")
    case.by(case.doctor, "requested", ago(minutes=2), timescale="12h")
    assert (sounding(), case.deadlines()) == ({"medevac_request"}, {})
    case.by(case.medic, "reviewed", condition="worse")
    assert sounding() == {"medevac_request", "medevac_change"}
