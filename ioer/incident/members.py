"""Who is in an incident, as its log tells it."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import RESCUE_CENTRE, TITLES, Audience, Role, invitable, only

HOSTS: Audience = frozenset({*RESCUE_CENTRE, "accountability"})


class Member(TypedDict):
    name: str
    roles: list[Role]
    place: str | None
    may_invite: list[Role]
    since: str


def fold_member(subject: Subject) -> Iterator[Record]:
    # Access is granted log by log, so what another log said of it does not count here.
    latest = next((event for event in reversed(subject.events) if not event.origin), None)
    if latest and latest.type == "member.joined":
        member: Member = {
            "name": latest.data["name"],
            "roles": latest.data["roles"],
            "place": latest.data["place"],
            "may_invite": invitable(latest.data["roles"]),
            "since": stamp(latest.at),
        }
        yield Record("member", subject.id, member, HOSTS | only(subject.id))
        if "smc" in member["roles"]:
            first = next(e for e in subject.of("member.joined") if not e.origin and "smc" in e.data["roles"])
            candidate = {"member": subject.id, "name": member["name"], "since": stamp(first.at)}
            yield Record("may_coordinate", subject.id, candidate, to="command")


def joined_line(event: Event, _: Subject) -> str:
    return f"{event.data['name']} joined as {' and '.join(TITLES[role] for role in event.data['roles'])}"
