"""Keeps each organisation's list of incidents in step with the incidents themselves."""

from django.conf import settings

from apps.accounts.models import Organisation
from apps.incidents.models import Incident
from apps.log.batch import Batch, start_log, writing
from apps.log.models import Log
from ioer.incident.desk import listing
from ioer.log.model import Data, Record


def is_private_exercise(state: Data) -> bool:
    """It must alert nobody who is not in it. In the demo, everyone is."""
    return bool(state.get("exercise")) and not state.get("joint") and not settings.DEMO


def _desks(incident: Incident, state: Data) -> list[Organisation]:
    incident.desks.add(incident.opened_by)
    # A duty holder's emergency must never wait on a setting that names its rescue centre.
    # An exercise that does not say whether it is joint is listed, in silence, so that a centre can join it.
    stays_home = state.get("consultation") or (is_private_exercise(state) and "joint" in state)
    if incident.opened_by.kind == Organisation.Kind.DUTY_HOLDER and not stays_home:
        incident.desks.add(*Organisation.objects.filter(kind=Organisation.Kind.RESCUE_CENTRE))
    return list(incident.desks.order_by("kind", "id"))


def publish(incident: Incident, state: Data) -> None:
    data = {"incident": str(incident.pk), "listing": listing(state)}
    for organisation in _desks(incident, state):
        start_log(organisation.id, Log.Kind.ORGANISATION)
        with writing(organisation.id) as desk:
            listed = desk.get("listing", str(incident.pk))
            if listed is None or listed.data != data["listing"]:
                desk.write("incident.listed", data, None, "watch")


def incident_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    if after and (before is None or listing(before.data) != listing(after.data)):
        publish(Incident.objects.get(pk=batch.log.id), after.data)
