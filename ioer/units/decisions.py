"""Who may be sent, and through whom. Sections are those of Integrated Offshore Emergency Response."""

from ioer.log.model import Data, Event
from ioer.log.rules import Lookup, Refusal
from ioer.roles import RESCUE_CENTRE
from ioer.units.model import ENGAGED, SAR_AIRCRAFT, unit_id


def _unit(event: Event, get: Lookup) -> Data:
    known = get("unit", unit_id(event.data["unit"]))
    if known is None:
        raise Refusal("unknown_unit", f"Add {event.data['unit']} first: its kind decides who may send it.")
    return known.data


def check_call_out(event: Event, get: Lookup) -> None:
    if _unit(event, get)["kind"] == "divers":
        raise Refusal("no_divers", "The rescue centre may neither ask for divers nor accept them (11.2.5).")


def _check_commercial(data: Data) -> None:
    if data.get("through") != "flight_operations":
        raise Refusal(
            "flight_operations_only",
            "Ask the operator's flight operations for a commercial helicopter, never its captain (8.10.3).",
        )
    if not data.get("within_limits"):
        raise Refusal(
            "beyond_commercial_limits",
            "A commercial helicopter flies only in its normal conditions, within its seats, and without "
            "the seriously ill or injured (8.10.2). Confirm that, or send a rescue helicopter.",
        )


def check_order(event: Event, get: Lookup) -> None:
    """For a request or a tasking."""
    check_call_out(event, get)
    unit, data, incident = _unit(event, get), event.data, get("incident", "incident")
    phase, engaged = incident.data["phase"] if incident else None, unit["state"] in ENGAGED
    if unit["kind"] == "remotely_operated_vehicle" and phase != "distress":
        raise Refusal("distress_only", "A remotely operated vehicle is used only in distress (11.2.3).")
    if not engaged and event.role not in RESCUE_CENTRE:
        raise Refusal("not_engaged", f"Ask the rescue centre to send {unit['name']}. Then give it its task.")
    if unit["kind"] == "commercial_helicopter":
        _check_commercial(data)
    if engaged:
        return
    if unit["kind"] in SAR_AIRCRAFT and data.get("through") != "aeronautical_centre":
        raise Refusal(
            "aeronautical_centre_only",
            f"Request {unit['name']} from the aeronautical centre, which alone tasks it (3.2.2).",
        )
    explained = data.get("precaution") or (unit["task"] and unit["task"]["precautionary"])
    if phase == "uncertainty" and not explained:
        raise Refusal(
            "precaution_needed",
            "In the uncertainty phase a unit is sent only as a precaution (8.7.9). Say what could get "
            "worse, or change the phase.",
        )
