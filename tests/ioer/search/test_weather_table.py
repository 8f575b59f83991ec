from datetime import UTC, datetime

import pytest

from ioer.log.rules import Refusal
from ioer.search.weather import read_table

START = datetime(2026, 3, 1, 22, 30, tzinfo=UTC)
ROWS = [(-0.5, (270, 20), (90, 1.5)), (2.5, (225, 25), None)]


@pytest.mark.parametrize(
    "text",
    [
        "22:00 270 20 090 1.5\n01:00 SW 25",
        "01/03/2026 22:00 270 20 90 1.5\n3/2/2026 1:00 225 25",
        "Time,Wind dir,Wind,Wind gusts,Tide height,Set,Rate\n22:00,270,20,31,4.2,90,1.5\n01:00,225,25,36,3.1",
        "\ufeff2200Z\t270°\t20\t90\t1,5\r\n\r\n0100Z\t225\t25\t\t\r\n",
        "2026-03-01 22:00 w 20 e 1.5\n2026-03-02T02:00+01:00 225 25 - -",
        "Time (UTC);Set;Rate;Wind speed (kn);Wind from;\n22:00;90;1,5;20;270\n+2.5;;;25;225",
        '"time","wind_direction","wind_knots","current_direction","current_knots"\n22:00,270,20,90,1.5\n1:00,225,25',
    ],
)
def test_the_usual_ways_to_write_it(text):
    assert read_table(text, START) == ROWS


def test_units_in_headings_are_converted():
    ((_, wind, _),) = read_table("Time,Wind from,Wind m/s\n23:00,0,10", START)
    assert wind.knots == pytest.approx(19.44, abs=0.01)


def test_times_of_day_run_on_for_days():
    text = "\n".join(f"{hour % 24}:00 270 20" for hour in range(22, 90))
    assert [row.hour for row in read_table(text, START.replace(second=36))] == pytest.approx(
        [hour - 22.51 for hour in range(22, 90)]
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("22:00 20 270", "line 1: The wind speed 270 is more than 120"),
        ("22:00 270 20\n\n23:00 270", "line 3: The wind needs both"),
        ("22:00 270 20\n21:00 270 20", "not later"),
        ("22:00 270 20\n22:00 270 20", "not later"),
        ("22:00 270 nan", "not a number"),
        ("22:00,270,20,90,1,5", "too many columns"),
        ("25:00 270 20", "not a time"),
        ("2025-03-01 22:00 270 20", "weeks from"),
        ("22:00", "neither wind nor current"),
        ("Time,Wind to,Wind knots\n22:00,90,20", "where it comes from"),
        ("Time,Wind from,Wind mph\n22:00,90,20", "in knots"),
        ("Local time,Wind from,Wind knots\n22:00,90,20", "UTC"),
        ("Time,Speed,Direction\n22:00,20,90", "not understood"),
        ("Time,Wind from,Wind knots", "no rows"),
        ("22:00 270 20\n" * 501, "at most 500"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(text, cause):
    with pytest.raises(Refusal, match=cause):
        read_table(text, START)
