"""Two entries that may be one person. Only a person ever decides that they are."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, product

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.names import buckets, may_be_same, words
from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.roles import NAMES


def name_cards(person: str, name: str, listing: Data | None, uploads: list[str]) -> Iterator[Record]:
    """Files a person under their name, where those with a like name will meet them."""
    known = {key: listing.get(key) if listing else None for key in ("list", "ref", "born")}
    card = {"person": person, "name": name, "uploads": uploads, **known}
    for bucket in buckets(name):
        yield Record("name_card", f"{person}:{bucket}", card, to=f"name:{bucket}")


def _listed_twice(one: Data, other: Data) -> bool:
    # Two rows of one file are two people, whatever their names.
    if not set(one["uploads"]).isdisjoint(other["uploads"]):
        return False
    return not (one["born"] and other["born"] and one["born"] != other["born"])


def _candidates(cards: list[Data]) -> Iterator[tuple[Data, Data]]:
    if len(cards) < 2:
        return
    walk_ins = [card for card in cards if card["list"] is None]
    listed = [card for card in cards if card["list"] is not None]
    yield from combinations(walk_ins, 2)
    yield from product(walk_ins, listed)
    if len({tuple(card["uploads"]) for card in listed}) < 2:
        return
    alike: dict[tuple[str, ...], list[Data]] = defaultdict(list)
    for card in listed:
        alike[("name", *sorted(words(card["name"])))].append(card)
        for field in ("ref", "born"):
            if card[field]:
                alike[(field, card[field])].append(card)
    for group in alike.values():
        yield from (pair for pair in combinations(group, 2) if _listed_twice(*pair))


def fold_name(subject: Subject) -> Iterator[Record]:
    for one, other in _candidates(subject.received("name_card")):
        if may_be_same(one["name"], other["name"]):
            cards = sorted((one, other), key=lambda card: card["person"])
            pair = f"{cards[0]['person']}:{cards[1]['person']}"
            # A pair can meet under two keys. Its own subject raises it once.
            yield Record("likeness", f"{pair}:{subject.id}", {"cards": cards}, to=f"pair:{pair}")


def _described(card: Data) -> str:
    return f"{card['name']} ({card['list'] or 'on no list'})"


def fold_pair(subject: Subject) -> Iterator[Record]:
    key = f"pair:{subject.id}"
    if not subject.inbox or settlement(subject, key):
        return
    # The listed one comes last: that is the entry to keep.
    one, other = sorted(subject.inbox[0].data["cards"], key=lambda card: card["list"] is not None)
    text = f"{_described(one)} and {_described(other)} may be the same person."
    yield raised(key, {"about": "duplicate", "text": text, "people": [one["person"], other["person"]]}, NAMES)
