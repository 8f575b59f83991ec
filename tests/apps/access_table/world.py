"""One incident and its rescue centre, in which every kind of record and file has really been made."""

from contextlib import contextmanager
from hashlib import sha256
from uuid import UUID

from django.db import transaction

from apps.accounts import tokens
from apps.accounts.enrolment import enrol
from apps.accounts.models import Token
from apps.log.batch import writing
from apps.log.registry import TYPES
from ioer.roles import ROLES
from tests.apps.access_table.samples import AWKWARD, POSITION, id_for, mark, sample
from tests.callers import Caller, ago, new_id
from tests.sentences import OVERBOARD

PAGE = b"<!doctype html><script>alert(1)</script>"
# These undo what others made, so they are sent last.
ENDINGS = [
    "airspace.lifted",
    "danger.passed",
    "downmanning.ended",
    "major_incident.ended",
    "operation.resumed",
    "sea_area.reopened",
    "search.finished",
    "search.ended",
    "medevac.stood_down",
    "medevac.died",
    "medevac.ended",
    "news.withdrawn",
    "tag.untied",
    "person.merged",
    "person.struck_off",
    "statement.withdrawn",
    "register_entry.removed",
    "flight.cancelled",
    "flight.landed",
    "unit.released",
    "event.struck",
    "incident.closed",
]
NEVER = {"incident.opened", "incident.joined"}


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def envelope(name, /, **changed):
    """None leaves a field out."""
    data = sample(TYPES[name].serializer, name) | changed
    kept = {key: value for key, value in data.items() if value is not None or key == "from"}
    return {"id": new_id(), "type": name, "data": kept}


def sendable(log):
    return [name for name, kind in TYPES.items() if kind.data is not None and log in kind.logs]


class World:
    def __init__(self, http):
        self.http, self.sent = http, set()
        self.admin = self.account("Casey Coordinator", admin=True, org="Example Centre").open(
            f"{AWKWARD} {mark('incident.opened.title')}", exercise=True
        )
        self.desk = self.admin.at_desk()
        self.members = {
            role: self.account(f"Sam {role}", roles=[role], org="Example Centre").attend(
                self.admin.incident, role
            )
            for role in ROLES
        }
        # What stands for each part of a route's address.
        self.ids = {"member": self.admin.guest("landing").member, "invite": self.admin.invite("police")["id"]}
        self.outsiders = {
            "admin": self.account("Ola Other", admin=True, org="Other Centre").open(),
            "guest": self.admin.open("Another").guest("smc"),
        }
        self._people()
        self._rescue()
        self._centre()
        self._by_the_server()
        self.send_the_rest()
        self.ids["sheet"] = f"essentials-{self.ids['flight']}"

    def account(self, name, **options):
        made = enrol(name, **options)
        return Caller(self.http, tokens.issue(made, Token.Purpose.API), member=str(made.id))

    def send(self, name, /, by=None, **changed):
        by, sent = by or self.admin, envelope(name, **changed)
        by.send_all([sent])
        self.sent.add((by.logs, name))
        return sent["id"]

    def send_the_rest(self, endings=False):
        """Every type that the story left out. A decision may be refused."""
        for log, by in (("incident", self.admin), ("organisation", self.desk)):
            names = [name for name in sendable(log) if name not in NEVER and (by.logs, name) not in self.sent]
            names = [name for name in names if (name in ENDINGS) == endings]
            by.post(*map(envelope, names))

    def _people(self):
        send = self.send
        place = id_for("place")
        send("place.added", kind="reception_centre")
        send("place.added", place=id_for("hospital"), kind="hospital")
        quoted = AWKWARD.replace('"', '""')
        rows = ["ID,Name,Date of birth,Nationality,Company,Next of kin"]
        rows += [
            f'{n},"{name}",1980-01-0{n},NO,"{quoted} {mark("list.company")}",{mark("list.kin")}'
            for n, name in enumerate(
                (f"Ada {mark('list.name')}", "Bruno Moreau", f"=Clara {quoted}"), start=1
            )
        ]
        self.admin.upload("\n".join(rows).encode(), list="Persons on board")
        listed = {data["ref"]: key for key, data in self.admin.records("person").items()}
        send("person.registered")
        send("person.seen", person=listed["1"], hearsay=None)
        self.ids["dead"] = listed["2"]
        send("person.died", person=listed["2"])
        seen = self.admin.records("person")[listed["1"]]
        released = {
            "person": listed["1"],
            "status": seen["status"],
            "place": place,
            "seen_at": seen["seen"]["at"],
        }
        send("news.released", people=[released])
        send("craft.departed", **{"from": None, "to": place})

    def _rescue(self):
        send, admin, ids = self.send, self.admin, self.ids
        send("downmanning.started")
        send("task.set", member=None)
        send("phase.declared", phase="alert")
        declared = send("phase.declared", phase="distress")
        send("phase.acknowledged", declaration=declared)
        send("handover.offered", to=self.members["smc"].member)
        send("medevac.requested", patient={"name": f"{AWKWARD} {mark('patient.name')}"})
        ids["medevac"] = id_for("medevac")
        ids["sitrep"], ids["methane"] = send("sitrep.issued"), send("methane.issued")
        ids["message"] = send("cap.issued")
        ids["attachment"] = send(
            "attachment.added",
            name=f"{AWKWARD}.html",
            size=len(PAGE),
            sha256=sha256(PAGE).hexdigest(),
            media_type="text/html",
        )
        admin.ok("POST", f"attachments/{ids['attachment']}/pieces/", data={"offset": 0}, files={"file": PAGE})
        ids["search"] = id_for("search")
        weather = {"wind": {"from": 270, "knots": 12}, "current": {"set": 0, "knots": 0.5}}
        raft = {"object": "LIFE-RAFT-DB-10", "position": POSITION, "position_error": 0.1, **weather}
        admin.ok(
            "POST",
            f"searches/{ids['search']}/plan/",
            json={**raft, "start_at": ago(hours=1), "datum_at": ago()},
        )
        unit = {"name": AWKWARD, "platform": "helicopter_500", "speed_knots": 90, "hours": 2}
        division = {"units": [unit], "visibility": 10, "sea_metres": 0.5, "extent": "whole"}
        admin.ok("POST", f"searches/{ids['search']}/division/", json=division)

    def _centre(self):
        send, desk = self.send, self.desk
        self.ids["flight"] = id_for("flight")
        send("flight.planned", desk, departs_at=ago(minutes=5))
        entry = {
            "entry": id_for("entry"),
            "kind": "installation",
            "name": f"{AWKWARD} {mark('register.name')}",
        }
        desk.send("register_entry.saved", **entry, notes=f"{AWKWARD} {mark('register.notes')}")
        desk.ok("POST", "nmea/", json={"text": OVERBOARD})

    def _by_the_server(self):
        """What no device can send, and no route makes in this incident."""
        expected = {"expectation": new_id(), "role": "smc", "text": "Call", "due": ago(), "scripted": False}
        controller = {"controller": self.members["smc"].member}
        prepared = {"scenario": "Drill", "played": ["landing"], "controller_plays": [], "posts": {}}
        prepared |= {"roles": ["landing"], "started_at": ago(), "paused": False, "injects": [], **controller}
        with writing(UUID(self.admin.incident)) as batch:
            batch.write("exercise.prepared", prepared, None, "watch")
            batch.write("exercise.expected", expected, None, "watch")
            batch.write("exercise.injected", {"to": ["landing"], "text": "A boat"}, None, "watch")
            batch.write("exercise.player_joined", {"member": self.ids["member"], **controller}, None, "watch")
