"""Where a feature plugs in. Each app's `events` module is imported at start-up and registers here."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.fields import empty

from apps.api.errors import in_words
from apps.api.fields import AnyField, Fields, shape
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Fold, Refusal, Rule, Rules

if TYPE_CHECKING:
    from apps.log.batch import Batch

Hook = Callable[[Event, "Batch"], None]
Reaction = Callable[[Record | None, Record | None, "Batch"], None]


@dataclass(frozen=True, kw_only=True)
class EventType(Rule):
    # The fields of its data. None for an event that only the server writes.
    data: Fields | None
    # Raises Refusal. For decisions and malformed data only: a fact is never refused.
    check: Hook | None = None
    # What else a sender's event does once it is in the log, in the same transaction.
    effect: Hook | None = None
    # The kinds of log that it may be sent to: "incident", "organisation".
    logs: tuple[str, ...] = ("incident",)

    @property
    def title(self) -> str:
        return self.name.replace("_", ".").title().replace(".", "")

    @cached_property
    def serializer(self) -> serializers.Serializer[Any]:
        return shape(self.title, self.data or {})()

    @cached_property
    def _fields(self) -> list[tuple[str, AnyField, bool]]:
        """Each with whether it is simply left out when it is not sent."""
        fields = self.serializer.fields.items()
        return [(name, field, not field.required and field.default is empty) for name, field in fields]

    def clean(self, data: object) -> Data:
        if not isinstance(data, dict):
            raise Refusal("invalid", "data: Must be an object.")
        cleaned, errors = {}, {}
        # Field by field, since the serializer takes longer to skip an absent field than to check one.
        for name, field, optional in self._fields:
            value = data.get(name, empty)
            # Many programs write null for what they leave out.
            if value is None and not (field.required or field.allow_null):
                value = empty
            if value is empty and optional:
                continue
            try:
                cleaned[name] = field.run_validation(value)
            except serializers.ValidationError as error:
                errors[name] = error.detail
        if errors:
            raise Refusal("invalid", in_words(errors))
        return cleaned

    def acting_role(self, held: Sequence[str]) -> str | None:
        return next((role for role in self.roles if role in held), None)


TYPES: dict[str, EventType] = {}
FOLDS: dict[str, Fold] = {}
RECORDS: dict[str, type] = {}
REACTIONS: dict[str, list[Reaction]] = defaultdict(list)
CHECKS: dict[str, list[Hook]] = defaultdict(list)
WARNINGS: dict[str, Callable[[UUID], bool]] = {}
# Each is shown the JSON of the records that an account is sent from a log, for every message, so it must be
# quick and leave the database alone. It may answer with work that needs the database.
WITNESSES: list[Callable[[UUID, UUID, str], Callable[[], None] | None]] = []
# Asked only of a log that has had an erasure. Each says what may be stored of a sender's event.
CENSORS: list[Callable[["Batch"], Callable[[Event], Event]]] = []
RULES = Rules(TYPES, FOLDS)


def _add(table: dict[str, Any], name: str, entry: object) -> None:
    if table.setdefault(name, entry) is not entry:
        raise ValueError(f"{name} is already registered.")


def register(*types: EventType) -> None:
    for event_type in types:
        _add(TYPES, event_type.name, event_type)


def register_folds(**folds: Fold) -> None:
    """By kind of subject."""
    for kind, fold in folds.items():
        _add(FOLDS, kind, fold)


def register_records(**shapes: type) -> None:
    """By kind of record, for the published schema."""
    for kind, typed_dict in shapes.items():
        _add(RECORDS, kind, typed_dict)


def also_check(event_type: str, check: Hook) -> None:
    """Lets a higher app refuse a decision that a lower one registered. It runs after the type's own check."""
    if event_type not in TYPES:
        raise ValueError(f"{event_type} is not registered. Import its app's events first.")
    CHECKS[event_type].append(check)


def on_change(kind: str, reaction: Reaction) -> None:
    """Calls `reaction(before, after, batch)` in the transaction that changes a record of this kind."""
    REACTIONS[kind].append(reaction)


def warn_when(name: str, holds: Callable[[UUID], bool]) -> None:
    """For trouble that no event can tell of. While `holds(log_id)`, each message of changes names it."""
    _add(WARNINGS, name, holds)
