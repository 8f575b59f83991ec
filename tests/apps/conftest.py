"""The whole HTTP API, in this process. See tests/callers.py for what a caller can do."""

import httpx
import pytest
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections

from apps.accounts import tokens
from apps.accounts.enrolment import enrol
from apps.accounts.models import Token
from apps.log import locks
from apps.log.audit import faults
from apps.log.models import Log
from tests.callers import Caller
from tests.lock_order import LockOrder

APPLICATION = get_wsgi_application()


@pytest.fixture
def lock_order(monkeypatch):
    monkeypatch.setattr(locks, "hold", watched := LockOrder(locks.hold))
    yield watched
    assert watched.faults == []


@pytest.fixture
def http(db, lock_order):
    # The test's transaction must outlive each request.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    with httpx.Client(transport=httpx.WSGITransport(APPLICATION), base_url="http://testserver") as client:
        yield client
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.fixture
def account(http):
    """Makes an account: account("Ola", roles=["oim_liaison"], org="Example Energy")."""

    def make(name, **options):
        made = enrol(name, **options)
        return Caller(http, tokens.issue(made, Token.Purpose.API), member=str(made.id))

    return make


@pytest.fixture
def smc(account):
    """The coordinator of a new incident. Whatever the test does, every log must still verify."""
    yield account("Casey Coordinator", admin=True).open()
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []
