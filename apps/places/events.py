from rest_framework.serializers import BooleanField

from apps.api.fields import Id, count, flag, optional_text, shape, text
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.places import details, sweeps
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role

SECURITY: tuple[Role, ...] = (*RESCUE_CENTRE, "police")
SHORE: tuple[Role, ...] = (*SECURITY, "accountability", "err", "mico", "landing", "escort", "reception")


def _check_amendment(event: Event, _: Batch) -> None:
    if not (event.data.keys() - {"place", "services"} or event.data.get("services")):
        raise Refusal("invalid", "data: place.amended needs something to amend.")


register(
    EventType(
        name="place.amended",
        data={
            "place": Id(),
            "capacity": count(required=False, allow_null=True),
            "manager": optional_text(200),
            "contact": optional_text(200),
            "address": optional_text(300),
            "services": shape("PlaceServices", {name: flag() for name in details.SERVICES})(required=False),
        },
        roles=SHORE,
        subject="place_details:{place}",
        line=details.amended_line,
        audience=FREE_TEXT,
        outline=details.amended_outline,
        strikers=("accountability",),
        check=_check_amendment,
    ),
    EventType(
        name="helicopter_lift.set",
        data={"capacity": count(min_value=1, max_value=200)},
        roles=(*RESCUE_CENTRE, "accountability", "aco", "osc", "oim_liaison", "err", "mico"),
        subject="helicopter_lift",
        line=details.lift_line,
    ),
    EventType(
        name="threat.marked",
        data={"terrorist_related": BooleanField()},
        roles=SECURITY,
        subject="threat",
        line=sweeps.threat_line,
        audience=FREE_TEXT,
    ),
    EventType(
        name="place.swept",
        data={"place": Id(), "swept_by": text(200)},
        roles=SHORE,
        subject="sweep:{place}",
        line=sweeps.swept_line,
        audience=FREE_TEXT,
        strikers=("police", "accountability"),
    ),
    EventType(
        name="craft.swept",
        data={"craft": text(100), "swept_by": text(200)},
        roles=SHORE,
        subject=sweeps.craft_subject,
        line=sweeps.swept_line,
        audience=FREE_TEXT,
        strikers=("police", "accountability"),
    ),
)
register_folds(
    place_details=details.fold_details,
    helicopter_lift=details.fold_lift,
    threat=sweeps.fold_threat,
    sweep=sweeps.fold_sweep,
)
register_records(
    place_details=details.PlaceDetails,
    helicopter_lift=details.HelicopterLift,
    threat=sweeps.Threat,
    sweep=sweeps.Sweep,
)
