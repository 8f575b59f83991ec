"""CAP alerts. Where the OASIS schema lies beside the checkout, each is validated against it too."""

from lxml import etree

from tests.servers import SHARED

SCHEMA = SHARED / "data" / "cap12.xsd"


def issue(caller, **data):
    sent = caller.send("cap.issued", **{"event": "Fire", **data})
    alert = etree.fromstring(caller.request("GET", f"messages/{sent}/xml/").content)
    if SCHEMA.exists():
        etree.XMLSchema(file=str(SCHEMA)).assertValid(alert)
    return {etree.QName(each).localname: each.text for each in alert.iter()}


def reference(alert):
    return f"{alert['sender']},{alert['identifier']},{alert['sent']}"


def test_an_alert_from_the_picture(smc):
    smc.send("call.updated", installation="Example Alpha", position="57 12N 000 30W", nature="Fire")
    smc.send("phase.declared", phase="distress")
    alert = issue(smc, **smc.ok("GET", "messages/drafts/cap/")["fields"], radius_miles=5)
    assert [alert[each] for each in ("status", "msgType", "scope", "urgency", "circle")] == [
        "Actual",
        "Alert",
        "Restricted",
        "Immediate",
        "57.20000,-0.50000 9.260",
    ]
    assert alert["sent"].endswith("-00:00")
    assert not set(alert["sender"] + alert["identifier"]) & set(" ,<&")


def test_each_update_names_the_one_before_even_if_that_was_struck(smc):
    assert smc.refused("cap.issued", event="Fire", cancels=True)["reason"] == "nothing_to_cancel"
    first, second = issue(smc), issue(smc)
    smc.strike(second["identifier"])
    third, cancel, fresh = issue(smc), issue(smc, cancels=True), issue(smc)
    assert [(each["msgType"], each.get("references")) for each in (first, second, third, cancel, fresh)] == [
        ("Alert", None),
        ("Update", reference(first)),
        ("Update", reference(second)),
        ("Cancel", reference(third)),
        ("Alert", None),
    ]


def test_after_a_join_an_update_names_the_last_of_both(smc):
    other = smc.open("The same fire")
    last = {reference(issue(each)) for each in (smc, other)}
    other.send("incident.joined", into=smc.incident)
    assert set(issue(smc)["references"].split()) == last


def test_text_stays_text_and_an_exercise_is_marked(smc):
    typed = '</description><status>Actual</status> &amp; ]]> "Øst" 🚁'
    drill = smc.open("Drill <1>\n\x07", exercise=True)
    alert = issue(drill, event="\x07", description=f"{typed}\x1b\uffff", position="north of it", public=True)
    assert (alert["status"], alert["description"], alert["areaDesc"]) == ("Exercise", typed, "north of it")
    assert alert["headline"].startswith("EXERCISE")
    assert (alert["scope"], alert.keys() & {"restriction", "circle"}) == ("Public", set())
