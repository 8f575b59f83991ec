"""Which person each row of a printed list stood for, and the log's lines on paper and carried entries."""

import hashlib
from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.privacy.scrubbing import is_stand_in
from ioer.roles import NAMES
from ioer.words import people

# A row holds the end of its person's id: a whole id would make the record nearly four times as long.
ROW_LENGTH = 10
MAX_ROWS = 50_000


class PrintedList(TypedDict):
    rows: str


def _code(data: Data) -> str:
    """The same rows have the same code on every device, so a reprint adds no record."""
    return hashlib.sha256(data["rows"].encode()).hexdigest()


def print_subject(data: Data) -> str:
    return f"print:{_code(data)[:16]}"


def fold_print(subject: Subject) -> Iterator[Record]:
    if subject.events:
        yield Record("print", subject.id, PrintedList(rows=subject.events[0].data["rows"]), NAMES)


def printed_line(event: Event, _: Subject) -> str:
    if is_stand_in(event.data["rows"]):
        return "Printed the list"
    rows = len(event.data["rows"]) // ROW_LENGTH
    return f"Printed the list of {people(rows)}, with print code {_code(event.data)[:6].upper()}"


def carried_line(event: Event, subject: Subject) -> str:
    author, count = subject.get("member", event.data["from"]), len(event.data["events"])
    name = author.data["name"] if author else "a member"
    line = f"{event.data['name']} carried {count:,} {'entry' if count == 1 else 'entries'} for {name}"
    return f"{line}. Rejected: {event.data['rejected']:,}" if event.data["rejected"] else line
