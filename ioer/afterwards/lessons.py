"""What a review adds to the log: lessons with their owners, and the type of incident."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.afterwards.milestones import Kind
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE, FREE_TEXT

RECORDED, DONE = "lesson.recorded", "lesson.done"


class LessonDone(Signed):
    # Striking it opens the lesson again.
    event: str


class Lesson(TypedDict):
    text: str
    # A person or a body, who need not be in the incident.
    owner: str
    recorded: Signed
    done: LessonDone | None


def fold_lesson(subject: Subject) -> Iterator[Record]:
    if recorded := subject.latest(RECORDED):
        done = subject.latest(DONE)
        lesson: Lesson = {
            "text": recorded.data["text"],
            "owner": recorded.data["owner"],
            "recorded": signed(recorded),
            "done": {**signed(done), "event": done.id} if done else None,
        }
        yield Record("lesson", subject.id, lesson, FREE_TEXT)


class Classification(TypedDict):
    kind: Kind


def fold_classification(subject: Subject) -> Iterator[Record]:
    if subject.events:
        yield Record(
            "classification", "classification", Classification(kind=subject.events[-1].data["kind"]), EVERYONE
        )


def recorded_line(event: Event, _: Subject) -> str:
    return f"Lesson for {event.data['owner']}: {event.data['text']}"


def done_line(_: Event, subject: Subject) -> str:
    recorded = subject.latest(RECORDED)
    return "Acted on a lesson" + (f": {recorded.data['text']}" if recorded else "")
