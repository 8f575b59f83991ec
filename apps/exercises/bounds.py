"""Where an exercise meets real work: what it may not touch, and the one mark that it leaves."""

from django.conf import settings

from apps.accounts.models import Organisation
from apps.exercises.models import Run
from apps.log.batch import Batch, writing
from apps.log.models import Log
from apps.log.store import Store
from apps.register.sharing import own_entries
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal
from ioer.register.entries import EXERCISED, EXERCISING
from ioer.words import squash


def _is_exercise(incident: object) -> bool:
    log = Log.objects.filter(pk=str(incident)).first() if incident else None
    record = log and Store(log).record(("incident", "incident"))
    return bool(record and record.data["exercise"]) and not settings.DEMO


def check_signal(event: Event, _: Batch) -> None:
    if _is_exercise(event.data.get("incident")):
        raise Refusal(
            "exercise", "A real distress signal cannot go into an exercise. Open an incident for it."
        )


def check_transfer(event: Event, batch: Batch) -> None:
    if event.data.get("organisation") and _is_exercise(batch.log.id):
        raise Refusal(
            "exercise", "An exercise stays off other centres' desks. Type the centre's name, as by telephone."
        )


def check_joining(event: Event, batch: Batch) -> None:
    if Run.objects.filter(pk__in=[batch.log.id, event.data["into"]]).exists():
        raise Refusal("exercise", "An exercise with a scenario keeps its own time, so it cannot be joined.")


def _ending(incident: Record | None) -> tuple[bool, bool]:
    data: Data = incident.data if incident else {}
    return bool(data.get("outcome")), bool(data.get("exercise_ended"))


def _was_played(batch: Batch) -> bool:
    """A script that ran by itself has exercised nobody."""
    if batch.store.record(("exercise", "exercise")) is None:
        return True
    expectations = batch.store.records_of("expectation")
    return any(each.data["done_at"] and not each.data["scripted"] for each in expectations)


def incident_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    """Dates an entry in the register of an owner who took part."""
    if not (after and after.data["exercise"] and after.data["outcome"]) or _ending(before) == _ending(after):
        return
    name = squash(after.data["call"].get("installation") or after.data["title"].partition(":")[0])
    if not _was_played(batch):
        return
    for owner in Organisation.objects.filter(incidents=batch.log.id).order_by("id"):
        with writing(owner.id) as desk:
            for entry in own_entries(desk.store):
                if entry.data["kind"] in EXERCISING and squash(entry.data["name"]) == name:
                    desk.write(EXERCISED, {"entry": entry.id, "incident": str(batch.log.id)}, None, "watch")
