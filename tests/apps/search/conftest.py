from datetime import UTC, datetime, timedelta

import pytest

from tests.callers import new_id

START = datetime(2026, 3, 1, 6, tzinfo=UTC)
RAFT = {
    "object": "LIFE-RAFT-DB-10",
    "position": "57 12.0 N 001 45.0 E",
    "start_at": START.isoformat(),
    "position_error": 0.1,
    "wind": {"from": 270, "knots": 12},
    "current": {"set": 0, "knots": 0.5},
}


class Searching:
    """One search, as one planner works on it."""

    def __init__(self, planner, id=None):
        self.planner, self.id = planner, id or new_id()

    def by(self, planner):
        return Searching(planner, self.id)

    def _post(self, route, body, refused):
        response = self.planner.request("POST", f"searches/{self.id}/{route}/", json=body)
        assert response.is_success != refused, response.text
        return response.json()

    def plan(self, hours=6, refused=False, **changed):
        asked = RAFT | {"datum_at": (START + timedelta(hours=hours)).isoformat()} | changed
        answer = self._post("plan", asked, refused)
        return answer if refused else self.record

    def divide(self, *units, refused=False, **changed):
        helicopter = {"name": "Rescue 901", "platform": "helicopter_500", "speed_knots": 90, "hours": 2}
        asked = {"units": [helicopter | unit for unit in units or [{}]], "visibility": 10, "sea_metres": 0.5}
        answer = self._post("division", asked | changed, refused)
        return answer if refused else {each["extent"]: each for each in answer["divisions"]}

    def assign(self, *units, extent="whole", **changed):
        """The new assignments' ids, in the order of their letters."""
        before = self.assignments
        self.divide(*units, extent=extent, **changed)
        made = {key: each for key, each in self.assignments.items() if key not in before}
        return sorted(made, key=lambda key: made[key]["letter"])

    def finish(self, assignment, percent=100, **more):
        return self.planner.send(
            "search.finished", search=self.id, assignment=assignment, percent=percent, **more
        )

    @property
    def record(self):
        return self.planner.records("search")[self.id]

    @property
    def assignments(self):
        return self.planner.records("search_assignment")

    @property
    def chances(self):
        return self.planner.records("mark")[f"search:{self.id}:chances"]


@pytest.fixture
def search(smc):
    return Searching(smc)
