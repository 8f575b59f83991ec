"""Nothing that a release published is lost, and the check that says so can fail."""

import json
from argparse import ArgumentParser

import pytest
import yaml

from tests.servers import CHECKOUT
from tests.upgrades import kept
from tests.upgrades.losses import losses
from tests.upgrades.surface import commands, surface

GONE, ANY = object(), "POSITIONAL_OR_KEYWORD"
SCHEMAS, EVENTS = "schema components schemas", "schema paths /api/v1/incidents/{id}/events/"


@pytest.mark.parametrize("version", kept.VERSIONS)
def test_today_keeps_what_was_released(version):
    # Another test holds this file to what the server publishes.
    schema = yaml.load((CHECKOUT / "docs/openapi.yaml").read_text(), yaml.CSafeLoader)
    released = kept.read(version, "promises.json")
    assert losses(released, surface(schema, released["python"])) == []


@pytest.fixture(scope="module")
def after_changing():
    released = kept.read("1", "promises.json")
    text = json.dumps(released)

    def found(path, value):
        changed = inner = json.loads(text)
        *steps, last = (step.replace("~", " ") for step in path.split())
        for step in steps:
            inner = inner[step]
        if value is GONE:
            del inner[last]
        else:
            inner[last] = value
        return losses(released, changed)

    return found


@pytest.mark.parametrize(
    ("path", "value", "loss"),
    [
        (EVENTS, GONE, "POST /api/v1/incidents/{id}/events/ is gone"),
        (f"{EVENTS} post security", [{"other": []}], "takes fewer credentials"),
        (f"{EVENTS} post responses 200", GONE, "no longer answers 200"),
        ("schema paths /api/v1/incidents/{id}/changes/ get parameters", [], "query.after is gone"),
        (f"{SCHEMAS} Events properties note.added", GONE, "event note.added is gone"),
        (f"{SCHEMAS} Event oneOf", [], "has lost the form NoteAddedEvent"),
        (f"{SCHEMAS} CraftDeparted properties happened_at", GONE, "craft.departed.happened_at is gone"),
        (f"{SCHEMAS} CraftDeparted required", ["happened_at"], "happened_at is newly required"),
        (f"{SCHEMAS} CraftDeparted properties craft maxLength", 99, "maxLength narrowed to 99"),
        (f"{SCHEMAS} CraftDeparted properties count minimum", 1, "minimum narrowed to 1"),
        (f"{SCHEMAS} CraftDeparted properties craft pattern", "^R", "craft has a new pattern"),
        (f"{SCHEMAS} CraftDeparted properties craft enum", ["R"], "craft now takes only"),
        (f"{SCHEMAS} CraftDeparted properties from nullable", GONE, "from may no longer be null"),
        (f"{SCHEMAS} CraftDeparted properties count type", "string", "was integer and is string"),
        (f"{SCHEMAS} PhaseDeclared properties phase enum", ["alert"], "lost the choice distress"),
        (f"{SCHEMAS} Records properties tally", GONE, "record tally is gone"),
        (f"{SCHEMAS} Tally properties outstanding", GONE, "tally.outstanding is gone"),
        (f"{SCHEMAS} Tally required", [], "tally.listed may now be left out"),
        (f"{SCHEMAS} Tally properties listed nullable", True, "tally.listed may now be null"),
        ("events person.listed", GONE, "event person.listed is gone"),
        ("events person.seen roles", ["smc"], "has lost reception from its roles"),
        ("events event.struck logs", ["incident"], "has lost organisation from its logs"),
        ("commands ioer~verify", GONE, "ioer verify is gone"),
        ("commands ioer~serve --lan", GONE, "ioer serve has lost --lan"),
        ("commands ioer~adduser --role choices", ["smc"], "--role has fewer choices"),
        ("commands ioer~adduser --role takes", "_StoreAction None", "--role takes other values"),
        ("commands ioer~adduser --org required", True, "ioer adduser newly needs --org"),
        ("python ioer.log.chain:genesis", None, "genesis is gone"),
        ("python ioer.log.chain:genesis", [], "genesis has lost log"),
        (
            "python ioer.log.chain:genesis",
            [["salt", ANY, False], ["log", ANY, True]],
            "genesis has moved log",
        ),
        (
            "python ioer.log.chain:genesis",
            [["log", ANY, True], ["salt", ANY, True]],
            "genesis newly needs salt",
        ),
    ],
)
def test_a_loss_is_found(after_changing, path, value, loss):
    assert loss in "\n".join(after_changing(path, value))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (f"{SCHEMAS} CraftDeparted properties colour", {"type": "string"}),
        (f"{SCHEMAS} CraftDeparted properties craft maxLength", 200),
        (f"{SCHEMAS} CraftDeparted required", ["craft"]),
        (f"{SCHEMAS} Tally properties more", {"type": "integer"}),
        ("commands ioer~serve --more", {"required": False}),
        ("python ioer.log.chain:genesis", [["log", ANY, False], ["salt", ANY, False]]),
    ],
)
def test_a_gain_is_no_loss(after_changing, path, value):
    assert after_changing(path, value) == []


def test_commands_are_read_with_their_flags_and_arguments():
    parser = ArgumentParser(add_help=False)
    add = parser.add_subparsers().add_parser("add", add_help=False)
    add.add_argument("way", choices=["email"])
    add.add_argument("--role", action="append")
    assert commands(parser)["ioer add"] == {
        "argument 1": {"required": True, "takes": "_StoreAction None", "choices": ["email"]},
        "--role": {"required": False, "takes": "_AppendAction None", "choices": None},
    }
