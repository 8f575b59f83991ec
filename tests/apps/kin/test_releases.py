import random

import pytest

from apps.log.models import Log
from apps.log.registry import RULES
from apps.log.store import Store
from ioer.log.refold import rebuild
from ioer.roles import ROLES
from ioer.tags import codes
from tests.callers import ago, new_id

TAG = next(code for last in codes.ALPHABET if (code := codes.read(f"ABCDEFG{last}")))


def test_a_call_taker_has_names_and_then_only_what_is_released(bureau):
    bureau.land(bureau.ada)
    bureau.land(bureau.bruno)
    assert bureau.line.records("person") == {}
    assert bureau.line.records("news")[bureau.ada] == {"name": "Ada Larsen"}
    release = bureau.release(bureau.ada, bureau.bruno, text="Meet at the town hall.")
    assert [bureau.words(each) for each in (bureau.ada, bureau.bruno, bureau.clara)] == [
        "Safe ashore. Meet at the town hall.",
        "Safe ashore. Meet at the town hall.",
        None,
    ]
    bureau.police.strike(release)
    assert bureau.line.records("news")[bureau.ada] == {"name": "Ada Larsen"}


def by_sighting(bureau):
    seen = bureau.land(bureau.ada)
    return lambda: bureau.smc.strike(seen)


def by_tag(bureau):
    bureau.smc.send("tag.tied", tag=TAG, person=bureau.ada, place=bureau.quay)
    return lambda: bureau.smc.send("tag.untied", tag=TAG, person=bureau.ada, reason="Another Ada")


def by_merge(bureau):
    bureau.smc.send("person.registered", person=(walk_in := new_id()), name="A Larsen", place=bureau.quay)
    merge = bureau.smc.send("person.merged", person=walk_in, into=bureau.ada, reason="Same")
    return lambda: bureau.smc.strike(merge)


def then(event_type, **data):
    def landed(bureau):
        bureau.land(bureau.ada)
        return lambda: bureau.smc.send(event_type, person=bureau.ada, **data)

    return landed


def by_hospital(bureau):
    return then("person.seen", place=bureau.smc.place("Infirmary", "hospital"))(bureau)


@pytest.mark.parametrize(
    "set_up",
    [
        by_sighting,
        by_tag,
        by_merge,
        by_hospital,
        then("person.died"),
        then("person.referred", reason="A witness"),
        then("news.withdrawn", reason="Her wish"),
    ],
)
def test_when_the_facts_change_news_is_withdrawn_and_the_family_listed_for_a_new_call(bureau, set_up):
    change = set_up(bureau)
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada, "Ola")
    bureau.pass_on(bureau.ada, "Kari")
    assert bureau.to_call_again() == []

    change()
    assert bureau.line.records("news")[bureau.ada] == {"name": "Ada Larsen"}
    assert bureau.police.records("kin")[bureau.ada]["withdrawn"]
    assert bureau.to_call_again() == ["Kari", "Ola"]
    bureau.police.send("kin.told", kin="OLA", said="We were wrong", **bureau.facts(bureau.ada))
    assert bureau.to_call_again() == ["Kari"]


def test_a_later_sighting_does_not_bring_withdrawn_news_back(bureau):
    undo = by_tag(bureau)
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    undo()
    bureau.land(bureau.ada)
    assert (bureau.words(bureau.ada), bureau.to_call_again()) == (None, ["Ola"])
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    assert bureau.to_call_again() == []


def test_the_way_home_and_a_fuller_release_need_no_new_call(bureau):
    bureau.land(bureau.ada)
    bureau.land(bureau.ada)
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    for place in (bureau.smc.place("Bus 1", "vehicle"), bureau.smc.place("Hall", "reception_centre")):
        bureau.smc.send("person.seen", person=bureau.ada, place=place)
        assert bureau.words(bureau.ada) == "Safe ashore."
    bureau.release(bureau.ada, text="At the hall.")
    assert (bureau.words(bureau.ada), bureau.to_call_again()) == ("Safe ashore. At the hall.", [])


def test_what_the_police_said_without_a_release_is_followed_too(bureau):
    bureau.police.send("kin.told", ago(minutes=1), kin="Ola", said="Missing", **bureau.facts(bureau.ada))
    seen = bureau.land(bureau.ada)
    assert bureau.to_call_again() == ["Ola"]
    bureau.police.send("kin.told", kin="Ola", said="Found", **bureau.facts(bureau.ada))
    assert bureau.to_call_again() == []
    bureau.smc.strike(seen)
    assert bureau.to_call_again() == ["Ola"]
    calls = bureau.police.records("kin")[bureau.ada]["calls"]
    assert [(call["by"], call["said"]) for call in calls] == [
        ("Sam police", "Missing"),
        ("Sam police", "Found"),
    ]


