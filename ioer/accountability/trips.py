"""A craft's trips: the heads counted onto it, against the heads counted off."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.accountability.craft import checks_since, craft_records, is_survival_craft
from ioer.accountability.discrepancies import Discrepancy, raised, settlement
from ioer.accountability.pairing import Run, Step, happened_at, own_steps, pair, without_echoes
from ioer.accountability.places import place_name
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.roles import EVERYONE
from ioer.words import squash


class TripEnd(TypedDict):
    place: str | None
    count: int
    at: str


class Trip(TypedDict):
    craft: str
    # Its count is everyone who boarded, including those picked up or taken over on the way.
    departure: TripEnd | None
    to: str | None
    # Null while under way. It has no place if the craft was emptied at sea.
    arrival: TripEnd | None
    # What it counts as: the lowest of its counts until that is settled.
    count: int
    # Still in the craft.
    aboard: int
    disputed: bool
    steps: list[Step]


def craft_subject(data: Data) -> str:
    return f"craft:{squash(data['craft'])}"


def check_transfer(event: Event) -> None:
    if squash(event.data["craft"]) == squash(event.data["into"]):
        raise Refusal("invalid", "into: A transfer needs two different craft.")


def _destination(subject: Subject, run: Run, following: Run | None) -> str | None:
    """The last word on where it is going. Directions that name no trip are for the latest one."""
    own = {step["event"] for step in run.boardings}
    since, until = run.steps[0]["at"], following.steps[0]["at"] if following else "9"

    def concerns_it(event: Event) -> bool:
        if event.type == "craft.directed" and "trip" not in event.data:
            return since <= happened_at(event) < until
        return event.data.get("trip", event.id) in own

    said = [event.data["to"] for event in filter(concerns_it, subject.of("craft.departed", "craft.directed"))]
    return next((place for place in reversed(said) if place), None)


def _ending(subject: Subject, run: Run) -> TripEnd | None:
    if arrivals := run.of("arrived"):
        return {"place": arrivals[0]["place"], "count": arrivals[0]["count"], "at": arrivals[0]["at"]}
    if run.emptied:
        return {"place": None, "count": run.heads("gave"), "at": run.of("gave")[-1]["at"]}
    if checks := checks_since(subject, run):
        return {"place": None, "count": run.heads("gave"), "at": happened_at(checks[0])}
    return None


def _story(subject: Subject, name: str, run: Run, ending: TripEnd) -> str:
    parts = [f"left with {run.boarded}"] if run.boardings else []
    parts += [f"transferred {step['count']} to {step['craft']}" for step in run.of("gave")]
    if ending["place"]:
        counted = " or ".join(dict.fromkeys(str(step["count"]) for step in run.of("arrived")))
        parts.append(f"arrived at {place_name(subject, ending['place'])} with {counted}")
    else:
        parts.append("is empty")
    return f"{name} {', '.join(parts[:-1])} and {parts[-1]}" if parts[1:] else f"{name} {parts[0]}"


def _figures(run: Run, ending: TripEnd | None) -> list[int]:
    """How many it carried in all, by each count."""
    landed = [step["count"] for step in run.of("arrived")] or ([0] if ending else [])
    counted_off = {run.heads("gave") + count for count in landed}
    return sorted(counted_off | {run.boarded} if run.boardings else counted_off or {run.heads("gave")})


def _trip_records(subject: Subject, name: str, runs: list[Run], index: int) -> Iterator[Record]:
    run, following = runs[index], next(iter(runs[index + 1 : index + 2]), None)
    ending = _ending(subject, run)
    figures, boardings = _figures(run, ending), run.boardings
    # Nobody may have seen a raft leave, but those taken from it can only have come from the casualty.
    found_adrift = not (index or boardings or run.of("arrived")) and is_survival_craft(subject)
    key = f"trip:{run.id}:{figures[0]}-{figures[-1]}-{len(figures)}"
    conflict: Discrepancy | None = None
    if ending and not boardings and not found_adrift:
        text = f"{_story(subject, name, run, ending)}, but no departure is logged."
        conflict = {"about": "no_departure", "text": text, "figures": figures}
    elif ending and len(figures) > 1:
        conflict = {"about": "trip", "text": f"{_story(subject, name, run, ending)}.", "figures": figures}
    settled = settlement(subject, key) if conflict else None
    if conflict and not settled:
        yield raised(key, conflict)
    count = settled.get("count", figures[0]) if settled else figures[0]

    rescues = [step for step in run.of("departed", "picked_up") if step["place"] is None]
    if boardings:
        # Those who came from the shore or from another craft have been counted already.
        counted_before = run.boarded - sum(step["count"] for step in rescues)
        evacuated = max(0, count - counted_before) if rescues else 0
    else:
        # With no departure, it may have come from the casualty, but adds no heads until that is settled.
        rescues = [] if settled and settled.get("onward") else run.steps[:1]
        evacuated = count if rescues and (settled or found_adrift) else 0
    if rescues:
        yield Record("craft_left", run.id, {"at": max(step["at"] for step in rescues)}, to="casualty")

    first = boardings[0] if boardings else None
    trip: Trip = {
        "craft": name,
        "departure": {"place": first["place"], "count": run.boarded, "at": first["at"]} if first else None,
        "to": _destination(subject, run, following),
        "arrival": ending,
        "count": count,
        "aboard": 0 if ending else max(0, run.boarded - run.heads("gave")),
        "disputed": bool(conflict and not settled),
        "steps": run.steps,
    }
    counts = {
        "evacuated": evacuated,
        "trips_under_way": int(not ending),
        "heads_under_way": trip["aboard"],
        "dispersed": int(figures[-1] > 0),
    }
    yield Record("trip", run.id, trip, EVERYONE, counts=counts)
    yield from _movements(run, ending, figures[-1] if trip["disputed"] else count)


def _movements(run: Run, ending: TripEnd | None, carried: int) -> Iterator[Record]:
    """Tells each place of its heads in and out. In a dispute, it must have room for the higher count."""
    moves = [(step["event"], step["place"], step["at"], -step["count"]) for step in run.of("departed")]
    if ending:
        moves.append((f"{run.id}:landed", ending["place"], ending["at"], max(0, carried - run.heads("gave"))))
    for key, place, at, heads in moves:
        if place:
            yield Record("movement", key, {"at": at, "heads": heads}, to=f"receptor:{place}")


def fold_craft(subject: Subject) -> Iterator[Record]:
    names = [event.data["craft"] for event in subject.events]
    names += [transfer["into"] for transfer in subject.received("transfer")]
    if not names:
        return
    # From this craft's own events alone, so that two craft which swap people cannot feed each other.
    for step in without_echoes(own_steps(subject))[0]:
        if step["kind"] == "gave":
            took = {**step, "kind": "took", "craft": names[0]}
            took.pop("emptied", None)
            transfer = {"into": step["craft"], "step": took}
            yield Record("transfer", step["event"], transfer, to=craft_subject({"craft": step["craft"]}))
    runs = pair(subject)
    for index in range(len(runs)):
        yield from _trip_records(subject, names[0], runs, index)
    yield from craft_records(subject, names[0], runs)


def fold_casualty(subject: Subject) -> Iterator[Record]:
    if times := [left["at"] for left in subject.received("craft_left")]:
        yield Record("last_departure", "casualty", {"at": max(times)}, to="tally")


def last_departure(subject: Subject) -> str:
    """When a craft last left the casualty. Empty, which sorts before any time, if none has."""
    record = subject.get("last_departure", "casualty")
    return str(record.data["at"]) if record else ""
