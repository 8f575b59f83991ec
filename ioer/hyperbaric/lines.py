"""What the log says of a hyperbaric lifeboat."""

from ioer.deadlines.alerts import clock_time
from ioer.hyperbaric.boats import happened
from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.log.times import stamp

_DETAILS = {"divers": "{} divers", "crew": "{} crew", "position": "position {}", "speed_knots": "{:g} knots"}
_REACHED = {
    "facility": "reached a hyperbaric reception facility",
    "haven": "reached a haven with life support",
    "haven_without_life_support": "reached a haven, but has no further life support",
    "vessel": "was back on its vessel",
}


def _details(event: Event) -> list[str]:
    return [words.format(event.data[key]) for key, words in _DETAILS.items() if key in event.data]


def _time(event: Event) -> str:
    return clock_time(stamp(happened(event)))


def launched(event: Event, _: Subject) -> str:
    return ", ".join(
        [f"Hyperbaric lifeboat {event.data['boat']} launched at {_time(event)}", *_details(event)]
    )


def reported(event: Event, _: Subject) -> str:
    return f"{event.data['boat']}: {', '.join(_details(event)) or 'no change'}"


def nominated(event: Event, _: Subject) -> str:
    return f"{event.data['name']} is a nominated {event.data['kind']} for {event.data['boat']}"


def dropped(event: Event, _: Subject) -> str:
    return f"{event.data['name']} is no longer nominated for {event.data['boat']}"


def directed(event: Event, _: Subject) -> str:
    return f"{event.data['boat']} is making for {event.data['name']}"


def arrived(event: Event, _: Subject) -> str:
    where = f" ({event.data['name']})" if event.data.get("name") else ""
    return f"At {_time(event)}, {event.data['boat']} {_REACHED[event.data['reached']]}{where}"
