"""The few decisions in a case that may be refused. Its facts never are."""

from ioer.log.model import Event
from ioer.log.rules import Lookup, Refusal
from ioer.medevac.case import DECIDERS


def check_request(event: Event, _: Lookup) -> None:
    if event.role != "doctor" and not event.data.get("doctor"):
        raise Refusal(
            "no_doctor",
            "doctor: Name the doctor who authorised this. If none has yet, task on an exception.",
        )


def check_tasking(event: Event, get: Lookup) -> None:
    exception = event.data.get("exception")
    if exception == "other" and not event.data.get("reason"):
        raise Refusal("invalid", "reason: Say why this cannot wait for a doctor.")
    case = get("medevac", event.data["medevac"])
    if not exception and not (case and (case.data["timescale"] or case.data["tasked_at"])):
        raise Refusal(
            "not_authorised",
            "No doctor has authorised this medevac. Take down the authorisation, or task on an exception: "
            "cpr, amputation, trauma, or other with a reason.",
        )


def check_ending(event: Event, get: Lookup) -> None:
    case = get("medevac", event.data["medevac"])
    if case and case.data["emergency"] and event.role not in DECIDERS:
        raise Refusal("forbidden", "The rescue centre has this case. Ask them or the doctor to end it.")
