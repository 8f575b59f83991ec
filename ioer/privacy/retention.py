"""How long data is kept: Finland's Maritime Search and Rescue Manual, 3.3, and annex 1, section 18."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal, TypedDict

from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp

REVIEWED, HELD, RELEASED = "retention.reviewed", "retention.held", "retention.released"
# So that there is time to act within the period.
NOTICE = timedelta(days=90)

Task = Literal["review", "erase"]


class RetentionNote(TypedDict):
    event: str
    at: str
    by: str
    reason: str


def _note(event: Event) -> RetentionNote:
    return {"event": event.id, "at": stamp(event.at), "by": event.author_name, "reason": event.data["reason"]}


def fold_retention(subject: Subject) -> Iterator[Record]:
    """A release names its holds, so joining two incidents cannot lift a hold on either."""
    released = {hold for event in subject.of(RELEASED) for hold in event.data["holds"]}
    review = subject.latest(REVIEWED)
    holds = [_note(event) for event in subject.of(HELD) if event.id not in released]
    yield Record("retention", "retention", {"holds": holds, "review": review and _note(review)})


def _span(years: float) -> timedelta:
    # A day short, so that a daily run is still within the period.
    return timedelta(days=max(0, int(years * 365.25) - 1))


@dataclass(frozen=True)
class Periods:
    review_years: float
    erase_years: float

    def review_by(self, opened: datetime) -> datetime:
        return opened + _span(min(self.review_years, self.erase_years))

    def erase_by(self, opened: datetime) -> datetime:
        return opened + _span(self.erase_years)

    def erasable_before(self, now: datetime) -> datetime:
        return now - _span(self.erase_years)

    def task(self, opened: datetime, now: datetime, *, reviewed: bool) -> tuple[Task, datetime] | None:
        """What is due or soon will be, and by when."""
        if now + NOTICE >= self.erase_by(opened):
            return "erase", self.erase_by(opened)
        if not reviewed and now + NOTICE >= self.review_by(opened):
            return "review", self.review_by(opened)
        return None
