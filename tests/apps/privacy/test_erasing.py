import json
from dataclasses import replace
from hashlib import sha256

import pytest

from apps.accounts.models import Account
from apps.log.audit import links_of
from apps.log.models import Log, StoredEvent
from ioer.log import chain
from tests.apps.privacy.planting import all_faults, attach, close, holding
from tests.callers import ago, event, new_id


def texts(smc):
    return "\n".join(line["text"] for line in smc.records("log").values())


def test_a_person_goes_from_their_own_entries_and_from_other_peoples_words(smc, office):
    rows = (
        "ID,Name,Date of birth,Passport\n1,Ola Hansen,1971-02-03,N1234567\n2,Kari Hansen,1972-03-04,N7654321"
    )
    smc.upload(rows.encode())
    ola = next(key for key, each in smc.records("person").items() if each["ref"] == "1")
    hall, medevac, misspelt = smc.place("Town Hall"), new_id(), new_id()
    smc.send("person.registered", person=misspelt, name="Oola Hanssen", place=hall)
    smc.send("person.merged", person=misspelt, into=ola, reason="The same man")
    smc.send("medevac.reported", medevac=medevac, person=ola, diagnosis="Pancreatitis", obese=True)
    smc.send("medevac.observed", medevac=medevac, pulse=133.25)
    smc.send("medevac.tasked", medevac=medevac, craft="Rescue 901", exception="trauma", reason="Bleeding")
    smc.send("person.released", person=ola, destination="Sister's flat", contact="+47 555 01 234")
    smc.strike(smc.send("person.seen", person=ola, place=hall), "He was at the dentist")
    going = [
        "HANSEN, Ola owes money",
        "Ola's gout is bad",
        "Ring 555 01 234 on divorce",
        "Passport N1234567 is forged",
    ]
    staying = ["Kari Hansen is warm", "Hansen family is here", "Coca-cola handed out"]
    smc.send_all([event("note.added", text=text) for text in going + staying])
    theirs, other = attach(smc, "list.txt", b"Seat 4: Ola Hansen"), attach(smc, "plan.txt", b"Deck plan")
    close(smc)
    tally = smc.tally()

    (preview,) = office.about("erase", "ola hansen")["parts"]
    assert sorted(preview["texts"]) == sorted([*going, "Attachment: list.txt"])
    assert holding("Pancreatitis")
    (part,) = office.erase_person("ola hansen")
    assert part["entries"] == preview["entries"]

    gone = [
        "ola hansen",
        "hanssen",
        "1971-02",
        "n1234567",
        "pancrea",
        "obese",
        "133.25",
        "sister",
        "555 01",
        "dentist",
    ]
    assert holding(*gone, "owes", "gout", "divorce", "forged", "seat 4", "bleeding") == []
    assert all(text in texts(smc) for text in [*staying, "Rescue 901", "Erased one person's data from"])
    assert holding("N7654321")
    assert smc.tally() == tally
    assert smc.request("GET", f"attachments/{theirs}/").json()["reason"] == "erased"
    assert smc.request("GET", f"attachments/{other}/").content == b"Deck plan"
    assert office.find("Ola Hansen") == []


def test_a_namesake_stays_and_so_does_someone_tied_by_mistake(smc, office):
    smc.upload(b"Name,Date of birth\nJohn Smith,1960-01-01\nJohn Smith,1990-01-01\nMia Novak,1985-01-01")
    born = {each["born"][:4]: key for key, each in smc.records("person").items()}
    smc.strike(smc.send("person.merged", person=born["1985"], into=born["1960"], reason="A slip"))
    close(smc)
    assert sorted(each["detail"] for each in office.find("Smith")) == ["1960-01-01", "1990-01-01"]
    office.erase_person("Smith", [born["1960"]])
    left = {each["name"]: each.get("born") for each in smc.records("person").values()}
    assert left == {"erased2": None, "John Smith": "1990-01-01", "Mia Novak": "1985-01-01"}


