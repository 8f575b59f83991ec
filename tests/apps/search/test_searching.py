import subprocess

import pytest

from tests.callers import ago, new_id

BOAT = {"name": "Example Guardian", "platform": "vessel", "speed_knots": 12, "hours": 3}


def prompts(caller):
    return {key.partition("@")[0] for key in caller.records("prompt")} & {
        "divide_search_area",
        "plan_next_search",
    }


def test_units_share_the_area_at_79_per_cent(search, smc):
    plan = search.plan()
    whole = search.divide({}, BOAT)["whole"]
    assert whole["reached"]
    assert whole["square_miles"] == pytest.approx(plan["square_miles"], abs=0.1)
    assert whole["poc"] == pytest.approx(sum(each["poc"] for each in whole["orders"]), abs=0.002)
    assert whole["pos"] == pytest.approx(whole["poc"] * whole["pod"], abs=0.002)
    assert [each["sweep_width"] for each in whole["orders"]] == [2.7, 4.7]
    assert all(each["pod"] >= 0.785 and each["spacing"] <= each["sweep_width"] for each in whole["orders"])
    assert search.assignments == {}
    assert prompts(smc) == {"divide_search_area"}


def test_too_few_units_are_told_what_they_can_do(search):
    plan = search.plan(hours=12, wind={"from": 270, "knots": 30})
    offered = search.divide({"hours": 1.5})
    whole, aim, best = (offered[extent] for extent in ("whole", "aim", "best"))
    assert all(each["short"] and not each["reached"] for each in offered.values())
    assert whole["pod"] < 0.4
    assert aim["pod"] >= 0.785
    assert aim["square_miles"] < best["square_miles"] < plan["square_miles"]
    assert best["pos"] > max(whole["pos"], aim["pos"])
    assert "× 0.25 for weather" in whole["orders"][0]["sweep_working"]


def test_a_boat_that_cannot_cross_the_area_is_not_offered_it(search):
    search.plan(hours=24)
    assert "whole" not in search.divide(BOAT | {"hours": 1})
    assert search.divide(BOAT | {"hours": 1}, extent="whole", refused=True)["reason"] == "not_offered"


def test_nonsense_gets_a_message_and_no_legs(search):
    search.plan()
    cases = [
        ([{"sweep_width": 0}], {}, "zero_sweep_width"),
        ([{}], {"target": "person", "visibility": 1}, "zero_sweep_width"),
        ([BOAT], {"visibility": 0}, "zero_sweep_width"),
        ([{}], {"night": True}, "night"),
        ([{"speed_knots": 9}], {}, "absurd_speed"),
        ([BOAT | {"speed_knots": 120}], {}, "absurd_speed"),
        ([{}, {"name": "rescue901"}], {}, "unit_twice"),
        ([{}], {"plan": new_id()}, "changed"),
        ([{}], {"aim": 100}, "invalid"),
    ]
    for units, changed, reason in cases:
        assert search.divide(*units, extent="whole", refused=True, **changed)["reason"] == reason
        assert search.assignments == {}


def test_clashes_are_pointed_out(search):
    search.plan()
    square = BOAT | {"pattern": "expanding_square"}
    units = [{}, {"name": "Rescue 902"}, square, square | {"name": "Lifeboat", "pattern": "sector"}]
    warnings = " ".join(search.divide(*units)["whole"]["warnings"])
    assert "Rescue 901 and Rescue 902 are at the same height" in warnings
    assert "one vessel at a time" in warnings


def test_finding_nothing_lowers_the_map_where_it_looked(search, smc):
    search.plan()
    (assignment,) = search.assign()
    before, orders = search.chances, search.assignments[assignment]
    assert search.record["searched"] == 0
    report = search.finish(assignment)
    assert search.record["searched"] == pytest.approx(orders["pos"], abs=0.002)
    after = search.chances["weights"]
    y, x = next((y, row.index(100)) for y, row in enumerate(before["weights"]) if 100 in row)
    assert after[y][x] < 70
    assert [[bool(cell) for cell in row] for row in after] == [
        [bool(c) for c in row] for row in before["weights"]
    ]
    assert prompts(smc) == {"plan_next_search"}

    smc.strike(report)
    assert search.chances == before
    search.finish(assignment, found=True)
    assert search.chances == before
    search.finish(assignment, percent=50)
    assert search.record["searched"] == pytest.approx(orders["pos"] / 2, abs=0.02)


def test_a_search_drifts_on_with_the_water_into_the_next_plan(search):
    search.plan(current={"set": 0, "knots": 3})
    (assignment,) = search.assign()
    search.finish(assignment)
    searched = search.record["searched"]
    plan = search.plan(hours=12, current={"set": 0, "knots": 3})
    assert (plan["searched"], plan["safety_factor"]) == (searched, 1.6)
    assert search.assignments[assignment]["outdated"]
    # A fresh cloud would have 89% inside this area.
    assert search.divide({"hours": 5})["whole"]["poc"] < 0.8


def test_a_report_that_arrives_after_the_next_plan_still_counts(search):
    search.plan()
    (assignment,) = search.assign()
    search.plan(hours=8)
    search.finish(assignment)
    assert search.record["searched"] == pytest.approx(search.assignments[assignment]["pos"], abs=0.002)


