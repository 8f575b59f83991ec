import pytest

from config.tiles import tile_origin
from ioer.log.rules import Refusal
from ioer.map import marks
from ioer.positions import Point
from ioer.roles import EVERYONE
from tests.callers import ago, new_id


def test_the_casualty_is_at_the_latest_position_of_the_call(smc):
    moved = smc.send("call.updated", ago(minutes=1), position="58 30 N 000 15 W")
    smc.send("call.updated", ago(minutes=5), installation="Example Alpha", position="58 00 N 001 00 E")
    mark = smc.guest("observer").records("mark")["casualty"]
    assert (mark["label"], mark["points"]) == ("Example Alpha", [[58.5, -0.25]])
    smc.strike(moved)
    assert smc.records("casualty")["casualty"]["text"] == "58°00.000'N 001°00.000'E"


def test_a_position_that_cannot_be_read_is_kept_and_not_plotted(smc):
    smc.send("call.updated", position="58 00 N 001 00 E")
    smc.send("call.updated", position="58.30 N 001.15 E")
    assert smc.records("incident")["incident"]["call"]["position"] == "58.30 N 001.15 E"
    assert smc.records("mark") == smc.records("casualty") == {}


def test_a_place_is_plotted_whichever_comes_first_and_until_its_position_is_cleared(smc):
    place = new_id()
    smc.send("place.located", place=place, position="17 00 S 179 50 W")
    assert smc.records("mark") == {}
    smc.send("place.added", place=place, name="Example Bravo", kind="receptor")
    mark = smc.records("mark")[f"place:{place}"]
    assert (mark["label"], mark["symbol"], mark["points"]) == (
        "Example Bravo",
        "installation",
        [[-17, -179.833333]],
    )
    smc.send("place.located", place=place, position="")
    assert smc.records("mark") == smc.records("place_position") == {}


def test_words_typed_for_a_position_do_not_reach_an_observer(smc):
    smc.send("place.located", place=smc.place("North Quay"), position="Ask Ada Larsen")
    assert "Ada Larsen" in str(smc.records("place_position"))
    assert "Ada Larsen" not in str(smc.guest("observer").state())


def test_a_grid_is_scaled_and_keeps_its_faintest_cell():
    grid = marks.grid(
        "cloud", Point(0, 179), Point(1, 181), [[0, 0.0001], [0.2, 0.4]], "Probability", EVERYONE
    )
    assert grid.data["weights"] == [[0, 1], [50, 100]]
    assert grid.data["points"] == [[0, 179], [1, -179]]


def test_there_is_no_tile_host_unless_one_is_set(smc):
    assert smc.ok("GET", "/map/tiles/") == {"url": "", "credit": ""}


@pytest.mark.parametrize(
    ("template", "origin"),
    [
        ("https://charts.example.org:8443/{z}/{x}/{y}.png?key=1", "https://charts.example.org:8443"),
        ("https://{s}.example.org/{z}/{x}/{-y}.png", "https://*.example.org"),
        ("/charts/{z}/{x}/{y}.png", ""),
    ],
)
def test_the_policy_admits_only_the_tiles_own_origin(template, origin):
    assert tile_origin(template) == origin


@pytest.mark.parametrize(
    "template",
    ["example.org/{z}/{x}/{y}", "https://example.org/", "https://a.org; b/{z}/{x}/{y}", "/{z}/{x}/{y}/{key}"],
)
def test_a_mistyped_tile_address_says_how_to_write_it(template):
    with pytest.raises(Refusal, match="IOER_TILES must be like"):
        tile_origin(template)
