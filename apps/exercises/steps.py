"""A step as an event: checked when its scenario is read, and again as anyone's would be when it is logged."""

import re
from typing import Any, cast
from uuid import uuid4

from rest_framework import serializers

from apps.accounts.models import Account
from apps.api.errors import in_words
from apps.api.fields import AnyField, Id, shape
from apps.log.batch import Batch, writing
from apps.log.intake import Upload, receive
from apps.log.models import Log, Member
from apps.log.registry import TYPES
from apps.manifest.uploads import upload
from apps.search.requests import DivisionRequest, PlanRequest
from ioer.exercises.document import Bare, Fault
from ioer.exercises.people import list_file
from ioer.exercises.placeholders import Meanings
from ioer.exercises.scenario import Action, Scenario
from ioer.exercises.values import TRUTHS, unknown
from ioer.flights.progress import PLANNED as FLIGHT_PLANNED
from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.manifest.entries import UPLOADED
from ioer.search.model import Asked

SEARCH_PLANNED, SEARCH_DIVIDED = "search.planned", "search.divided"
# People log these through routes of their own, which take these fields.
_BY_ROUTE: dict[str, serializers.Serializer[Any]] = {
    UPLOADED: shape("ScenarioList", {})(),
    SEARCH_PLANNED: type("ScenarioPlan", (PlanRequest,), {"search": Id()})(),
    SEARCH_DIVIDED: type("ScenarioDivision", (DivisionRequest,), {"search": Id()})(),
}
# These would reach beyond the exercise, or take it from its script.
_BARRED = ("incident.opened", "incident.joined", "attachment.added")
_NUMBER = re.compile(r"-?\d{1,12}(\.\d{1,12})?", re.ASCII)


def _loggable() -> list[str]:
    sendable = [name for name, each in TYPES.items() if each.data is not None and "incident" in each.logs]
    return [name for name in (*sendable, *_BY_ROUTE, FLIGHT_PLANNED) if name not in _BARRED]


def _fields(event_type: str) -> serializers.Serializer[Any]:
    return _BY_ROUTE[event_type] if event_type in _BY_ROUTE else TYPES[event_type].serializer


def typed(value: Any, field: AnyField | None) -> Any:
    """By the field and not by its looks, so that a frequency keeps its zeros and "no" can be an answer."""
    if isinstance(value, dict):
        fields = field.fields if isinstance(field, serializers.Serializer) else {}
        return {key: typed(inner, fields.get(key)) for key, inner in value.items()}
    if isinstance(value, list):
        return [typed(inner, getattr(field, "child", None)) for inner in value]
    if not isinstance(value, Bare):
        return value
    if value in ("", "null"):
        return None
    if isinstance(field, serializers.CharField | serializers.ChoiceField):
        return str(value)
    if number := _NUMBER.fullmatch(value):
        return float(value) if number[1] else int(value)
    return TRUTHS.get(value.lower(), str(value))


def data_of(action: Action, meanings: Meanings, person: int) -> Data:
    return cast(Data, meanings.filled(typed(dict(action.data), _fields(action.log)), person))


def _cleaned(event_type: str, data: Data) -> dict[str, Any]:
    if event_type not in _BY_ROUTE:
        return dict(TYPES[event_type].clean(data))
    try:
        return dict(_BY_ROUTE[event_type].run_validation(data))
    except serializers.ValidationError as error:
        raise Refusal("invalid", in_words(error.detail)) from None


def check(action: Action, meanings: Meanings) -> None:
    lines, known = action.lines, _loggable()
    if action.log not in known:
        raise Fault(lines["log"], unknown(action.log, "an event that a scenario can log", known))
    for other in action.expected.types[1:] if action.expected else ():
        if other not in known:
            raise Fault(lines["accept"], unknown(other, "an event that a player can log", known))
    if action.role not in (roles := TYPES[action.log].roles):
        raise Fault(lines["role"], f"{action.role} may not log {action.log}. These may: {', '.join(roles)}.")
    fields = _fields(action.log).fields
    for key in action.data:
        if key not in fields:
            raise Fault(lines[f"data.{key}"], unknown(key, f"a field of {action.log}", list(fields)))
    try:
        _cleaned(action.log, data_of(action, meanings, action.people[0]))
    except Refusal as refusal:
        field = re.split(r"[:.]", refusal.message)[0]
        raise Fault(lines.get(f"data.{field}", action.line), refusal.message) from None


def send(batch: Batch, author: Account, role: str, event_type: str, each: list[Data]) -> list[str]:
    """Gives the events' ids, or raises the first refusal."""
    events = [{"id": str(uuid4()), "type": event_type, "data": data} for data in each]
    member = Member(log=batch.log, account=author, roles=[role])
    for result in receive(batch, member, Upload(events), batch.arrived):
        if result["status"] != "accepted":
            raise Refusal(result["reason"], result["message"])
    return [str(event["id"]) for event in events]


def _search(log: Log, author: Account, event_type: str, data: Data) -> str:
    from apps.search import work  # NumPy would slow every command's start.

    asked = _cleaned(event_type, data)
    search = asked.pop("search")
    if event_type == SEARCH_PLANNED:
        return work.plan(author, log.id, search, cast(Asked, asked))
    return str(work.divide(author, log.id, search, {"extent": "whole", **asked})[1])


def perform(log: Log, scenario: Scenario, action: Action, author: Account, each: list[Data]) -> list[str]:
    """Logs all of an action's events or, with a Refusal, none."""
    if action.log in (SEARCH_PLANNED, SEARCH_DIVIDED):
        return [_search(log, author, action.log, each[0])]
    with writing(log.id) as batch:
        if action.log == UPLOADED:
            member = Member(log=batch.log, account=author, roles=[action.role])
            made = upload(batch, member, list_file(scenario.people, scenario.list_kind), "Persons on board")
            return [made["upload"]] if made["upload"] else []
        if action.log == FLIGHT_PLANNED:
            # A real plan is filed at the company's desk, where an exercise must leave nothing.
            return [batch.write(action.log, _cleaned(action.log, each[0]), author, action.role).id]
        return send(batch, author, action.role, action.log, each)
