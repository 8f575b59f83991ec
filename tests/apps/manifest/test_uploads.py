import json

import pytest

from apps.log.batch import writing
from apps.log.models import Log, Member
from apps.manifest.uploads import upload
from ioer.roles import ROLES
from tests.callers import crowd, new_id

UPLOADERS = {"smc", "watch", "oim_liaison", "err", "mico", "accountability", "police", "dispatcher"}
CREW = b"ID,Name\n1,Ada Larsen\n2,Bruno Moreau\n"


def send(caller, content, route="manifest/", **fields):
    return caller.request("POST", route, files={"file": ("list.csv", content)}, data=fields)


def preview(caller, content, **fields):
    return send(caller, content, "manifest/preview/", **fields).raise_for_status().json()


def table(names, first=1):
    return "\n".join(["ID,Name", *(f"{ref},{name}" for ref, name in enumerate(names, first))]).encode()


def counts(answer):
    return answer["added"], answer["updated"], answer["unchanged"]


def events(caller):
    return Log.objects.get(pk=caller.incident).seq


def test_a_revised_list_keeps_check_ins_and_those_dropped_stay_expected(smc):
    names = crowd(13)
    people = smc.listed(names[:10])
    quay = smc.place("Quay")
    for person in people[2:6]:
        smc.send("person.seen", person=person, place=quay)

    revised = table(names[2:], first=3)
    shown = preview(smc, revised)
    assert [row["name"] for row in shown["dropped_rows"]] == names[:2]
    assert [row["name"] for row in shown["added_rows"]] == names[10:]
    assert counts(smc.upload(revised)) == (3, 0, 8)
    assert smc.tally("listed", "accounted", "outstanding") == (13, 4, 9)
    assert smc.records("list")["personsonboard"]["dropped"] == sorted(people[:2])

    assert smc.refused("person.struck_off", person=people[0])["reason"] == "invalid"
    smc.send("person.struck_off", person=people[0], reason="Flew home on Monday")
    assert smc.tally("listed", "accounted", "outstanding") == (12, 4, 8)
    assert smc.records("list")["personsonboard"]["dropped"] == [people[1]]


def test_someone_dropped_after_checking_in_stays_accounted_for_when_struck_off(smc):
    ada, _ = smc.listed(["Ada Larsen", "Bruno Moreau"])
    smc.send("person.seen", person=ada, place=smc.place("Quay"))
    smc.send("person.struck_off", person=ada, reason="Not on the new list")
    assert smc.tally("listed", "accounted", "unlisted") == (1, 1, 1)
    assert counts(smc.upload(CREW + b"3,Clara Novak\n")) == (1, 1, 1)
    assert smc.tally("listed", "accounted", "unlisted") == (3, 1, 0)


def test_an_old_spelling_that_was_merged_is_not_reported_as_dropped_again(smc):
    old, _ = smc.listed(["Ada Larson", "Bruno Moreau"])
    assert smc.upload(CREW)["dropped"] == 1
    (new,) = (key for key, person in smc.records("person").items() if person["name"] == "Ada Larsen")
    for person, into in ((old, new), (new, old)):
        merge = smc.send("person.merged", person=person, into=into, reason="A slip")
        assert preview(smc, CREW + b"3,Clara Novak\n")["dropped"] == 0
        smc.strike(merge)


def test_namesakes_are_both_kept_with_what_tells_them_apart(smc):
    smc.upload(b"Name,Rank,Allergies\nJan Berg,Cook,nuts\nJan Berg,Master,none\n")
    people = smc.guest("reception").records("person").values()
    assert sorted(person["tell_apart"] for person in people) == ["job Cook", "job Master"]
    assert smc.tally("listed", "discrepancies") == (2, 0)


def test_an_upload_that_is_sent_again_stores_nothing(smc):
    assert counts(smc.upload(table(crowd(100)))) == (100, 0, 0)
    before = events(smc)
    again = smc.upload(table(crowd(100)))
    assert (counts(again), again["upload"], events(smc)) == ((0, 0, 100), None, before)
    assert smc.tally("listed") == (100,)


@pytest.mark.parametrize("names", [({"list": "Crew"}, {"list": "Passengers"}), ({}, {})])
def test_crew_id_1_and_passenger_id_1_are_two_people(smc, names):
    smc.upload(table(["Ada Larsen"]), **names[0])
    smc.upload(table(["Bruno Moreau"]), **names[1])
    assert sorted((p["ref"], p["name"]) for p in smc.records("person").values()) == [
        ("1", "Ada Larsen"),
        ("1", "Bruno Moreau"),
    ]
    assert smc.tally("listed", "outstanding") == (2, 2)


def test_the_same_people_under_another_name_are_warned_of_and_raised(smc):
    smc.upload(CREW, list="Crew")
    assert preview(smc, CREW, list="Tuesday")["resembles"] == "Crew"
    assert "count twice" in smc.upload(CREW, list="Tuesday")["warnings"][0]
    assert smc.tally("listed", "discrepancies") == (4, 2)


def test_three_encodings_are_the_same_people(smc):
    text = "ID;Name\r\n1;Bjørn Åsen\r\n2;Siobhán O’Neill\r\n"
    answers = [smc.upload(text.encode(encoding)) for encoding in ("utf-8-sig", "utf-16", "cp1252")]
    assert [counts(answer) for answer in answers] == [(2, 0, 0), (0, 0, 2), (0, 0, 2)]


