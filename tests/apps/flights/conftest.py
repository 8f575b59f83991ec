import pytest

from apps.log.audit import faults
from apps.log.models import Log
from tests.apps.deadlines.conftest import wait

__all__ = ["wait"]


@pytest.fixture
def desk(account):
    """A dispatcher at their company's log. Whatever the test does, every log must still verify."""
    yield account("Nic Dispatcher", roles=["dispatcher"], org="Example Air").at_desk()
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []


@pytest.fixture
def centre(account):
    return account("Casey Coordinator", admin=True)


@pytest.fixture
def ringing(wait):
    """Lets time pass, and gives the purposes of the alerts that then sound."""

    def after(caller, **duration):
        wait(**duration)
        return {alert["purpose"] for alert in caller.records("alert").values() if alert["open"]}

    return after
