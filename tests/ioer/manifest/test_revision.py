import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ioer.lists import ListedPerson, PersonList, read_list
from ioer.manifest.entries import Manifest
from ioer.manifest.revision import resembled, revise
from ioer.manifest.warnings import warnings_for

CREW = "Id,Name,Cabin\n1,Jan Berg,101\n2,Eva Lund,102\n3,Ola Vik,103\n"


def counts(revision):
    return tuple(revision.counts.values())


def ids(revision):
    return [row.entry.person for row in revision.rows]


def test_a_revision_adds_updates_and_removes_nobody(log):
    log.upload(CREW)
    revision = log.upload("Id,Name,Cabin\n1,Jan Berg,101\n2,EVA LUND,202\n4,Ivo Saar,104\n")
    assert revision.counts == {"added": 1, "updated": 1, "unchanged": 1, "dropped": 1}
    assert revision.updated[0].changes == ["Spelling of the name", "Cabin"]
    assert log.listed() == ["EVA LUND", "Ivo Saar", "Jan Berg", "Ola Vik"]
    (warning,) = warnings_for(revision)
    assert "not in this file: 1 person (Ola Vik)" in warning


@pytest.mark.parametrize("text", [CREW, "Name\nJan Berg\nJan Berg\nEva Lund\n"])
def test_the_same_file_again_stores_nothing(log, text):
    log.upload(text)
    stored = len(log.events)
    assert counts(log.upload(text)) == (0, 0, 3, 0)
    assert len(log.events) == stored


def test_a_file_with_nobody_in_it_drops_nobody(log):
    log.upload(CREW)
    revision = log.upload("Id,Name,Cabin\n")
    assert revision.stores_nothing
    assert counts(revision) == (0, 0, 0, 0)


@pytest.mark.parametrize(
    ("first", "second", "people"),
    [
        ("Id,Name\n1,Jan Berg", "Id,Name\n1,Eva Lund", 2),
        ("Id,Name\n1,Jan Berg", "Id,Name\n2,Jan Berg", 2),
        ("Id,Name\n012,Jan Berg", "Id,Name\n12,Jan Berg", 2),
        ("Id,Name\n1,Jan Berg", "Id,Name\n1,JAN  BERG", 1),
        ("Id,Name\n1,Jan Berg", "Id,Name\n,Jan Berg\n2,Eva Lund", 3),
        ("Name,Born\nJan Berg,1970-01-02", "Name,Born\nJan Berg,1990-01-02", 2),
        ("Name,Born\nJan Berg,1970-01-02", "Name\nJan Berg", 2),
        ("Name,Born\nJan Berg,1970-01-02", "Name,Born,Cabin\nJan Berg,1970-01-02,7", 1),
        ("Id,Name,Born\n1,Jan Berg,1970-01-02", "Name,Born\nJan Berg,1970-01-02", 1),
    ],
)
def test_what_must_agree_for_a_row_to_be_the_same_person(log, first, second, people):
    log.upload(first, "Crew")
    log.upload(second, "Crew")
    assert len(log.listed()) == people


def test_another_list_is_never_matched_and_the_likeness_is_raised(log):
    log.upload("Id,Name\n1,Jan Berg", "Crew")
    log.upload("Id,Name\n1,Jan Berg", "Passengers")
    assert log.listed() == ["Jan Berg", "Jan Berg"]
    assert len(log.records("discrepancy")) == 1


@pytest.mark.parametrize(("name", "people"), [(None, 6), ("Crew", 5)])
def test_a_bare_name_in_an_unrelated_file_is_trusted_only_if_the_list_was_named(log, name, people):
    log.upload("Name\nJan Berg\nEva Lund\nOla Vik", name)
    second = "Name\nJan Berg\nIvo Saar\nAnn Holm"
    revision = log.upload(second, name)
    assert "needs a name of its own" in next(warnings_for(revision))
    assert log.upload(second, name).identical
    assert len(log.listed()) == people


def test_a_bare_name_is_trusted_in_a_much_longer_version(log):
    first = "Name\nJan Berg\nEva Lund\nOla Vik\n"
    log.upload(first)
    assert counts(log.upload(first + "Ivo Saar\nAnn Holm\nPer Dahl\nUna Moe\n")) == (4, 0, 3, 0)


