import pytest

from ioer.flights import alr

# The worked example of ICAO Doc 4444, Appendix 3.
WORKED = {
    3: "ALR",
    5: "INCERFA/LGGGZAZX/OVERDUE",
    7: "FOX236/A3624",
    8: "IM",
    9: "C141/H",
    10: "S/C",
    13: "LGAT1020",
    15: "N0430F220 B9 3910N02230W/N0415F240 B9 IVA/N0415F180 B9",
    16: "EDDM0227 EDDF",
    18: "REG/A43213 EET/LYBE0020 EDMI0133 OPR/USAF RMK/NO POSITION REPORT SINCE DEP PLUS 2 MINUTES",
    19: "E/0720 P/12 R/UV J/LF D/02 014 C ORANGE A/SILVER C/SIGGAH",
    20: "USAF LGGGZAZX 1022 126.7 GN 1022 PILOT REPORT OVER NDB ATS UNITS ATHENS FIR ALERTED NIL",
}
DITCHED = """(ALR-DETRESFA/EGPDZTZX/DITCHED
-ABC21A/A4321-IN
-S92/M-S/S
-EGPD0900
-N0140A030 DCT 5712N00145E
-ZZZZ0110 EGPD
-DEST/5712N00145E REG/GABCD OPR/EXAMPLE
-E/0330 P/18 R/VE S/M J/LF D/02 028 C ORANGE A/RED WHITE C/SMITH
-EXAMPLE EGPDZTZX 0942 134.1 5712N00010W 0940 NIL NIL)"""


def test_the_worked_example_passes():
    assert alr.problems(WORKED) == {}


def test_a_ditching_passes_and_is_laid_out_in_field_order():
    texts = DITCHED[1:-1].replace("\n", "").split("-")
    fields = dict(zip([3, 5, 7, 8, 9, 10, 13, 15, 16, 18, 19, 20], texts, strict=True))
    assert alr.problems(fields) == {}
    assert alr.message(fields) == DITCHED


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (10, "SG/C"),
        (18, "0"),
        (19, "E/0720 P/TBN"),
        (20, "USAF LGGGZAZX 1022 126.725 GN NIL NIL NIL"),
        (20, "NORTH SEA AIR NIL NIL NOT KNOWN NIL NIL NIL NIL"),
    ],
)
def test_what_real_messages_hold_is_not_refused(number, text):
    assert alr.problems(WORKED | {number: text}) == {}


@pytest.mark.parametrize(
    ("number", "text", "cause"),
    [
        (5, "DETRSFA/LGGGZAZX/OVERDUE", "the phase"),
        (5, "ALERFA/LGGG/OVERDUE", "8 letters"),
        (7, "FOXTROT236", "up to 7"),
        (7, "FOX236/A3628", "no 8 or 9"),
        (8, "XM", "the rules"),
        (9, "C141/Q", "wake category"),
        (10, "S", "surveillance"),
        (13, "LGAT2561", "a time"),
        (13, "ZZZZ1020", "DEP/ in field 18"),
        (15, "N0140A030 DCT 9512N00145E", "9512N00145E is not a position"),
        (15, "DCT", "speed and level"),
        (16, "ZZZZ0227", "DEST/ in field 18"),
        (16, "EDDM0267", "HHMM"),
        (18, "REG/G-ABCD", "no hyphen"),
        (18, "opr/usaf", "capitals"),
        (18, "RMK/A)(B", "cannot be sent"),
        (18, "RMK/A NNNN B", "end the message"),
        (19, "", "E/0330"),
        (19, "E/0720 R/X", "radios from"),
        (19, "P/12 E/0720", "in the order"),
        (19, "E/0720 Q/1", "not an item"),
        (20, "USAF LGGGZAZX 2561 126.7 GN NIL NIL NIL", "time, frequency"),
        (20, "USAF LGGGZAZX 1022 126.7", "last position"),
    ],
)
def test_a_fault_is_named_in_its_own_field(number, text, cause):
    ((field, problem),) = alr.problems(WORKED | {number: text}).items()
    assert field == number
    assert cause in problem
