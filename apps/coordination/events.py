from typing import Any

from rest_framework.serializers import IntegerField, ListField

from apps.api.fields import Fields, Id, Time, choice, count, flag, optional_text, reason, text
from apps.coordination import checks, desks
from apps.log.registry import EventType, also_check, on_change, register, register_folds, register_records
from ioer.coordination import (
    command,
    conferences,
    danger,
    desk,
    downmanning,
    notifications,
    phase,
    police,
    standing,
)
from ioer.incident.state import because
from ioer.log.rules import Line
from ioer.log.strikes import STRUCK
from ioer.roles import CONTRIBUTORS, FREE_TEXT, RESCUE_CENTRE, Role

ON_THE_CALL: tuple[Role, ...] = (*RESCUE_CENTRE, "oim_liaison", "osc")


def _says(words: str) -> Line:
    return lambda event, _: words


def _explained(name: str, words: str, data: Fields, line: Line | None = None, **options: Any) -> EventType:
    """Everyone reads that it happened, and those who may read free text read why."""
    return EventType(
        name=name,
        data=data,
        line=line or (lambda event, _: f"{words}{because(event)}"),
        outline=_says(words),
        **{"audience": FREE_TEXT, **options},
    )


def _minutes(**options: Any) -> IntegerField:
    return count(max_value=14 * 24 * 60, **options)


register(
    EventType(
        name="phase.acknowledged",
        data={"declaration": Id(), "member": Id(required=False)},
        roles=CONTRIBUTORS,
        subject="phase_heard:{declaration}",
        line=phase.heard_line,
        audience=command.CENTRE,
        check=lambda event, _: phase.check_hearer(event),
    ),
    _explained(
        danger.ESTIMATED,
        "Estimated the time to danger",
        {
            "minutes_to_danger": _minutes(),
            "minutes_to_arrive": _minutes(),
            "minutes_to_evacuate": _minutes(),
            "hazard": optional_text(200),
        },
        danger.estimated_line,
        roles=ON_THE_CALL,
        subject="danger",
    ),
    EventType(
        name=danger.PASSED,
        data={},
        roles=ON_THE_CALL,
        subject="danger",
        line=_says("The expected danger has passed"),
    ),
    _explained(
        downmanning.STARTED,
        "Down-manning for welfare, which is not an emergency",
        {"reason": reason()},
        roles=(*ON_THE_CALL, *phase.ONSHORE),
        subject="downmanning",
        check=checks.downmanning_start,
    ),
    EventType(
        name=downmanning.ENDED,
        data={},
        roles=(*ON_THE_CALL, *phase.ONSHORE),
        subject="downmanning",
        line=_says("The down-manning is over"),
    ),
)


def _command(name: str, data: Fields, line: Line, **options: Any) -> EventType:
    return EventType(name=name, data=data, roles=("smc",), subject=command.SUBJECT, line=line, **options)


register(
    _command(
        command.ASSUMED,
        {"reason": optional_text(1000)},
        lambda event, _: f"Took over as mission coordinator{because(event)}",
        audience=command.CENTRE,
        outline=_says("Took over as mission coordinator"),
        check=checks.assuming,
    ),
    _command(
        command.HANDOVER,
        {"to": Id(), "briefing": text(10_000), "reason": optional_text(1000)},
        command.offered_line,
        audience=command.CENTRE,
        outline=command.offered_outline,
        check=checks.handover,
    ),
    _command(
        command.HANDOVER_ACCEPTED,
        {"offer": Id()},
        _says("Accepted the handover, and is now the mission coordinator"),
        check=checks.handover_answer,
    ),
    _command(
        command.TRANSFER,
        {
            "centre": text(200),
            "organisation": Id(required=False),
            "briefing": text(10_000),
            "reason": reason(),
        },
        command.offered_line,
        audience=command.CENTRE,
        outline=command.offered_outline,
        check=checks.transfer,
        effect=checks.list_at_other_centre,
    ),
    _command(
        command.TRANSFER_ACCEPTED,
        {"offer": Id(), "by": optional_text(200)},
        command.transferred_line,
        check=checks.transfer_answer,
        effect=checks.follow_new_centre,
    ),
    _command(
        command.DECLINED,
        {"offer": Id(), "reason": reason()},
        command.declined_line,
        audience=command.CENTRE,
        outline=_says("The transfer was declined"),
        check=checks.transfer_answer,
    ),
)

