import math
from itertools import pairwise
from random import Random

import pytest

from ioer.positions import Point
from ioer.search import patterns
from ioer.search.area import Box, Datum, Errors
from ioer.search.chances import weighed
from ioer.search.cloud import Cloud, simulate
from ioer.search.detection import best_factor, containment, coverage_for, detection, percent
from ioer.search.division import Searcher, lay_out
from ioer.search.drift import Change, Drift, Flow
from ioer.search.leeway import OBJECTS
from ioer.search.model import PATTERNS
from ioer.search.plane import Vector, bearing_of, between
from ioer.search.sweep import Conditions, Sweep, sweep

HERE = Point(57.2, 1.75)


def legs(route):
    steps = [end.plus(start, -1) for start, end in pairwise(route.points)]
    return [(round(bearing_of(step)) % 360, round(math.hypot(*step), 6)) for step in steps]


def test_frosts_optimal_square():
    factor = best_factor(4, ideal=True)
    coverage = 1 / factor**2
    poc, pod = containment(factor), detection(coverage, ideal=True)
    assert (factor, poc, coverage, pod) == pytest.approx((1.021, 0.594, 0.959, 0.771), abs=0.001)
    assert poc * pod == pytest.approx(0.4578, abs=0.0001)


def test_frosts_three_cells_after_finding_nothing():
    chances = {"side": 2, "assignments": ["a", "b"], "groups": [[0, 5, 3], [1, 3, 7], [2, 2]]}
    (south, north), success = weighed(chances, {"a": (100, 0.8), "b": (100, 0.5)})
    cells = [*south, north[0]]
    assert success == 0.55
    assert [cell / sum(cells) for cell in cells] == pytest.approx([0.2222, 0.3333, 0.4444], abs=0.0001)


def test_the_curves_of_detection():
    assert [round(detection(c, True), 3) for c in (0.25, 1, 2)] == [0.246, 0.79, 0.988]
    assert [round(detection(c, False), 3) for c in (0.25, 1, 2)] == [0.221, 0.632, 0.865]
    assert [detection(coverage_for(0.79, ideal), ideal) for ideal in (True, False)] == pytest.approx(
        [0.79] * 2
    )
    assert [round(best_factor(effort, False), 2) for effort in (1, 10, 100)] == [0.72, 1.3, 2.35]
    assert [percent(each) for each in (0, 0.001, 0.7899, 1)] == ["0%", "under 1%", "79%", "99%"]


@pytest.mark.parametrize(
    ("platform", "knots", "tired", "conditions", "width", "ideal"),
    [
        ("vessel", 10, False, Conditions("raft_25", 20, 15, 1), 8.7, True),
        ("vessel", 10, False, Conditions("raft_25", 60, 16, 1), 4.35, False),
        ("small_boat", 10, True, Conditions("raft_4", 4, 5, 0), 1.95 * 0.9, False),
        ("small_boat", 10, False, Conditions("raft_4", 0.5, 5, 2), 0.35 * 0.25, False),
        ("merchant_ship", 10, False, Conditions("boat", 10, 30, 3), 4.3 * 0.9, False),
        ("helicopter_500", 60, False, Conditions("person", 5, 5, 0, flotation=True), 0.6, True),
        ("helicopter_1000", 140, False, Conditions("person", 5, 5, 0, flotation=True), 0.07, True),
        ("aeroplane_500", 150, False, Conditions("raft_10", 10, 5, 0), 2.75, True),
    ],
)
def test_sweep_widths(platform, knots, tired, conditions, width, ideal):
    assert sweep(platform, knots, tired, conditions)[:2] == (pytest.approx(width), ideal)


def test_the_four_patterns():
    box, centre = Box(0, 0, 0, 10, 6), Vector(0, 0)
    parallel = patterns.tracks("parallel_track", box, 2, 100)
    assert parallel.points[0] == (-2, -4)
    assert legs(parallel) == [(0, 8), (90, 2), (180, 8), (90, 2), (0, 8)]
    assert parallel.coverage(2) == pytest.approx(1)
    creeping = patterns.tracks("creeping_line", box, 2, 100)
    assert legs(creeping) == [(90, 4), (180, 2), (270, 4), (180, 2)] * 2 + [(90, 4)]
    square = patterns.expanding_square(centre, 270, 5, 1, 100)
    assert legs(square) == list(zip([270, 0, 90, 180] * 2 + [270], [1, 1, 2, 2, 3, 3, 4, 4, 4], strict=True))
    sector = patterns.sector(centre, 10, 2, 100)
    assert legs(sector) == list(zip([10, 130, 250] * 2 + [10], [2, 2, 4, 2, 4, 2, 2], strict=True))
    assert sector.points[-1] == pytest.approx(centre)


def test_no_unit_is_given_more_than_it_can_run_or_credited_with_more_than_it_sweeps():
    random = Random(6)
    for _ in range(400):
        error = 10 ** random.uniform(-1, 2)
        datum = Datum(HERE, random.uniform(0, 360), error * random.choice([0, 1, 5]), error)
        units = [
            Searcher(
                str(n),
                "vessel",
                random.choice(PATTERNS),
                10,
                10 ** random.uniform(-1, 3),
                Sweep(10 ** random.uniform(-2, 1), True, ""),
                0,
            )
            for n in range(random.randint(1, 4))
        ]
        layout = lay_out(datum, 1.1, units, 79, flat_out=random.random() < 0.5)
        for unit in units:
            assert (
                0
                < sum(each.route.miles for each in layout.shares if each.unit.name == unit.name)
                <= unit.miles + 1e-6
            )
        for share in layout.shares:
            assert share.coverage * share.route.area <= 2.001 * share.route.miles * share.unit.sweep.width
        if layout.reached:
            good = sum(each.route.box.area for each in layout.shares if each.pod >= 0.785)
            assert good >= sum(box.area for box in datum.boxes(1.1)) * 0.9999


@pytest.mark.parametrize("key", OBJECTS)
def test_the_cloud_is_centred_between_the_datums(key):
    drift = Drift(
        OBJECTS[key], HERE, 4, [Change(0, Flow(225, 25), Flow(90, 1)), Change(2.5, Flow(300, 30), None)]
    )
    lat, lon = simulate(drift, Errors(0.1, 0.1, 0.3, 0.3, 0.2, 4))[4]
    middle = Datum.of(*drift.datums(), 1).origin
    assert math.hypot(*between(middle, Point(lat.mean(), lon.mean()))) < 0.06


def test_the_cloud_is_seeded_and_as_wide_as_its_error():
    drift, errors = Drift(OBJECTS["PIW-3"], HERE, 0, [Change(0, Flow(0, 10), None)]), Errors(3, 4, 0, 0, 0, 0)
    cloud = Cloud(drift, errors, [], {})
    assert cloud.chances() == Cloud(drift, errors, [], {}).chances()
    assert cloud.odds(HERE, [(Box(0, 0, 30, 10, 10), "sector", 0.8)]) == pytest.approx((0.5, 0.4), abs=0.015)
