"""Reports of a distress beacon (ELT or EPIRB) heard by ear, after Hong Kong's aeronautical procedure."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict

from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.log.times import stamp
from ioer.roles import RESCUE_CENTRE, Role

LOGGED, CHECKED = "beacon_report.logged", "beacon_report.aircraft_checked"
TRANSFERRED, CLOSED = "beacon_report.transferred", "beacon_report.closed"
KEEPERS: tuple[Role, ...] = (*RESCUE_CENTRE, "dispatcher")


class BeaconHearing(TypedDict):
    # The flight or station that heard it. Positions are the hearer's, as typed.
    heard_by: str
    first_at: str
    first_position: NotRequired[str]
    last_at: NotRequired[str]
    last_position: NotRequired[str]
    frequency: NotRequired[str]
    remark: NotRequired[str]


class BeaconReport(TypedDict):
    state: Literal["to_check", "aircraft_missing", "to_transfer", "transferred", "closed"]
    opened_at: str
    hearings: list[BeaconHearing]
    checked: Signed | None
    transferred: Signed | None
    transferred_to: str | None
    # Why it was closed.
    reason: str
    incident: str | None


def fold_report(subject: Subject) -> Iterator[Record]:
    if not (logged := subject.of(LOGGED)):
        return
    check, transfer, closing = (subject.latest(each) for each in (CHECKED, TRANSFERRED, CLOSED))
    # A beacon that is heard again is not over.
    closing = closing if closing and closing.order > logged[-1].order else None
    hearings = [{"first_at": stamp(event.at), **event.data} for event in logged]
    # A transfer made early does not stand in for the check.
    waiting = "to_check" if not check else "aircraft_missing" if not check.data["accounted"] else None
    report = {
        "state": "closed" if closing else waiting or ("transferred" if transfer else "to_transfer"),
        "opened_at": stamp(logged[0].at),
        "hearings": [{name: told for name, told in each.items() if name != "report"} for each in hearings],
        "checked": signed(check) if check else None,
        "transferred": signed(transfer) if transfer else None,
        "transferred_to": transfer.data["to"] if transfer else None,
        "reason": closing.data["reason"] if closing else "",
        "incident": closing.data.get("incident") if closing else None,
    }
    yield Record("beacon_report", subject.id, report, frozenset(KEEPERS))


def check_transfer(transfer: Data, report: Data | None) -> None:
    if report is None:
        raise Refusal("unknown_report", "Log the beacon report first.")
    if not (report["checked"] and report["state"] != "aircraft_missing") and not transfer.get("reason"):
        raise Refusal(
            "aircraft_not_accounted",
            "Account for all aircraft before the transfer, or say why it cannot wait.",
        )


def checked_line(event: Event, _: Subject) -> str:
    found = "all aircraft are" if event.data["accounted"] else "an aircraft is not"
    return f"Distress beacon: {found} accounted for"


def transferred_line(event: Event, _: Subject) -> str:
    early = f", without waiting for the aircraft: {event.data['reason']}" if event.data.get("reason") else ""
    return f"Distress beacon: transferred to {event.data['to']}{early}"
