from datetime import UTC, datetime, timedelta

import pytest

from config import cli, installation
from tests.apps.privacy.planting import close, holding
from tests.callers import Caller, ago, new_id


def opened(smc, title, days, closed=True):
    old = Caller(smc.http, smc.token)
    old.send("incident.opened", ago(days=days), title=title, role="smc")
    if closed:
        close(old)
    return old


def test_what_is_due_is_listed_reviewed_held_and_erased(smc, office):
    ages = {"Recent": 600, "Soon": 700, "Unreviewed": 800, "Nearly": 3600, "Ancient": 3653, "Sued": 4000}
    old = {title: opened(smc, title, days).incident for title, days in ages.items()}
    old["Forgotten"] = opened(smc, "Forgotten", 5000, closed=False).incident
    office.decide(old["Sued"], "hold").raise_for_status()
    due = [
        (each["title"], each["task"], each["overdue"]) for each in office.holdings().values() if each["task"]
    ]
    assert due == [
        *((title, "erase", True) for title in ("Forgotten", "Sued")),
        ("Unreviewed", "review", True),
        ("Ancient", "erase", True),
        ("Soon", "review", False),
        ("Nearly", "erase", False),
    ]
    soon = datetime.fromisoformat(office.holdings()[old["Soon"]]["due"]) - datetime.now(UTC)
    assert timedelta(days=28) < soon < timedelta(days=30)

    office.decide(old["Unreviewed"], "review", "A claim is pending").raise_for_status()
    reviewed = office.holdings()[old["Unreviewed"]]
    assert reviewed["task"] is None
    assert (reviewed["review"]["by"], reviewed["review"]["reason"]) == (
        "Casey Coordinator",
        "A claim is pending",
    )

    assert not office.ok("retention/overdue")["done"]
    assert holding("Ancient")
    kept = {part["title"]: part["kept"] for part in office.ok("retention/overdue", confirmed=True)["parts"]}
    assert kept == {"Forgotten": "It is still open.", "Sued": "It is under a legal hold.", "Ancient": ""}
    assert [title for title in old if not holding(title)] == ["Ancient"]
    assert office.holdings()[old["Ancient"]]["task"] is None


def test_a_hold_blocks_every_erasure_and_survives_a_join(smc, office):
    other = smc.open()
    other.listed(["Ola Hansen"])
    office.decide(other.incident, "hold").raise_for_status()
    for decision in ("hold", "release"):
        office.decide(smc.incident, decision).raise_for_status()
    assert office.decide(smc.incident, "release").json()["reason"] == "not_held"
    other.send("incident.joined", into=smc.incident)
    assert "still open" in office.erase(other.incident).json()["message"]
    close(smc)
    assert "legal hold" in office.erase(smc.incident).json()["message"]
    assert "legal hold" in office.erase_person("Ola Hansen")[0]["kept"]
    assert "inquiry" not in str(smc.state())
    office.decide(other.incident, "release").raise_for_status()
    office.decide(desk := smc.at_desk().incident, "hold").raise_for_status()
    assert "A desk that lists it" in office.erase(smc.incident).json()["message"]
    assert holding("Hansen")
    office.decide(desk, "release").raise_for_status()
    office.erase(other.incident).raise_for_status()
    assert holding("Hansen") == []


def test_a_persons_copy_holds_all_of_theirs_and_nothing_of_anyone_elses(smc, office):
    rows = (
        "Name,Date of birth,Next of kin\nOla Hansen,1971-02-03,Kari Lund 07700 900111\nMia Novak,1985-01-01,"
    )
    smc.upload(rows.encode())
    ola, mia = (key for key, _ in sorted(smc.records("person").items(), key=lambda each: each[1]["born"]))
    smc.send("person.seen", person=ola, place=smc.place("Town Hall"))
    smc.send("party.formed", people=[ola, mia])
    smc.send(
        "medevac.reported", medevac=new_id(), person=ola, diagnosis="Burns", doctor="Dr Aziz", phone="900 333"
    )
    smc.send("medevac.reported", medevac=new_id(), person=mia, diagnosis="Asthma")
    smc.send(
        "enquiry.taken", enquiry=new_id(), name="Ola Hansen", person=ola, caller="Per Berg", contact="900222"
    )
    smc.send("note.added", text="Ola Hansen sat with Mia Novak, 07700 900444. She is pregnant.")
    smc.guest("reception", name="Vera Volunteer").send(
        "need.noted", person=ola, need="other", note="Spectacles"
    )

    copy = str(office.about("export", "Ola Hansen"))
    for own in (
        "1971-02-03",
        "Town Hall",
        "party.formed",
        "Burns",
        "Spectacles",
        "Ola Hansen sat with [withheld]",
    ):
        assert own in copy
    others = ["Kari", "Mia", "Novak", mia, "Aziz", "Asthma", "Berg", "pregnant", "Vera", "Casey"]
    assert [each for each in (*others, "900111", "900222", "900 333", "900444") if each in copy] == []

    own = office.about("export", "Vera Volunteer")
    assert own["accounts"][0]["member_of"][0]["roles"] == ["reception"]
    assert [each["type"] for each in own["held"][0]["logged_by_them"]] == ["member.joined", "need.noted"]
    assert "Spectacles" not in str(own)
    assert "One person's data" in str(smc.ok("GET", "/admin/access-log/"))


@pytest.fixture
def ioer(monkeypatch, capsys):
    """The command, on the test's database."""
    monkeypatch.setattr(installation, "set_up", lambda: None)

    def run(*arguments):
        return cli.main(arguments), "".join(capsys.readouterr())

    return run


def test_the_commands(smc, ioer, settings):
    first, second = smc.listed(["Ola Hansen", "Kari Hansen"])
    for arguments, status, said in [
        (["erase", "--incident", smc.incident, "--yes"], 1, "still open"),
        (["erase", "--person", "Ola Hansen", "--yes"], 1, "Not all was erased"),
        (["erase", "--incident", new_id()], 1, "no such incident"),
        (["erase", "--person", "Nobody Known"], 1, "Nothing is held"),
        (["erase", "--person", " "], 1, "at least two letters"),
        (["erase", "--person", "Hansen", "--yes"], 1, second),
        (["erase", "--person", "Hansen", "--only", new_id()], 1, "Choose among"),
        (["erase", "--overdue", "--yes"], 0, "Nothing is overdue"),
        (["personal-data", "Hansen", "--only", first], 0, '"name": "Ola Hansen"'),
        (["retention", "list"], 0, "Nothing is due"),
        (["retention", "hold", smc.incident, "An inquiry"], 0, "recorded"),
        (["retention", "list"], 0, "legal hold, open"),
        (["retention", "release", smc.incident, ""], 1, "A reason needs"),
        (["retention", "release", smc.incident, "It is over"], 0, "recorded"),
    ]:
        ended, output = ioer(*arguments)
        assert (ended, said in output) == (status, True), output
    close(smc)
    assert "add --yes" in ioer("erase", "--person", "Ola Hansen")[1]
    assert ioer("erase", "--person", "Hansen", "--only", second, "--yes")[0] == 0
    assert (bool(holding("Ola Hansen")), holding("Kari")) == (True, [])
    settings.ERASE_YEARS = "ten"
    assert "IOER_ERASE_YEARS must be a number" in ioer("erase", "--overdue")[1]
