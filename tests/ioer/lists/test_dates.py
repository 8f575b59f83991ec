"""A date of birth is right, or empty with a warning."""

import pytest

from ioer.lists import read_list


def read(*dates: str, heading: str = "DOB", **options):
    rows = "".join(f"Ann Lee{'e' * number};{text}\n" for number, text in enumerate(dates))
    return read_list(f"Name;{heading}\n{rows}".encode(), **options)


def born(*dates: str, **options):
    return [person.born for person in read(*dates, **options).people]


@pytest.mark.parametrize(
    "text",
    [
        *["1980-02-13", "1980/2/13", "19800213", "13021980", "1980-02-13T00:00:00Z", "1980-02-13 23:30:00"],
        *["13.02.1980", "13/2/80", "2/13/1980", "2/13/1980 12:00:00 AM", "80-02-13", "13.02.1980, Leeds"],
        *["13 Feb 1980", "13FEB80", "February 13th, 1980", "13 février 1980", "13. helmikuuta 1980"],
        *["13 lutego 1980 r.", "13 февраля 1980 г.", "13 II 1980", "Wednesday, 13 February 1980", "29264"],
    ],
)
def test_ways_to_write_a_date(text):
    assert born(text) == ["1980-02-13"]


def test_the_column_settles_the_order():
    assert born("01/02/1980", "13/02/1980") == ["1980-02-01", "1980-02-13"]
    assert born("01/02/1980", "02/13/1980") == ["1980-01-02", "1980-02-13"]
    assert born("01-02-03", "80-02-13") == ["2001-02-03", "1980-02-13"]


@pytest.mark.parametrize(
    ("heading", "iso"),
    [
        ("DOB (mm/dd/yyyy)", "1980-01-02"),
        ("DOB dd/mm/yyyy", "1980-02-01"),
        ("Geboren (TT.MM.JJJJ)", "1980-02-01"),
    ],
)
def test_the_heading_settles_the_order(heading, iso):
    assert born("01/02/1980", heading=heading) == [iso]


def test_an_unsettled_date_is_left_empty_and_kept_as_text():
    found = read("01/02/1980", "03/03/1981", "1980-02-13")
    assert [person.born for person in found.people] == [None, "1981-03-03", "1980-02-13"]
    assert found.people[0].other == {"DOB": "01/02/1980"}
    assert found.ambiguous_dates
    assert "day first or month first" in found.warnings[0]


def test_evidence_for_both_orders_settles_nothing():
    assert born("01/02/1980", "13/02/1980", "02/13/1980") == [None, "1980-02-13", "1980-02-13"]
    assert born("01/02/1980", "02/13/1980", heading="DOB (dd/mm/yyyy)") == [None, "1980-02-13"]


@pytest.mark.parametrize(("day_first", "iso"), [(True, "1980-02-01"), (False, "1980-01-02")])
def test_the_users_answer_settles_the_order(day_first, iso):
    found = read("01/02/1980", day_first=day_first)
    assert (found.people[0].born, found.ambiguous_dates, found.warnings) == (iso, False, [])


def test_the_column_outranks_the_users_answer():
    assert born("01/02/1980", "13/02/1980", day_first=False)[0] == "1980-02-01"


@pytest.mark.parametrize("text", ["31/02/1980", "1980", "Feb 1980", "2999-01-01", "1900-01-01", "0", "soon"])
def test_an_impossible_or_partial_date_is_kept_as_text(text):
    found = read(text)
    assert (found.people[0].born, found.people[0].other) == (None, {"DOB": text})
    assert "not a possible full date" in found.warnings[0]