def test_a_relative_goes_and_the_person_they_asked_for_stays(smc, office):
    (mia,) = smc.listed(["Mia Novak"])
    call = {"name": "Mia Novak", "person": mia, "contact": "07700 900123"}
    smc.send("enquiry.taken", enquiry=new_id(), caller="Åse Øyen", notes="Her mother", **call)
    smc.send("kin.told", kin="Ase Oyen", said="No news yet", **call)
    close(smc)
    assert [each["capacity"] for each in office.find("Åse Øyen")] == ["named"]
    office.erase_person("Åse Øyen")
    assert holding("øyen", "oyen", "07700 900123", "mother") == []
    assert smc.records("person")[mia]["name"] == "Mia Novak"


def test_a_member_loses_their_name_and_account_and_what_they_logged_stays(smc, office, account):
    worker = account("Wendy Watchkeeper", roles=["watch"])
    worker.attend(smc.incident, "watch").send("note.added", text="Wind is rising")
    smc.ok("POST", "/admin/tokens/", json={"account": worker.member, "name": "Watchkeeper's laptop"})
    assert [part["kept"] for part in office.erase_person("Wendy Watchkeeper")] == [
        "It is still open.",
        "It goes once the rest has gone.",
    ]
    assert worker.ok("GET", "/me/")["name"] == "Wendy Watchkeeper"
    close(smc)
    office.erase_person("Wendy Watchkeeper")
    assert holding("wendy", "watchkeeper") == []
    assert "Wind is rising" in texts(smc)
    assert worker.request("GET", "/me/").status_code == 401
    own = office.post("personal-data/erase", name="Casey Coordinator", matches=[smc.member], confirmed=True)
    assert own.json()["reason"] == "own_account"
    assert Account.objects.get(pk=smc.member).name == "Casey Coordinator"


def test_a_crew_stays_while_it_flies_and_the_register_keeps_its_other_contacts(smc, office):
    desk, flight, entry = smc.at_desk(), new_id(), new_id()
    plan = {"callsign": "EX1", "departure": "A", "destination": "B", "persons": 2, "flight_minutes": 30}
    desk.send(
        "flight.planned",
        flight=flight,
        departs_at="2099-01-01T00:00Z",
        endurance_minutes=90,
        check_minutes=15,
        pilot="Pia Lott",
        **plan,
    )
    desk.send("flight.manifest_listed", flight=flight, names=["Pia Lott", "Bruno Moreau"])
    contacts = "Pia Lott 07700 900111\nControl room 07700 900222"
    desk.send("register_entry.saved", entry=entry, kind="installation", name="Alpha", contacts=contacts)
    assert "still being followed" in office.erase_person("Pia Lott")[0]["kept"]
    desk.send("flight.cancelled", flight=flight)
    office.erase_person("Pia Lott")
    assert holding("lott", "07700 900111") == []
    assert desk.records("flight")[flight]["manifest"] == ["erased1", "Bruno Moreau"]
    assert desk.records("register_entry")[entry]["contacts"] == "Control room 07700 900222"


def test_erased_names_raise_no_doubt_and_settle_none(smc, office):
    hall = smc.place("Town Hall")
    for born in ("1960", "1990"):
        smc.upload(f"Name,Date of birth\nJohn Smith,{born}-01-01".encode(), list=born)
    for name in ("Ada Larsen", "Ada Larson", "Mia Novak"):
        smc.send("person.registered", person=new_id(), name=name, place=hall)
    close(smc)
    tally, (doubt,) = smc.tally(), (key for key in smc.records("discrepancy") if key.startswith("pair:"))
    office.erase_person("Ada Larsen")
    office.erase(smc.incident).raise_for_status()
    assert smc.tally() == tally
    smc.send("discrepancy.settled", discrepancy=doubt, reason="Two people")
    assert smc.tally("discrepancies") == (tally["discrepancies"] - 1,)


