"""A search's records. The figures are in its events already: nothing is worked out again here."""

from collections.abc import Iterator
from datetime import datetime
from typing import cast

from ioer.deadlines.duties import alarm
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.positions import Point, located
from ioer.prompts.circumstances import circumstance
from ioer.roles import RESCUE_CENTRE
from ioer.search.chances import weighed
from ioer.search.detection import percent
from ioer.search.lines import FOUND
from ioer.search.model import PLANNERS, READERS, Assignment, Basis, FoundObject, Outlook, Plan, Search
from ioer.search.patterns import NAMES
from ioer.units.model import roll

_ON_THE_MAP = READERS | {"observer", "mico", "err"}
_OPEN = ("assigned", "started")


def _points(pairs: list[list[float]]) -> list[Point]:
    return [Point(*pair) for pair in pairs]


def _letter(number: int) -> str:
    return chr(ord("A") + number % 26) + (str(number // 26 + 1) if number >= 26 else "")


def _assignments(subject: Subject, planned: Event, ended: bool) -> dict[str, Assignment]:
    started = {event.data["assignment"] for event in subject.of("search.started")}
    reports = {event.data["assignment"]: event.data for event in subject.of("search.finished")}
    divisions, made = subject.of("search.divided"), dict[str, Assignment]()
    latest = {orders["unit"]: event.id for event in divisions for orders in event.data["division"]["orders"]}
    stopped = subject.latest("search.ended")
    for event in divisions:
        for orders, footprint in zip(event.data["division"]["orders"], event.data["footprints"], strict=True):
            key, report = footprint["id"], reports.get(footprint["id"])
            state = "started" if key in started else "assigned"
            # Taking a search up again does not send units back to the legs that it ended.
            state = "ended" if ended or (stopped and stopped.order > event.order) else state
            state = "finished" if report else state if latest[orders["unit"]] == event.id else "replaced"
            made[key] = cast(
                Assignment,
                {
                    **orders,
                    "search": subject.id,
                    "division": event.id,
                    "letter": _letter(event.data["first"] + event.data["footprints"].index(footprint)),
                    "object": planned.data["plan"]["name"],
                    "at": stamp(event.at),
                    "datum_at": footprint["at"],
                    "outdated": event.data["plan"] != planned.id,
                    "state": state,
                    "percent": report["percent"] if report else None,
                    "found": bool(report and report.get("found")),
                },
            )
    return made


def _plan_marks(key: str, plan: Plan, chances: Data, weights: list[list[int]]) -> Iterator[Record]:
    look: marks.Look = {"layer": "Search", "detail": plan["name"]}
    yield marks.point(f"{key}:start", plan["start"], "dot", "Last known", _ON_THE_MAP, **look)
    for side, datum, track in zip(
        ("Left", "Right"), (plan["left"], plan["right"]), plan["tracks"], strict=True
    ):
        yield marks.point(f"{key}:{side}", datum, "datum", f"{side} datum", _ON_THE_MAP, **look)
        yield marks.line(
            f"{key}:{side}:drift", _points(track), "", _ON_THE_MAP, layer="Search", tone="neutral"
        )
        yield marks.circle(
            f"{key}:{side}:error",
            datum,
            plan["error"],
            "",
            _ON_THE_MAP,
            layer="Search",
            tone="neutral",
            dashed=True,
        )
    look["tone"] = "warning"
    for n, corners in enumerate(plan["areas"]):
        yield marks.polygon(f"{key}:area:{n}", _points(corners), "Search area", _ON_THE_MAP, **look)
    edges = _points([chances["south_west"], chances["north_east"]])
    yield marks.grid(f"{key}:chances", edges[0], edges[1], weights, "", _ON_THE_MAP, layer="Probability")


def _for_the_units(subject: Subject, assignments: dict[str, Assignment]) -> Iterator[Record]:
    crews = {unit["id"]: {f"@{member}" for member in unit["members"]} for unit in roll(subject)}
    for key, each in assignments.items():
        crew, mark = crews.get(each["unit"], set()), f"search:{subject.id}:{key}"
        label, at = f"{each['letter']}: {each['name']}", datetime.fromisoformat(each["at"])
        if each["state"] in _OPEN:
            detail = f"{NAMES[each['pattern']]}, {percent(each['pod'])} detection"
            yield marks.polygon(
                mark, each["corners"], label, _ON_THE_MAP, layer="Search", detail=detail, dashed=True
            )
            readers = frozenset({*PLANNERS, "aco", *crew})
            yield marks.line(f"{mark}:legs", [each["start"], *each["legs"]], "", readers, layer="Legs")
            if crew:
                yield alarm(
                    f"search_legs:{key}",
                    purpose="search_legs",
                    text="A unit has new search legs",
                    detail=each["name"],
                    roles=crew,
                    at=at,
                    done=each["state"] == "started",
                    screen="craft",
                )


def _tell_planners(event: Event, what: str) -> Iterator[Record]:
    if event.role not in RESCUE_CENTRE:
        yield alarm(
            f"object_found:{event.id}",
            purpose="object_found",
            text="A searcher has found something",
            detail=what,
            roles=RESCUE_CENTRE if event.role == "osc" else PLANNERS,
            at=event.at,
            screen="search",
        )


def fold_search(subject: Subject) -> Iterator[Record]:
    if not (planned := subject.latest("search.planned")):
        return
    last = subject.of("search.planned", "search.divided", "search.ended")[-1]
    plan, key, ended = planned.data["plan"], f"search:{subject.id}", last.type == "search.ended"
    assignments, divisions = _assignments(subject, planned, ended), subject.of("search.divided")
    in_vain = {
        key: each["percent"] for key, each in assignments.items() if each["percent"] and not each["found"]
    }
    newest = [planned, *(event for event in divisions if event.data["plan"] == planned.id)][-1]
    chances = newest.data["chances"]
    weights, searched = weighed(
        chances, {key: (done, assignments[key]["pod"]) for key, done in in_vain.items()}
    )
    outlook = {name: value for name, value in newest.data.get("division", {}).items() if name != "orders"}
    search = {
        **plan,
        "plan": planned.id,
        "at": stamp(planned.at),
        "by": planned.author_name,
        "ended": ended,
        "outlook": cast(Outlook, outlook) or None,
        "searched": searched,
    }
    yield Record("search", subject.id, cast(Search, search), READERS)
    basis: Basis = {
        "plan": plan,
        "plan_id": planned.id,
        "revision": last.id,
        "ended": ended,
        "footprints": [footprint for event in divisions for footprint in event.data["footprints"]],
        "in_vain": in_vain,
        "searches": len(
            {
                event.data["plan"]
                for event in divisions
                if any(each["id"] in in_vain for each in event.data["footprints"])
            }
        ),
        "letters": max(
            (event.data["first"] + len(event.data["footprints"]) for event in divisions), default=0
        ),
    }
    yield Record("search_basis", subject.id, basis)
    yield from (Record("search_assignment", key, each, READERS) for key, each in assignments.items())
    if ended:
        return
    for event in subject.of("search.finished"):
        if event.data.get("found"):
            yield from _tell_planners(event, plan["name"])
    yield from _plan_marks(key, plan, chances, weights)
    if assignments:
        yield from _for_the_units(subject, assignments)
    current = [each for each in assignments.values() if not each["outdated"]]
    if not current:
        yield circumstance("search_undivided", key, planned.id, about=plan["name"])
    elif not any(each["state"] in _OPEN or each["found"] for each in current):
        yield circumstance("search_in_vain", key, newest.id, about=plan["name"])


def fold_found(subject: Subject) -> Iterator[Record]:
    for event in subject.events:
        kind, where = event.data["kind"], located(event.data.get("position", ""))
        found: FoundObject = {
            "kind": kind,
            "typed": event.data.get("position", ""),
            "position": where,
            "description": event.data.get("description", ""),
            "at": min(event.data.get("seen_at", stamp(event.at)), stamp(event.at)),
            "by": event.author_name,
        }
        yield Record("found_object", event.id, found, READERS)
        if where:
            symbols: dict[str, marks.Symbol] = {"raft": "raft", "person": "person", "boat": "vessel"}
            label, symbol = f"Found: {FOUND[kind]}", symbols.get(kind, "dot")
            yield marks.point(
                f"found:{event.id}",
                where,
                symbol,
                label,
                _ON_THE_MAP,
                layer="Found",
                tone="warning",
                at=found["at"],
            )
        yield from _tell_planners(event, FOUND[kind].capitalize())
