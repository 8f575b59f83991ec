"""The parts of an archive that a person reads, with no program but a spreadsheet or a text editor."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ioer.afterwards.report import AfterAction
from ioer.attachments.files import safe_name
from ioer.log.chain import Link
from ioer.log.model import Data, Event
from ioer.log.times import stamp
from ioer.manifest.entries import LISTED, UPLOADED
from ioer.paper import utc
from ioer.reports.formats import csv_of
from ioer.reports.tables import Cell
from ioer.roles import TITLES

File = tuple[str, bytes]

_README = """\
{mark}Archive of {title}
Incident {incident}, made {made} by IOER. All times are UTC.

It holds names, clinical details and deaths. Keep it as you would a medical record.

log.csv        Every entry in words: when it happened, when it arrived, who made it, and whether it was struck
lists/         Each list of people that was uploaded, as it was read
reports/       The after-action report, the accountability report, and each message that was issued
attachments/   Each file that reached the server, named by its entry's number in log.csv
records/       The last state of everything in the picture, as JSON
chain/         The events exactly as they were stored, one to a line: this incident's and any joined to it
manifest.json  The SHA-256 of each file
seal.jsonl     Entries that arrived while this was packed, and last the one that holds the manifest's SHA-256

To check that nothing has been changed, removed or added, run:

    ioer verify THIS-FILE.zip --head HEAD

It needs no server and no database. HEAD is the 64-character hash that the server shows for this archive. Get
it from the rescue centre, by another way than this file came. Anyone could rewrite the whole archive so that
it is intact, but could not give it the same head.
{absent}"""


def readme(incident: str, report: AfterAction, absent: Sequence[str]) -> bytes:
    return _README.format(
        mark="EXERCISE\n" * report["exercise"],
        title=" · ".join(filter(None, [report["title"], report["number"]])),
        incident=incident,
        made=utc(report["made"]),
        absent="".join(f"\nNot held by the server: attachments/{name}" for name in absent),
    ).encode()


def as_json(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=1).encode()


def _marked(rows: Iterable[Sequence[Cell]], *, exercise: bool) -> bytes:
    return csv_of([*([["EXERCISE"]] if exercise else []), *rows])


def log_csv(links: Sequence[Link], lines: Mapping[str, Data], *, exercise: bool) -> bytes:
    def exact(link: Link) -> list[Cell]:
        return [f"{stamp(moment)[:19].replace('T', ' ')} UTC" for moment in (link.event.at, link.arrived_at)]

    headings = [
        "Number",
        "Happened",
        "Arrived",
        "By",
        "Role",
        "Entry",
        "Struck by",
        "Struck for",
        "First logged in",
    ]
    rows = (
        [
            link.seq,
            *exact(link),
            line["by"],
            TITLES[link.event.role],
            *(line.get(field) for field in ("text", "struck_by", "struck_for")),
            link.event.origin,
        ]
        for link in sorted(links, key=lambda link: link.event.order)
        if (line := lines.get(link.event.id))
    )
    return _marked([headings, *rows], exercise=exercise)


def _cells(row: Data) -> dict[str, str]:
    own = {name: value for name, value in row.items() if name != "other"}
    other = {f"other: {name}": value for name, value in row.get("other", {}).items()}
    return {name: str(value) for name, value in (own | other).items() if value is not None}


def lists(links: Sequence[Link], *, exercise: bool) -> Iterator[File]:
    rows: dict[str | None, list[Event]] = defaultdict(list)
    for link in links:
        if link.event.type == LISTED:
            rows[link.event.part_of].append(link.event)
    for link in links:
        if link.event.type == UPLOADED:
            people = [_cells(row.data) for row in rows[link.event.id]]
            headings = list(dict.fromkeys(["name", *(name for person in people for name in person)]))
            table = [headings, *([person.get(name) for name in headings] for person in people)]
            name = safe_name(link.event.data.get("list", "list"))
            yield f"lists/{link.seq}-{name}.csv", _marked(table, exercise=exercise)  # type: ignore[arg-type]


def messages(issued: Mapping[str, Data]) -> Iterator[File]:
    for number, message in enumerate(sorted(issued.values(), key=lambda each: each["at"]), start=1):
        if "text" in message:
            yield f"reports/messages/{number}-{safe_name(message['title'])}.txt", message["text"].encode()
