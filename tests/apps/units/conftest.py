import pytest


@pytest.fixture
def smc(smc):
    """In distress, at 58°N 1°E."""
    smc.send("call.updated", position="58°00.0'N 001°00.0'E")
    smc.send("phase.declared", phase="distress")
    return smc
