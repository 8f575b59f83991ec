from typing import Any

from rest_framework.serializers import ListField, RegexField

from apps.api.fields import Fields, Id, Time, choice, count, flag, optional_text, reason, text
from apps.incidents.events import needs_something
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.accountability import (
    craft,
    craft_lines,
    discrepancies,
    duplicates,
    heads,
    people,
    places,
    tally,
    trips,
)
from ioer.log.rules import Line
from ioer.roles import CONTRIBUTORS, DEATHS_AND_KIN, FREE_TEXT, Role

DESK: tuple[Role, ...] = ("smc", "accountability")
# The desk's roles come first, since their figure for persons on board may go down.
WITNESSES = tuple(sorted(CONTRIBUTORS, key=lambda role: role not in DESK))

register(
    EventType(
        name="pob.reported",
        data={"count": count(), "source": text(200)},
        roles=WITNESSES,
        subject="pob",
        line=heads.pob_line,
        strikers=DESK,
    ),
    EventType(
        name="pob.settled",
        data={
            "count": count(),
            "reason": reason(),
            "reports": ListField(child=Id(), max_length=10_000),
            "listed": count(max_value=1_000_000),
        },
        roles=DESK,
        subject="pob",
        line=heads.pob_settled_line,
        audience=FREE_TEXT,
        outline=lambda event, _: f"Settled persons on board at {event.data['count']:,}",
        strikers=DESK,
    ),
    EventType(
        name="muster.reported",
        data={figure: count(required=False) for figure in ("mustered", "missing", "injured")},
        roles=WITNESSES,
        subject="muster",
        line=heads.muster_line,
        strikers=DESK,
        check=needs_something,
    ),
    EventType(
        name="place.added",
        data={"place": Id(), "name": text(200), "kind": RegexField(r"^[a-z][a-z0-9_]{0,39}$")},
        roles=WITNESSES,
        subject="place:{place}",
        line=places.added_line,
    ),
    EventType(
        name="discrepancy.settled",
        data={"discrepancy": text(200), "reason": reason(), "count": count(required=False), "onward": flag()},
        roles=DESK,
        subject="settlement:{discrepancy}",
        line=discrepancies.settled_line,
        audience=people.settlement_readers,
        outline=lambda event, _: "Settled a discrepancy",
        strikers=DESK,
    ),
    EventType(
        name="person.seen",
        data={
            "person": Id(),
            "place": Id(allow_null=True),
            "hearsay": flag(),
            "seen_at": Time(required=False),
            "trip": Id(required=False),
        },
        roles=WITNESSES,
        subject="person:{person}",
        line=people.seen_line,
        audience=people.readers,
        strikers=DESK,
    ),
    EventType(
        name="person.registered",
        data={
            "person": Id(),
            "name": text(200),
            "place": Id(allow_null=True),
            "unnamed": flag(),
            "born": optional_text(40),
            "sex": optional_text(20),
            "nationality": optional_text(100),
            "mustered": flag(),
            "seen_at": Time(required=False),
            "trip": Id(required=False),
        },
        roles=WITNESSES,
        subject="person:{person}",
        line=people.registered_line,
        audience=people.readers,
        strikers=DESK,
    ),
    EventType(
        name="person.died",
        data={"person": Id(), "seen_at": Time(required=False)},
        roles=WITNESSES,
        subject="person:{person}",
        line=people.died_line,
        audience=DEATHS_AND_KIN,
        strikers=(*DESK, "police"),
    ),
    EventType(
        name="person.referred",
        data={"person": Id(), "reason": reason()},
        roles=(*DESK, "police"),
        subject="person:{person}",
        line=people.referred_line,
        audience=DEATHS_AND_KIN,
        strikers=(*DESK, "police"),
    ),
    EventType(
        name="person.struck_off",
        data={"person": Id(), "reason": reason()},
        roles=(*DESK, "watch", "oim_liaison", "err"),
        subject="person:{person}",
        line=people.struck_off_line,
        audience=people.readers,
        strikers=DESK,
    ),
    EventType(
        name="person.merged",
        data={"person": Id(), "into": Id(), "reason": reason()},
        roles=DESK,
        subject="person:{person}",
        line=people.merged_line,
        audience=people.readers,
        strikers=DESK,
        check=lambda event, batch: people.check_merge(event, batch.get),
    ),
)


def _about_craft(name: str, data: Fields, line: Line, **options: Any) -> EventType:
    return EventType(
        name=name,
        data={"craft": text(100), **data},
        roles=WITNESSES,
        subject=trips.craft_subject,
        line=line,
        strikers=DESK,
        **options,
    )


def _head_count() -> Fields:
    return {"count": count(), "happened_at": Time(required=False)}


register(
    _about_craft(
        "craft.departed",
        {"from": Id(allow_null=True), "to": Id(allow_null=True), **_head_count()},
        craft_lines.departed,
    ),
    _about_craft(
        "craft.arrived", {"place": Id(), "trip": Id(required=False), **_head_count()}, craft_lines.arrived
    ),
    _about_craft("craft.picked_up", _head_count(), craft_lines.picked_up),
    _about_craft(
        "craft.transferred",
        {"into": text(100), "emptied": flag(), "trip": Id(required=False), **_head_count()},
        craft_lines.transferred,
        check=lambda event, _: trips.check_transfer(event),
    ),
    _about_craft("craft.directed", {"to": Id(), "trip": Id(required=False)}, craft_lines.directed),
    _about_craft("craft.retimed", {"event": Id(), "happened_at": Time()}, craft_lines.retimed),
    _about_craft(
        "craft.described",
        {"kind": choice(craft.KINDS, required=False), "contact": optional_text(200)},
        craft_lines.described,
        audience=FREE_TEXT,
        outline=craft_lines.described_outline,
    ),
    _about_craft(
        "craft.emptied",
        {"marked": flag(), "marking": optional_text(200), "happened_at": Time(required=False)},
        craft_lines.emptied,
        audience=FREE_TEXT,
        outline=craft_lines.emptied_outline,
    ),
)
register_folds(
    pob=heads.fold_pob,
    muster=heads.fold_muster,
    place=places.fold_place,
    craft=trips.fold_craft,
    casualty=trips.fold_casualty,
    settlement=discrepancies.fold_settlement,
    person=people.fold_person,
    name=duplicates.fold_name,
    pair=duplicates.fold_pair,
    tally=tally.fold_tally,
)
register_records(
    pob=heads.PersonsOnBoard,
    muster=heads.Muster,
    place=places.Place,
    trip=trips.Trip,
    craft=craft.Craft,
    discrepancy=discrepancies.Discrepancy,
    person=people.Person,
    tally=tally.Tally,
)
