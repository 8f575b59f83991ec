from dataclasses import replace
from typing import Any, get_args
from uuid import uuid4

from rest_framework.serializers import BooleanField, ListField

from apps.api.fields import Fields, Id, choice, count, optional_text, reason, shape, text
from apps.log.batch import Batch
from apps.log.registry import EventType, also_check, on_change, register, register_folds, register_records
from ioer.company import ditching, figures, questions, receptors, rooms, statements
from ioer.company.sides import BOTH, LINK, SIDES
from ioer.log import strikes
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Line
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Role


def _about_company(name: str, data: Fields, line: Line, roles: tuple[Role, ...] = BOTH) -> EventType:
    fields = {"company": text(200), **data}
    return EventType(
        name=name, data=fields, roles=roles, subject=rooms.subject_of, line=line, audience=FREE_TEXT
    )


register(
    _about_company(
        "company.described",
        {
            "kind": choice(get_args(rooms.CompanyKind), required=False),
            **{number: optional_text(100) for number in rooms.NUMBERS},
        },
        rooms.described_line,
    ),
    _about_company("company.mobilised", {}, rooms.mobilised_line),
    _about_company("company.stood_down", {"reason": optional_text(1000)}, rooms.stood_down_line),
    _about_company("mico.requested", {"centre": optional_text(200)}, rooms.requested_line, RESCUE_CENTRE),
    _about_company("mico.arrived", {"name": optional_text(200)}, rooms.arrived_line),
    EventType(
        name="question.asked",
        data={
            "text": text(2000),
            "to": choice(list(SIDES)),
            "minutes": count(required=False, min_value=1, max_value=1440),
        },
        roles=BOTH,
        subject="question:{id}",
        line=questions.asked_line,
        audience=LINK,
    ),
    EventType(
        name="question.answered",
        data={"question": Id(), "text": text(2000)},
        roles=BOTH,
        subject="question:{question}",
        line=questions.answered_line,
        audience=LINK,
    ),
    EventType(
        name="ditching.reported",
        data={
            "where": choice(list(ditching.LEADS)),
            **{name: optional_text(200) for name in ("helicopter", "helicopter_operator", "duty_holder")},
        },
        roles=BOTH,
        subject="ditching",
        line=ditching.reported_line,
        audience=FREE_TEXT,
    ),
)


def _about_receptor(name: str, data: Fields, line: Line, **options: Any) -> EventType:
    return EventType(
        name=name,
        data={"place": Id(), "name": text(200), **data},
        subject="receptor:{place}",
        line=line,
        audience=FREE_TEXT,
        **{"roles": BOTH, **options},
    )


def _check_claim(claim: Event, batch: Batch) -> None:
    if receptor := batch.get("receptor", claim.data["place"]):
        receptors.check_claim(claim, receptor.data)


def _add_place(chosen: Event, batch: Batch) -> None:
    """As a part of the choice, so that striking the choice takes the place away."""
    data, subject = {**chosen.data, "kind": "receptor"}, f"place:{chosen.data['place']}"
    batch.append(
        replace(chosen, id=str(uuid4()), type="place.added", subject=subject, data=data, part_of=chosen.id)
    )


def _position(receptor: Record | None) -> str:
    return (
        str(receptor.data["particulars"].get("position", "")) if receptor and receptor.data["chosen"] else ""
    )


def _locate_place(before: Record | None, after: Record | None, batch: Batch) -> None:
    if after and after.data["chosen"] and _position(after) != _position(before):
        batch.write("place.located", {"place": after.id, "position": _position(after)}, None, "watch")


register(
    _about_receptor(
        "receptor.claimed",
        {"side": choice(list(SIDES)), "reason": optional_text(1000)},
        receptors.claimed_line,
        check=_check_claim,
    ),
    _about_receptor(
        "receptor.reported",
        {
            "available": BooleanField(required=False),
            **{name: count(required=False, allow_null=True) for name in receptors.FIGURES},
            **{name: optional_text(200 if name == "position" else 2000) for name in receptors.TEXTS},
        },
        receptors.reported_line,
    ),
    # The rescue centre decides which are used (8.12.5, 8.12.6).
    _about_receptor("receptor.chosen", {}, receptors.chosen_line, roles=RESCUE_CENTRE, effect=_add_place),
    _about_receptor("receptor.onward_planned", {"plan": text(2000)}, receptors.planned_line),
)
on_change("receptor", _locate_place)


def _statement(event: Event, batch: Batch) -> Data | None:
    record = batch.get("statement", event.data["statement"])
    return record.data if record else None


def _check_unreleased(event: Event, batch: Batch) -> None:
    statements.check_unreleased(_statement(event, batch))


def _check_approval(event: Event, batch: Batch) -> None:
    statement = statements.check_version(event, _statement(event, batch))
    statements.check_approver(event, statement)
    figures.check_figures(statement, figures.confirmed(batch.get))


def _check_release(event: Event, batch: Batch) -> None:
    statement = statements.check_version(event, _statement(event, batch))
    statements.check_approved(statement)
    figures.check_figures(statement, figures.confirmed(batch.get))


def _check_strike(strike: Event, batch: Batch) -> None:
    """What has gone out stays on record, unless the release itself is struck."""
    target = batch.event(strike.data["event"])
    if target and target.type in ("statement.drafted", "statement.approved"):
        _check_unreleased(target, batch)


also_check(strikes.STRUCK, _check_strike)


def _about_statement(name: str, data: Fields, line: Line, **options: Any) -> EventType:
    return EventType(
        name=name,
        data={"statement": Id(), **data},
        roles=statements.AUTHORS,
        subject="statement:{statement}",
        line=line,
        audience=statements.readers,
        **options,
    )


register(
    _about_statement(
        "statement.drafted",
        {
            "text": text(5000),
            "parties": ListField(
                child=choice(list(statements.SPEAKERS)), max_length=len(statements.SPEAKERS)
            ),
            "figures": shape("StatedFigures", {name: count(required=False) for name in figures.LABELS})(
                required=False
            ),
        },
        statements.drafted_line,
        check=_check_unreleased,
    ),
    _about_statement(
        "statement.approved",
        {"version": Id(), "party": choice(list(statements.SPEAKERS)), "given_by": optional_text(200)},
        statements.approved_line,
        check=_check_approval,
    ),
    _about_statement("statement.released", {"version": Id()}, statements.released_line, check=_check_release),
    _about_statement(
        "statement.withdrawn", {}, lambda *_: "Withdrew a draft statement", check=_check_unreleased
    ),
    EventType(
        name="statement.requested",
        data={},
        roles=statements.AUTHORS,
        subject="media",
        line=lambda *_: "Called for a statement to the media",
        audience=statements.DRAFTERS,
    ),
    EventType(
        name="statement.waived",
        data={"reason": reason()},
        roles=RESCUE_CENTRE,
        subject="media",
        line=statements.waived_line,
        audience=statements.DRAFTERS,
    ),
)
register_folds(
    company=rooms.fold_company,
    question=questions.fold_question,
    ditching=ditching.fold_ditching,
    receptor=receptors.fold_receptor,
    statement=statements.fold_statement,
    media=statements.fold_media,
)
register_records(
    company=rooms.Company,
    question=questions.Question,
    ditching=ditching.Ditching,
    receptor=receptors.Receptor,
    statement=statements.Statement,
)
