from rest_framework.serializers import ListField

from apps.accountability.events import DESK
from apps.api.fields import Fields, Id, Time, choice, optional_text, text
from apps.log.batch import Batch
from apps.log.registry import EventType, Hook, register, register_folds, register_records
from ioer.log.model import Event
from ioer.log.rules import Line, Refusal
from ioer.reception import centres, stays
from ioer.roles import FREE_TEXT

LARGEST_PARTY = 100


def _of_a_stay(name: str, data: Fields, line: Line, check: Hook | None = None) -> EventType:
    return EventType(
        name=name,
        data={"person": Id(), **data},
        roles=stays.STAFF,
        subject="stay:{person}",
        line=line,
        audience=stays.readers,
        strikers=DESK,
        check=check,
    )


def _of_a_centre(name: str) -> EventType:
    return EventType(
        name=name,
        data={"place": Id(), "step": text(100)},
        roles=stays.STAFF,
        subject="centre:{place}",
        line=centres.step_line,
        audience=FREE_TEXT,
        strikers=DESK,
    )


def _two_entries(event: Event, _: Batch) -> None:
    if event.data["person"] == event.data["same_as"]:
        raise Refusal("invalid", "same_as: Must be another person's entry.")


register(
    _of_a_centre("step.added"),
    _of_a_centre("step.removed"),
    _of_a_stay("step.done", {"step": text(100)}, stays.step_line),
    _of_a_stay("step.reopened", {"step": text(100)}, stays.step_line),
    _of_a_stay("need.noted", {"need": choice(stays.NEEDS), "note": optional_text(300)}, stays.need_line),
    _of_a_stay("need.met", {"need": choice(stays.NEEDS)}, stays.need_line),
    _of_a_stay(
        "person.matched",
        {"same_as": Id(), "place": Id(required=False, allow_null=True), "seen_at": Time(required=False)},
        stays.matched_line,
        _two_entries,
    ),
    _of_a_stay(
        "person.released",
        {
            "place": Id(required=False, allow_null=True),
            "travel": optional_text(200),
            "destination": optional_text(300),
            "contact": optional_text(300),
            "open_steps": ListField(child=text(100), required=False, max_length=100),
        },
        stays.released_line,
    ),
    EventType(
        name="party.formed",
        data={"people": ListField(child=Id(), min_length=2, max_length=LARGEST_PARTY)},
        roles=stays.STAFF,
        subject="party:{id}",
        line=stays.party_line,
        audience=frozenset(stays.STAFF),
        strikers=DESK,
    ),
)
register_folds(centre=centres.fold_centre, stay=stays.fold_stay, party=stays.fold_party)
register_records(centre=centres.Centre, stay=stays.Stay)
