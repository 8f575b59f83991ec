import re

import pytest

from ioer.prompts.changes import MOMENTS
from ioer.prompts.folds import occasions
from ioer.prompts.procedure import Step, read, standard
from tests.servers import CHECKOUT

STEP = 'topic = "T"\n[[prompt]]\nid = "a"\ntext = "Do it."\nsource = "S"\nroles = ["smc"]\nwhen = ["open"]\n'


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (STEP.replace("smc", "captain"), "roles must be among"),
        (STEP.replace('["open"]', '"open"'), "are lists"),
        (STEP + 'urgency = "yesterday"', "urgency must be"),
        (STEP + 'done_if = "closed"', "done_if"),
        (STEP + STEP.partition("\n")[2], "another prompt called a"),
    ],
)
def test_a_faulty_file_names_its_fault(tmp_path, text, cause):
    (tmp_path / "topic.toml").write_text(text)
    with pytest.raises(ValueError, match=cause):
        read(tmp_path)


def test_a_circumstance_counts_on_its_own_occasion_or_on_all():
    step = Step(
        id="a",
        topic="",
        text="",
        source="",
        roles=("smc",),
        when=("tasked", "alert or distress"),
        unless=("home",),
    )
    tasked = {"tasked": {"1": "One", "2": "Two"}}
    assert occasions(step, tasked) == {}
    tasked["distress"] = {"": ""}
    assert occasions(step, tasked) == {"1": "One", "2": "Two"}
    assert occasions(step, tasked | {"home": {"1": ""}}) == {"2": "Two"}
    assert occasions(step, tasked | {"home": {"": ""}}) == {}


def test_every_step_leads_to_a_screen_that_exists():
    features = "".join(path.read_text() for path in CHECKOUT.glob("frontend/*/screens.ts"))
    screens = {"", *re.findall(r'id: "([\w-]+)"', features)}
    assert [step.id for step in standard().values() if step.screen.partition("/")[0] not in screens] == []


def test_every_moment_on_offer_is_one_that_the_standard_procedure_uses():
    used = {name for step in standard().values() for entry in step.when for name in entry.split(" or ")}
    assert {name for moment in MOMENTS for name in moment.split(" or ")} <= used
