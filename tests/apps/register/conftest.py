import pytest


@pytest.fixture
def centre(smc):
    return smc.at_desk()


@pytest.fixture
def owner(account, centre):
    return account("Ola Example", roles=["err"], org="Example Energy").at_desk()
