import pytest

from tests.callers import new_id


class Case:
    """One medevac, with the people who work on it."""

    def __init__(self, smc):
        self.id, self.smc = new_id(), smc
        self.doctor, self.medic = smc.guest("doctor", name="Dr Reid"), smc.guest("medic")

    def by(self, who, step, at=None, **data):
        return who.send(f"medevac.{step}", at, medevac=self.id, **data)

    def refused(self, who, step, **data):
        return who.refused(f"medevac.{step}", medevac=self.id, **data)

    def seen(self, who=None):
        return (who or self.smc).records("medevac").get(self.id)

    def prompts(self):
        return self.seen()["clinical"]["prompts"]

    def deadlines(self):
        """Those that still run, by purpose."""
        deadlines = self.smc.records("deadline").values()
        return {each["purpose"]: each["due"] for each in deadlines if each["state"] != "done"}

    def alerts(self, who):
        return {each["purpose"] for each in who.records("alert").values()}


@pytest.fixture
def case(smc):
    return Case(smc)