def test_a_phone_gets_the_replaced_records_and_cannot_bring_the_old_back(smc, office):
    phone, content = smc.guest("reception", name="Vera Volunteer"), b"Ola Hansen's passport"
    sent = [
        event("note.added", text="Ola Hansen is here"),
        event("attachment.added", name="a.txt", size=len(content), sha256=sha256(content).hexdigest()),
    ]
    phone.send_all(sent)
    close(smc)
    cursor = phone.ok("GET", "changes/")["cursor"]
    office.erase(smc.incident).raise_for_status()
    changes = phone.ok("GET", "changes/", params={"after": cursor})
    assert (changes["cursor"], changes["more"], changes["erased"]) == (0, True, cursor + 1)
    assert phone.records("log")[sent[0]["id"]]["text"].startswith("erased")
    assert phone.post(*sent) == [
        {"id": each["id"], "status": "duplicate", "reason": "erased"} for each in sent
    ]
    piece = phone.ok(
        "POST", f"attachments/{sent[1]['id']}/pieces/", data={"offset": 0}, files={"file": content}
    )
    assert piece["received"]
    assert holding("hansen", "vera") == []
    assert office.holdings()[smc.incident]["erased"]
    # Facts that the server never had, or lost in a restore, still count.
    hall, accounted = new_id(), smc.tally()["accounted"]
    late = [
        event("place.added", ago(hours=2), place=hall, name="Hansen's barn", kind="reception_centre"),
        event("person.registered", ago(hours=1), person=new_id(), name="Kari Hansen", place=hall),
        event("person.registered", ago(hours=1), person=new_id(), name="Per Hansen", place=hall),
    ]
    for status in ("accepted", "duplicate"):
        assert [(each["status"], each["reason"]) for each in phone.post(*late)] == [(status, "erased")] * 3
    assert holding("hansen") == []
    assert smc.tally("accounted", "discrepancies") == (accounted + 2, 0)
    phone.send("note.added", text="Written since")
    assert "Written since" in texts(smc)
    assert not office.holdings()[smc.incident]["erased"]


@pytest.fixture
def erased(account):
    """The rows of an incident from which one person has been erased."""
    smc = account("Casey", admin=True).open()
    smc.send("pob.reported", count=17, source="Ola Hansen")
    smc.send("pob.reported", count=18, source="Master")
    close(smc)
    smc.ok(
        "POST",
        "/admin/personal-data/erase/",
        json={"name": "Ola Hansen", "matches": [smc.incident], "confirmed": True},
    )
    assert all_faults() == []
    return smc, StoredEvent.objects.filter(log=smc.incident)


def test_an_erasure_cannot_cover_a_change(erased):
    smc, rows = erased
    log = Log.objects.get(pk=smc.incident)
    links = links_of(log)
    gone, other = (each for each in links if each.event.type == "pob.reported")
    record, fewer = links[-1], {"count": 1, "source": "erased1"}

    def found(*changed, length=log.seq):
        by_seq = {each.seq: each for each in (*links, *changed)}
        return " ".join(chain.faults(smc.incident, [by_seq[n + 1] for n in range(length)], log.seq, log.head))

    def changed(link, salt=None, **fields):
        return replace(link, salt=link.salt if salt is None else salt, event=replace(link.event, **fields))

    assert gone.erased
    assert found() == ""
    for forged in (
        changed(gone, data=fewer),
        changed(gone, author_name="Someone else"),
        changed(gone, role="watch"),
        changed(gone, salt=""),
        changed(other, salt=gone.salt, data=fewer),
        changed(other, salt=gone.salt),
        changed(other, salt="", data=fewer),
        changed(record, salt=gone.salt),
    ):
        assert f"event {forged.seq} " in found(forged)
    forged = changed(other, salt=gone.salt, data=fewer)
    seals = {**record.event.data["seals"], other.event.id: chain.content_digest(forged.event, gone.salt)}
    assert f"event {other.seq} " in found(forged, changed(record, data={**record.event.data, "seals": seals}))
    assert f"event {gone.seq} " in found(length=log.seq - 1)

    rows.filter(seq=other.seq).update(data=json.dumps(fewer))
    refusal = smc.request("POST", f"/admin/retention/{smc.incident}/erase/", json={"confirmed": True})
    assert refusal.json()["reason"] == "damaged"
    assert all_faults() == [f"event {other.seq} ({other.event.id}) has been changed"]


def test_an_erasure_that_would_change_the_figures_changes_nothing(smc, office, monkeypatch):
    smc.listed(["Ola Hansen"])
    smc.send("pob.reported", count=17, source="Master")
    close(smc)
    monkeypatch.setattr("ioer.privacy.erasure.without_particulars", lambda each: {**each.data, "count": 1})
    assert office.erase(smc.incident).json()["reason"] == "statistics"
    assert office.find("Ola Hansen")
