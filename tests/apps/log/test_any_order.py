"""Any order and repetition of uploads gives the same records, and a rebuild equals them."""

from uuid import UUID

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from apps.log.audit import faults
from apps.log.models import Log
from tests.callers import Caller, event


def ids(group, count):
    return [str(UUID(int=group * 1000 + n)) for n in range(count)]


PEOPLE, PLACES, EVENTS = ids(1, 3), ids(2, 2), ids(3, 24)
person, place = st.sampled_from(PEOPLE), st.sampled_from(PLACES)
anywhere, count, craft = st.none() | place, st.integers(0, 3), st.sampled_from(["Boat 1", "boat1", "Bus"])
DATA = {
    "place.added": {
        "place": place,
        "name": st.sampled_from(["Quay", "Hall"]),
        "kind": st.sampled_from(["landing_site", "hospital", "reception_centre"]),
    },
    "pob.reported": {"count": count, "source": st.sampled_from(["Master", "Operator"])},
    "muster.reported": {"mustered": count, "missing": count},
    "phase.declared": {"phase": st.sampled_from(["alert", "distress"])},
    "craft.departed": {"craft": craft, "from": anywhere, "to": place, "count": count},
    "craft.arrived": {"craft": craft, "place": place, "count": count},
    "person.registered": {
        "person": person,
        "name": st.sampled_from(["Ada Larsen", "Larsen, A.", "Bruno Moreau"]),
        "place": anywhere,
        "unnamed": st.sampled_from([False, False, True]),
    },
    "person.seen": {"person": person, "place": anywhere, "hearsay": st.booleans()},
    "person.died": {"person": person},
}


@st.composite
def histories(draw):
    """Events with their author. Times are few, so that many are equal."""
    history = []
    for event_id in EVENTS[: draw(st.integers(8, len(EVENTS)))]:
        at, kind = f"2026-03-01T10:0{draw(st.integers(0, 4))}:00Z", draw(st.sampled_from([*DATA, "strike"]))
        targets = [each["id"] for _, each in history if each["type"] != "event.struck"]
        if kind == "strike" and targets:
            made = 0, event("event.struck", at, event=draw(st.sampled_from(targets)), reason="Wrong")
        else:
            kind = kind if kind in DATA else "person.registered"
            made = draw(st.integers(0, 1)), event(kind, at, **draw(st.fixed_dictionaries(DATA[kind])))
        made[1]["id"] = event_id
        history.append(made)
    return history


def picture(smc, liaison, uploads):
    coordinator = smc.open()
    offshore = Caller(smc.http, liaison.token, coordinator.incident)
    offshore.ok("POST", "members/", json={"role": "oim_liaison"})
    before = coordinator.state()
    for author, events in uploads:
        results = (coordinator, offshore)[author].post(*events)
        assert "rejected" not in [each["status"] for each in results]
    assert faults(Log.objects.get(pk=coordinator.incident)) == []
    state = coordinator.state()
    # When each incident was opened, and by whom it was joined, is all that may differ.
    state["incident", "incident"].pop("opened")
    own = {key for key in before if key[0] not in ("tally", "incident")}
    return {key: data for key, data in state.items() if key not in own}


def test_any_order_and_repetition_gives_the_same_records(smc, account):
    liaison = account("Alex", admin=True)

    @settings(
        derandomize=True,
        max_examples=15,
        phases=[Phase.generate],
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(histories(), st.data())
    def check(history, data):
        at_once = [(author, [each for by, each in history if by == author]) for author in (0, 1)]
        again = data.draw(st.lists(st.sampled_from(history), max_size=4))
        one_by_one = [(author, [each]) for author, each in data.draw(st.permutations(history + again))]
        assert picture(smc, liaison, one_by_one) == picture(smc, liaison, at_once)

    check()
