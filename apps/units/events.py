import math
from typing import Any

from rest_framework.serializers import FloatField, RegexField

from apps.api.fields import Fields, Id, choice, count, flag, optional_text, text
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.log.model import Event
from ioer.log.rules import Line
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role
from ioer.units import decisions, folds, lines, model

COORDINATORS: tuple[Role, ...] = (*RESCUE_CENTRE, "osc", "aco")
# The company's people hear from the helicopters and vessels that it has chartered.
REPORTERS: tuple[Role, ...] = (*COORDINATORS, "unit", "oim_liaison", "mico", "err", "dispatcher")
YEAR_MINUTES = 525_600


class Measure(FloatField):
    def to_internal_value(self, data: Any) -> float:
        if not math.isfinite(value := super().to_internal_value(data)):
            self.fail("invalid")
        return value


def _minutes(least: int = 0, **options: Any) -> Any:
    return count(required=False, min_value=least, max_value=YEAR_MINUTES, **options)


def _about_unit(name: str, data: Fields, line: Line, roles: tuple[Role, ...], **options: Any) -> EventType:
    fields = {"unit": text(100), **data}
    return EventType(name=name, data=fields, roles=roles, subject=model.unit_subject, line=line, **options)


def _check_call_out(event: Event, batch: Batch) -> None:
    decisions.check_call_out(event, batch.get)


def _order(name: str, roles: tuple[Role, ...], **more: Any) -> EventType:
    data: Fields = {
        "task": text(1000),
        "through": choice(model.THROUGH, required=False),
        "precaution": optional_text(1000),
        "within_limits": flag(),
    }
    return _about_unit(
        name,
        {**data, **more},
        lines.ordered,
        roles,
        audience=FREE_TEXT,
        outline=lines.step,
        check=lambda event, batch: decisions.check_order(event, batch.get),
    )


register(
    _about_unit(
        "unit.described",
        {
            "kind": choice(model.KINDS, required=False),
            "base": optional_text(200),
            "position": optional_text(200),
            "speed_knots": Measure(required=False, allow_null=True, min_value=0.1, max_value=1000),
            "capacity": count(required=False, allow_null=True),
            "endurance_hours": Measure(required=False, allow_null=True, min_value=0, max_value=100_000),
            "readiness_minutes": _minutes(allow_null=True),
            "mmsi": RegexField(r"^[0-9]{9}\Z", required=False, allow_blank=True),
            "contact": optional_text(500),
        },
        lines.described,
        REPORTERS,
    ),
    _about_unit(
        "unit.readied", {"readiness_minutes": _minutes()}, lines.readied, RESCUE_CENTRE, check=_check_call_out
    ),
    _about_unit("unit.alerted", {}, lines.step, RESCUE_CENTRE, check=_check_call_out),
    _order("unit.requested", RESCUE_CENTRE),
    _order("unit.tasked", COORDINATORS, report_minutes=_minutes(1)),
    _about_unit("unit.released", {}, lines.step, RESCUE_CENTRE),
    _about_unit(
        "unit.reported",
        {
            "state": choice(model.REPORTED, required=False),
            "position": optional_text(200),
            "eta_minutes": _minutes(),
            "endurance_minutes": _minutes(),
            "remark": optional_text(1000),
            "task": Id(required=False),
        },
        lines.reported,
        REPORTERS,
        audience=FREE_TEXT,
        outline=lines.reported_outline,
        strikers=("osc", "aco"),
    ),
    EventType(
        name="unit.crewed",
        data={"unit": text(100)},
        roles=("unit", "osc", "aco"),
        subject="crews",
        line=lines.crewed,
    ),
)
register_folds(unit=folds.fold_unit, crews=folds.fold_crews, unit_roll=folds.fold_roll)
register_records(unit=model.Unit)
