import pytest

from tests.callers import ago, event, new_id


def test_amendments_from_two_desks_add_up_in_order_of_time(smc):
    hall = smc.place("Town Hall", "reception_centre")
    desk = smc.guest("reception", hall)
    desk.send(
        "place.amended", place=hall, manager="Ida Berg", services={"toilets": False, "registration": True}
    )
    early = {"capacity": 200, "manager": "Nobody", "services": {"toilets": True, "interpreters": True}}
    smc.send("place.amended", ago(minutes=5), place=hall, contact="Channel 67", **early)
    assert smc.records("place_details")[hall] == {
        "capacity": 200,
        "services": ["registration", "interpreters"],
        "manager": "Ida Berg",
        "contact": "Channel 67",
    }
    cleared = smc.send("place.amended", place=hall, capacity=None, contact="")
    assert smc.records("place_details")[hall].keys() == {"capacity", "services", "manager"}
    assert smc.records("log")[cleared]["text"] == "Amended Town Hall: capacity not known, contact not known"
    smc.strike(cleared)
    assert smc.records("place_details")[hall]["capacity"] == 200


@pytest.mark.parametrize(
    ("data", "cause"),
    [({}, "something to amend"), ({"services": {"spa": True}}, "something"), ({"capacity": -1}, "capacity")],
)
def test_a_bad_amendment_is_refused_with_its_cause(smc, data, cause):
    assert cause in smc.refused("place.amended", place=new_id(), **data)["message"]


def test_an_observer_learns_nothing_of_the_manager_or_the_threat(smc):
    quay = smc.place("North Quay")
    smc.send("place.amended", place=quay, manager="Ida Berg", capacity=90)
    smc.send("threat.marked", terrorist_related=True)
    smc.send("place.swept", place=quay, swept_by="Dog unit")
    observer = smc.guest("observer")
    assert observer.records("place_details")[quay] == {"capacity": 90, "services": []}
    for secret in ("Ida Berg", "errorist", "Dog unit", "swept"):
        assert secret not in str(observer.state())


def test_only_the_rescue_centre_and_the_police_mark_a_threat(smc):
    assert smc.guest("landing").refused("threat.marked", terrorist_related=True)["reason"] == "forbidden"
    smc.guest("police").send("threat.marked", terrorist_related=True)
    assert smc.guest("landing").records("threat")["threat"]["terrorist_related"] is True


def test_an_unswept_site_refuses_no_fact_and_holds_up_no_all_clear(smc):
    (person,) = smc.listed(["Ada Larsen"])
    quay = smc.place("North Quay")
    smc.send("threat.marked", terrorist_related=True)
    smc.send_all(
        [
            event("craft.departed", craft="Lifeboat 1", from_=None, to=quay, count=1),
            event("craft.arrived", craft="Lifeboat 1", place=quay, count=1),
            event("person.seen", person=person, place=quay),
        ]
    )
    assert smc.tally("all_accounted") == (True,)


def test_a_bus_is_swept_once_however_its_name_is_typed(smc):
    reports = [smc.send("craft.swept", craft=name, swept_by="Police") for name in ("Bus 2", "BUS-2")]
    assert [(key, sweep["events"]) for key, sweep in smc.records("sweep").items()] == [("bus2", reports)]
    for report in reports:
        smc.strike(report)
    assert smc.records("sweep") == {}
