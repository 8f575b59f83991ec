"""Who plays each role: a person from when they join, and otherwise the script."""

from collections.abc import Collection

from apps.exercises import library
from apps.exercises.models import Run
from apps.exercises.stage import Stage
from apps.incidents.membership import admit, remove
from apps.log.batch import Batch
from apps.log.models import Member
from ioer.exercises.expectations import EXPECTED
from ioer.exercises.records import JOINED, RECAST
from ioer.exercises.scenario import Scenario
from ioer.log.model import Record
from ioer.log.times import stamp
from ioer.roles import ROLES, Role


def invitable_by(controller: Member) -> list[Role]:
    run = Run.objects.filter(pk=controller.log_id, controller=controller.account_id).first()
    return library.checked(run.source).playable if run else []


def post_of(stage: Stage, roles: Collection[Role]) -> str | None:
    posts = (stage.scenario.posts[role] for role in roles if role in stage.scenario.posts)
    return next((str(stage.meanings.filled(post)) for post in posts), None)


def assign(batch: Batch, stage: Stage, scenario: Scenario, roles: Collection[Role]) -> None:
    """Gives what these roles have still to do to their players, or to the script."""
    for role in (role for role in ROLES if role in roles and role in stage.cast):
        if role in stage.scripted:
            admit(batch, stage.cast[role], [role], post_of(stage, [role]))
        # A stand-in that stayed would keep the coordinator's seat, and take the role's alerts.
        elif member := Member.objects.filter(log=batch.log, account=stage.cast[role], active=True).first():
            remove(batch, member, None)
    for index, action in enumerate(scenario.actions):
        if action.expected and action.role in roles and index not in stage.script.progress.settled:
            expected = {
                "expectation": str(index),
                "role": action.role,
                "scripted": action.role in stage.scripted,
                "text": stage.meanings.filled(action.expected.text),
                "due": stamp(stage.time_of(action.expected.by)),
            }
            batch.write(EXPECTED, expected, None, "watch")


def member_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    exercise, member = batch.get("exercise", "exercise"), after or before
    if not (member and exercise and exercise.data["controller"]) or exercise.data["ended"]:
        return
    run, controller = Run.objects.filter(pk=batch.log.id).first(), exercise.data["controller"]
    if run is None or member.id in (own := (controller, *run.cast.values())):
        return
    if not before:
        batch.write(JOINED, {"member": member.id, "controller": controller}, None, "watch")
    people = Member.objects.filter(log=batch.log, active=True).exclude(account__in=own)
    held = set(exercise.data["controller_plays"]).union(*people.values_list("roles", flat=True))
    played = [role for role in library.checked(run.source).playable if role in held]
    if changed := set(played) ^ set(run.played):
        run.played, run.log = played, batch.log
        run.save(update_fields=["played"])
        batch.write(RECAST, {"played": played}, None, "watch")
        stage = Stage(run)
        assign(batch, stage, stage.scenario, changed)
