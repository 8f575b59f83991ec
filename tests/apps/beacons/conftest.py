from datetime import timedelta

import pytest
from django.utils import timezone


@pytest.fixture
def desk(smc):
    return smc.at_desk()


@pytest.fixture
def paste(desk):
    return lambda *lines: desk.ok("POST", "nmea/", json={"text": "\n".join(lines)})


@pytest.fixture
def wait(monkeypatch):
    """Moves the server's clock on."""

    def move(**duration):
        before = timezone.now
        monkeypatch.setattr(timezone, "now", lambda: before() + timedelta(**duration))

    return move
