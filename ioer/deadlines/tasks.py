"""Reminders and tasks. Their words may hold anything, so they reach only author, owner and coordinator."""

from collections.abc import Iterator
from datetime import datetime
from typing import TypedDict

from ioer.deadlines.alerts import COORDINATOR, clock_time
from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import TITLES, Audience, only


class Task(TypedDict):
    text: str
    # A member's name, or a role's title.
    owner: str
    due: str
    set: Signed
    done: Signed | None


def _owner(task: Event) -> Audience:
    if role := task.data.get("role"):
        return frozenset({role})
    return only(task.data.get("member") or task.author)


def _owner_name(task: Event, subject: Subject) -> str:
    if role := task.data.get("role"):
        return TITLES[role]
    if task.data.get("member") in (None, task.author):
        return task.author_name
    member = subject.get("member", task.data["member"])
    return str(member.data["name"]) if member else "someone who is not in the incident"


def _readers(task: Event) -> Audience:
    return COORDINATOR | _owner(task) | only(task.author)


def fold_task(subject: Subject) -> Iterator[Record]:
    task = subject.latest("task.set")
    if task is None:
        return
    due = (subject.latest("task.postponed") or task).data["due"]
    done = next(iter(subject.of("task.done")), None)
    shown: Task = {
        "text": task.data["text"],
        "owner": _owner_name(task, subject),
        "due": due,
        "set": signed(task),
        "done": signed(done) if done else None,
    }
    yield Record("task", subject.id, shown, _readers(task))
    yield deadline(
        f"task:{subject.id}",
        purpose="task",
        due=datetime.fromisoformat(due),
        text="Reminder" if _owner(task) == only(task.author) else "Task",
        detail=task.data["text"],
        roles=_owner(task),
        watchers=only(task.author),
        done=done is not None,
        screen="due",
        # Somebody asked to be reminded, and only they know whether closing makes it needless.
        outlives_closing=True,
    )


def audience(event: Event, subject: Subject) -> Audience:
    task = event if event.type == "task.set" else subject.latest("task.set")
    return _readers(task) if task else COORDINATOR


def _words(subject: Subject) -> str:
    task = subject.latest("task.set")
    return f": {task.data['text']}" if task else ""


def set_line(event: Event, subject: Subject) -> str:
    when = clock_time(event.data["due"])
    return f"Set a task for {_owner_name(event, subject)}, due at {when}: {event.data['text']}"


def postponed_line(event: Event, subject: Subject) -> str:
    return f"Moved a task to {clock_time(event.data['due'])}{_words(subject)}"


def done_line(_: Event, subject: Subject) -> str:
    return f"Did a task{_words(subject)}"