def test_ids_and_odd_names_stay_as_written_and_other_rows_are_reported(smc, xlsx):
    rows = [
        ["ID", "Name"],
        ["e.g. 123", "Enter the full name as in the passport"],
        ["0012345", '=HYPERLINK("x")'],
        [678, "<b>x</b>"],
        [679, ""],
        ["TOTAL", 2],
    ]
    warnings = " ".join(smc.upload(xlsx({"POB": rows}), "pob.xlsx")["warnings"])
    people = {person["ref"]: person["name"] for person in smc.records("person").values()}
    assert people == {"0012345": '=HYPERLINK("x")', "678": "<b>x</b>"}
    assert [number for number in range(1, 7) if f"ow {number}" in warnings] == [2, 5, 6]


def test_an_upload_is_one_line_and_striking_it_strikes_its_rows(smc):
    lines = len(smc.records("log"))
    stored = smc.guest("oim_liaison").upload(CREW)["upload"]
    assert len(smc.records("log")) == lines + 2
    assert smc.guest("reception").refused("event.struck", event=stored, reason="No")["reason"] == "forbidden"
    smc.strike(stored)
    assert (smc.records("person"), smc.records("list"), smc.tally("listed")) == ({}, {}, (0,))
    assert counts(smc.upload(CREW)) == (2, 0, 0)


def test_a_preview_stores_nothing_and_its_corrections_are_used(smc):
    content, before = b"Who,Mate,Born\nAda Larsen,Bruno Moreau,03/04/1980\n", events(smc)
    assert "No column of names" in send(smc, content).json()["message"]
    shown = preview(smc, content)
    assert (shown["people"], shown["stores_nothing"]) == (0, True)
    (found,) = shown["tables"]
    mapping = json.dumps({found["key"]: {"0": "name", "1": "ignore"}})
    assert preview(smc, content, mapping=mapping)["ambiguous_dates"]
    assert events(smc) == before

    smc.upload(content, mapping=mapping, day_first="false")
    (person,) = smc.records("person").values()
    assert (person["name"], person["born"], "other" in person) == ("Ada Larsen", "1980-03-04", False)


@pytest.mark.parametrize("route", ["manifest/", "manifest/preview/"])
def test_bad_input_names_its_cause_and_stores_nothing(smc, route):
    before = events(smc)
    for content, fields, cause in [
        (b"", {}, "empty"),
        (b"%PDF-1.7 x", {}, "PDF"),
        (b"x" * (20 * 2**20 + 1), {}, "20 MB"),
        (CREW, {"list": "x" * 101}, "list: "),
        (CREW, {"day_first": "perhaps"}, "day_first: "),
        *((CREW, {"mapping": text}, "mapping: ") for text in ("{", "[]", '{"a": 1}', '{"a": {"0": []}}')),
        (CREW, {"mapping": '{"1:1": {"0": "height"}}'}, "mapping: "),
        (CREW, {"mapping": '{"9:9": {"0": "name"}}'}, "another file"),
    ]:
        answer = send(smc, content, route, **fields)
        assert answer.status_code == 400
        assert cause in answer.json()["message"]
    for body in ({"files": {"other": ("a.csv", CREW)}}, {"json": {}}, {"data": {"list": "Crew"}}, {}):
        answer = smc.request("POST", route, **body)
        assert answer.status_code == 400
        assert "file" in answer.json()["message"]
    assert events(smc) == before


def test_who_may_upload(smc, account):
    for role in ROLES:
        guest = smc.guest(role)
        answers = {send(guest, CREW, route).status_code for route in ("manifest/", "manifest/preview/")}
        assert answers == {200 if role in UPLOADERS else 403}, role
    outsider = account("Olive Outsider")
    outsider.incident = smc.incident
    assert send(outsider, CREW).status_code == 404
    assert smc.refused("person.listed", person=new_id(), name="Ada")["reason"] == "unknown_type"


def test_each_column_reaches_only_the_roles_that_need_it(smc):
    smc.upload(b"Name,Employer,Next of kin,Diet\nAda Larsen,Acme,Ola Hansen,vegan\n", "ada.csv", list="Acme")
    for role, expected in {
        "police": {"Ada Larsen", "Ola Hansen", "vegan"},
        "watch": {"Ada Larsen", "vegan"},
        "reception": {"Ada Larsen"},
        "observer": set(),
    }.items():
        state = str(smc.guest(role).state())
        assert {each for each in ("Ada Larsen", "Ola Hansen", "vegan") if each in state} == expected
    assert "Acme" not in state


def test_one_list_sent_to_two_incidents_counts_once_when_they_are_joined(smc):
    other = smc.open()
    for incident in (smc, other):
        incident.upload(CREW)
    other.send("incident.joined", into=smc.incident)
    assert smc.tally("listed", "discrepancies") == (2, 0)
    assert counts(other.upload(CREW + b"3,Clara Novak\n")) == (1, 0, 2)
    assert smc.tally("listed") == (3,)


def test_the_server_can_upload_a_list_itself(smc):
    with writing(smc.incident) as batch:
        member = Member.objects.get(log=batch.log)
        assert [upload(batch, member, CREW, "Crew")["added"] for _ in range(2)] == [2, 0]
    assert smc.tally("listed") == (2,)
