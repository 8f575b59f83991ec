import pytest


class Office:
    """An administrator at the personal data routes."""

    def __init__(self, caller):
        self.caller = caller

    def post(self, route, **body):
        return self.caller.request("POST", f"/admin/{route}/", json=body)

    def ok(self, route, **body):
        return self.caller.ok("POST", f"/admin/{route}/", json=body)

    def find(self, name, **more):
        return self.ok("personal-data/find", name=name, **more)["matches"]

    def about(self, action, name, matches=None, **more):
        also = {"also": more["also"]} if "also" in more else {}
        matches = matches or [each["id"] for each in self.find(name, **also)]
        return self.ok(f"personal-data/{action}", name=name, matches=matches, **more)

    def erase_person(self, name, matches=None, **more):
        return self.about("erase", name, matches, confirmed=True, **more)["parts"]

    def erase(self, incident):
        return self.post(f"retention/{incident}/erase", confirmed=True)

    def decide(self, log, decision, reason="For the inquiry"):
        return self.post(f"retention/{log}/decisions", decision=decision, reason=reason)

    def holdings(self):
        return {each["id"]: each for each in self.caller.ok("GET", "/admin/retention/")["holdings"]}


@pytest.fixture
def office(smc):
    return Office(smc)
