"""A flight's deadlines. Each follows from its entries alone, so all are known before any is missed."""

from collections.abc import Iterator
from datetime import datetime

from ioer.deadlines.duties import deadline
from ioer.flights.phases import CODE_WORDS, rank
from ioer.flights.progress import MAYDAY, TRANSFERRED
from ioer.flights.record import Flight
from ioer.flights.settings import FOLLOWERS
from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import RESCUE_CENTRE

_REPORTS = {"take_off": "Flight's take-off", "check_in": "Flight's check-in", "arrival": "Flight's arrival"}


def duties_of(subject: Subject, flight: Flight, incident: Data | None) -> Iterator[Record]:
    transfer = subject.latest(TRANSFERRED)
    # An aircraft that has been heard from again is still followed after its false alarm is closed.
    flying_on = bool(
        transfer and (flight["last_contact"] or "") > stamp(transfer.at) and not flight["trouble"]
    )

    def duty(name: str, due: str, text: str, done: object, *more: str, lasting: bool = flying_on) -> Record:
        return deadline(
            f"{name}:{subject.id}",
            purpose=name,
            due=datetime.fromisoformat(due),
            text=text,
            detail=flight["callsign"],
            roles=("dispatcher", *more),
            watchers=FOLLOWERS,
            done=bool(done),
            screen=f"flights/{subject.id}",
            outlives_closing=lasting,
        )

    told = {(each["cause"], each["party"]): each["made"] for each in flight["notifications"]}
    # Opening an incident tells nobody until the rescue centre has acknowledged it.
    centre_knows = bool(incident and incident["acknowledged"]) and not flying_on
    if expected := flight["expected"]:
        # A miss from before the incident has sounded once, and is what the incident is about.
        known = transfer and expected["due"] < stamp(transfer.at)
        yield duty("flight_report", expected["due"], _REPORTS[expected["report"]], known)
        done = told.get(("overdue", "coordinator")) or centre_knows
        yield duty("flight_notification", expected["notify_by"], "Notifying an overdue flight", done, "err")
    if ("mayday", "air_traffic") in told:
        heard = stamp(subject.of(MAYDAY)[0].at)
        yield duty("mayday_relay", heard, "Relay of a Mayday to air traffic", told["mayday", "air_traffic"])
    for phase, word in CODE_WORDS.items():
        if first := next((each for each in flight["triggers"] if each["phase"] == phase), None):
            done = rank(flight["phase"]) >= rank(phase)
            deciders = RESCUE_CENTRE if incident else ()
            yield duty(f"flight_{word.lower()}", first["at"], f"Decision on {word}", done, *deciders)
    if mishap := flight["mishap"]:
        text = f"Aircraft {mishap['kind']} report"
        yield duty("mishap_report", mishap["due"], text, mishap["sent"], "err", lasting=True)
        everyone = all(made for (cause, _), made in told.items() if cause == "mishap")
        text = f"Notifications of an aircraft {mishap['kind']}"
        yield duty("mishap_notifications", mishap["due"], text, everyone, "err", lasting=True)
