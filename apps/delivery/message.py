"""What is delivered, and how a delivery fails."""

from datetime import datetime
from typing import TypedDict


class Message(TypedDict):
    alert: str
    incident: str | None
    number: str | None
    exercise: bool
    purpose: str
    text: str
    due: str
    late: bool
    escalated: bool
    # The page of the app that it opens.
    path: str


class Undelivered(Exception):
    """Its text is recorded and shown, so it never holds an address's secret part."""

    def __init__(self, problem: str, *, temporary: bool) -> None:
        super().__init__(problem)
        self.temporary = temporary


def heading(message: Message) -> str:
    # On one line, whatever was typed as the number: this becomes an email's subject.
    number = " ".join((message["number"] or "").split())
    return (
        f"{'EXERCISE: ' if message['exercise'] else ''}IOER alert{f', incident {number}' if number else ''}"
    )


def wording(message: Message) -> str:
    due = datetime.fromisoformat(message["due"])
    late = f" This alert is late: its time was {due:%d %b %H:%M} UTC." if message["late"] else ""
    return f"{message['text']}.{late}{' Nobody has acknowledged it.' if message['escalated'] else ''}"
