import pytest

FIRST = "Id,Name,Cabin\n1,Jan Berg,101\n2,Eva Lund,102\n3,Ola Vik,103\n"
SECOND = "Id,Name,Cabin\n1,Jan Berg,201\n2,Eva Lund,102\n4,Ivo Saar,104\n"


@pytest.fixture
def revised(log):
    log.upload(FIRST, "Crew")
    log.upload(SECOND, "crew")
    return log


def test_an_upload_is_one_line_in_the_log(revised):
    assert [line["text"] for line in revised.records("log").values()] == [
        'List "Crew" uploaded: 3 people',
        'List "Crew" uploaded: 3 people (1 added, 1 updated, 1 dropped)',
    ]


def test_someone_dropped_is_expected_until_struck_off(revised):
    ola = revised.id_of("Ola Vik")
    assert revised.the_list()["dropped"] == [ola]
    striking_off = revised.add("person.struck_off", person=ola, reason="Went ashore")
    assert revised.the_list()["dropped"] == []
    revised.add("event.struck", event=striking_off, reason="Another Ola")
    assert revised.the_list()["dropped"] == [ola]


def test_striking_an_upload_brings_back_the_version_before(revised):
    revised.add("event.struck", event=revised.the_list()["upload"], reason="Wrong file")
    assert revised.listed() == ["Eva Lund", "Jan Berg", "Ola Vik"]
    assert revised.records("person")[revised.id_of("Jan Berg")]["cabin"] == "101"
    assert (revised.the_list()["dropped"], revised.the_list()["earlier"]) == ([], [])


def test_striking_an_earlier_upload_removes_only_those_whom_it_alone_named(revised):
    revised.add("event.struck", event=revised.the_list()["earlier"][0]["upload"], reason="Wrong file")
    assert revised.listed() == ["Eva Lund", "Ivo Saar", "Jan Berg"]
    assert revised.the_list()["dropped"] == []


def test_a_check_in_comes_back_when_a_struck_list_is_uploaded_again(log):
    log.upload(FIRST)
    log.add("person.seen", person=log.id_of("Jan Berg"), place="quay")
    log.add("event.struck", event=log.the_list()["upload"], reason="Wrong file")
    assert (log.records("list"), log.listed()) == ({}, [])
    log.upload(SECOND)
    assert log.records("person")[log.id_of("Jan Berg")]["place"] == "quay"


@pytest.mark.parametrize("kept", [0, 1])
def test_an_old_spelling_merged_with_the_new_is_no_longer_dropped(log, kept):
    log.upload(FIRST)
    log.upload(FIRST.replace("Jan Berg", "Jan Bergh"))
    both = [log.id_of("Jan Berg"), log.id_of("Jan Bergh")]
    assert log.the_list()["dropped"] == both[:1]
    log.add("person.merged", person=both[1 - kept], into=both[kept], reason="Spelling")
    assert log.the_list()["dropped"] == []
    assert len(log.listed()) == 3
