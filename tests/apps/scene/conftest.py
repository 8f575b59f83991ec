from tests.apps.units.conftest import smc

__all__ = ["smc"]
