"""PostgreSQL indexes no key over 2.7 kB and stores no NUL, while SQLite takes both."""

from random import Random

import pytest
from rest_framework import serializers

from apps.log.models import Reading, StoredEvent, StoredRecord
from apps.log.registry import TYPES
from tests.apps.log.test_every_type import accepts, value_for
from tests.callers import event

ALPHABETS = {
    "four bytes each": range(0x20000, 0x2A000),
    "longer once normalised": [*range(0x3300, 0x3358), 0xFDFA, 0xFDFB],
}


def longest(field, letters, random):
    if isinstance(field, serializers.Serializer):
        return {name: longest(inner, letters, random) for name, inner in field.fields.items()}
    if isinstance(field, serializers.CharField):
        text = "".join(map(chr, random.choices(letters, k=min(field.max_length or 2000, 2000))))
        if accepts(field, text):
            return text
    return value_for(field, random)


@pytest.mark.parametrize("alphabet", ALPHABETS)
def test_the_longest_text_of_every_field_is_stored(smc, alphabet):
    random = Random(0)
    for caller, log in ((smc, "incident"), (smc.at_desk(), "organisation")):
        kinds = [kind for _, kind in sorted(TYPES.items()) if kind.data is not None and log in kind.logs]
        events = [
            event(kind.name) | {"data": longest(kind.serializer, ALPHABETS[alphabet], random)}
            for kind in kinds * 2
        ]
        results = caller.post(*events)
        assert sum(each["status"] == "accepted" for each in results) > len(results) / 3
    keys = [
        *StoredEvent.objects.values_list("subject"),
        *StoredRecord.objects.values_list("key"),
        *Reading.objects.values_list("key", "subject"),
    ]
    assert max(len("".join(key).encode()) for key in keys) < 2600


def test_a_nul_in_a_list_is_stored(smc):
    smc.upload(b'ID,Name,Cab\0in\n"1\0","Ada\0 Larsen",\0\n2,Bruno Novak,4\n' + b"\n" * 200, name="a\0.csv")
    assert smc.tally("listed") == (2,)
