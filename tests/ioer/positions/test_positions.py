import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ioer.positions import (
    Point,
    UnreadablePosition,
    located,
    moved,
    range_and_bearing,
    read_position,
    written,
)
from tests.servers import SHARED

SEEDED = settings(derandomize=True, max_examples=200, deadline=None)
points = st.builds(Point, st.floats(-90, 90), st.floats(-180, 180))


def published():
    """The whole positions in the outside fact sheet: those to accept, and those to refuse."""
    sheet = SHARED / "standards.md"
    section = sheet.read_text().partition("## 6. Written")[2] if sheet.exists() else ""
    accepted = re.findall(r"^\| `(.+)` \| (-?[\d.]+) \| (-?[\d.]+) \|", section, re.M)
    refused = re.findall(r"^\| `([^`]+)` \| [^|]+ \| (?:refuse|ask)", section, re.M)
    return [(text, float(lat), float(lon)) for text, lat, lon in accepted], refused


ACCEPTED, REFUSED = published()


@pytest.mark.parametrize(
    ("text", "lat", "lon"),
    [
        ("57 12.0 N 000 30.0 W", 57.2, -0.5),
        ("57 12, -0 30", 57.2, -0.5),
        ("-0 30 -0 45", -0.5, -0.75),
        ("57,2 1,75", 57.2, 1.75),
        ("57.2,1.75", 57.2, 1.75),
        ("(57.2, −1.75)", 57.2, -1.75),
        ("Lat: 57º 12,0´ n  Long: 1º 45,0´ e", 57.2, 1.75),
        ("57°12'.6N - 001°45'.0W", 57.21, -1.75),
        ("57d12m36s N 1d45m0s W", 57.21, -1.75),
        ("57 degrees 12 minutes North, 1 degree 45 minutes East", 57.2, 1.75),
        ("E1.750,S57.200", -57.2, 1.75),
        ("5712N 0145E", 57.2, 1.75),
        ("57.120N 1.450E", 57.12, 1.45),
        *ACCEPTED,
    ],
)
def test_a_position_is_read_however_it_is_written(text, lat, lon):
    assert read_position(text) == pytest.approx((lat, lon), abs=1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a latitude"),
        ("40 miles east of Aberdeen", "not a latitude"),
        ("91 N 1 E", "over 90"),
        ("57 60.0 N 1 45 E", "under 60"),
        ("57.2 12 N 1 45 E", "decimals"),
        ("57 12 N 1 45", "one of E or W"),
        ("57 12 N 1 45 N", "two latitudes"),
        ("57.2 N -1.75 W", "sign and a letter"),
        ("57 12.5", "both a latitude and a longitude"),
        ("-0 30", "both a latitude and a longitude"),
        ("57.12N 1.45E", "could be decimal degrees"),
        ("5712N 145E", "145 could be"),
        ("57.12.5N 1.45.2E", "seconds or tenths"),
        ("1" * 201, "at most 200"),
        *[(text, "Write it like") for text in REFUSED],
    ],
)
def test_what_is_impossible_or_ambiguous_is_questioned(text, cause):
    with pytest.raises(UnreadablePosition, match=cause):
        read_position(text)


@SEEDED
@given(points)
def test_what_is_written_reads_back(point):
    assert read_position(written(point)) == pytest.approx(point, abs=1e-5)


@SEEDED
@given(st.text("0159 .,-+NSEW°'\"dm:;/", max_size=20))
def test_any_text_is_a_place_on_earth_or_none(text):
    found = located(text)
    assert found is None or (abs(found["lat"]) <= 90 and abs(found["lon"]) <= 180)


def test_minutes_never_round_up_to_sixty():
    assert written(Point(56.9999999, -0.9999), 1) == "57°00.0'N 001°00.0'W"


def test_a_range_is_measured_across_the_date_line():
    start = Point(0, 179.5)
    assert range_and_bearing(start, Point(0, -179.5)) == pytest.approx((60.108, 90), abs=1e-3)
    assert moved(start, 90, 60.108) == pytest.approx((0, -179.5), abs=1e-4)
