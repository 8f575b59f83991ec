import json

import pytest

from ioer.positions import Point, range_and_bearing
from ioer.search.leeway import OBJECTS
from tests.servers import CHECKOUT

RUNS = CHECKOUT.parent / "shared/data/drift-cases.json"
RAFT = {
    "object": "LIFE-RAFT-SB-7",
    "position": {"lat": 57.2, "lon": 1.75},
    "hours": 6,
    "wind": {"from": 180, "knots": 20},
    "current": {"set": 0, "knots": 0},
}


def point(position):
    return Point(position["lat"], position["lon"])


def miles(one, other):
    return range_and_bearing(point(one), point(other))[0]


@pytest.fixture
def drift(account):
    caller = account("Pat Planner")
    return lambda **changed: caller.ok("POST", "/drift/", json=RAFT | changed)


def test_it_matches_opendrift(drift):
    # 2.96% of the wind downwind and 1.21% across it: 3.552 NM north, and 1.452 NM to each side.
    runs = [
        {"request": RAFT, "left": {"lat": 57.2591, "lon": 1.7055}, "right": {"lat": 57.2591, "lon": 1.7945}}
    ]
    for run in runs + (json.loads(RUNS.read_text())["cases"] if RUNS.exists() else []):
        found = drift(**run["request"])
        for side in ("left", "right"):
            tolerance = 0.15 + 0.01 * miles(run["request"]["position"], run[side])
            assert miles(found[side], run[side]) < tolerance / 2, run


def test_every_object_goes_downwind_with_its_left_datum_on_the_left(drift):
    for key in OBJECTS:
        found = drift(object=key)
        assert found["left"]["lon"] < 1.75 < found["right"]["lon"], key
        assert 57.21 < found["left"]["lat"] < 57.35, key


def test_the_danish_maritime_authoritys_example(drift):
    found = drift(
        position={"lat": 61, "lon": -51},
        hours=1,
        wind={"from": 30, "knots": 15},
        current={"set": 45, "knots": 5},
        leeway={"multiplier": 0.011, "modifier": 0.068, "divergence": 0},
    )
    assert miles(found["left"], {"lat": 61 + 3.328 / 60, "lon": -(50 + 52.939 / 60)}) < 0.02
    assert miles(found["right"], {"lat": 61, "lon": -51}) == pytest.approx(4.775, abs=0.002)


@pytest.mark.parametrize(
    ("lon", "wind"), [(-0.02, 270), (0.02, 90), (179.98, 270), (-179.98, 90), (180, 270)]
)
def test_a_meridian_makes_no_difference(drift, lon, wind):
    here, there = (
        drift(position={"lat": -40, "lon": at}, wind={"from": wind, "knots": 20}) for at in (lon, 20)
    )
    assert here["left"]["lon"] * lon < 0
    assert abs(here["left"]["lon"]) <= 180
    assert (here["left"]["lon"] - lon) % 360 == pytest.approx((there["left"]["lon"] - 20) % 360)


def test_a_tide_that_turns_brings_it_back(drift):
    turned = [{"hour": 2.5, "current": {"set": 270, "knots": 2}}]
    calm = {"object": "PIW-6", "wind": {"from": 0, "knots": 0}, "current": {"set": 90, "knots": 2}}
    assert miles(drift(**calm, hours=2.5, changes=turned)["left"], RAFT["position"]) == pytest.approx(
        5, abs=0.01
    )
    assert miles(drift(**calm, hours=5, changes=turned)["left"], RAFT["position"]) < 0.001


@pytest.mark.parametrize(("lat", "bearing"), [(57, 120), (0, 90), (-40, 60)])
def test_wind_current_turns_with_the_hemisphere(drift, lat, bearing):
    asked = {"position": {"lat": lat, "lon": 0}, "wind": {"from": 270, "knots": 20}, "hours": 1}
    without, added = (point(drift(**asked, wind_current=on)["left"]) for on in (False, True))
    assert range_and_bearing(without, added) == pytest.approx((0.72, bearing), rel=0.01)


def test_nonsense_gets_a_message(smc):
    cases = [
        ({"wind": None}, "Enter the wind"),
        ({"wind": {"from": 270}}, "wind.knots"),
        ({"wind": {"from": 20, "knots": 270}}, "from 0 to 120 knots"),
        ({"wind": {"from": 400, "knots": 20}}, "wind.from"),
        ({"wind": {"from": 0, "knots": "NaN"}}, "wind.knots"),
        ({"current": {"set": 0, "knots": -1}}, "current.knots"),
        ({"object": "WHALE"}, "object: Must be one of: PIW-1"),
        ({"hours": -1}, "hours"),
        ({"hours": True}, "hours"),
        ({"hours": 10**400}, "hours"),
        ({"position": {"lat": 91, "lon": 0}}, "position.lat"),
        ({"position": {"lat": 84.99, "lon": 0}}, "beyond latitude 85"),
    ]
    for changed, cause in cases:
        asked = {name: value for name, value in (RAFT | changed).items() if value is not None}
        response = smc.request("POST", "/drift/", json=asked)
        assert response.status_code == 400
        assert cause in response.json()["message"]
