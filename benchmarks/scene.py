"""An incident with a list, a reception centre and phones that check people in."""

import random
from datetime import UTC, datetime

from benchmarks.lists.run import rows, workbook
from benchmarks.load import request
from tests.callers import Caller, event


def _device_time() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def upload(events: list[dict]) -> dict:
    """As the app sends it."""
    return {"sent_at": _device_time(), "events": events}


class Scene:
    def __init__(self, admin: Caller, people: int, phones: int = 1) -> None:
        self.smc = admin.open()
        self.smc.upload(workbook(rows(people)), "pob.xlsx")
        self.centre = self.smc.place("Example Harbour Hall", "reception_centre")
        self.phones = [self.smc.guest("reception", self.centre, f"Volunteer {n}") for n in range(phones)]
        self.people = list(self.smc.records("person"))
        # They arrive in no order, so the database meets its pages in none.
        random.Random(1).shuffle(self.people)
        self.checked_in = 0

    def check_in(self) -> dict:
        """Of someone who has not been seen yet."""
        self.checked_in += 1
        return event(
            "person.seen", _device_time(), person=self.people[self.checked_in - 1], place=self.centre
        )

    def request(self, events: list[dict], phone: int = 0) -> bytes:
        route = f"/api/v1/incidents/{self.smc.incident}/events/"
        return request(route, upload(events), self.phones[phone].token)

    def singly(self, each: int) -> list[list[bytes]]:
        """For every phone, this many requests of one check-in."""
        return [[self.request([self.check_in()], n) for _ in range(each)] for n in range(len(self.phones))]

    def socket_path(self, after: int | None = None, *, patches: bool = True) -> str:
        """By default, for the app on a screen that is up to date."""
        if after is None:
            after = self.smc.ok("POST", "events/", json={"events": []})["cursor"]
        return f"/ws/v1/incidents/{self.smc.incident}/?after={after}{'&patches=1' * patches}"

    def confirm(self) -> None:
        counted = self.smc.tally("accounted", "outstanding")
        assert counted == (self.checked_in, len(self.people) - self.checked_in), counted
