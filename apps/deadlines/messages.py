"""An alert as it leaves the app. It holds the duty's fixed words, and nothing about any person."""

from django.conf import settings

from apps.accounts.models import Organisation
from apps.deadlines.hearers import present, rescue_centres, staff
from apps.delivery import outbox
from apps.delivery.message import Message
from apps.incidents.desks import is_private_exercise
from apps.log.batch import Batch
from ioer.log.model import Record
from ioer.roles import RESCUE_CENTRE


def send(alert: Record, batch: Batch) -> None:
    log, record = batch.log, batch.get("incident", "incident")
    incident, to = record.data if record else {}, frozenset(alert.data["to"])
    message: Message = {
        "alert": alert.id,
        "incident": str(log.id) if record else None,
        "number": incident.get("number"),
        "exercise": bool(incident.get("exercise") or settings.DEMO),
        "purpose": alert.data["purpose"],
        "text": alert.data["text"],
        "due": alert.data["due"],
        "late": alert.data["late"],
        "escalated": alert.data["escalated"],
        "path": f"/incident/{log.id}/{alert.data['screen']}" if record else f"/{alert.data['screen']}",
    }
    members = {account for account, viewer in present(log).items() if viewer & to}
    outbox.push(log.id, message, members)
    if alert.data["desk"] and not is_private_exercise(incident):
        desk = {account for account, held in staff(rescue_centres(log)).items() if held & {*RESCUE_CENTRE}}
        # They have no seat in the incident yet, and take one from the start page.
        outbox.push(log.id, {**message, "path": "/"}, desk - members)
    concerned = Organisation.objects.filter(incidents=log.id).values_list("id", flat=True)
    outbox.post(log.id, message, to, [log.id, *concerned])
