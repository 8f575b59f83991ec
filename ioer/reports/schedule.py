"""Reports go out at regular intervals: Sample Process for Evacuee Accountability, step 5."""

from collections.abc import Iterator
from datetime import timedelta
from typing import NotRequired, TypedDict

from ioer.deadlines.duties import deadline
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE, FREE_TEXT

# The procedure names no interval. This one runs from the first report until someone chooses another.
DEFAULT_MINUTES = 60
_REMEMBERED = 20


class ReportSent(TypedDict):
    event: str
    at: str
    by: str
    to: str


class ReportSchedule(TypedDict):
    # Both are null once reports have been stopped.
    minutes: int | None
    due: str | None
    # The latest, newest first.
    sent: NotRequired[list[ReportSent]]


def _sent(event: Event) -> ReportSent:
    return {"event": event.id, "at": stamp(event.at), "by": event.author_name, "to": event.data["to"]}


def fold_reports(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    minutes: int | None = DEFAULT_MINUTES
    since = subject.events[0].at
    for event in subject.events:
        # A new interval counts from the last report, so choosing one again cannot put a report off.
        if event.type == "report.sent" or minutes is None:
            since = event.at
        minutes = event.data.get("minutes", minutes)
    due = since + timedelta(minutes=minutes) if minutes else None
    schedule: ReportSchedule = {"minutes": minutes, "due": stamp(due) if due else None}
    sent = [_sent(event) for event in reversed(subject.of("report.sent")[-_REMEMBERED:])]
    yield Record("report_schedule", "report_schedule", schedule, EVERYONE, [(FREE_TEXT, {"sent": sent})])
    if due:
        yield deadline(
            "accountability_report",
            purpose="accountability_report",
            due=due,
            text="Accountability report",
            roles={"accountability", subject.events[-1].role},
            screen="desk/report",
            outlives_closing=True,
        )


def scheduled_line(event: Event, _: Subject) -> str:
    minutes = event.data["minutes"]
    return f"Accountability reports every {minutes:,} min" if minutes else "No more accountability reports"


def sent_line(event: Event, _: Subject) -> str:
    return f"Sent the accountability report to {event.data['to']}"