register(
    _explained(
        standing.DECLARED,
        "Declared a major incident",
        {"reason": reason(), "agency": optional_text(200)},
        standing.declared_line,
        roles=(*RESCUE_CENTRE, "police"),
        subject="major_incident",
    ),
    _explained(
        standing.ENDED,
        "It is no longer a major incident",
        {"reason": reason()},
        roles=(*RESCUE_CENTRE, "police"),
        subject="major_incident",
    ),
    _explained(
        standing.SUSPENDED,
        "Suspended search and rescue",
        {
            "reason": reason(),
            "agreed_with": optional_text(200),
            "review_minutes": _minutes(min_value=1, required=False),
        },
        standing.suspended_line,
        roles=("smc",),
        subject="suspension",
        check=checks.still_open,
    ),
    _explained(
        standing.RESUMED,
        "Resumed search and rescue",
        {"reason": reason()},
        roles=("smc",),
        subject="suspension",
        check=checks.resuming,
    ),
)


def _conference(name: str, words: str, data: Fields, line: Line) -> EventType:
    parties = ListField(child=choice(conferences.PARTIES), max_length=len(conferences.PARTIES))
    return _explained(
        name,
        words,
        {"conference": Id(), "roles": parties, **data},
        line,
        roles=RESCUE_CENTRE,
        subject="conference:{conference}",
        audience=conferences.audience,
    )


register(
    _conference(
        conferences.CALLED,
        "Called a conference",
        {"starts": Time(), "joining": optional_text(500)},
        conferences.called_line,
    ),
    _conference(
        conferences.HELD,
        "Held a conference call",
        {"decisions": ListField(child=text(2000), max_length=100), "others": optional_text(500)},
        conferences.held_line,
    ),
    EventType(
        name="party.notified",
        data={
            "party": choice(list(notifications.PARTIES)),
            "name": optional_text(200),
            "reference": optional_text(100),
            "passed": optional_text(5000),
        },
        roles=police.NOTIFIERS,
        subject="notification:{id}",
        line=notifications.line,
        audience=notifications.READERS,
        outline=notifications.outline,
    ),
    EventType(
        name=police.ASSESSED,
        data={"kind": choice(list(police.KINDS)), "life_at_risk": flag()},
        roles=police.NOTIFIERS,
        subject="police",
        line=police.assessed_line,
        audience=police.CONCERNED,
    ),
    _explained(
        police.OFFERED,
        "Offered primacy to the police",
        {"reason": optional_text(1000)},
        roles=("smc",),
        subject="primacy",
        audience=police.CONCERNED,
        check=checks.primacy_offer,
    ),
    EventType(
        name=police.ACCEPTED,
        data={"offer": Id(), "by": optional_text(200)},
        roles=("police", "smc"),
        subject="primacy",
        line=police.accepted_line,
        check=checks.primacy_answer,
    ),
    EventType(
        name="incident.summarised",
        data=None,
        roles=("watch",),
        subject="incident_summary:{incident}",
        line=None,
        permanent=True,
    ),
)
register_folds(
    phase=phase.fold_phase,
    phase_heard=phase.fold_heard,
    danger=danger.fold_danger,
    downmanning=downmanning.fold_downmanning,
    command=command.fold_command,
    major_incident=standing.fold_major_incident,
    suspension=standing.fold_suspension,
    conference=conferences.fold_conference,
    notification=notifications.fold_notification,
    police=police.fold_police,
    primacy=police.fold_primacy,
    incident_summary=desk.fold_summary,
)
register_records(
    phase_change=phase.PhaseChange,
    phase_heard=phase.PhaseHeard,
    danger=danger.Danger,
    downmanning=downmanning.Downmanning,
    coordinator=command.Coordinator,
    handover=command.Handover,
    major_incident=standing.MajorIncident,
    suspension=standing.Suspension,
    conference=conferences.Conference,
    notification=notifications.Notification,
    police=police.PoliceAdvice,
    primacy=police.Primacy,
    incident_summary=desk.IncidentSummary,
)
for kind in (*desks.SINGLES, "handover"):
    on_change(kind, desks.changed)
on_change("tally", desks.tally_changed)
on_change("deadline", desks.deadline_changed)
also_check(STRUCK, checks.withdrawal)
