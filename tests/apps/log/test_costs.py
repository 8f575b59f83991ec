"""Speed, guarded by counts: statements, rows read and bytes. benchmarks/ measures time."""

import json
from uuid import UUID

import pytest
from django.db import connection
from django.utils import timezone

from apps.accounts.authentication import Credentials
from apps.accounts.models import Token
from apps.incidents.together import Parcel, take_together
from apps.log.changes import page_after
from apps.log.intake import Upload
from apps.log.patches import difference
from benchmarks.load import compact
from benchmarks.scene import Scene, upload


def send(scene, *requests):
    """As the server's writer would, each from another phone."""
    parcels = [
        Parcel(Credentials(phone.token, Token.Purpose.API), Upload.read(upload(events)), timezone.now())
        for phone, events in zip(scene.phones, requests, strict=False)
    ]
    receipts = take_together(UUID(scene.smc.incident), parcels)
    assert {result["status"] for each in receipts for result in each["results"]} == {"accepted"}
    return receipts[0]["cursor"]


def under_way(account, people, phones=1):
    """The first check-in also tells the rescue centre's desk that people have left the casualty."""
    scene = Scene(account(f"Casey {people}", admin=True), people, phones)
    send(scene, [scene.check_in()])
    return scene


def statements(scene, *sizes):
    made = []

    def note(execute, statement, *rest):
        made.append(statement)
        return execute(statement, *rest)

    with connection.execute_wrapper(note):
        send(scene, *([scene.check_in() for _ in range(size)] for size in sizes))
    return len([each for each in made if "SAVEPOINT" not in each and "advisory" not in each])


def test_statements_for_a_check_in_a_group_and_a_backlog(account):
    scene = under_way(account, 530, phones=20)
    assert statements(scene, 1) == 20
    assert statements(scene, *[1] * 20) == 20
    assert statements(scene, 500) <= 28
    scene.confirm()


def test_a_check_in_takes_the_database_no_more_steps_in_a_larger_incident(account):
    def steps(scene):
        if connection.vendor == "postgresql":
            # Its planner rightly scans tables as small as a test's.
            return statements(scene, 1)
        taken = []
        connection.connection.set_progress_handler(lambda: taken.append(1), 1)
        try:
            statements(scene, 1)
        finally:
            connection.connection.set_progress_handler(None, 1)
        return len(taken)

    few = steps(under_way(account, 10))
    assert steps(under_way(account, 300)) == pytest.approx(few, rel=0.05)


def test_bytes_up_and_down(account):
    scene = under_way(account, 30, phones=20)
    incident, sent = UUID(scene.smc.incident), {}

    def down(*requests):
        """To the coordinator, who is shown most: for a program, and for the app."""
        before = scene.smc.ok("POST", "events/", json={"events": []})["cursor"]
        send(scene, *requests)
        page = page_after(incident, before)
        page.warnings.clear()
        whole = page.records_for(frozenset({"smc"}))
        return [page.message(each).encode() for each in (whole, page.patched(whole, sent))]

    whole, patched = down([scene.check_in()])
    assert json.loads(patched)["records"] == json.loads(whole)["records"]
    whole, patched = down([scene.check_in()])
    assert len(whole) <= 1150
    assert len(patched) <= 1000
    counts = {"accounted": 3, "outstanding": 27, "statuses": {"ashore": 3}, "places": {scene.centre: 3}}
    *others, tally = json.loads(patched)["records"]
    assert (others, tally["patch"]) == (json.loads(whole)["records"][:-1], counts)
    whole, _ = down(*([scene.check_in()] for _ in range(20)))
    assert len(whole) <= 20 * 800
    assert len(compact(upload([scene.check_in()]))) <= 260


@pytest.mark.parametrize(
    ("old", "new", "patch"),
    [
        ({"a": 1, "b": {"c": 1, "d": 2}}, {"a": 1, "b": {"c": 2, "d": 2}, "e": []}, {"b": {"c": 2}, "e": []}),
        ({"a": 1, "b": {}, "c": None}, {"a": True, "b": None, "c": {}}, {"a": True, "b": None, "c": {}}),
        ({"a": 1, "b": 2}, {"a": 1}, None),
        ({"places": {"quay": 1}}, {"places": {"hall": 1}}, None),
        (None, {"a": 1}, None),
        ({"a": 1}, None, None),
    ],
)
def test_a_record_that_loses_a_field_is_sent_whole(old, new, patch):
    assert difference(old, new) == patch
