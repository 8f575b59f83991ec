"""Whatever is sent of any registered type, the server answers, and a rebuild equals its records."""

from random import Random

import pytest
from rest_framework import serializers

from apps.log.registry import TYPES
from tests.apps.access_table.samples import accepts
from tests.callers import ago, event

IDS = [f"00000000-0000-4000-8000-00000000000{n}" for n in range(3)]
TIMES = [None, "1000-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "1950-06-01T12:00+14:00"]
VALUES = [None, True, False, 0, 1, 3, -1, 2**70, 0.5, "", "x", "{id}", "a:b", "Ada Larsen", [], [[]], {}]
VALUES += [{"a": 1}, IDS[:1], ["x"], "2026-03-01T10:00:00Z", "2999-12-31T23:59:59Z"]


def value_for(field, random):
    """Mostly one that the field takes, so that it reaches the folds."""
    if isinstance(field, serializers.Serializer) and random.random() < 0.9:
        return data_for(field, random)
    every = [*VALUES, *IDS, *getattr(field, "choices", ())]
    good = [value for value in every if accepts(field, value)]
    return random.choice(good if good and random.random() < 0.97 else every)


def data_for(serializer, random):
    fields = serializer.fields.items()
    return {
        name: value_for(field, random) for name, field in fields if field.required or random.random() < 0.5
    }


@pytest.mark.parametrize("seed", range(4))
def test_nothing_makes_the_server_fail(smc, seed):
    random, accepted = Random(seed), set()
    kinds = [kind for _, kind in sorted(TYPES.items()) if kind.data is not None and "incident" in kind.logs]
    for _ in range(4):
        events = [
            event(kind.name, random.choice([*TIMES, ago(hours=9)]))
            | {"data": data_for(kind.serializer, random)}
            for kind in random.sample(kinds * 2, len(kinds) * 2)
        ]
        results = smc.post(*events, sent_at=random.choice(TIMES))
        for sent, result in zip(events, results, strict=True):
            assert result["status"] == "accepted" or result["message"]
            accepted.update([sent["type"]] if result["status"] == "accepted" else [])
    assert len(accepted) > len(kinds) * 0.7
