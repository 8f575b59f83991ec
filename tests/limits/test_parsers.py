"""Each reader written here, given damaged input, gives a sound result or its own refusal."""

import gzip
import io
import json
import re
from contextlib import suppress
from datetime import UTC, datetime
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from rest_framework.exceptions import ParseError
from rest_framework.fields import CharField, RegexField

from apps.api.parsers import MAX_DEPTH, JsonParser
from apps.backup import archive as backup
from apps.log.registry import TYPES
from ioer.beacons.nmea import Reader
from ioer.exercises.document import text_of
from ioer.exercises.reading import read_scenario
from ioer.lists import UnreadableList, read_list
from ioer.lists.remarks import Remarks
from ioer.log.rules import Refusal
from ioer.positions import UnreadablePosition, read_position, written
from ioer.register.reading import read_entries
from ioer.search.weather import read_table
from ioer.tags import codes
from tests import sentences
from tests.fuzzing import fuzz, mutants
from tests.servers import CHECKOUT

LISTS = [
    b'ID,Name,Date of birth,Sex,Next of kin\r\n1,"Larsen, Ada",03/02/1980,F,Bo\r\n2,Li Wei,1975-12-31,M,\r\n',
    "Crew\nSurname;First name;Born\nØstby;Åse;1 Mar 81\n\nPassengers\nSurname;First name\nLee;Ann".encode(
        "utf-16"
    ),
    b"UNA:+.? 'UNB+UNOC:4+SHIP+PORT+260501:0600+1'UNH+1+PAXLST:D:05B:UN'NAD+FL+++O?'NEILL:SEAN'ATT+2++M'"
    b"DTM+329:010203'NAT+2+IRL'DOC+P+0012345'CNT+42:1'UNT+8+1'UNZ+1+1'",
]
REGISTER = (
    b"Kind,Name,Position,MMSI,Capacity,Speed\nInstallation,Example Alpha,57 12 N 001 45 E,232001234,120,\n"
    b"Unit,Rescue 901,58.1 -1.5,,19,140\n"
)
SCENARIO = b"""title: Fire
installation: Example Alpha
people: 12
posts: {landing: $quay}
steps:
  - {at: 0, to: [smc, watch], say: "Fire on $installation"}
  - {at: 0, role: watch, log: place.added, data: {place: $quay, name: Quay, kind: landing_site}}
  - {at: 2, role: smc, expect: Report, by: 6, log: pob.reported, data: {count: 12, source: OIM}, match: count}
"""
SCENARIOS = [SCENARIO, *(path.read_bytes() for path in sorted((CHECKOUT / "ioer/exercises").rglob("*.yaml")))]


def on_earth(point):
    return abs(point[0]) <= 90 and abs(point[1]) <= 180


@fuzz(200)
@given(mutants("57°12.5'N 001°45.0'E", "N 57 12 30 W 1 45 10", "-33.8568, 151.2153", "5712N00145E"))
def test_positions(text):
    with suppress(UnreadablePosition):
        assert on_earth(point := read_position(text))
        assert read_position(written(point)).lat == pytest.approx(point.lat, abs=1e-4)


def signed(line):
    """The checksum is made good again, or nothing behind it would be tried."""
    return sentences.sentence(line[1:].partition("*")[0], line[:1])


_RECEIVED = [sentences.RELAY, sentences.CANCELLATION, sentences.SART, sentences.SART_TEXT, sentences.EPIRB]
_RECEIVED += [f"{sentences.ADRIFT}\n{sentences.ADRIFT_FINER}", "\n".join(sentences.named(232001234, "MOCK"))]
_RECEIVED += [sentences.ais(type=kind, mmsi=232001234, lat=57, lon=1)[0] for kind in (1, 4, 9, 18, 21, 27)]


@fuzz(200)
@given(mutants(*_RECEIVED))
def test_nmea_dsc_and_ais(text):
    reader = Reader()
    reader.feed("\n".join([text, *map(signed, text.split("\n")), sentences.OVERBOARD]))
    traffic = reader.take(last=True)
    assert traffic.calls[-1]["nature"] == "Man overboard"
    places = [call.get("position") for call in traffic.calls] + [each.where for each in traffic.sightings]
    assert all(map(on_earth, filter(None, places)))
    json.dumps(traffic.calls, allow_nan=False)


