"""The server that a worker's browser tests share, in whatever order they come."""

from argparse import ArgumentParser
from functools import cached_property

from ioer.roles import RESCUE_CENTRE
from tests.callers import Caller
from tests.servers import Server

_OPTIONS = ArgumentParser()
_OPTIONS.add_argument("--admin", action="store_true")
_OPTIONS.add_argument("--role", action="append", default=[])
_OPTIONS.add_argument("--org")


class SharedServer(Server):
    @cached_property
    def admin(self):
        return super().account("Casey Coordinator", "--admin")

    def _organisation(self, name, kind):
        known = self.admin.ok("GET", "/admin/organisations/")["organisations"]
        found = next((each for each in known if each["name"] == name), None)
        return found or self.admin.ok("POST", "/admin/organisations/", json={"name": name, "kind": kind})

    def account(self, name, *options):
        """By the API, which spares a process. The default organisations stay so, though others are added."""
        asked = _OPTIONS.parse_args(options)
        if asked.admin or not set(asked.role).isdisjoint(RESCUE_CENTRE):
            employer, usual = self._organisation(asked.org or "Rescue centre", "rescue_centre"), "watch"
        else:
            employer, usual = self._organisation(asked.org or "Duty holder", "duty_holder"), "oim_liaison"
        new = {"name": name, "organisation": employer["id"], "roles": asked.role or [usual]}
        link = self.admin.ok("POST", "/admin/accounts/", json={**new, "admin": asked.admin})
        issued = self.admin.ok("POST", "/admin/tokens/", json={"account": link["account"], "name": "Tests"})
        caller = Caller(self.http, issued["token"])
        caller.welcome = link["url"]
        return caller
