import math
from typing import Any, get_args

from rest_framework.serializers import FloatField, ValidationError

from apps.api.fields import Fields, Time, choice, count, optional_text, text
from apps.log.batch import Batch
from apps.log.registry import EventType, also_check, register, register_folds, register_records
from ioer.hyperbaric import boats, distress, lines
from ioer.log import strikes
from ioer.log.model import Event
from ioer.log.rules import Line
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role

PLANNERS: tuple[Role, ...] = (*RESCUE_CENTRE, "oim_liaison", "osc", "err", "mico")
WITNESSES: tuple[Role, ...] = (*PLANNERS, "aco", "unit", "landing")


def _a_number(value: float) -> None:
    if math.isnan(value):
        raise ValidationError("Must be a number.")


def _about_boat(name: str, data: Fields, line: Line, roles: tuple[Role, ...], **options: Any) -> EventType:
    return EventType(
        name=name,
        data={"boat": text(100), **data},
        roles=roles,
        subject=boats.subject_of,
        line=line,
        audience=FREE_TEXT,
        **options,
    )


def _report() -> Fields:
    return {
        "divers": count(required=False),
        "crew": count(required=False),
        "position": optional_text(200),
        "speed_knots": FloatField(required=False, min_value=0, max_value=100, validators=[_a_number]),
        "happened_at": Time(required=False),
    }


register(
    _about_boat(boats.LAUNCHED, _report(), lines.launched, WITNESSES),
    _about_boat(boats.REPORTED, _report(), lines.reported, WITNESSES),
    _about_boat(
        boats.NOMINATED,
        {"name": text(200), "kind": choice(["facility", "haven"]), "position": optional_text(200)},
        lines.nominated,
        PLANNERS,
    ),
    _about_boat(boats.DROPPED, {"name": text(200)}, lines.dropped, PLANNERS),
    _about_boat(boats.DIRECTED, {"name": text(200)}, lines.directed, PLANNERS),
    _about_boat(
        boats.ARRIVED,
        {
            "reached": choice(get_args(boats.Reached)),
            "name": optional_text(200),
            "happened_at": Time(required=False),
        },
        lines.arrived,
        WITNESSES,
    ),
)
register_folds(hyperbaric_lifeboat=boats.fold_boat, divers=distress.fold_divers)
register_records(hyperbaric_lifeboat=boats.HyperbaricLifeboat)


def _declarations(batch: Batch) -> list[Event]:
    declared = [event for event in batch.store.events(["incident"]) if event.type == "phase.declared"]
    return [event for event in declared if (line := batch.get("log", event.id)) and not line.data["struck"]]


def _check_phase(event: Event, batch: Batch) -> None:
    if event.data["phase"] != "distress" and (afloat := distress.at_risk(batch.get)):
        distress.check_phase([*_declarations(batch), event], afloat)


def _check_strike(strike: Event, batch: Batch) -> None:
    """Striking the declaration of distress is another way to lower the phase."""
    target = batch.event(strike.data["event"])
    if not target or target.type != "phase.declared" or target.data["phase"] != "distress":
        return
    if afloat := distress.at_risk(batch.get):
        distress.check_phase([each for each in _declarations(batch) if each.id != target.id], afloat)


also_check("phase.declared", _check_phase)
also_check(strikes.STRUCK, _check_strike)
also_check(
    "incident.closed",
    lambda event, batch: distress.check_closing(event.data["outcome"], distress.at_risk(batch.get)),
)
