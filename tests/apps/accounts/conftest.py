from datetime import timedelta

import httpx
import pytest
from django.core.wsgi import get_wsgi_application
from django.utils import timezone


@pytest.fixture
def browser_at(http):
    """Makes a client with cookies of its own, which the server takes to be at this address."""
    application = get_wsgi_application()

    def make(address="192.0.2.1"):
        transport = httpx.WSGITransport(application, remote_addr=address)
        return httpx.Client(transport=transport, base_url="http://testserver/api/v1")

    return make


@pytest.fixture
def later(monkeypatch):
    """Stops the server's clock. Each call moves it on."""
    moment = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: moment[0])

    def move(**duration):
        moment[0] += timedelta(**duration)
        return moment[0]

    return move
