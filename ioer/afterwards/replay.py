"""The picture at one moment, as it was known and as it turned out to be."""

from datetime import datetime
from typing import Literal, TypedDict

from ioer.afterwards.reader import Reader
from ioer.afterwards.study import History, Study
from ioer.incident.state import Outcome, Phase
from ioer.log.model import Data
from ioer.log.times import stamp

MAX_LINES = 30
# How many differences are looked through for those that a role may read.
_PAGE, _MOST = 100, 1000


class PastTally(TypedDict):
    expected: int | None
    accounted: int
    outstanding: int | None
    evacuated: int
    discrepancies: int
    all_accounted: bool
    dispersed: bool
    statuses: dict[str, int]
    places: dict[str, int]


class PastUnit(TypedDict):
    id: str
    name: str
    state: str


class PastDeadline(TypedDict):
    id: str
    text: str
    detail: str
    due: str
    overdue: bool


class PastPicture(TypedDict):
    phase: Phase | None
    outcome: Outcome | None
    tally: PastTally | None
    mustered: int | None
    units: list[PastUnit]
    deadlines: list[PastDeadline]


class Difference(TypedDict):
    event: str
    at: str
    text: str
    by: str
    # It had not arrived yet, or it had and was struck later.
    why: Literal["late", "struck"]
    until: str


class Replay(TypedDict):
    at: str
    start: str
    end: str
    # How many events this covers.
    entries: int
    # Each picture may be up to this many seconds behind `at`, and is never ahead of it.
    grain: int
    known: PastPicture
    true: PastPicture
    differences: list[Difference]
    more_differences: bool


def _tally(tally: Data) -> PastTally:
    return {name: tally[name] for name in PastTally.__annotations__}  # type: ignore[return-value]


def _picture(history: History, moment: datetime, reader: Reader) -> PastPicture:
    seen: dict[str, dict[str, Data]] = {
        kind: {} for kind in ("incident", "tally", "muster", "unit", "deadline")
    }
    for record in history.at(moment, *seen):
        if (data := record.seen_by(reader.viewer)) is not None:
            seen[record.kind][record.id] = data
    incident, tally, now = seen["incident"].get("incident", {}), seen["tally"].get("tally"), stamp(moment)
    return {
        "phase": incident.get("phase"),
        "outcome": incident.get("outcome"),
        "tally": _tally(tally) if tally else None,
        "mustered": seen["muster"].get("muster", {}).get("mustered"),
        "units": [
            {"id": key, "name": unit["name"], "state": unit["state"]}
            for key, unit in sorted(seen["unit"].items())
        ],
        "deadlines": [
            {
                "id": key,
                "text": due["text"],
                "detail": due["detail"],
                "due": due["due"],
                "overdue": due["due"] < now,
            }
            for key, due in sorted(seen["deadline"].items(), key=lambda each: each[1]["due"])
            if due["state"] != "done"
        ],
    }


def _differences(study: Study, moment: datetime, reader: Reader) -> list[Difference]:
    gaps = [gap for gap in study.gaps if gap.start <= moment < gap.end]
    found: list[Difference] = []
    for first in range(0, min(len(gaps), _MOST), _PAGE):
        page = gaps[first : first + _PAGE]
        lines = reader.some("log", (gap.event for gap in page))
        found += [
            Difference(
                event=gap.event,
                at=stamp(gap.at),
                text=line["text"],
                by=line["by"],
                why=gap.why,
                until=stamp(gap.end),
            )
            for gap in page
            if (line := lines.get(gap.event))
        ]
        if len(found) > MAX_LINES:
            break
    return found


def replay(study: Study, moment: datetime | None, reader: Reader) -> Replay:
    moment = moment or study.end
    differences = _differences(study, moment, reader)
    return {
        "at": stamp(moment),
        "start": stamp(study.start),
        "end": stamp(study.end),
        "entries": study.seq,
        "grain": study.grain,
        "known": _picture(study.known.history, moment, reader),
        "true": _picture(study.true.history, moment, reader),
        "differences": differences[:MAX_LINES],
        "more_differences": len(differences) > MAX_LINES,
    }
