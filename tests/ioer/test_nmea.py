import subprocess
import sys
from datetime import UTC, datetime
from random import Random

import pytest

from ioer.beacons.nmea import Reader
from tests import sentences as s


def read(*lines):
    reader = Reader()
    reader.feed("\r\n".join(lines))
    return reader.take(last=True)


@pytest.mark.parametrize(
    ("lines", "kind", "how", "mmsi", "nature", "position"),
    [
        ([s.ADRIFT], "dsc", "call", "338040079", "Disabled and adrift", [42.516667, -83.2]),
        (
            [s.ADRIFT, s.ADRIFT_FINER],
            "dsc",
            "call",
            "338040079",
            "Disabled and adrift",
            [42.524315, -83.20749],
        ),
        ([s.SINKING], "dsc", "call", "503110520", "Sinking", [-38.133333, 144.466667]),
        ([s.SINKING, s.ADRIFT_FINER], "dsc", "call", "503110520", "Sinking", [-38.133333, 144.466667]),
        ([s.CANCELLATION], "dsc", "cancellation", "338158137", "Disabled and adrift", [42.516667, -83.2]),
        ([s.RELAY], "dsc", "relay", "316200911", "EPIRB emission", [42.516667, -83.2]),
        ([s.OVERBOARD], "dsc", "call", "232001234", "Man overboard", [57.2, 1.75]),
        ([s.NO_POSITION], "dsc", "call", "232001234", "Undesignated distress", None),
        ([s.SART], "sart", "call", "970000000", None, [50.828617, -1.056762]),
        ([s.SART_TEXT], "sart", "call", "970123456", None, None),
        ([s.EPIRB], "epirb", "call", "974012345", None, [57.2, 1.75]),
        ([s.BEACON_WITH_NO_FIX], "man_overboard", "call", "972012345", None, None),
        ([s.sentence("CDDSC,12")], "dsc", "call", "", None, None),
        ([s.sentence("CDDSC,12,2320012340,12,99,00,0957500145")], "dsc", "call", "232001234", None, None),
        (
            s.ais(type=14, mmsi=972000001, text="MOB OFF"),
            "man_overboard",
            "cancellation",
            "972000001",
            None,
            None,
        ),
    ],
)
def test_distress(lines, kind, how, mmsi, nature, position):
    (call,) = read(*lines).calls
    assert (call["kind"], call["how"], call["mmsi"], call.get("nature")) == (kind, how, mmsi, nature)
    assert call.get("position") == (position and pytest.approx(position, abs=1e-6))


def test_times_and_the_relaying_station():
    calls = read(s.ADRIFT, s.NO_POSITION, s.RELAY).calls
    told = [(call.get("position_time"), call.get("via")) for call in calls]
    assert told == [("20:19", None), (None, None), ("20:19", "003160001")]


def test_west_is_kept_within_a_minute_of_greenwich():
    call = s.sentence("CDDSC,12,2320012340,12,05,00,1571200000,0942,,,S,E")
    (heard,) = read(call, s.sentence("CDDSE,1,1,A,2320012340,00,00006000")).calls
    assert heard["position"] == pytest.approx([57.2, -0.01])


def test_tests_and_routine_calls_are_no_distress():
    traffic = read(
        *s.TESTS, s.ROUTINE, s.sentence("CDDSC,20,2320012340,08,18,26,,,,,R,"), s.sentence("GPZDA,1")
    )
    assert (traffic.calls, traffic.sightings, +traffic.counts) == ([], [], {"tests": 4, "other": 2})


def test_what_is_damaged_is_counted_and_the_rest_is_read():
    cut_short = s.sentence("AIVDM,1,1,,A,1>M,0", "!")
    damaged = [s.ADRIFT.replace("06", "05"), s.SINKING[:-3], "hello \x00\xff", cut_short]
    traffic = read(*damaged, f"2026-03-01 09:42:00 {s.OVERBOARD} {s.EPIRB},receiver 2")
    assert +traffic.counts == {"bad_checksums": 2, "unreadable": 2, "distress": 2}


def test_a_position_cut_short_is_not_plotted():
    payload = s.ship(232000001, 57.2, 1.75).split(",")[5][:17]
    assert read(s.sentence(f"AIVDM,1,1,,A,{payload},0", "!")).sightings == []


def test_parts_tag_blocks_and_unknown_values():
    first, second = s.named(232000001, "SAMPLE TRADER")
    at = datetime(2026, 3, 1, 9, 42, tzinfo=UTC)
    traffic = read(second, first, s.ship(2320002, -1, -2, at, speed=102.3, course=360), second, first)
    moving, static = traffic.sightings
    assert (moving.mmsi, moving.where, moving.at) == ("002320002", (-1, -2), at)
    assert (moving.speed_knots, moving.course) == (None, None)
    assert (static.name, static.call_sign, static.where) == ("SAMPLE TRADER", "ZZZ1", None)
    assert traffic.counts["unreadable"] == 2


def test_no_rubbish_hides_the_call_after_it():
    random = Random(1)
    samples = [s.ADRIFT, s.ADRIFT_FINER, s.RELAY, s.SART, s.SART_TEXT, *s.named(232000001, "A")]
    for _ in range(3000):
        body = list(random.choice(samples)[1:-3])
        for _ in range(random.randint(1, 4)):
            start = random.randrange(len(body) + 1)
            body[start : start + random.choice([0, 1, 1, 9])] = random.choices(
                ",0159:>@Hw`-é ", k=random.randint(0, 2)
            )
        traffic = read(s.sentence("".join(body), "!"), s.OVERBOARD)
        assert traffic.calls[-1]["mmsi"] == "232001234"


def test_starting_the_server_does_not_load_the_decoder():
    code = "import sys, django; django.setup(); import config.urls; sys.exit('pyais' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
