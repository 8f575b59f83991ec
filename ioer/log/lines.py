"""The readable log: one record for each event."""

from typing import NotRequired, TypedDict

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Rule, Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE, NO_FREE_TEXT, Audience, Role, only


class LogLine(TypedDict):
    type: str
    at: str
    text: str
    struck: bool
    author: str
    by: str
    role: Role
    struck_by: NotRequired[str]
    struck_for: NotRequired[str]
    permanent: NotRequired[bool]


def log_line(rule: Rule, event: Event, strike: Event | None, subject: Subject) -> Record | None:
    if rule.line is None:
        return None
    readers = rule.audience(event, subject) if callable(rule.audience) else rule.audience
    if readers != EVERYONE:
        readers |= only(event.author)
    header = {
        "type": event.type,
        "at": stamp(event.at),
        "struck": strike is not None,
        "author": event.author,
        "by": event.author_name,
        "role": event.role,
        **({"permanent": True} if rule.permanent else {}),
    }
    content = {"text": rule.line(event, subject)}
    why: list[tuple[Audience, Data]] = []
    if strike:
        content["struck_by"] = strike.author_name
        # The reason is free text, even where the line is only figures.
        why.append((readers - NO_FREE_TEXT, {"struck_for": strike.data["reason"]}))
    if rule.outline is None:
        return Record("log", event.id, header | content, readers, restricted=why)
    outline = header | {"text": rule.outline(event, subject)}
    return Record("log", event.id, outline, EVERYONE, restricted=[(readers, content), *why])
