"""A craft: how to reach it and, for a lifeboat or raft of the casualty, whether anyone is still in it."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict, cast, get_args

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.pairing import Run, happened_at
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE, FREE_TEXT

CraftKind = Literal["vessel", "aircraft", "lifeboat", "liferaft", "bus"]
KINDS: tuple[CraftKind, ...] = get_args(CraftKind)
SURVIVAL_CRAFT = ("lifeboat", "liferaft")


class Craft(TypedDict):
    name: str
    kind: CraftKind | None
    # Since when nobody has been in it, and since when it has been marked as empty.
    empty: str | None
    marked: str | None
    # The reports that it is empty, for striking.
    checks: list[str]
    contact: NotRequired[str]
    marking: NotRequired[str]


def _latest(events: list[Event], field: str) -> str | None:
    return next((event.data[field] for event in reversed(events) if field in event.data), None)


def is_survival_craft(subject: Subject) -> bool:
    return _latest(subject.of("craft.described"), "kind") in SURVIVAL_CRAFT


def checks_since(subject: Subject, run: Run | None) -> list[Event]:
    """Reports that it is empty. One stops counting when someone is known to have been in it later."""
    aboard = [step["at"] for step in run.steps if step["kind"] != "arrived"] if run else []
    if run and not run.under_way:
        aboard = [step["at"] for step in run.boardings]
    checks = [event for event in subject.of("craft.emptied") if happened_at(event) >= max(aboard, default="")]
    return sorted(checks, key=happened_at)


def craft_records(subject: Subject, name: str, runs: list[Run]) -> Iterator[Record]:
    described, last = subject.of("craft.described"), runs[-1] if runs else None
    checks = checks_since(subject, last)
    marks = [event for event in checks if event.data.get("marked")]
    empty = [happened_at(event) for event in checks]
    # Matching figures do not show that nobody is left: someone has to have looked.
    if last and (last.of("arrived") or last.steps[-1].get("emptied")):
        empty.append(last.steps[-1]["at"])
    craft: Craft = {
        "name": name,
        "kind": cast(CraftKind | None, _latest(described, "kind")),
        "empty": min(empty, default=None),
        "marked": happened_at(marks[0]) if marks else None,
        "checks": [event.id for event in checks],
    }
    texts = {"contact": _latest(described, "contact"), "marking": _latest(marks, "marking")}
    restricted = {field: text for field, text in texts.items() if text}
    unknown = is_survival_craft(subject) and not empty
    yield Record("craft", subject.id, craft, EVERYONE, [(FREE_TEXT, restricted)], {"dispersed": int(unknown)})
    # A trip under way already stands in the way of an all-clear.
    if unknown and not (last and last.under_way):
        key = f"afloat:{last.id if last else described[0].id}"
        if not settlement(subject, key):
            yield raised(key, {"about": "survival_craft", "text": f"{name} is not known to be empty."})
