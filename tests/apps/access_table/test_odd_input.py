"""No request makes the server fail. It all runs in this process, with no way to deliver anything."""

import json
import random
from contextlib import suppress
from functools import partial
from unittest import SkipTest

import pytest
import schemathesis
from hypothesis import given
from hypothesis.errors import Unsatisfiable
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from apps.delivery import courier
from apps.log.audit import faults
from apps.log.models import Log
from tests.apps.access_table.routes import forms
from tests.apps.access_table.world import ENDINGS, NEVER, envelope, sendable, undone
from tests.apps.conftest import APPLICATION
from tests.callers import new_id
from tests.fuzzing import ODD, TIMES, fuzz
from tests.servers import CHECKOUT

CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
VALUES = [*ODD, None, True, 0, -1, 0.5, 100_000, 1e308, 10**30, [], [None], [[]], {}, "\ud800", "x" * 200]
VALUES += ["90 00 N 180 00 W", "1901-01-01T00:00:00Z", "2999-12-31T23:59:59Z"]


@pytest.fixture(autouse=True)
def _no_delivery(monkeypatch):
    monkeypatch.setattr(courier, "_SENDERS", {})


def _try(world, operation, case):
    route = operation.path.removeprefix("/api/v1/")
    log = world.desk if route.startswith("organisations/") else world.admin
    # Or nearly every case would end at a 404.
    known = {**world.ids, "id": log.incident, **forms(route)[0]}
    case.path_parameters = {
        name: known.get(name, given) for name, given in (case.path_parameters or {}).items()
    }
    with undone():
        response = case.call(
            headers={"Authorization": f"Bearer {world.admin.token}", "Accept-Encoding": "identity"}
        )
    case.validate_response(response, checks=CHECKS)


def test_schemathesis(world):
    schema = schemathesis.openapi.from_path(CHECKOUT / "docs/openapi.yaml")
    schema.app, schema.location = APPLICATION, "/api/v1/schema/"
    found = []
    for operation in (each.ok() for each in schema.get_all_operations()):
        # With nothing to vary, the table has sent all there is. Events are slow to prepare, and tried below.
        if TIMES == 1 and (not (operation.body or operation.query) or operation.path.endswith("/events/")):
            continue
        # Preparing invalid cases is slow, and a valid one gets further.
        for mode in schemathesis.GenerationMode if TIMES > 1 else [schemathesis.GenerationMode.POSITIVE]:
            try:
                _run(operation.as_strategy(mode), partial(_try, world, operation))
            except (Exception, BaseExceptionGroup) as failure:
                found.append(f"{operation.label}: {failure!r:.1500}")
    assert not found, "\n\n".join(found)


def _run(strategy, attempt):
    # Hypothesis starts with the simplest case.
    @fuzz(2)
    @given(strategy)
    def run(case):
        attempt(case)

    with suppress(Unsatisfiable, SkipTest):
        run()


def _changed(data, dice):
    """With one value, at any depth, made odd or left out."""
    if not data or not isinstance(data, dict | list) or dice.random() < 0.1:
        return dice.choice(VALUES)
    copy, key = data.copy(), dice.choice(list(data) if isinstance(data, dict) else range(len(data)))
    if dice.random() < 0.2:
        del copy[key]
    else:
        copy[key] = _changed(data[key], dice)
    return copy


def test_an_odd_event_of_any_type_has_its_own_result_and_stops_no_other(world, caplog):
    dice = random.Random(1 if TIMES == 1 else None)
    for log, by in (("incident", world.admin), ("organisation", world.desk)):
        names = [name for name in sendable(log) if name not in NEVER]
        good = [envelope(name) for name in sorted(names, key=lambda name: name in ENDINGS)]
        for _ in range(TIMES):
            events = [
                {**each, "id": new_id(), "data": _changed(each["data"], dice)}
                for each in good
                for _ in range(3)
            ]
            with undone():
                body = json.dumps({"events": events})
                answer = by.request(
                    "POST", "events/", content=body, headers={"Content-Type": "application/json"}
                )
                assert answer.status_code == 200, caplog.text
                assert {each["status"] for each in answer.json()["results"]} == {"accepted", "rejected"}
                assert [each for each in caplog.records if each.levelname == "ERROR"] == [], caplog.text
                assert list(faults(Log.objects.get(id=by.incident))) == []