def test_a_call_made_offline_on_news_since_withdrawn_is_stored_and_listed(bureau):
    seen = bureau.land(bureau.ada)
    release = bureau.release(bureau.ada)
    bureau.smc.strike(seen)
    bureau.line.send("kin.told", person=bureau.ada, kin="Ola", said="Safe ashore.", release=release)
    assert bureau.to_call_again() == ["Ola"]


def test_someone_on_no_list_is_shown_only_once_released_and_their_calls_follow_them(bureau):
    walk_in = new_id()
    entry = bureau.smc.send("person.registered", person=walk_in, name="A Larsen", place=bureau.quay)
    assert walk_in not in bureau.line.records("news")
    bureau.release(walk_in)
    bureau.pass_on(walk_in)
    merge = bureau.smc.send("person.merged", person=walk_in, into=bureau.ada, reason="Same")
    assert (bureau.words(walk_in), bureau.words(bureau.ada)) == (None, "Safe ashore.")
    assert list(bureau.police.records("kin")) == [bureau.ada]
    bureau.smc.strike(merge)
    assert (bureau.words(walk_in), bureau.words(bureau.ada)) == ("Safe ashore.", None)
    bureau.smc.strike(entry)
    assert (bureau.to_call_again(), bureau.police.records("kin")[walk_in]["name"]) == (
        ["Ola"],
        "As asked for",
    )


def test_a_death_is_never_released(bureau):
    for person in (bureau.ada, bureau.bruno):
        bureau.land(person)
    ada, bruno = bureau.facts(bureau.ada), bureau.facts(bureau.bruno)
    bureau.smc.send("person.died", person=bureau.ada)
    assert bureau.police.refused("news.released", people=[bureau.facts(bureau.ada)])["reason"] == "invalid"
    assert bureau.police.refused("news.released", people=[ada])["reason"] == "facts_changed"
    bureau.police.send("news.released", people=[ada, bruno])
    assert (bureau.words(bureau.ada), bureau.words(bureau.bruno)) == (None, "Safe ashore.")


def test_a_death_and_all_that_follows_change_nothing_that_a_call_taker_has(bureau):
    bureau.land(bureau.ada)
    enquiry = bureau.ask("Ada Larsen", person=bureau.ada)
    before = bureau.line.state()
    bureau.smc.send("person.died", person=bureau.ada)
    assert bureau.line.state() == before
    bureau.police.send("enquiry.taken", enquiry=new_id(), name="Ada", person=bureau.ada, notes="Her body")
    bureau.police.send("kin.told", kin="Ola", said="She died", enquiry=enquiry, **bureau.facts(bureau.ada))
    assert bureau.line.state() == before
    assert bureau.police.records("kin")[bureau.ada]["calls"][0]["status"] == "deceased"


def test_the_police_are_alerted_until_the_family_has_been_told(bureau):
    def alerts():
        return [each["text"] for each in bureau.police.records("alert").values() if not each["acknowledged"]]

    death = bureau.smc.send("person.died", person=bureau.ada)
    assert alerts() == ["A family needs to hear from the police"]
    bureau.police.send("kin.told", kin="Ola", said="She died", **bureau.facts(bureau.ada))
    assert alerts() == []
    bureau.police.strike(death)
    assert (len(alerts()), bureau.to_call_again()) == (1, ["Ola"])


def test_who_may_release_and_who_hears_of_families(bureau):
    bureau.land(bureau.ada)
    bureau.ask("Ada Larsen", person=bureau.ada)
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    people = [bureau.facts(bureau.ada)]
    for role in set(ROLES) - {"police", "accountability", "smc"}:
        guest = bureau.smc.guest(role)
        assert guest.refused("news.released", people=people)["reason"] == "forbidden"
        state = str(guest.state())
        assert {"Ola" in state, "Safe ashore" in state} == {role == "relatives"}, role


def test_namesakes_are_told_apart_for_call_takers_and_nobody_else_is(bureau):
    rows = b"Name,Born,Next of kin\nJan Berg,1980-04-23,Eva\nJan Berg,1955-11-24,Eva\nLi Wei,1990-01-31,Eva\n"
    bureau.smc.upload(rows, list="Crew")
    news = bureau.line.records("news").values()
    assert sorted(each["born"] for each in news if "born" in each) == ["1955-11-24", "1980-04-23"]
    assert "Eva" not in str(bureau.line.state())


def test_any_order_of_arrival_gives_the_same_records(bureau):
    undo = by_merge(bureau)
    bureau.ask("Ada Larsen", person=bureau.ada)
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    undo()
    store = Store(Log.objects.get(pk=bureau.smc.incident))
    events = store.all_events()
    for seed in range(10):
        random.Random(seed).shuffle(events)
        assert rebuild(RULES, events)[0] == store.all_records()
