"""Reads UN/EDIFACT PAXLST messages into sheets, one for crew and one for passengers."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from ioer.lists.model import MAX_PEOPLE, TooManyPeople, UnreadableList
from ioer.lists.remarks import Remarks, quote
from ioer.lists.sheets import Sheet, tidy, tidy_rows

# An airline's message may come after a few lines of routing addresses.
_START = re.compile(
    r"^\s*(UNA[^\w\s]{2}[.,].{3}\s*UN[BGH]|UNB\+[A-Z]{4}:|UNH\+[^+\n]*\+[A-Z]{6}:)", re.M | re.S
)
_PARTIES = {"FL": "Passengers", "DDU": "Passengers", "FM": "Crew", "DDT": "Crew"}
_SENDER = "MS"
_COUNTS = {"41": "Crew", "42": "Passengers"}
_BORN = "Date of birth (YYMMDD)"
# Segment and qualifier: the heading, then the element and component that hold the value.
_DETAILS = {
    ("ATT", "2"): ("Sex", 3, 0),
    ("DTM", "329"): (_BORN, 1, 1),
    ("DTM", "36"): ("Document expiry", 1, 1),
    ("NAT", "2"): ("Nationality", 2, 0),
    ("LOC", "91"): ("Issuing country", 2, 0),
    ("LOC", "174"): ("Country of residence", 2, 0),
    ("LOC", "178"): ("Port of embarkation", 2, 0),
    ("LOC", "179"): ("Port of disembarkation", 2, 0),
    ("RFF", "AVF"): ("Booking reference", 1, 1),
    ("RFF", "ABO"): ("Traveller reference", 1, 1),
    ("RFF", "SEA"): ("Seat", 1, 1),
}
_MAX_DETAILS = 60
_MAX_SEGMENTS = 20 * MAX_PEOPLE


@dataclass(frozen=True, slots=True)
class _Segment:
    elements: list[list[str]]

    def element(self, index: int) -> list[str]:
        return self.elements[index] if index < len(self.elements) else []

    def value(self, index: int, component: int = 0) -> str:
        return "".join(self.element(index)[component : component + 1]).strip()


def is_edifact(text: str) -> bool:
    return _START.search(text[:1000]) is not None


def read_paxlst(text: str, remarks: Remarks) -> list[Sheet]:
    groups: dict[str, list[dict[str, str]]] = {}
    for message in _messages(text, remarks):
        for group, person in _people(message, remarks):
            groups.setdefault(group, []).append(person)
        if sum(map(len, groups.values())) > MAX_PEOPLE:
            raise TooManyPeople
    return [_sheet(group, people) for group, people in (groups or {"Passengers": []}).items()]


def _segments(text: str) -> Iterator[_Segment]:
    start = _START.search(text[:1000])
    text = text[start.start(1) if start else 0 :]
    component, element, _, release, _, end = list(text[3:9] if text.startswith("UNA") else ":+.? '")
    text = text[9:] if text.startswith("UNA") else text
    # Senders wrap lines anywhere, even inside a name.
    text = text.translate({ord(mark): None for mark in "\r\n" if mark != end})
    # Released characters wait among the surrogates, which decoded text never holds.
    marks = [component, element, release, end]
    hide = {mark: chr(0xD800 + index) for index, mark in enumerate(marks)}
    show = {ord(hidden): mark for mark, hidden in hide.items()}
    if release != " ":
        text = re.sub(f"{re.escape(release)}(.)", lambda match: hide.get(match[1], match[0]), text)
    if text.count(end) > _MAX_SEGMENTS:
        raise TooManyPeople
    for segment in text.split(end):
        if segment := segment.strip():
            parts = segment.split(element)
            yield _Segment([[value.translate(show) for value in part.split(component)] for part in parts])


def _messages(text: str, remarks: Remarks) -> Iterator[list[_Segment]]:
    message: list[_Segment] = []
    count, interchange_open = 0, False
    for segment in _segments(text):
        tag = segment.value(0)
        if tag == "UNH" and message:
            break
        if tag == "UNH" and segment.value(2) != "PAXLST":
            raise UnreadableList(
                f"This EDIFACT message is {quote(tidy(segment.value(2)))}, not a list of people. "
                "Ask for the PAXLST message."
            )
        if tag == "UNH" or message:
            message.append(segment)
        elif tag in ("UNB", "UNZ"):
            interchange_open = tag == "UNB"
        elif tag == "NAD":
            remarks.add("A person stands outside any message and was left out. Ask for the file again.")
        if tag == "UNT" and message:
            if segment.value(1).lstrip("0") != str(len(message)):
                remarks.add(
                    f"The message says that it has {quote(tidy(segment.value(1)))} segments (UNT), but it "
                    f"has {len(message)}. Part of it may be missing: check with the sender."
                )
            yield message
            message, count = [], count + 1
    if message or not count:
        raise UnreadableList("The PAXLST message is cut short: it has no end (UNT). Ask for it again.")
    if interchange_open:
        remarks.add("The file has no end (UNZ), so further messages may be missing. Check with the sender.")


def _people(message: list[_Segment], remarks: Remarks) -> list[tuple[str, dict[str, str]]]:
    people: list[tuple[str, dict[str, str]]] = []
    stated: list[tuple[str, str]] = []
    person: dict[str, str] | None = None
    for segment in message:
        tag, qualifier = segment.value(0), segment.value(1)
        if tag == "NAD" and qualifier in _PARTIES:
            surname, *given = segment.element(4) if any(segment.element(4)) else segment.element(3) or [""]
            person = {"Surname": surname, "Given names": " ".join(given[:4])}
            person["Address"] = ", ".join(part for parts in segment.elements[5:] for part in parts if part)
            people.append((_PARTIES[qualifier], person))
        elif tag == "NAD":
            person = None
            if qualifier != _SENDER:
                remarks.add(f"A party marked {quote(tidy(qualifier))} is not crew or a passenger: left out.")
        elif tag == "CNT" and qualifier in _COUNTS:
            stated.append((_COUNTS[qualifier], segment.value(1, 1)))
        elif tag == "BGM" and segment.value(2):
            remarks.add("The message is marked as a change to an earlier one (BGM). It may not be complete.")
        elif person is not None and tag not in ("UNT", "CNT", "AUT"):
            _add_detail(person, segment)
    found = Counter(group for group, _ in people)
    for group, count in stated:
        # Some senders put everyone on board under a single count.
        possible = {found[group], len(people)} if len(stated) == 1 else {found[group]}
        if not (re.fullmatch("[0-9]{1,9}", count) and int(count) in possible):
            remarks.add(
                f"The message counts {tidy(count)[:12]} {group.lower()} (CNT) but lists {found[group]}. "
                "Check with the sender."
            )
    return people


def _add_detail(person: dict[str, str], segment: _Segment) -> None:
    tag, qualifier = segment.value(0), segment.value(1)
    if tag == "DOC" and "Document number" not in person:
        heading, value = "Document number", segment.value(2)
    elif (tag, qualifier) in _DETAILS:
        heading, index, component = _DETAILS[tag, qualifier]
        value = segment.value(index, component)
    else:
        heading, value = tag, " ".join(part for parts in segment.elements[1:] for part in parts if part)
    if len(person) < _MAX_DETAILS and len(person.get(heading, "")) < 1000:
        person[heading] = f"{person[heading]}; {value}" if heading in person else value


def _sheet(group: str, people: list[dict[str, str]]) -> Sheet:
    seen = (heading for person in people for heading, value in person.items() if value)
    headings = list(dict.fromkeys(["Surname", "Given names", *seen]))[:_MAX_DETAILS]
    rows = [[person.get(heading, "") for heading in headings] for person in people]
    # A dash keeps a party with no details at all from passing as a blank row.
    rows = [row if any(row) else ["-"] for row in rows]
    return Sheet(group, tidy_rows(enumerate([headings, *rows])))
