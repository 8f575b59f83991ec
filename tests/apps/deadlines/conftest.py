from datetime import timedelta

import pytest
from django.utils import timezone

from apps.deadlines.clock import raise_due


@pytest.fixture
def wait(monkeypatch, db):
    """Lets time pass, and then the clock tick: wait(minutes=2)."""
    real, passed = timezone.now, []
    monkeypatch.setattr(timezone, "now", lambda: real() + sum(passed, timedelta()))

    def let_pass(**duration):
        passed.append(timedelta(**duration))
        raise_due()

    return let_pass