@fuzz(100)
@given(mutants("0000-0000", "ilo0 ABCD"))
def test_tags(text):
    if code := codes.read(text):
        assert codes.read(codes.printed(code)) == code


@fuzz(200)
@given(
    mutants(
        "22:00 270 20 090 1.5\n01:00 SW 25",
        "Time;Set;Rate;Wind m/s;Wind from\n01/03/2026 22:00;90;1,5;20;270\n+2.5;;;25;225",
        "2026-03-01 22:00 w 20 e 1.5\n2026-03-02T02:00+01:00 225 25 - -",
    )
)
def test_weather_tables(text):
    with suppress(Refusal):
        rows = read_table(text, datetime(2026, 3, 1, 22, tzinfo=UTC))
        assert [row.hour for row in rows] == sorted({row.hour for row in rows})
        json.dumps(rows, allow_nan=False)


def assert_list_or_foreseen(content):
    try:
        people, unforeseen = read_list(content).people, None
    except UnreadableList as refusal:
        people, unforeseen = [], refusal.__cause__
    assert unforeseen is None
    assert all(person.name and "\0" not in person.name for person in people)


@fuzz(100)
@given(mutants(*LISTS))
def test_lists(content):
    assert_list_or_foreseen(content)


def _workbook_parts():
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["ID", "Name", "Born"])
        sheet.write_row(1, 0, [1, "Ada Larsen", 29254])
    with ZipFile(content) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


_PARTS, _SHEET = _workbook_parts(), "xl/worksheets/sheet1.xml"


# Each is opened in a process of its own.
@fuzz(3)
@given(mutants(_PARTS[_SHEET]))
def test_workbooks(sheet):
    with ZipFile(content := io.BytesIO(), "w", ZIP_DEFLATED) as packed:
        for name, part in (_PARTS | {_SHEET: sheet}).items():
            packed.writestr(name, part)
    assert_list_or_foreseen(content.getvalue())


@fuzz(60)
@given(mutants(REGISTER))
def test_registers(content):
    with suppress(Refusal):
        read_entries(content, None, Remarks())


@fuzz(25)
@given(mutants(*SCENARIOS))
def test_scenarios(content):
    with suppress(Refusal):
        assert read_scenario(text_of(content)).title


_BACKUP = (
    b'{"ioer_backup":1,"made":"2026-03-01T10:00:00Z","migrations":[],"keys":{}}\n[1,"a"]\n{"end":true}\n'
)


@fuzz(60)
@given(content=mutants(gzip.compress(_BACKUP, mtime=0)))
def test_a_backup_is_refused_or_reads_as_it_was_written(tmp_path, content):
    (file := tmp_path / "backup.ioer").write_bytes(content)
    with suppress(Refusal):
        backup.check(file)
        assert list(backup.body(file)) == [[1, "a"]]


_TEXTS = st.text('[]{}"\\x', max_size=6)


@fuzz(60)
@given(st.lists(_TEXTS, min_size=2, max_size=2), st.integers(MAX_DEPTH - 2, MAX_DEPTH + 2))
def test_depth_is_counted_rightly_whatever_the_texts_hold(texts, depth):
    value = texts[0] * 60
    for level in range(depth):
        value = [texts[1], value] if level % 2 else {texts[0]: value}
    try:
        parsed = JsonParser().parse(io.BytesIO(json.dumps(value).encode()))
    except ParseError:
        parsed = None
    assert parsed == (value if depth <= MAX_DEPTH else None)


def test_the_samples_are_good_ones():
    assert [len(read_list(each).people) for each in LISTS] == [2, 2, 1]
    assert len(read_entries(REGISTER, None, Remarks())) == 2
    assert all(read_scenario(text_of(each)).actions for each in SCENARIOS)


def _unlimited(field, path):
    # A pattern is a limit, unless it repeats without end.
    bounded = isinstance(field, RegexField) and not re.search(r"[*+]|,}", field.validators[-1].regex.pattern)
    if isinstance(field, CharField) and field.max_length is None and not bounded:
        yield path
    inner = {"": field.child} if hasattr(field, "child") else getattr(field, "fields", {})
    for name, each in inner.items():
        yield from _unlimited(each, f"{path}.{name}")


def test_every_text_in_every_event_has_a_limit():
    sendable = {name: kind.serializer for name, kind in TYPES.items() if kind.data is not None}
    assert [path for name, serializer in sendable.items() for path in _unlimited(serializer, name)] == []
