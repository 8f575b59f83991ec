"""An alert in the OASIS Common Alerting Protocol, version 1.2."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ioer.log.model import Data
from ioer.messages.forms import UNKNOWN, date_time_group, lines_of
from ioer.positions import located

NAMESPACE = "urn:oasis:names:tc:emergency:cap:1.2"
URGENCIES = ("Immediate", "Expected", "Future", "Past", "Unknown")
SEVERITIES = ("Extreme", "Severe", "Moderate", "Minor", "Unknown")
CERTAINTIES = ("Observed", "Likely", "Possible", "Unlikely", "Unknown")
_RESTRICTION = "For the services and companies that are responding. Not for publication."
_KILOMETRES_IN_A_MILE = 1.852


def _sent(at: datetime) -> str:
    # The schema refuses Z, and fractions of a second.
    return f"{at.astimezone(UTC):%Y-%m-%dT%H:%M:%S}-00:00"


def reference(numbering: Data, at: datetime) -> str:
    """How a later alert names this one."""
    return f"{numbering['sender']},{numbering['message']},{_sent(at)}"


def _message_type(data: Data, numbering: Data) -> str:
    return "Cancel" if data.get("cancels") else "Update" if numbering["references"] else "Alert"


def _area(data: Data) -> str:
    where = located(data.get("position"))
    return ", ".join(filter(None, [data.get("area"), where["text"] if where else data.get("position")]))


def _fill(parent: Element, children: Iterable[tuple[str, str | None]]) -> Element:
    for tag, text in children:
        if lines := lines_of(text or ""):
            SubElement(parent, tag).text = "\n".join(lines)
    return parent


def _required(text: str) -> str:
    return " ".join(lines_of(text)) or UNKNOWN


def alert_xml(data: Data, at: datetime, numbering: Data) -> str:
    exercise, public = numbering["exercise"], data.get("public")
    mark = "EXERCISE: " if exercise else ""
    header = {
        "identifier": numbering["message"],
        "sender": numbering["sender"],
        "sent": _sent(at),
        "status": "Exercise" if exercise else "Actual",
        "msgType": _message_type(data, numbering),
        "scope": "Public" if public else "Restricted",
        "restriction": None if public else _RESTRICTION,
        "note": f"{mark}Number {numbering['number']} of incident {numbering['incident']}",
        "references": " ".join(numbering["references"]),
    }
    info = {
        "language": "en-GB",
        "category": "Rescue",
        "event": _required(data["event"]),
        **{grade: data.get(grade, "Unknown") for grade in ("urgency", "severity", "certainty")},
        "senderName": data.get("from"),
        "headline": mark + _required(data.get("headline") or data["event"]),
        "description": data.get("description"),
        "instruction": data.get("instruction"),
    }
    where, radius = located(data.get("position")), data.get("radius_miles", 0) * _KILOMETRES_IN_A_MILE
    circle = f"{where['lat']:.5f},{where['lon']:.5f} {radius:.3f}" if where else None
    alert = _fill(Element("alert", xmlns=NAMESPACE), header.items())
    area = SubElement(_fill(SubElement(alert, "info"), info.items()), "area")
    _fill(area, [("areaDesc", _required(_area(data))), ("circle", circle)])
    indent(alert)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(alert, encoding="unicode")}\n'


def alert_items(data: Data, at: datetime, numbering: Data) -> Iterator[tuple[str, str]]:
    """The same alert for a person to read."""
    yield "DATE AND TIME", date_time_group(at)
    yield "FROM", data.get("from", "")
    yield "TYPE", _message_type(data, numbering)
    yield "SCOPE", "Public" if data.get("public") else _RESTRICTION
    yield "EVENT", data["event"]
    yield from ((grade.upper(), data.get(grade, "Unknown")) for grade in ("urgency", "severity", "certainty"))
    texts = ("headline", "description", "instruction")
    yield from ((field.upper(), data[field]) for field in texts if data.get(field))
    yield "AREA", _area(data)
    if radius := data.get("radius_miles"):
        yield "RADIUS", f"{radius} NM"
