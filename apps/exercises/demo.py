"""The platform fire, played by its script as far as the evacuation and then left to visitors.

Each day has a fresh one, which a restart keeps.
"""

from dataclasses import dataclass
from datetime import datetime
from importlib.resources import files
from uuid import NAMESPACE_URL, UUID, uuid4, uuid5

import yaml
from django.utils import timezone

from apps.accounts.models import Organisation
from apps.beacons.receiving import sight
from apps.exercises import library, running, starting
from apps.exercises.cast import PARTS, actor
from apps.exercises.models import Run
from apps.exercises.stage import MINUTE
from apps.incidents.membership import admit
from apps.log.batch import exclusively, start_log, writing
from apps.log.intake import Upload, receive
from apps.log.models import Log, Member
from apps.log.store import Store
from ioer.beacons.heard import Sighting
from ioer.exercises.placeholders import Meanings
from ioer.log.model import Data
from ioer.log.times import stamp
from ioer.positions import Point
from ioer.roles import Role

TITLE = "Example Alpha: fire in the gas compression module"
_SCENARIO, _MINUTES_IN = "platform-fire", 95
_SHIPS = [
    Sighting("999000001", Point(58.2, 0.7), 140, 13, "SAMPLE TRADER"),
    Sighting("999000002", Point(57.8, 1.5), 20, 9, "MOCK HARVESTER"),
]


@dataclass(frozen=True)
class Demo:
    incident: UUID


def _desk(role: Role) -> Log:
    return start_log(Organisation.objects.get(account=actor(role)).id, Log.Kind.ORGANISATION)[0]


def _at_desk(role: Role, at: datetime, event_type: str, each: list[Data]) -> None:
    events = [{"id": str(uuid4()), "type": event_type, "at": stamp(at), "data": data} for data in each]
    with writing(_desk(role).id) as desk:
        results = receive(desk, Member(log=desk.log, account=actor(role), roles=[role]), Upload(events), at)
    if refused := [result for result in results if result["status"] != "accepted"]:
        raise RuntimeError(f"The demo's {event_type} was refused: {refused[0].get('message')}")


def _furnish_desks(incident: UUID, now: datetime) -> None:
    # An earlier day's flights would otherwise be overdue for ever.
    flying = [each for each in Store(_desk("dispatcher")).records_of("flight") if each.data["expected"]]
    _at_desk("dispatcher", now, "flight.landed", [{"flight": each.id} for each in flying])
    registered = Store(_desk("err")).records_of("register_entry")
    meanings = Meanings(incident, now, {}, str)
    for step in yaml.safe_load((files("apps.exercises") / "demo.yaml").read_text(encoding="utf-8")):
        if not (registered and step["log"].startswith("register_entry.")):
            at = now - step["minutes_ago"] * MINUTE
            _at_desk(step["role"], at, step["log"], meanings.filled(step["each"]))
    sight(_desk("watch").id, _SHIPS, now)


def _play_in(incident: UUID, now: datetime) -> None:
    plan = starting.Plan(
        source=library.shipped(_SCENARIO),
        organisation=_desk("oim_liaison").id,
        controller=None,
        actor=actor,
        played_in=_MINUTES_IN,
    )
    starting.prepare(incident, plan, now - _MINUTES_IN * MINUTE)
    while running.play_next(incident):
        pass
    Run.objects.filter(pk=incident).update(next_at=None)
    with writing(incident) as batch:
        for part in PARTS:
            admit(batch, actor(part.role), [part.role])


def todays() -> Demo:
    now = timezone.now()
    incident = uuid5(NAMESPACE_URL, f"ioer:demo:{now.date()}")
    with exclusively():
        if not Log.objects.filter(pk=incident).exists():
            _furnish_desks(incident, now)
            _play_in(incident, now)
    return Demo(incident)
