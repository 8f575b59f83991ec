"""Two things that everyone must know while they stand: a major incident, and a suspension.

After Integrated Offshore Emergency Response, 7.2, and Finland's Maritime Search and Rescue Manual, 3.4.6.
"""

from collections.abc import Iterator
from datetime import timedelta

from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, FREE_TEXT

DECLARED, ENDED = "major_incident.declared", "major_incident.ended"
SUSPENDED, RESUMED = "operation.suspended", "operation.resumed"
REVIEW_MINUTES = 60


class MajorIncident(Signed):
    reason: str
    # Another emergency service that declared it.
    agency: str


class Suspension(Signed):
    reason: str
    agreed_with: str
    review: str


def fold_major_incident(subject: Subject) -> Iterator[Record]:
    latest = subject.latest(DECLARED, ENDED)
    if latest and latest.type == DECLARED:
        major: MajorIncident = {**signed(latest), "reason": "", "agency": ""}
        typed = {key: latest.data.get(key, "") for key in ("reason", "agency")}
        yield Record("major_incident", "major_incident", major, EVERYONE, [(FREE_TEXT, typed)])
        yield circumstance("major_incident", "major_incident")


def declared_line(event: Event, _: Subject) -> str:
    agency = event.data.get("agency")
    return f"{f'{agency} declared' if agency else 'Declared'} a major incident{because(event)}"


def fold_suspension(subject: Subject) -> Iterator[Record]:
    # A suspension of an incident that was joined to this one must not stop this one's rescue.
    events = [event for event in subject.events if not event.origin]
    if not events:
        return
    latest = events[-1]
    if latest.type == RESUMED:
        yield circumstance("resumed", "suspension", latest.id)
        return
    # Suspending again only renews the reason and the review.
    resumed = max((n for n, event in enumerate(events) if event.type == RESUMED), default=-1)
    first = events[resumed + 1]
    review = latest.at + timedelta(minutes=latest.data.get("review_minutes", REVIEW_MINUTES))
    suspension: Suspension = {**signed(first), "reason": "", "agreed_with": "", "review": stamp(review)}
    typed = {key: latest.data.get(key, "") for key in ("reason", "agreed_with")}
    yield Record("suspension", "suspension", suspension, EVERYONE, [(FREE_TEXT, typed)])
    yield circumstance("suspended", "suspension", first.id)
    yield deadline(
        "suspension_review",
        purpose="suspension_review",
        due=review,
        text="Review of the suspension",
        roles=("smc",),
        watchers=("watch",),
        screen="response/suspension",
    )


def suspended_line(event: Event, _: Subject) -> str:
    agreed = f", as agreed with {event.data['agreed_with']}" if event.data.get("agreed_with") else ""
    return f"Suspended search and rescue{agreed}{because(event)}"
