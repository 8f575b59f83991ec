"""Plays events into an incident as its members would send them, through every check."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any
from uuid import UUID, uuid4, uuid5

from django.utils import timezone

from apps.accounts.enrolment import enrol, find
from apps.accounts.models import Account, Organisation
from apps.exercises.cast import PARTS
from apps.incidents import opening
from apps.log.batch import Batch, start_log, writing
from apps.log.intake import Upload, receive
from apps.log.models import Log, Member
from apps.log.store import Store
from ioer.log.times import stamp
from ioer.roles import Role


def actor(role: Role) -> Account:
    part = next(part for part in PARTS if part.role == role)
    return find(part.name) or enrol(part.name, roles=[role], org=part.organisation)


class Stage:
    def __init__(self, incident: UUID) -> None:
        self.incident = incident
        self.now = timezone.now()

    def id_of(self, name: str) -> str:
        return str(uuid5(self.incident, name))

    def people(self) -> dict[str, str]:
        """Ids by name."""
        records = Store(Log.objects.get(pk=self.incident)).records_of("person")
        return {record.data["name"]: record.id for record in records}

    @contextmanager
    def writing(self, minutes_ago: float) -> Iterator[Batch]:
        """For what the server itself would have written then."""
        with writing(self.incident) as batch:
            batch.arrived, batch.log.latest = self.now - timedelta(minutes=minutes_ago), None
            yield batch

    def play(self, minutes_ago: float, actor_role: Role, event_type: str, /, **data: Any) -> str:
        """`from_` stands for "from", which Python reserves."""
        event_id, at = str(uuid4()), stamp(self.now - timedelta(minutes=minutes_ago))
        data = {name.rstrip("_"): value for name, value in data.items()}
        upload = Upload([{"id": event_id, "type": event_type, "at": at, "data": data}])
        (result,) = opening.take(actor(actor_role), self.incident, upload)["results"]
        if result["status"] != "accepted":
            raise RuntimeError(f"The demo's {event_type} was refused: {result.get('message')}")
        return event_id

    def at_desk(self, minutes_ago: float, role: Role, event_type: str, each: list[dict[str, Any]]) -> None:
        """Events of one type, in the log of the actor's organisation."""
        account, at = actor(role), stamp(self.now - timedelta(minutes=minutes_ago))
        log, _ = start_log(Organisation.objects.get(account=account).id, Log.Kind.ORGANISATION)
        events = [{"id": str(uuid4()), "type": event_type, "at": at, "data": data} for data in each]
        with writing(log.id) as batch:
            results = receive(
                batch, Member(log=batch.log, account=account, roles=[role]), Upload(events), self.now
            )
        if refused := [result for result in results if result["status"] != "accepted"]:
            raise RuntimeError(f"The demo's {event_type} was refused: {refused[0].get('message')}")
