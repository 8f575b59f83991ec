"""Questions between a company and the coastguard. Each counts down until it is answered."""

from collections.abc import Iterator
from datetime import timedelta
from typing import TypedDict

from ioer.company.sides import LINK, SIDES, Side
from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp

# No procedure sets this.
USUAL_MINUTES = 15


class Reply(Signed):
    text: str


class Question(TypedDict):
    text: str
    to: Side
    asked: Signed
    due: str
    answers: list[Reply]


def fold_question(subject: Subject) -> Iterator[Record]:
    asked = subject.latest("question.asked")
    if asked is None:
        return
    due = asked.at + timedelta(minutes=asked.data.get("minutes", USUAL_MINUTES))
    question: Question = {
        "text": asked.data["text"],
        "to": asked.data["to"],
        "asked": signed(asked),
        "due": stamp(due),
        "answers": [{**signed(each), "text": each.data["text"]} for each in subject.of("question.answered")],
    }
    yield Record("question", subject.id, question, LINK)
    yield deadline(
        f"question:{subject.id}",
        purpose="question",
        due=due,
        text=f"Answer from the {question['to']}",
        detail=question["text"],
        roles=SIDES[question["to"]],
        watchers=LINK,
        done=bool(question["answers"]),
        screen="company",
        outlives_closing=True,
    )


def asked_line(event: Event, _: Subject) -> str:
    return f"Asked the {event.data['to']}: {event.data['text']}"


def answered_line(event: Event, subject: Subject) -> str:
    asked = subject.latest("question.asked")
    question = f"“{asked.data['text']}”" if asked else "a question"
    return f"Answered {question}: {event.data['text']}"
