import pytest


@pytest.fixture
def err(smc):
    return smc.guest("err", name="Jo Onshore")
