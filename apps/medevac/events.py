from collections.abc import Callable
from typing import get_args

from rest_framework.serializers import BooleanField, ListField

from apps.api.fields import Fields, Id, Time, choice, flag, optional_text, reason, text
from apps.log.registry import EventType, register, register_folds, register_records
from apps.medevac.fields import Patient, Reading, Timescale
from ioer.log.model import Event
from ioer.log.rules import Lookup, Refusal
from ioer.medevac import case, decisions, details, lines, observations, records
from ioer.roles import DEATHS_AND_KIN, RESCUE_CENTRE, Role

CLINICIANS: tuple[Role, ...] = ("doctor", *RESCUE_CENTRE, "medic")
# The manager or a first aider speaks for a medic whose hands are full (12.4.1, 12.4.15).
AT_THE_SIDE: tuple[Role, ...] = (*CLINICIANS, "oim_liaison", "unit")
# The duty holder arranges a routine flight.
ARRANGERS: tuple[Role, ...] = (*AT_THE_SIDE, "err", "dispatcher")


def _details() -> Fields:
    return {
        "patient": Patient(required=False, allow_null=True),
        "person": Id(required=False, allow_null=True),
        **{name: text(10_000, required=False, allow_blank=True, allow_null=True) for name in details.TEXTS},
        **{name: BooleanField(required=False, allow_null=True) for name in details.FLAGS},
        **{name: choice(details.CONSENT, required=False, allow_null=True) for name in details.CONSENTS},
    }


def _needs_a_reading(event: Event, _: Lookup) -> None:
    if not observations.in_words(event.data):
        raise Refusal("invalid", "data: Observations need at least one reading.")


def _step(
    name: str, roles: tuple[Role, ...], data: Fields, check: Callable[[Event, Lookup], None] | None = None
) -> EventType:
    return EventType(
        name=f"medevac.{name}",
        data={"medevac": Id(), **data},
        roles=roles,
        subject="medevac:{medevac}",
        line=lines.line,
        audience=lines.readers,
        outline=lines.outline,
        check=check and (lambda event, batch: check(event, batch.get)),
    )


register(
    _step("reported", AT_THE_SIDE, _details()),
    _step(
        "observed",
        AT_THE_SIDE,
        {
            **{name: Reading(required=False) for name in observations.READINGS},
            "consciousness": choice(observations.CONSCIOUSNESS, required=False),
            "on_oxygen": flag(),
            "scale_2": flag(),
            "done_at": Time(required=False),
        },
        _needs_a_reading,
    ),
    _step("treated", AT_THE_SIDE, {"text": text(10_000), "done_at": Time(required=False)}),
    _step("assessed", (*CLINICIANS, "oim_liaison"), {name: BooleanField() for name in details.QUESTIONS}),
    _step("escalated", ARRANGERS, {"reason": optional_text(1000)}),
    _step(
        "assigned",
        CLINICIANS,
        {
            "doctor": text(200),
            "company": optional_text(200),
            "phone": optional_text(200),
            "member": Id(required=False),
            "text": optional_text(10_000),
        },
    ),
    _step("requested", case.DECIDERS, {"timescale": Timescale(), **_details()}, decisions.check_request),
    _step(
        "reviewed",
        CLINICIANS,
        {
            "condition": choice(get_args(records.Condition)),
            "timescale": Timescale(required=False, allow_null=True),
            "doctor": optional_text(200),
            "text": optional_text(10_000),
        },
    ),
    _step("called", ARRANGERS, {"call": choice(case.CALLS), "text": optional_text(10_000)}),
    _step(
        "tasked",
        RESCUE_CENTRE,
        {
            "craft": text(100, required=False),
            "kind": choice(["aircraft", "boat"], required=False),
            "crew": ListField(child=Id(), max_length=50, required=False),
            "doctor_in": flag(),
            "exception": choice(case.GROUNDS, required=False),
            "reason": optional_text(1000),
        },
        decisions.check_tasking,
    ),
    _step("stood_down", RESCUE_CENTRE, {"reason": optional_text(1000)}),
    _step("routed", ARRANGERS, {"hospital": Id(), "reason": optional_text(1000)}),
    _step("boarded", ARRANGERS, {"craft": optional_text(100)}),
    _step("delivered", ARRANGERS, {"hospital": Id(required=False)}),
    _step("ended", (*CLINICIANS, "oim_liaison", "err"), {"reason": reason()}, decisions.check_ending),
    # It has no outline: a line's type alone would tell of the death.
    EventType(
        name="medevac.died",
        data={"medevac": Id(), "done_at": Time(required=False)},
        roles=AT_THE_SIDE,
        subject="medevac:{medevac}",
        line=lines.line,
        audience=DEATHS_AND_KIN,
    ),
)
register_folds(medevac=records.fold_medevac)
register_records(medevac=records.Medevac)
