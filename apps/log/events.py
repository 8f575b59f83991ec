"""The two events that every log has: a note, and the striking of a mistake."""

from apps.api.fields import Id, reason, text
from apps.log.batch import Batch
from apps.log.models import Log
from apps.log.registry import RULES, TYPES, EventType, register, register_records
from ioer.log import strikes
from ioer.log.lines import LogLine
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.roles import CONTRIBUTORS, FREE_TEXT

# Those who may strike others' entries come first, so a member with two roles strikes in the stronger.
_STRONGER = ("smc", "watch", "accountability", "police")
_STRIKERS = tuple(sorted(CONTRIBUTORS, key=lambda role: role not in _STRONGER))


def _check_strike(strike: Event, batch: Batch) -> None:
    target = strike if strike.data["event"] == strike.id else batch.event(strike.data["event"])
    # Its target may still be on another phone. The fold judges it when that arrives.
    if target is None:
        return
    if TYPES[target.type].permanent or target.part_of:
        raise Refusal("permanent", "This entry cannot be struck. Add a note, or enter the right fact again.")
    if not strikes.may_strike(RULES, strike, target):
        raise Refusal("forbidden", "Only its author or the rescue centre may strike this entry. Tell them.")


register(
    EventType(
        name="note.added",
        data={"text": text(10_000)},
        roles=CONTRIBUTORS,
        subject="note:{id}",
        line=lambda event, _: str(event.data["text"]),
        audience=FREE_TEXT,
        outline=lambda event, _: "Added a note",
    ),
    EventType(
        name=strikes.STRUCK,
        data={"event": Id(), "reason": reason()},
        roles=_STRIKERS,
        subject=lambda data: strikes.subject_for(data["event"]),
        line=strikes.line,
        audience=strikes.audience,
        permanent=True,
        check=_check_strike,
        logs=tuple(Log.Kind.values),
    ),
)
register_records(log=LogLine)
