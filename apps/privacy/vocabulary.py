"""The program's own words, gathered from what the features have registered."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cache
from typing import Literal, get_args, get_origin, get_type_hints, is_typeddict
from uuid import UUID

from django.db.models import Q
from rest_framework import serializers

from apps.log.models import Reading, StoredEvent
from apps.log.registry import RECORDS, TYPES
from ioer.beacons.heard import Call
from ioer.privacy.scrubbing import Scrubber, Vocabulary, highest_stand_in
from ioer.prompts.procedure import standard

# A sender may name any kind of place. These are the ones that the app offers, and the tally reads.
_PLACES = ("landing_site", "reception_centre", "hospital", "receptor", "vehicle")

_Words = Iterator[tuple[str, tuple[object, ...]]]


def _of_field(name: str, field: object) -> _Words:
    yield name, tuple(field.choices) if isinstance(field, serializers.ChoiceField) else ()
    if isinstance(field, serializers.Serializer):
        for inner, each in field.fields.items():
            yield from _of_field(inner, each)
    elif isinstance(field, serializers.ListField | serializers.ListSerializer):
        yield from _of_field(name, field.child)


def _of_hint(name: str, hint: object) -> _Words:
    if get_origin(hint) is Literal:
        yield name, get_args(hint)
    elif is_typeddict(hint):
        for inner, each in get_type_hints(hint).items():
            yield from _of_hint(inner, each)
    else:
        for each in get_args(hint):
            yield from _of_hint(name, each)


@cache
def vocabulary() -> Vocabulary:
    sent = [pair for each in TYPES.values() for pair in _of_field("", each.serializer)]
    # What the server writes is made of the same words as its records.
    written = [pair for shape in (*RECORDS.values(), Call) for pair in _of_hint("", shape)]
    choices: dict[str, set[str]] = defaultdict(set)
    for name, words in (*sent, *written, ("kind", _PLACES), ("prompt", tuple(standard()))):
        choices[name].update(map(str, words))
    composed = {name for name, each in TYPES.items() if each.data is None}
    return Vocabulary(dict(choices), {name for name, _ in sent}, composed)


def scrubber_for(logs: Collection[UUID]) -> Scrubber:
    """Its stand-ins are like none that these logs have."""
    stored = StoredEvent.objects.filter(
        Q(data__contains="erased") | Q(author_name__contains="erased"), log__in=logs
    )
    taken = highest_stand_in(" ".join(row) for row in stored.values_list("data", "author_name"))
    scrubber = Scrubber(vocabulary(), taken)
    asked = Reading.objects.filter(log__in=logs, key__startswith="settlement:")
    scrubber.discrepancies = {key.partition(":")[2] for key in asked.values_list("key", flat=True)}
    return scrubber
