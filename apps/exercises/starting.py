"""Opens an exercise from a scenario."""

from collections.abc import Callable, Collection
from dataclasses import asdict, dataclass
from datetime import datetime
from uuid import UUID

from django.utils import timezone

from apps.accounts.models import Account
from apps.exercises import library, players, running
from apps.exercises.models import Run
from apps.exercises.stage import Stage
from apps.incidents.membership import admit
from apps.incidents.models import Incident
from apps.log.batch import Batch, exclusively, start_log, writing
from apps.log.models import Log
from ioer.exercises.records import PREPARED
from ioer.exercises.scenario import Scenario
from ioer.exercises.script import Progress
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import RESCUE_CENTRE, ROLES, TITLES, Role


def _stand_in(role: Role) -> Account:
    """With no username, password or token, so that nobody can sign in as it."""
    return Account.objects.create(name=f"{TITLES[role].capitalize()} (script)", password="!")


@dataclass(frozen=True, kw_only=True)
class Plan:
    source: str
    organisation: UUID
    controller: Account | None
    # The roles that the controller plays.
    own: Collection[Role] = ()
    # The clock stays stopped until the controller starts it, so that other players can join.
    wait: bool = False
    installation: str = ""
    actor: Callable[[Role], Account] = _stand_in
    # For one that is joined part of the way through: no earlier inject is given, and nothing later expected.
    played_in: float = 0


def organisation_of(controller: Account) -> UUID:
    if controller.guest or controller.organisation_id is None or controller.roles == ["observer"]:
        raise Refusal("forbidden", "A guest or an observer may not run an exercise. Ask the administrator.")
    return controller.organisation_id


def _open(batch: Batch, stage: Stage, plan: Plan, scenario: Scenario) -> None:
    run, fill = stage.run, stage.meanings.filled
    title = fill(scenario.incident)
    opening = {"title": title, "role": "watch", "exercise": True, "joint": False}
    batch.write("incident.opened", opening, None, "watch")
    prepared = {
        "scenario": scenario.title,
        "controller": plan.controller and str(plan.controller.id),
        "roles": scenario.playable,
        "played": run.played,
        "controller_plays": run.played,
        "posts": {role: fill(place) for role, place in scenario.posts.items()},
        "started_at": stamp(run.started_at),
        "paused": plan.wait,
        "injects": [
            {"at": stamp(stage.time_of(each.at)), "to": each.to, "text": fill(each.text)}
            for each in scenario.injects
        ],
    }
    batch.write(PREPARED, prepared, None, "watch")
    if plan.controller:
        admit(batch, plan.controller, run.played or ["observer"], players.post_of(stage, plan.own))
    players.assign(batch, stage, scenario, ROLES)


def prepare(incident: UUID, plan: Plan, started_at: datetime) -> None:
    whole = library.checked(plan.source)
    played = [role for role in ROLES if role in plan.own]
    if idle := [role for role in played if role not in whole.playable]:
        raise Refusal("invalid", f"This scenario has nothing for the {TITLES[idle[0]]} to do.")
    roles = {*RESCUE_CENTRE, *(action.role for action in whole.actions)}
    with exclusively():
        log, new = start_log(incident, Log.Kind.INCIDENT)
        if not new:
            if Run.objects.filter(pk=incident, controller=plan.controller).exists():
                return
            raise Refusal("already_open", "incident: Another incident has this id. Choose a new one.")
        Incident.objects.create(log=log, opened_by_id=plan.organisation)
        names = {**whole.names, "installation": plan.installation or whole.names["installation"]}
        run = Run.objects.create(
            log=log,
            source=plan.source,
            controller=plan.controller,
            played=played,
            cast={role: str(plan.actor(role).id) for role in ROLES if role in roles},
            progress=asdict(
                Progress(names=names, injected=sum(i.at < plan.played_in for i in whole.injects))
            ),
            started_at=started_at,
            next_at=None if plan.wait else started_at,
        )
        with running.at_moment(log, started_at), writing(incident) as batch:
            _open(batch, Stage(run), plan, whole.until(plan.played_in) if plan.played_in else whole)
        if plan.wait:
            running.stop_clock(log, started_at)


def start(incident: UUID, plan: Plan) -> None:
    prepare(incident, plan, timezone.now())
    running.play_next(incident)