def test_a_repeated_pattern_is_turned(search):
    search.plan()
    for pattern, turn in (("expanding_square", 45), ("sector", 30)):
        (first,) = search.assign({"pattern": pattern})
        search.finish(first)
        (second,) = search.assign({"pattern": pattern})
        courses = [search.assignments[key]["legs"][0]["course"] for key in (first, second)]
        assert (courses[1] - courses[0]) % 360 == turn


def test_a_crew_is_told_of_its_own_legs_until_it_starts(search, smc):
    crew, other = smc.guest("unit"), smc.guest("unit", name="Other")
    smc.send("unit.described", unit="Rescue 901", kind="national_helicopter")
    crew.send("unit.crewed", unit="Rescue 901")
    search.plan()
    own, _ = search.assign({}, BOAT)

    def ringing(caller):
        alerts = caller.records("alert").values()
        return [each for each in alerts if each["purpose"] == "search_legs" and not each.get("ended")]

    assert [key for key in crew.records("mark") if key.endswith(":legs")] == [
        f"search:{search.id}:{own}:legs"
    ]
    assert (len(ringing(crew)), len(ringing(other))) == (1, 0)
    crew.send("search.started", search=search.id, assignment=own)
    assert search.assignments[own]["state"] == "started"
    assert ringing(crew) == []
    search.by(crew).finish(own, percent=25, found=True)
    assert "object_found" in [each["purpose"] for each in smc.records("alert").values()]


def test_new_legs_replace_only_that_units_and_ending_stops_all(search, smc):
    assert search.divide(refused=True)["reason"] == "no_plan"
    search.plan()
    keys = [*search.assign({}, BOAT), *search.assign()]

    def states():
        return [(search.assignments[key]["letter"], search.assignments[key]["state"]) for key in keys]

    assert states() == [("A", "replaced"), ("B", "assigned"), ("C", "assigned")]
    smc.send("search.ended", search=search.id)
    assert smc.records("mark") == {}
    assert search.divide(refused=True)["reason"] == "ended"
    assert not search.plan()["ended"]
    assert states() == [("A", "replaced"), ("B", "ended"), ("C", "ended")]


def test_an_object_found_is_plotted_with_its_time_and_never_refused(smc):
    unit, observer, seen = smc.guest("unit"), smc.guest("observer"), ago(minutes=9)
    raft = unit.send(
        "object.found", kind="raft", position="57 15 N 001 50 E", seen_at=seen, description="Ada aboard"
    )
    vague = unit.send("object.found", kind="debris", position="off the point")
    (mark,) = observer.records("mark").values()
    assert (mark["label"], mark["at"][:19], mark["points"]) == (
        "Found: a raft",
        seen[:19],
        [[57.25, 1.833333]],
    )
    assert smc.records("found_object")[vague]["typed"] == "off the point"
    assert "Ada" in smc.records("log")[raft]["text"]
    assert "Ada" not in str(observer.state())
    assert [each["purpose"] for each in smc.records("alert").values()].count("object_found") == 2


def test_who_may_plan_and_who_may_read(search, smc, account):
    search.by(smc.guest("osc")).plan()
    search.assign()
    unit, reception = smc.guest("unit"), smc.guest("reception")
    assert search.by(unit).plan(refused=True)["reason"] == "forbidden"
    assert search.by(unit).divide(refused=True)["reason"] == "forbidden"
    assert unit.refused("search.ended", search=search.id)["reason"] == "forbidden"
    assert smc.refused("search.planned", search=search.id)["reason"] == "unknown_type"
    assert {kind for kind, _ in reception.state()} & {"search", "search_assignment", "mark"} == set()
    assert smc.records("search_basis") == {}
    route = f"/incidents/{smc.incident}/searches/{search.id}/action-plan/"
    assert [each.request("GET", route).status_code for each in (unit, reception, account("Out"))] == [
        200,
        403,
        404,
    ]


def test_the_action_plan_prints_each_units_legs(search, account):
    search = search.by(account("Eli", admin=True).open(exercise=True))
    search.plan()
    search.assign({}, BOAT | {"name": "Łódź <1>", "pattern": "sector"})

    def printed(**params):
        response = search.planner.request("GET", f"searches/{search.id}/action-plan/", params=params)
        read = subprocess.run(["pdftotext", "-layout", "-", "-"], input=response.content, capture_output=True)
        return read.stdout.decode()

    text = printed()
    for each in search.assignments.values():
        assert f"Area {each['letter']}: {each['name']}" in text
        assert all(leg["text"] in text for leg in each["legs"])
    assert all(words in text for words in ("EXERCISE", "Land is not modelled", "From 270°, 12 knots"))
    assert "Area A" not in printed(unit="łódź <1>")


def test_a_sitrep_gives_each_units_area(search, smc):
    search.plan()
    (assignment,) = search.assign()
    drafted = smc.ok("GET", "messages/drafts/sitrep/")["fields"]["search_area"]
    assert drafted.startswith("Area A, Rescue 901, assigned: ")
    assert search.assignments[assignment]["corners"][0]["text"] in drafted
