"""All that a review needs from a log's history, found in two playbacks: as it was known, and as it was."""

import pickle
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Literal, NamedTuple

from ioer.afterwards import milestones
from ioer.afterwards.dating import redated
from ioer.afterwards.deadlines import Occasion, Occasions
from ioer.afterwards.playback import Step, Timed, grain_for, play
from ioer.log import strikes
from ioer.log.model import Event, Key, Record
from ioer.log.rules import Rules

ALWAYS = datetime(1900, 1, 1, tzinfo=UTC)
# One entry with a wrong date must not push the whole incident to one end of a replay.
_LONGEST_LEAD = timedelta(hours=12)
# These tell who was on board, or correct an entry. What they say was true all along.
_HINDSIGHT = (strikes.STRUCK, "list.uploaded", "person.listed", "person.struck_off", "person.merged")
# Nothing happened when these were entered, but earlier facts may need them.
_SETTING = ("incident.opened", "place.added")
_PICTURE = ("incident", "tally", "muster", "unit", "deadline", "prompt")
# One for each person or member, or housekeeping: a timeline that held them could not be read.
_ROUTINE = (
    *("person.", "tag.", "step.", "need.", "party.formed", "enquiry.", "kin.", "news.", "member."),
    *(
        "prompt.",
        "alert.",
        "lesson.",
        "archive.",
        "incident.classified",
        "phase.acknowledged",
        strikes.STRUCK,
    ),
    *("unit.crewed", "unit.described", "craft.described", "medevac.observed", "medevac.treated"),
)

# By event.
When = Mapping[str, datetime]


def _is_routine(event: Event) -> bool:
    return event.type.startswith(_ROUTINE) and event.type != "person.died"


class History:
    """Each version of the records that make up the picture. Pickled, they take a tenth of the memory."""

    def __init__(self) -> None:
        self.versions: dict[Key, list[tuple[datetime, bytes]]] = defaultdict(list)

    def note(self, step: Step) -> None:
        for key, record in step.changed.items():
            if key[0] in _PICTURE:
                self.versions[key].append((step.moment, pickle.dumps(record)))

    def at(self, moment: datetime, *kinds: str) -> Iterator[Record]:
        for key, versions in self.versions.items():
            passed = key[0] in kinds and bisect_right(versions, moment, key=lambda version: version[0])
            if passed and (record := pickle.loads(versions[passed - 1][1])):
                yield record

    def last_change(self) -> datetime:
        lasting = ("deadline", "prompt")
        return max(versions[-1][0] for key, versions in self.versions.items() if key[0] not in lasting)

    def of(self, kind: str) -> Iterator[list[tuple[datetime, Record | None]]]:
        for key, versions in self.versions.items():
            if key[0] == kind:
                yield [(moment, pickle.loads(record)) for moment, record in versions]


class Gap(NamedTuple):
    """A time during which an entry made the two pictures differ."""

    start: datetime
    end: datetime
    event: str
    why: Literal["late", "struck"]
    routine: bool
    # When it happened, or was said to have.
    at: datetime


class Count(NamedTuple):
    at: datetime
    accounted: int
    expected: int | None


@dataclass
class Account:
    """One playback."""

    history: History = field(default_factory=History)
    counts: list[Count] = field(default_factory=list)
    # Since when it has held without a break. An all-clear that was later undone is not one.
    all_accounted: datetime | None = None
    # When each of those began and ended.
    undone: list[tuple[datetime, datetime]] = field(default_factory=list)

    def note(self, step: Step, moment: datetime) -> None:
        self.history.note(step)
        if tally := step.changed.get(("tally", "tally")):
            count = Count(moment, tally.data["accounted"], tally.data["expected"])
            if not self.counts or self.counts[-1][1:] != count[1:]:
                self.counts.append(count)
            if self.all_accounted and not tally.data["all_accounted"]:
                self.undone.append((self.all_accounted, moment))
            self.all_accounted = (self.all_accounted or moment) if tally.data["all_accounted"] else None


@dataclass
class Study:
    """It holds no line of the log, only ids: lines are read when they are shown, through the role filter."""

    # How many events it covers.
    seq: int
    start: datetime
    end: datetime
    grain: int
    known: Account
    true: Account
    gaps: list[Gap]
    milestones: dict[str, datetime]
    deadlines: list[Occasion]
    # When each entry happened, in that order.
    timeline: dict[str, datetime]


def _struck_when(rules: Rules, arrivals: Sequence[Timed]) -> dict[str, datetime]:
    """By event: when the first strike that counts arrived."""
    by_id = {event.id: event for _, event in arrivals}
    struck: dict[str, datetime] = {}
    for arrived, strike in arrivals:
        target = by_id.get(strike.data["event"]) if strike.type == strikes.STRUCK else None
        if target and strikes.may_strike(rules, strike, target):
            struck.setdefault(target.id, arrived)
    return struck


def _gaps(rules: Rules, arrivals: Sequence[Timed], struck: When, dated: When) -> Iterator[Gap]:
    for arrived, event in arrivals:
        if rules.types[event.type].line is None or event.type == strikes.STRUCK:
            continue
        routine, at = _is_routine(event), dated.get(event.id, event.at)
        if event.id in struck:
            yield Gap(arrived, struck[event.id], event.id, "struck", routine, at)
        else:
            yield Gap(ALWAYS if event.type in _HINDSIGHT else at, arrived, event.id, "late", routine, at)


def _happened(arrivals: Sequence[Timed], dated: When) -> Iterator[Timed]:
    for arrived, event in arrivals:
        at = dated.get(event.id, event.at)
        if event.type in (*_HINDSIGHT, *_SETTING):
            yield ALWAYS, event
        else:
            # Entries sent together are dated a microsecond apart, and so just after they arrived.
            yield min(at, arrived) if at == event.at else at, event


def study(rules: Rules, arrivals: Sequence[Timed]) -> Study:
    """`arrivals` is the log in its own order, each event with the time when it reached the server."""
    struck = _struck_when(rules, arrivals)
    standing = redated([event for _, event in arrivals if event.id not in struck])
    dated = {event.id: event.at for event in standing}
    happened = list(_happened(arrivals, dated))
    reached, grain = milestones.reached(standing), grain_for(arrivals, happened)
    start = max(standing[0].at, reached["opened"] - _LONGEST_LEAD)
    known, true, occasions = Account(), Account(), Occasions()
    for step in play(rules, arrivals, grain):
        known.note(step, step.moment)
    for step in play(rules, happened, grain):
        last = max(dated.get(each.id, each.at) for each in step.events)
        true.note(step, start if step.moment == ALWAYS else max(start, last))
        occasions.note(step, dated)
    return Study(
        seq=len(arrivals),
        start=start,
        # Once it is closed, paperwork months later must not stretch the time to drag through.
        end=known.history.last_change() if "closed" in reached else max(arrived for arrived, _ in arrivals),
        grain=grain,
        known=known,
        true=true,
        gaps=sorted(
            (gap for gap in _gaps(rules, arrivals, struck, dated) if gap.start < gap.end),
            key=lambda gap: (gap.routine, -gap.start.timestamp()),
        ),
        milestones=reached,
        deadlines=occasions.all(),
        timeline={
            event.id: event.at
            for event in standing
            if rules.types[event.type].line and not _is_routine(event)
        },
    )
