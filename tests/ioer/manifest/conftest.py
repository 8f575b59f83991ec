from datetime import UTC, datetime, timedelta

import pytest

from ioer.accountability.duplicates import fold_name, fold_pair
from ioer.accountability.people import fold_person
from ioer.lists import read_list
from ioer.log import strikes
from ioer.log.model import Event
from ioer.log.refold import rebuild
from ioer.log.rules import Rule, Rules
from ioer.manifest.entries import DEFAULT_NAME, LISTED, UPLOADED, Manifest, list_key, manifest_from
from ioer.manifest.folds import fold_dropped, fold_list, list_subject, uploaded_line
from ioer.manifest.revision import revise

ABOUT_A_PERSON = (LISTED, "person.seen", "person.struck_off", "person.merged")
TYPES = [
    Rule(name=UPLOADED, roles=("smc",), subject=list_subject, line=uploaded_line),
    Rule(name=strikes.STRUCK, roles=("smc",), subject="strike:{event}", line=None),
    *(Rule(name=name, roles=("smc",), subject="person:{person}", line=None) for name in ABOUT_A_PERSON),
]
FOLDS = {"list": fold_list, "dropped": fold_dropped, "person": fold_person}
RULES = Rules({rule.name: rule for rule in TYPES}, FOLDS | {"name": fold_name, "pair": fold_pair})


class Log:
    """An incident's events in memory, under the real folds."""

    def __init__(self, secret=b"secret"):
        self.events = []
        self.secret = secret

    def add(self, type, part_of=None, **data):
        number = len(self.events)
        subject = RULES.types[type].subject_of(str(number), data)
        at = datetime(2026, 1, 1, tzinfo=UTC) + timedelta(seconds=number)
        self.events.append(Event(str(number), type, subject, data, at, "m", "Mo", "smc", part_of))
        return str(number)

    def records(self, kind):
        return {
            key[1]: record.data for key, record in rebuild(RULES, self.events)[0].items() if key[0] == kind
        }

    def manifest(self, name):
        struck = {event.data["event"] for event in self.events if event.type == strikes.STRUCK}
        uploads = [e for e in self.events if e.subject == f"list:{list_key(name)}" and e.id not in struck]
        if not uploads:
            return Manifest(name)
        rows = [event for event in self.events if event.type == LISTED]
        return manifest_from(uploads, rows, self.records("person"))

    def upload(self, text, name=None):
        manifest = self.manifest(name or DEFAULT_NAME)
        revision = revise(manifest, read_list(text.encode()), named=bool(name), secret=self.secret)
        if not revision.stores_nothing:
            upload = self.add(UPLOADED, **revision.upload_data("pob.csv"))
            for row in revision.row_data():
                self.add(LISTED, upload, **row)
        return revision

    def listed(self):
        return sorted(person["name"] for person in self.records("person").values() if person["listed"])

    def id_of(self, name):
        (found,) = (key for key, person in self.records("person").items() if person["name"] == name)
        return found

    def the_list(self):
        (record,) = self.records("list").values()
        return record


@pytest.fixture(scope="session")
def new_log():
    return Log


@pytest.fixture
def log():
    return Log()
