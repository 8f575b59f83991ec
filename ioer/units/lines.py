"""A unit's lines in the log."""

from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.positions import located

STATES = {
    "available": "available",
    "readied": "readiness raised",
    "alerted": "alerted",
    "requested": "requested",
    "tasked": "tasked",
    "under_way": "under way",
    "on_scene": "on scene",
    "refuelling": "refuelling",
    "unable": "unable",
    "released": "released",
}
_THROUGH = {"aeronautical_centre": "the aeronautical centre", "flight_operations": "its flight operations"}


def described(event: Event, _: Subject) -> str:
    kind = event.data.get("kind", "").replace("_", " ")
    return f"Details of {event.data['unit']}" + (f" ({kind})" if kind else "")


def crewed(event: Event, _: Subject) -> str:
    return f"Reporting for {event.data['unit']}"


def readied(event: Event, _: Subject) -> str:
    minutes = event.data.get("readiness_minutes")
    return f"Raised the readiness of {event.data['unit']}" + (f" to {minutes} min" if minutes else "")


def step(event: Event, _: Subject) -> str:
    data = event.data
    through = f" through {_THROUGH[data['through']]}" if "through" in data else ""
    precaution = " as a precaution" if data.get("precaution") else ""
    return f"{event.type.removeprefix('unit.').capitalize()} {data['unit']}{through}{precaution}"


def ordered(event: Event, subject: Subject) -> str:
    data = event.data
    lines = [
        f"{step(event, subject)}: {data['task']}",
        f"Reason for the precaution: {data['precaution']}" if data.get("precaution") else "",
        "Within the limits of commercial flying" if data.get("within_limits") else "",
    ]
    return "\n".join(line for line in lines if line)


def _report(event: Event, *, typed: bool) -> str:
    data = event.data
    where = located(data.get("position"))
    position = where["text"] if where else data.get("position") if typed else ""
    parts = [
        "task acknowledged" if "task" in data else "",
        STATES[data["state"]] if "state" in data else "",
        f"at {position}" if position else "",
        f"on scene in {data['eta_minutes']} min" if "eta_minutes" in data else "",
        f"can stay {data['endurance_minutes']} min" if "endurance_minutes" in data else "",
        data.get("remark", "") if typed else "",
    ]
    return f"{data['unit']}: {', '.join(part for part in parts if part) or 'in contact'}"


def reported(event: Event, _: Subject) -> str:
    return _report(event, typed=True)


def reported_outline(event: Event, _: Subject) -> str:
    return _report(event, typed=False)