def test_renumbered_rows_are_explained(log):
    log.upload("No,Name\n1,Jan Berg\n2,Eva Lund")
    *_, warning = warnings_for(log.upload("No,Name\n1,Eva Lund"))
    assert "(Eva Lund). If the ids are only row numbers" in warning


def test_namesakes_keep_their_ids_when_the_rows_change_places(log):
    young, old = ids(log.upload("Name,Age\nJan Berg,22\nJan Berg,60"))
    assert ids(log.upload("Name,Age\nJan Berg,61\nJan Berg,22")) == [old, young]
    assert log.records("discrepancy") == {}


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        (
            "Name,Age,Ticket,Class\nJan Berg,22,A1,2\nJan Berg,60,B2,3",
            ["age 22, ticket A1", "age 60, ticket B2"],
        ),
        ("Name,Alder,Stilling\nJan Berg,22,Kokk\njan berg,22,Matros", ["job Kokk", "job Matros"]),
        ("Name,Medical\nJan Berg,diabetic\nEva Lund,\nJan Berg,none", ["row 2", None, "row 4"]),
        ("Name,Age\nJan Berg,22\nJan Berg,", ["age 22, row 2", "row 3"]),
        ("Name,Cabin,Name,Cabin\nJan Berg,1,Jan Berg,1", ["number 1 on the list", "number 2 on the list"]),
    ],
)
def test_namesakes_are_told_apart_by_harmless_columns_only(log, text, labels):
    assert [row.get("tell_apart") for row in log.upload(text).row_data()] == labels


def test_someone_struck_off_is_relisted_by_a_new_version_but_not_by_a_repeat(log):
    log.upload(CREW)
    log.add("person.struck_off", person=log.id_of("Ola Vik"), reason="Went ashore")
    assert "still struck off: 1 person (Ola Vik)" in list(warnings_for(log.upload(CREW)))[1]
    assert "Ola Vik" not in log.listed()
    revision = log.upload(CREW + "4,Ivo Saar,104\n")
    assert counts(revision) == (1, 1, 2, 0)
    assert list(warnings_for(revision)) == ["Struck off earlier, and now listed again: 1 person (Ola Vik)."]
    assert "Ola Vik" in log.listed()


def test_ids_coincide_between_incidents_but_not_between_installations(new_log):
    here = ids(new_log().upload(CREW, "Crew"))
    assert ids(new_log().upload(CREW, " CREW ")) == here
    assert set(ids(new_log(b"other").upload(CREW, "Crew"))).isdisjoint(here)


def test_the_recipe_for_ids_is_a_stored_format(log):
    assert ids(log.upload(CREW, "Crew"))[0] == "954706cd-3a90-446e-abb2-7dd5d0fbb70a"


def test_a_new_list_that_repeats_another_is_noticed(log):
    log.upload(CREW, "Crew")
    others = [log.manifest("Crew")]
    assert resembled(read_list(b"Name\nJan Berg\nEva Lund\nIvo Saar"), others) == "Crew"
    assert resembled(read_list(b"Name\nJan Berg\nAnn Holm\nIvo Saar"), others) is None


def test_ten_thousand_namesakes_are_ten_thousand_people():
    def found(cabin):
        return PersonList(
            [ListedPerson(name="Jan Berg", cabin=cabin)] * 10_000, [], [], rows=[*range(10_000)]
        )

    first = revise(Manifest("Crew"), found("1"), named=True, secret=b"secret")
    assert len(set(ids(first))) == 10_000
    manifest = Manifest("Crew", [row.entry for row in first.rows], frozenset(ids(first)))
    assert ids(revise(manifest, found("2"), named=True, secret=b"secret")) == ids(first)


lines = st.tuples(
    st.sampled_from(["", "1", "2"]),
    st.sampled_from(["Jan Berg", "Eva Lund"]),
    st.sampled_from(["", "1970-01-02"]),
    st.sampled_from(["", "7"]),
).map(",".join)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.lists(lines, min_size=1, max_size=5), max_size=4), st.sampled_from([None, "Crew"]))
def test_every_row_is_its_own_person_nobody_is_lost_and_a_repeat_changes_nothing(new_log, files, name):
    log, everyone = new_log(), set()
    for rows in files:
        text = "\n".join(["Id,Name,Born,Cabin", *rows])
        people = set(ids(log.upload(text, name)))
        everyone |= people
        assert len(people) == len(rows)
        assert log.upload(text, name).identical
        assert len(log.listed()) == len(everyone)
        assert set(log.the_list()["dropped"]) == everyone - people
