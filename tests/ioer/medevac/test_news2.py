from datetime import date

import pytest

from ioer.medevac.details import news2_applies
from ioer.medevac.observations import news2, queried

WELL = {
    "breaths": 16,
    "spo2": 98,
    "on_oxygen": False,
    "systolic": 120,
    "pulse": 70,
    "consciousness": "alert",
    "temperature": 37.0,
}
# Both edges of every band on the published chart.
EDGES = {
    "breaths": {0: 3, 8: 3, 9: 1, 11: 1, 12: 0, 20: 0, 21: 2, 24: 2, 25: 3},
    "spo2": {91: 3, 92: 2, 93: 2, 94: 1, 95: 1, 96: 0, 100: 0},
    "systolic": {90: 3, 91: 2, 100: 2, 101: 1, 110: 1, 111: 0, 219: 0, 220: 3},
    "pulse": {40: 3, 41: 1, 50: 1, 51: 0, 90: 0, 91: 1, 110: 1, 111: 2, 130: 2, 131: 3},
    "temperature": {35.0: 3, 35.1: 1, 36.0: 1, 36.1: 0, 38.0: 0, 38.1: 1, 39.0: 1, 39.1: 2},
    "consciousness": {"alert": 0, "confused": 3, "voice": 3, "pain": 3, "unresponsive": 3},
    "on_oxygen": {False: 0, True: 2},
}


@pytest.mark.parametrize("reading", EDGES)
def test_each_band_scores_as_the_chart_does(reading):
    assert {value: news2(WELL | {reading: value})["score"] for value in EDGES[reading]} == EDGES[reading]


@pytest.mark.parametrize(
    ("on_oxygen", "points"),
    [
        (False, {83: 3, 84: 2, 85: 2, 86: 1, 87: 1, 88: 0, 92: 0, 93: 0, 100: 0}),
        (True, {83: 3, 84: 2, 87: 1, 88: 0, 92: 0, 93: 1, 94: 1, 95: 2, 96: 2, 97: 3}),
    ],
)
def test_scale_2_marks_down_too_much_oxygen(on_oxygen, points):
    readings = WELL | {"scale_2": True, "on_oxygen": on_oxygen}
    assert {spo2: news2(readings | {"spo2": spo2})["score"] - 2 * on_oxygen for spo2 in points} == points


@pytest.mark.parametrize(
    ("changes", "score", "band"),
    [
        ({"pulse": 115, "breaths": 22}, 4, "low"),
        ({"pulse": 135}, 3, "low_medium"),
        ({"pulse": 135, "breaths": 22}, 5, "medium"),
        ({"pulse": 135, "breaths": 25}, 6, "medium"),
        ({"pulse": 135, "breaths": 22, "on_oxygen": True}, 7, "high"),
    ],
)
def test_bands(changes, score, band):
    assert news2(WELL | changes) == {"score": score, "band": band}


@pytest.mark.parametrize("missing", WELL)
def test_a_missing_reading_is_not_a_zero(missing):
    assert news2({name: value for name, value in WELL.items() if name != missing}) is None


@pytest.mark.parametrize(
    ("changes", "doubted"),
    [
        ({"pulse": 900}, ["pulse"]),
        ({"spo2": 140}, ["spo2"]),
        ({"temperature": 98.6}, ["temperature"]),
        ({"breaths": -1}, ["breaths"]),
        ({"systolic": 80, "diastolic": 120}, ["systolic", "diastolic"]),
    ],
)
def test_an_impossible_reading_is_queried_and_never_scored(changes, doubted):
    assert queried(WELL | changes) == doubted
    assert news2(WELL | changes) is None


@pytest.mark.parametrize(
    ("details", "applies"),
    [
        ({}, True),
        ({"pregnant": True}, False),
        ({"patient": {"age": "15"}}, False),
        ({"patient": {"age": "16"}}, True),
        ({"patient": {"age": "18 months"}}, False),
        ({"patient": {"born": "2010-03-02"}}, False),
        ({"patient": {"born": "2010-03-01"}}, True),
        ({"patient": {"born": "in spring"}}, True),
    ],
)
def test_the_score_is_not_for_children_or_pregnancy(details, applies):
    assert news2_applies(details, date(2026, 3, 1)) is applies
