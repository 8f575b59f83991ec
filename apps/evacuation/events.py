from collections.abc import Iterable

from apps.accountability.events import DESK, WITNESSES
from apps.api.fields import Id, choice, count, optional_text
from apps.log.registry import EventType, Hook, register, register_folds, register_records
from ioer.evacuation import hospital, triage
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.roles import NAMES

# Colleagues at a landing site take over from each other, and mend each other's slips.
STRIKERS = (*DESK, "landing")
NAMERS = tuple(role for role in WITNESSES if role in NAMES)


def _needs_one_of(fields: Iterable[str]) -> Hook:
    def check(event: Event, _: object) -> None:
        if event.data.keys().isdisjoint(fields):
            raise Refusal("invalid", f"data: Give at least one of: {', '.join(fields)}.")

    return check


register(
    EventType(
        name="triage.counted",
        data={"place": Id(), **{figure: count(required=False) for figure in triage.FIGURES}},
        roles=NAMERS,
        subject="triage_count:{place}",
        line=triage.count_line,
        strikers=STRIKERS,
        check=_needs_one_of(triage.FIGURES),
    ),
    EventType(
        name="person.triaged",
        data={
            "person": Id(),
            "place": Id(),
            "colour": choice(triage.COLOURS, required=False),
            "decontamination": choice(triage.DECONTAMINATION, required=False),
        },
        roles=NAMERS,
        subject="triage:{person}",
        line=triage.triage_line,
        audience=NAMES,
        strikers=STRIKERS,
        check=_needs_one_of(("colour", "decontamination")),
    ),
    EventType(
        name="hospital_transport.left",
        data={
            "transport": Id(),
            "place": Id(),
            "hospital": Id(),
            "count": count(),
            "colour": choice(triage.COLOURS, required=False),
            "vehicle": optional_text(100),
        },
        roles=NAMERS,
        subject="hospital_transport:{transport}",
        line=hospital.left_line,
        strikers=STRIKERS,
    ),
    EventType(
        name="hospital_transport.named",
        data={"transport": Id(), "person": Id()},
        roles=NAMERS,
        subject="hospital_transport:{transport}",
        line=hospital.named_line,
        audience=NAMES,
        strikers=STRIKERS,
    ),
)
register_folds(
    triage_count=triage.fold_count, triage=triage.fold_triage, hospital_transport=hospital.fold_transport
)
register_records(
    triage_count=triage.TriageCount, triage=triage.Triage, hospital_transport=hospital.HospitalTransport
)
