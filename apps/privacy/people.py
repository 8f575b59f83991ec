"""Finding a person in every log, giving them a copy of their data, and erasing it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypedDict
from uuid import UUID

from django.utils import timezone

from apps.accounts.models import Account
from apps.log.batch import exclusively
from apps.log.models import Log, StoredEvent
from apps.log.store import Store
from apps.privacy import erasing, traces
from apps.privacy.erasing import Erased, ErasedPart
from apps.privacy.holdings import FOLLOWED, Holding, Shelf, heirs, singles
from ioer.accountability.names import words
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.privacy.erasure import OnePerson
from ioer.privacy.extract import Extract, extract
from ioer.privacy.naming import names_in_full, plain
from ioer.privacy.people import Capacity, Person
from ioer.privacy.scrubbing import is_stand_in

MAX_MATCHES = 200


class Match(TypedDict):
    id: str
    name: str
    capacity: Capacity
    detail: str
    # The titles of the incidents and desks.
    found_in: list[str]


class Held(Extract):
    # "incident" or "desk". A title is free text, and may name somebody else.
    kind: str
    id: str
    number: str | None
    attachments: int


class PersonalData(TypedDict):
    name: str
    made: str
    accounts: list[dict[str, Any]]
    held: list[Held]


@dataclass
class Search:
    name: str
    # Other spellings, nicknames, telephone numbers.
    also: Sequence[str] = ()
    shelf: Shelf = field(default_factory=Shelf)

    def __post_init__(self) -> None:
        for text in (self.name, *self.also):
            if (
                sum(map(str.isalnum, text)) < 2
                or len(text) > 200
                or is_stand_in(text)
                or not text.isprintable()
            ):
                raise Refusal("invalid", "A name needs at least two letters, and at most 200 characters.")

    def _holding_ids(self) -> set[UUID]:
        """A first sifting, so that only the logs which may name them are read whole."""
        needles = {words(name)[-1] for name in (self.name, *self.also)}
        hits: dict[UUID, set[str]] = {}
        stored = StoredEvent.objects.values_list("log", "event_id", "data", "author_name")
        for log, event, data, author in stored.iterator(chunk_size=2000):
            text = plain(f"{data} {author}")
            if any(needle in text for needle in needles):
                hits.setdefault(log, set()).add(event)
        known = heirs()
        found = {known.get(str(log), log) for log in hits}
        return found.union(
            *(self.shelf.incidents_at(log, hits[log]) for log in hits if str(log) not in known)
        )

    @cached_property
    def accounts(self) -> list[Account]:
        names = (self.name, *self.also)
        return [each for each in Account.objects.all() if any(names_in_full(n, each.name) for n in names)]

    @cached_property
    def _found(self) -> tuple[dict[str, Match], dict[UUID, set[str]]]:
        matches: dict[str, Match] = {}
        where: dict[UUID, set[str]] = {}

        def add(key: str, name: str, capacity: Capacity, detail: str) -> Match:
            new = Match(id=key, name=name, capacity=capacity, detail=detail, found_in=[])
            return matches.setdefault(key, new)

        for account in self.accounts:
            detail = account.organisation.name if account.organisation else "Guest"
            add(str(account.id), account.name, "member", detail)
        for holding in map(self.shelf.take, sorted(self._holding_ids())):
            found = [
                add(e.id, e.name, e.capacity, e.detail) for e in holding.roll.called((self.name, *self.also))
            ]
            if not found and _is_named(self.person_in(holding, ())):
                found = [add(str(holding.id), self.name, "named", "")]
            for match in found:
                match["found_in"].append(holding.title)
                where.setdefault(holding.id, set()).add(match["id"])
            if len(matches) > MAX_MATCHES:
                raise Refusal("too_many", f"Over {MAX_MATCHES} people match. Give the whole name.")
        return matches, where

    @property
    def matches(self) -> list[Match]:
        return list(self._found[0].values())

    def person_in(self, holding: Holding, ids: Sequence[str]) -> Person:
        return Person(holding.roll, ids, self.name, self.also)

    def holdings_of(self, chosen: Sequence[str]) -> list[UUID]:
        matches, where = self._found
        if not chosen or not set(chosen) <= matches.keys():
            raise Refusal("no_match", "Choose among those who were found under this name. Search again.")
        return [holding for holding, ids in where.items() if not ids.isdisjoint(chosen)]


def _is_named(person: Person) -> bool:
    return any(
        person.naming.surely(text) for event in person.roll.events for _, text in person.mentions(event)
    )


def _account(account: Account) -> dict[str, Any]:
    return {
        "name": account.name,
        "username": account.username,
        "organisation": account.organisation.name if account.organisation else None,
        "roles": account.granted_roles,
        "administrator": account.admin,
        "active": account.is_active,
        **traces.held_on(account),
    }


def export(search: Search, chosen: Sequence[str]) -> PersonalData:
    held = []
    for holding in map(search.shelf.take, search.holdings_of(chosen)):
        person, incident = (
            search.person_in(holding, chosen),
            singles("incident", [holding.id]).get(holding.id),
        )
        held.append(
            Held(
                kind="incident" if incident else "desk",
                id=str(holding.id),
                number=incident["number"] if incident else None,
                attachments=len(traces.attachments_naming(holding, person)),
                **extract(person),
            )
        )
    accounts = [_account(each) for each in search.accounts if str(each.id) in chosen]
    return {"name": search.name, "made": stamp(timezone.now()), "accounts": accounts, "held": held}


def _followed(holding: Holding, person: Person) -> bool:
    """Its crew and passengers are whom a search would look for."""
    if holding.incidents:
        return False
    flights = Store(Log.objects.get(pk=holding.id)).records_of("flight")
    live = {each.subject for each in flights if each.data["state"] not in ("landed", "cancelled")}
    return any(event.subject in live and person.mentions(event) for event in person.roll.events)


def _other_texts(person: Person, events: Sequence[Event]) -> Iterator[str]:
    return (text for event in events if not person.concerns(event) for _, text in person.mentions(event))


def _erase_from(holding: Holding, person: Person, by: Account | None, *, confirmed: bool) -> ErasedPart:
    attachments = traces.attachments_naming(holding, person)
    eraser = OnePerson(person, attachments)
    changed = erasing.changes(holding, eraser)
    part = erasing.part(holding, changed, holding.blocked or (FOLLOWED if _followed(holding, person) else ""))
    if not confirmed:
        files = (f"Attachment: {name}" for name in attachments.values())
        part["texts"] = list(dict.fromkeys([*files, *_other_texts(person, person.roll.events)]))
    elif not part["kept"]:
        erasing.apply(holding, changed, eraser, by)
        traces.drop_attachments(holding, attachments)
    return part


def erase(search: Search, chosen: Sequence[str], by: Account | None, *, confirmed: bool) -> Erased:
    holdings = search.holdings_of(chosen)
    accounts = [each for each in search.accounts if str(each.id) in chosen]
    for account in accounts:
        traces.check_may_forget(account, by)
    parts = []
    for each in holdings:
        try:
            with erasing.taken(each, search.shelf, confirmed=confirmed) as holding:
                parts.append(_erase_from(holding, search.person_in(holding, chosen), by, confirmed=confirmed))
        except Refusal as refusal:
            parts.append(erasing.refused(str(each), search.shelf.take(each).title, refusal))
    kept = "It goes once the rest has gone." if any(part["kept"] for part in parts) else ""
    for account in accounts:
        title = "Guest's pass" if account.guest else "Account"
        parts.append({"id": str(account.id), "title": title, "entries": 1, "texts": [], "kept": kept})
        if confirmed and not kept:
            with exclusively():
                traces.forget(account, by)
    return erasing.finish(parts, confirmed=confirmed)
