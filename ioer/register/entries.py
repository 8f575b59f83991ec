"""One entry. Each item is saved by itself, so two of its owner's people can both edit it."""

from collections.abc import Iterator
from datetime import timedelta
from typing import NotRequired

from ioer.incident.state import Signed, signed
from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.positions import Located, located
from ioer.register.kinds import KINDS, Kind, Particulars
from ioer.roles import FREE_TEXT

# A cooperation plan is updated and practised once a year (Maritime Search and Rescue Manual, annex 6, 3).
FRESH_FOR = timedelta(days=365)
EXERCISED = "register_entry.exercised"
EXERCISING = ("installation", "ship")


class RegisterEntry(Particulars):
    kind: Kind
    name: str
    # Null in the owner's own log. In a rescue centre's copy, the owner's name.
    owner: str | None
    # What `position` was read as.
    located: Located | None
    checked: Signed
    stale_at: str
    # For an installation or a ship. With no exercise yet, the year counts from when it was entered.
    exercised_at: NotRequired[str]
    exercise_due: NotRequired[str]


def fold_entry(subject: Subject) -> Iterator[Record]:
    if copy := subject.latest("register_entry.shared"):
        if copy.data["copy"]:
            yield Record("register_entry", subject.id, copy.data["copy"], FREE_TEXT)
        return
    saves = subject.of("register_entry.saved")
    if not saves or subject.latest("register_entry.saved", "register_entry.removed") is not saves[-1]:
        return
    told = {item: value for event in saves for item, value in event.data.items()}
    checked = subject.of("register_entry.saved", "register_entry.confirmed")[-1]
    entry = {
        "kind": told["kind"],
        "name": told["name"],
        "owner": None,
        "located": located(told.get("position")) if "position" in KINDS[told["kind"]] else None,
        "checked": signed(checked),
        "stale_at": stamp(checked.at + FRESH_FOR),
        **{item: told[item] for item in KINDS[told["kind"]] if told.get(item) not in (None, "")},
    }
    if told["kind"] in EXERCISING:
        exercised = subject.latest(EXERCISED)
        entry["exercise_due"] = stamp((exercised or saves[0]).at + FRESH_FOR)
        if exercised:
            entry["exercised_at"] = stamp(exercised.at)
    yield Record("register_entry", subject.id, entry, FREE_TEXT)
