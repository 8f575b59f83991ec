import pytest

from tests.apps.deadlines.conftest import wait

__all__ = ["wait"]


@pytest.fixture
def prompted():
    """The prompts that are open for a caller."""
    return lambda caller: {
        each["prompt"] for each in caller.records("prompt").values() if each["state"] == "open"
    }


@pytest.fixture
def one():
    """The only record of its kind, if the caller has it."""
    return lambda caller, kind: caller.records(kind).get(kind)
