"""A program that uses the HTTP API, whether the server is in this process or in another."""

from datetime import UTC, datetime, timedelta
from uuid import uuid4


def new_id():
    return str(uuid4())


def ago(**duration):
    return (datetime.now(UTC) - timedelta(**duration)).isoformat()


def event(type, at=None, **data):
    """`from_` stands for "from", which Python reserves."""
    data = {name.rstrip("_"): value for name, value in data.items()}
    return {"id": new_id(), "type": type, "data": data, **({"at": at} if at else {})}


class Caller:
    """One member of one incident."""

    logs = "incidents"

    def __init__(self, http, token, incident=None, member=None):
        self.http, self.token, self.incident, self.member = http, token, incident or new_id(), member

    def request(self, method, route, **options):
        """A route under the incident or, if it starts with a slash, under /api/v1."""
        path = route if route.startswith("/") else f"/{self.logs}/{self.incident}/{route}"
        headers = {"Authorization": f"Bearer {self.token}", **options.pop("headers", {})}
        return self.http.request(method, f"/api/v1{path}", headers=headers, **options)

    def ok(self, method, route, **options):
        response = self.request(method, route, **options)
        assert response.status_code == 200, response.text
        return response.json()

    def post(self, *events, **body):
        """The result of each event, whatever it is."""
        return self.ok("POST", "events/", json={"events": events, **body})["results"]

    def send_all(self, events):
        for start in range(0, len(events), 1000):
            results = self.post(*events[start : start + 1000])
            assert [each for each in results if each["status"] != "accepted"] == []

    def send(self, type, at=None, **data):
        """Sends an event that must be accepted, and gives its id."""
        sent = event(type, at, **data)
        self.send_all([sent])
        return sent["id"]

    def refused(self, type, at=None, **data):
        (result,) = self.post(event(type, at, **data))
        assert result["status"] == "rejected", result
        return result

    def open(self, title="Fire on Example Alpha", role="smc", **data):
        """Opens another incident with the same account."""
        opener = Caller(self.http, self.token, member=self.ok("GET", "/me/")["id"])
        opener.send("incident.opened", title=title, role=role, **data)
        return opener

    def attend(self, incident, role):
        """The same account in an incident on its organisation's list."""
        attending = Caller(self.http, self.token, incident)
        attending.member = attending.ok("POST", "members/", json={"role": role})["member"]
        return attending

    def at_desk(self):
        """The same account at its organisation's own log."""
        desk = Caller(self.http, self.token, self.ok("GET", "/me/")["organisation"]["id"], self.member)
        desk.logs = "organisations"
        return desk

    def invite(self, role, place=None):
        return self.ok("POST", "invites/", json={"role": role, "place": place})

    def guest(self, role, place=None, name=None):
        """Someone who has joined by an invite."""
        body = {"code": self.invite(role, place)["code"], "name": name or f"Sam {role}"}
        return Caller(self.http, **self.http.post("/api/v1/join/", json=body).raise_for_status().json())

    def state(self):
        """Every record that this member may see, by kind and id."""
        records, page = {}, {"cursor": 0, "more": True}
        while page["more"]:
            page = self.ok("GET", "changes/", params={"after": page["cursor"]})
            records |= {(each["kind"], each["id"]): each["data"] for each in page["records"]}
        return {key: data for key, data in records.items() if data is not None}

    def records(self, kind):
        return {key[1]: data for key, data in self.state().items() if key[0] == kind}

    def tally(self, *fields):
        """The whole tally, or the values of some of its fields."""
        tally = self.ok("GET", "tally/")
        return tuple(tally[field] for field in fields) if fields else tally

    def strike(self, event_id, reason="A mistake"):
        return self.send("event.struck", event=event_id, reason=reason)

    def place(self, name, kind="landing_site"):
        place = new_id()
        self.send("place.added", place=place, name=name, kind=kind)
        return place

    def upload(self, content, name="list.csv", **fields):
        return self.ok("POST", "manifest/", files={"file": (name, content)}, data=fields)

    def listed(self, names, **fields):
        """Uploads a list of these names, and gives their ids in the same order."""
        rows = [f'{ref},"{name}"' for ref, name in enumerate(names, start=1)]
        before = self.records("person")
        self.upload("\n".join(["ID,Name", *rows]).encode(), **fields)
        added = {data["ref"]: key for key, data in self.records("person").items() if key not in before}
        return [added[str(ref)] for ref in range(1, len(names) + 1)]


def crowd(count):
    """Up to 100 names of which no two could be taken for each other."""
    given = ["Ada", "Bruno", "Clara", "Dmitri", "Edith", "Farid", "Greta", "Hamish", "Ingrid", "Jorge"]
    family = ["Larsen", "Moreau", "Novak", "Okafor", "Petrov", "Quinn", "Rossi", "Silva", "Tanaka", "Weber"]
    return [f"{given[n % 10]} {family[(n + n // 10) % 10]}" for n in range(count)]
