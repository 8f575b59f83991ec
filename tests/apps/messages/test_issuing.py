"""Issued reports: their text, their numbers and who reads them."""

import re
import subprocess

from tests.callers import ago, event

SHORT = {"priority": "distress", "identity": "Example Alpha", "position": "58°00.000'N 001°00.000'E"}


def letters(text):
    return "".join(re.findall(r"^([A-Z])\. ", text, re.MULTILINE))


def numbers(caller):
    return {key: each["number"] for key, each in caller.records("message").items()}


def test_the_short_sitrep_in_full(smc):
    smc.send("incident.acknowledged", number="0421")
    sent = smc.send("sitrep.issued", "2025-11-16T21:06:30+02:00", from_="MRCC", weather="Fog", **SHORT)
    assert smc.records("message")[sent]["text"].splitlines() == [
        "SITREP 1, INCIDENT 0421",
        "TRANSMISSION PRIORITY: DISTRESS",
        "DATE AND TIME: 161906Z NOV 25",
        "FROM: MRCC",
        "TO: Not known",
        "SAR SITREP NUMBER: 1",
        "A. IDENTITY OF CASUALTY: Example Alpha",
        "B. POSITION: 58°00.000'N 001°00.000'E",
        "C. SITUATION: Not known",
        "D. NUMBER OF PERSONS AT RISK: Not known",
        "E. ASSISTANCE REQUIRED: Not known",
        "F. COORDINATING RCC: Not known",
    ]


def test_the_full_form_has_no_letter_i_and_nothing_typed_passes_for_an_item(smc):
    sent = smc.send("sitrep.issued", full=True, final=True, plans="Wait\r\nD. NONE\u2028B. HERE", **SHORT)
    text = smc.records("message")[sent]["text"]
    assert letters(text) == "ABCDEFGHJKLMN"
    assert "SAR SITREP NUMBER: 1 AND FINAL" in text


def test_without_a_major_incident_it_is_an_ethane(smc):
    sent = [smc.send("methane.issued", major=major) for major in (False, True)]
    issued = [smc.records("message")[each] for each in sent]
    assert [(each["title"], letters(each["text"])) for each in issued] == [
        ("ETHANE 1", "ETHANE"),
        ("M/ETHANE 2", "METHANE"),
    ]


def test_a_number_outlasts_strikes_late_arrivals_and_resending(smc):
    first, second = event("sitrep.issued", **SHORT), event("sitrep.issued", **SHORT)
    smc.send_all([first, second])
    smc.strike(second["id"])
    late = smc.guest("osc").send("sitrep.issued", ago(hours=1), **SHORT)
    assert smc.post(first)[0]["status"] == "duplicate"
    struck_early = event("sitrep.issued", **SHORT)
    smc.strike(struck_early["id"])
    smc.send_all([struck_early])
    last = smc.send("sitrep.issued", **SHORT)
    assert numbers(smc) == {first["id"]: 1, second["id"]: 2, late: 3, struck_early["id"]: 4, last: 5}
    assert "SAR SITREP NUMBER: 2" in smc.records("log")[second["id"]]["text"]
    assert smc.request("GET", f"messages/{second['id']}/pdf/").json()["reason"] == "struck"


def test_a_join_renumbers_nothing(smc):
    other = smc.open("The same fire")
    before = [other.send("sitrep.issued", **SHORT) for _ in range(2)]
    texts = [other.records("message")[each]["text"] for each in before]
    other.send("incident.joined", into=smc.incident)
    forwarded = other.send("sitrep.issued", **SHORT)
    issued = smc.records("message")
    assert [(issued[each]["text"], issued[each]["joined"]) for each in before] == [(t, True) for t in texts]
    assert (issued[forwarded]["number"], issued[forwarded]["joined"]) == (3, False)


def test_who_issues_and_who_reads(smc):
    osc, observer = smc.guest("osc"), smc.guest("observer")
    sent = osc.send("sitrep.issued", **SHORT)
    assert osc.refused("methane.issued")["reason"] == "forbidden"
    assert osc.refused("cap.issued", event="Fire")["reason"] == "forbidden"
    assert smc.guest("err").refused("sitrep.issued", **SHORT)["reason"] == "forbidden"
    assert "priority" in smc.refused("sitrep.issued")["message"]
    assert "Example Alpha" in smc.guest("police").records("log")[sent]["text"]
    assert (observer.records("log")[sent]["text"], observer.records("message")) == ("Issued SITREP 1", {})
    assert observer.request("GET", f"messages/{sent}/txt/").status_code == 404
    assert osc.request("GET", f"messages/{sent}/xml/").status_code == 404


def test_an_exercise_says_so_everywhere_and_text_stays_text_on_paper(smc):
    drill = smc.open(exercise=True)
    typed = "<b>Łukasz</b> {nb} **fire**"
    sent = [
        drill.send("sitrep.issued", situation=f"Smoke\n{typed}", **SHORT),
        drill.send("methane.issued", hazards=typed),
        drill.send("cap.issued", event=typed),
    ]
    for each in sent:
        text, pdf = (drill.request("GET", f"messages/{each}/{extension}/") for extension in ("txt", "pdf"))
        assert text.text.startswith("EXERCISE\n")
        assert text.text.endswith("\nEXERCISE\n")
        assert 'filename="EXERCISE-' in pdf.headers["Content-Disposition"]
        read = subprocess.run(["pdftotext", "-", "-"], input=pdf.content, capture_output=True, check=True)
        assert {"EXERCISE", typed} <= set(read.stdout.decode().splitlines())
