"""A list's record: its uploads, and who was dropped from the latest and is still expected."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.accountability.names import buckets
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.manifest.entries import list_key
from ioer.roles import NAMES
from ioer.words import people


class ListUpload(TypedDict):
    # The event to strike in order to undo it.
    upload: str
    file: str
    people: int
    at: str
    by: str
    author: str


class PeopleList(ListUpload):
    """Its latest upload, and those before it, newest first."""

    name: str
    earlier: list[ListUpload]
    dropped: list[str]


def list_subject(data: Data) -> str:
    return f"list:{list_key(data['list'])}"


def _upload(event: Event) -> ListUpload:
    return {
        "upload": event.id,
        "file": event.data["file"],
        "people": len(event.data["people"]),
        "at": stamp(event.at),
        "by": event.author_name,
        "author": event.author,
    }


def fold_list(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    *earlier, latest = subject.events
    # Each is watched by a fold of their own. Reading them here would make one check-in read them all.
    left_out = {person for event in earlier for person in event.data["people"]} - set(latest.data["people"])
    for person in left_out:
        yield Record("left_out", person, {"list": subject.id, "upload": latest.id}, to=f"dropped:{person}")
    # The relatives' line has the name of everyone listed.
    roll = sorted(left_out.union(latest.data["people"]))
    yield Record("roll", subject.id, {"people": roll}, to=f"roll:{subject.id}")
    record: PeopleList = {
        **_upload(latest),
        "name": latest.data["list"],
        "earlier": [_upload(event) for event in reversed(earlier)],
        "dropped": sorted(each["person"] for each in subject.received("still_expected")),
    }
    yield Record("list", subject.id, record, NAMES)


def fold_dropped(subject: Subject) -> Iterator[Record]:
    for left_out in subject.received("left_out"):
        person = subject.get("person", subject.id)
        if person is None or not person.data["listed"]:
            continue
        # The card speaks for entries merged into this one too, such as the same name spelt better.
        card = subject.get("name_card", f"{subject.id}:{min(buckets(person.data['name']))}")
        on_this_list = card is not None and list_key(card.data["list"] or "") == left_out["list"]
        if card and on_this_list and left_out["upload"] not in card.data["uploads"]:
            yield Record("still_expected", subject.id, {"person": subject.id}, to=f"list:{left_out['list']}")


def uploaded_line(event: Event, _: Subject) -> str:
    data = event.data
    line = f'List "{data["list"]}" uploaded: {people(len(data["people"]))}'
    if data["added"] == len(data["people"]) and not data["dropped"]:
        return line
    return f"{line} ({data['added']:,} added, {data['updated']:,} updated, {data['dropped']:,} dropped)"


def uploaded_outline(event: Event, _: Subject) -> str:
    return f"Uploaded a list of {people(len(event.data['people']))}"
