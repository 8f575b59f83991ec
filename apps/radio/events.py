import math

from rest_framework.serializers import FloatField, RegexField, ValidationError

from apps.api.fields import Time, choice, optional_text, text
from apps.incidents.events import needs_something
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.radio import traffic
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role

OPERATORS: tuple[Role, ...] = (*RESCUE_CENTRE, "osc")
SPEAKERS: tuple[Role, ...] = (*OPERATORS, "oim_liaison")


def _mmsi() -> RegexField:
    messages = {"invalid": "An MMSI is nine digits."}
    return RegexField(r"^[0-9]{9}\Z", required=False, allow_blank=True, error_messages=messages)


def _a_number(value: float) -> None:
    if math.isnan(value):
        raise ValidationError("Must be a number.")


register(
    EventType(
        name=traffic.IDENTIFIED,
        data={"call_sign": optional_text(40), "mmsi": _mmsi()},
        roles=SPEAKERS,
        subject="radio",
        line=traffic.identified_line,
        audience=FREE_TEXT,
        check=needs_something,
    ),
    EventType(
        name=traffic.READ,
        data={"script": choice(traffic.SCRIPTS), "text": text(20_000)},
        roles=SPEAKERS,
        subject="radio",
        line=traffic.read_line,
        audience=FREE_TEXT,
        outline=traffic.read_outline,
    ),
    EventType(
        name=traffic.ANSWERED,
        data={
            "ship": text(100),
            "mmsi": _mmsi(),
            "position": optional_text(200),
            "speed_knots": FloatField(required=False, min_value=0, max_value=100, validators=[_a_number]),
            "eta": Time(required=False),
            "remark": optional_text(500),
        },
        roles=OPERATORS,
        subject=traffic.answer_subject,
        line=traffic.answered_line,
        audience=FREE_TEXT,
    ),
)
register_folds(radio=traffic.fold_radio, radio_answer=traffic.fold_answer)
register_records(radio=traffic.RadioTraffic, radio_answer=traffic.RadioAnswer)
