"""The scenarios that IOER comes with, and the checking of any other."""

from datetime import UTC, datetime
from functools import lru_cache
from importlib.resources import files
from typing import TypedDict
from uuid import NAMESPACE_URL

from apps.exercises import steps
from ioer.exercises.placeholders import Meanings
from ioer.exercises.reading import read_scenario
from ioer.exercises.scenario import Scenario
from ioer.roles import Role

SHIPPED = ("platform-fire", "ferry-mass-rescue", "medevac", "overdue-helicopter", "hyperbaric-lifeboat")


class ScenarioSummary(TypedDict):
    title: str
    summary: str
    installation: str
    people: int
    minutes: int
    # Those that get an inject or are expected to act.
    roles: list[Role]


def shipped(name: str) -> str:
    return (files("ioer.exercises") / "scenarios" / f"{name}.yaml").read_text(encoding="utf-8")


@lru_cache(maxsize=16)
def checked(source: str) -> Scenario:
    """Raises a Refusal that gives the line and the cause."""
    scenario = read_scenario(source)
    anything = Meanings(NAMESPACE_URL, datetime.now(UTC), scenario.names, lambda _: str(NAMESPACE_URL))
    # A step that repeats is checked once.
    for action in {(action.line, id(action.data)): action for action in scenario.actions}.values():
        steps.check(action, anything)
    return scenario


def summary_of(scenario: Scenario) -> ScenarioSummary:
    return {
        "title": scenario.title,
        "summary": scenario.summary,
        "installation": scenario.names["installation"],
        "people": scenario.people,
        "minutes": round(scenario.minutes),
        "roles": scenario.playable,
    }
