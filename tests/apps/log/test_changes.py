"""What leaves the server, and for whom."""

import json

import pytest
from django.db import connection

from ioer.roles import ROLES
from tests.callers import event, new_id


def changes(caller, after):
    return caller.ok("GET", "changes/", params={"after": after})


def test_the_whole_state_comes_in_pages(smc):
    notes = [event("note.added", text=str(n)) for n in range(1100)]
    smc.send_all(notes)
    assert changes(smc, 0)["more"]
    assert {note["id"] for note in notes} <= smc.records("log").keys()


def test_only_what_changed_follows_a_cursor_and_what_is_gone_is_null(smc):
    person = new_id()
    registered = smc.send("person.registered", person=person, name="Ada Larsen", place=None)
    cursor = changes(smc, 0)["cursor"]
    assert changes(smc, cursor)["records"] == []
    strike = smc.strike(registered)
    changed = {(each["kind"], each["id"]): each["data"] for each in changes(smc, cursor)["records"]}
    assert changed.keys() == {("person", person), ("tally", "tally"), ("log", registered), ("log", strike)}
    assert changed["person", person] is None


@pytest.mark.parametrize("table", ["log_log", "log_storedrecord"])
def test_a_write_in_the_middle_of_a_read_hides_no_record(smc, table):
    interruptions = [19]

    def interrupt(execute, statement, *rest):
        if interruptions and f'FROM "{table}"' in statement:
            smc.send("pob.reported", count=interruptions.pop(), source="Master")
        return execute(statement, *rest)

    with connection.execute_wrapper(interrupt):
        first = changes(smc, 0)
    tallies = [each["data"] for each in first["records"] if each["kind"] == "tally"]
    assert (interruptions, len(tallies)) == ([], 1)
    tallies += [each["data"] for each in changes(smc, first["cursor"])["records"] if each["kind"] == "tally"]
    assert tallies[-1]["expected"] == 19


@pytest.mark.parametrize("after", ["-1", "soon", "", "9" * 30, "²"])
def test_a_bad_cursor_is_refused(smc, after):
    response = smc.request("GET", "changes/", params={"after": after})
    assert (response.status_code, response.json()["message"][:6]) == (400, "after:")


def test_each_role_gets_only_what_is_its_own(smc):
    smc.upload(b"Name,Next of kin,Religion\nAda Larsen,Kin Secret,Column Secret\n")
    (person,) = smc.records("person")
    smc.strike(smc.send("person.seen", person=person, place=None), "Not Ada Larsen")
    smc.send("person.registered", person=new_id(), name="Ada Larson", place=None)
    smc.send("note.added", text="Ada Larsen is cold")
    smc.send("call.updated", nature="Ada Larsen fell")
    reached = {"Larsen": set(), "Larson": set(), "Kin Secret": set(), "Column Secret": set()}
    for role in ROLES:
        everything = json.dumps(list(smc.guest(role).state().values()))
        for secret, roles in reached.items():
            roles.update([role] if secret in everything else [])
    assert "observer" not in reached["Larsen"] | reached["Larson"]
    assert {"reception", "landing", "escort"} <= reached["Larsen"]
    assert reached["Kin Secret"] == {"smc", "accountability", "police"}
    assert reached["Column Secret"] == {"smc", "watch", "accountability", "police"}


def test_an_author_sees_what_they_recorded(smc):
    author, colleague = smc.guest("relatives"), smc.guest("relatives")
    note = author.send("note.added", text="A caller asks for Ada Larsen")
    assert author.records("log")[note]["text"] == "A caller asks for Ada Larsen"
    assert colleague.records("log")[note]["text"] == "Added a note"


def test_a_new_role_brings_what_was_withheld(smc, account):
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=None)
    colleague = account("Taylor", admin=True)
    colleague.incident = smc.incident
    colleague.ok("POST", "members/", json={"role": "observer"})
    cursor = changes(colleague, 0)["cursor"]
    colleague.ok("POST", "members/", json={"role": "watch"})
    people = [each["data"] for each in changes(colleague, cursor)["records"] if each["kind"] == "person"]
    assert [person["name"] for person in people] == ["Ada Larsen"]
