import httpx
import pytest
from django.core.signals import request_finished, request_started
from django.db import close_old_connections

from tests.apps.access_table.world import World, undone
from tests.apps.conftest import APPLICATION


@pytest.fixture(scope="module")
def _world(django_db_setup, django_db_blocker):
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    client = httpx.Client(transport=httpx.WSGITransport(APPLICATION), base_url="http://testserver")
    with django_db_blocker.unblock(), undone(), client:
        yield World(client)
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.fixture
def world(_world, db):
    """Made once. What a test changes in the database is undone."""
    return _world
