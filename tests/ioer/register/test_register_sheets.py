import re
from pathlib import Path
from typing import get_args

import pytest

from ioer.register.cells import BadCell, value_of
from ioer.register.kinds import ITEMS, KINDS, Particulars, UnitKind
from ioer.register.preview import preview


def read(text, kind="unit"):
    found = preview(text.encode(), [], kind)
    return {each["name"]: each["particulars"] for each in found["changes"]}, " ".join(found["warnings"])


@pytest.mark.parametrize(
    ("item", "cell", "value"),
    [
        ("capacity", "1,200", 1200),
        ("capacity", "1 200 people", 1200),
        ("capacity", "19.0", 19),
        ("capacity", "0", 0),
        ("capacity", "n/a", None),
        ("speed_knots", "12,5", 12.5),
        ("speed_knots", "145kts", 145),
        ("speed_knots", "１４５", 145),
        ("endurance_hours", "0.125", 0.125),
        ("endurance_hours", "2.125", 2.125),
        ("unit_kind", "Remotely-operated vehicle", "remotely_operated_vehicle"),
    ],
)
def test_a_cell_is_read(item, cell, value):
    assert value_of(cell, ITEMS[item]) == value


@pytest.mark.parametrize(
    ("item", "cell"),
    [
        ("capacity", "1.000"),
        ("capacity", "19.5"),
        ("capacity", "-4"),
        ("capacity", "12 19"),
        ("endurance_hours", "1,250"),
        ("endurance_hours", "90 min"),
        ("endurance_hours", "3:30"),
        ("readiness_minutes", "15/45"),
        ("speed_knots", "260 km/h"),
        ("speed_knots", "5000"),
        ("unit_kind", "helicopter"),
        ("telephone", "1" * 201),
    ],
)
def test_a_doubtful_cell_is_never_guessed(item, cell):
    with pytest.raises(BadCell):
        value_of(cell, ITEMS[item])


def test_whatever_is_left_out_is_named():
    entries, warnings = read(
        "Our fleet\n"
        "Name,Speed,Colour,Fuel,Position\n"
        "Swift,fast,red,diesel,58.30 N 001.15 E\n"
        ",12,,,\n"
        "Twin,10,,,\n"
        "TWIN,11,,,\n"
        "Shifted,12,5,red,,\n"
        "Total,33,,,\n"
    )
    assert entries == {"Swift": {"position": "58.30 N 001.15 E"}}
    for told in [
        'Row 1 ("Our fleet"): above the headings',
        'column "Colour" is not in the register',
        'Row 3 ("fast"): Speed (knots) must be one figure',
        "Fuel is not kept for rescue units",
        "kept as typed, but not plotted",
        "Row 4: left out: it needs a name",
        'Rows 5-6 ("Twin", "TWIN"): left out',
        'Row 7 ("Shifted"): left out',
        'Row 8 ("Total"): a total',
    ]:
        assert told in warnings


@pytest.mark.parametrize("halves", ["57,5;-1,75", "57 30 N;001 45 W"])
def test_a_position_may_be_in_two_columns(halves):
    (change,) = preview(f"Name;Latitude;Longitude\nQuay;{halves}".encode(), [], "landing_site")["changes"]
    assert change["located"]["text"] == "57°30.000'N 001°45.000'W"


def test_the_forms_hold_the_same_items_as_the_server():
    forms = (Path(__file__).parents[3] / "frontend/register/kinds.ts").read_text(encoding="utf-8")
    assert ITEMS.keys() == Particulars.__annotations__.keys()
    for name, item in ITEMS.items():
        (line,) = re.findall(rf'^  {name}: .*"{re.escape(item.label)}".*', forms, re.MULTILINE)
        stated = re.search(r"[,:] ([\d_]+)\b(?!\.)", re.sub('"[^"]*"', "", line))
        assert item.limit == (int(stated[1]) if stated else 2000 if "long(" in line else 200), name
    spaced = " ".join(forms.replace("${SITE}", " ".join(KINDS["landing_site"][:-1])).split())
    assert [kind for kind, items in KINDS.items() if " ".join(items[:-1]) not in spaced] == []
    assert [kind for kind in get_args(UnitKind) if f'"{kind}"' not in forms] == []
