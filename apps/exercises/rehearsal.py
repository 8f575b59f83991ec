"""Plays a scenario to its end with no players, to find the steps that the procedures would refuse."""

from uuid import uuid4

from apps.accounts.enrolment import enrol
from apps.exercises import library, running, starting
from apps.exercises.models import Run
from apps.exercises.stage import Stage
from ioer.exercises.values import MAX_HOURS
from ioer.incident.state import OUTCOMES
from ioer.log.rules import Refusal


def rehearse(source: str) -> str:
    """Says how it went, or raises a Refusal. Only for a scratch database."""
    scenario, incident, trainer = library.checked(source), uuid4(), enrol("Trainer")
    starting.start(
        incident,
        starting.Plan(source=source, organisation=starting.organisation_of(trainer), controller=trainer),
    )
    while Run.objects.filter(pk=incident, next_at__isnull=False).exists():
        running.skip(incident, trainer, MAX_HOURS * 60)
    stage = Stage(Run.objects.get(pk=incident))
    if refused := [event.data for event in stage.store.events(["exercise"]) if "message" in event.data]:
        lines = (f"Line {each['line']}: {each['type']} was refused. {each['message']}" for each in refused)
        raise Refusal("faulty_scenario", "\n".join(lines))
    closes = any(action.log == "incident.closed" for action in scenario.actions)
    ending = (
        f"closes as {OUTCOMES[stage.record('incident')['outcome']]}"
        if closes
        else "never closes its incident"
    )
    expected = sum(action.expected is not None for action in scenario.actions)
    return (
        f"{scenario.title} runs for {scenario.minutes:g} minutes. It {ending}.\n"
        f"People: {scenario.people}. Injects: {len(scenario.injects)}. Expected actions: {expected}.\n"
        f"Roles to play: {', '.join(scenario.playable)}."
    )
