"""One fold serves a flight in its organisation's log and, once it has become one, in its incident's."""

from collections.abc import Iterator

from ioer.flights.drafting import alr_of
from ioer.flights.duties import duties_of
from ioer.flights.phases import CODE_WORDS
from ioer.flights.progress import ALR_SENT, Progress, progress_of
from ioer.flights.record import Flight, flight_of
from ioer.flights.settings import READERS, settings_of
from ioer.flights.sheets import SEARCHERS, sheets_of
from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.map import marks
from ioer.prompts.circumstances import circumstance, those_that_hold


def _for_the_incident(subject: Subject, flight: Flight, progress: Progress) -> Iterator[Record]:
    source, mishap = f"flight:{subject.id}", flight["mishap"]
    missing = flight["state"] not in ("landed", "cancelled")
    yield from those_that_hold(
        source,
        aircraft_emergency=missing,
        aircraft_unheard=progress.followed,
        # Until someone chooses, the steps of both lists are shown.
        short_range=missing and flight["range"] != "long",
        long_range=missing and flight["range"] != "short",
        aircraft_position_known=any(fix["where"] for fix in progress.track),
        aircraft_manifest=flight["manifest"],
        aircraft_accident=flight["state"] == "down" or (mishap and mishap["kind"] == "accident"),
        aircraft_mishap_recorded=mishap,
        aircraft_incident=True,
    )
    for phase, word in CODE_WORDS.items():
        if any(word in event.data["text"] for event in subject.of(ALR_SENT)):
            yield circumstance("alr_sent", f"{source}:{phase}", phase)
    track = [where for fix in progress.track if (where := fix["where"])]
    if len(track) > 1:
        yield marks.line(source, track, f"Track of {flight['callsign']}", SEARCHERS, dashed=True)


def fold_flight(subject: Subject) -> Iterator[Record]:
    if (progress := progress_of(subject)) is None:
        return
    settings, incident = settings_of(subject), subject.get("incident", "incident")
    flight = flight_of(subject, progress, settings)
    yield Record("flight", subject.id, flight, READERS)
    if flight["incident"] and incident is None:
        return
    yield from duties_of(subject, flight, incident.data if incident else None)
    yield from sheets_of(subject, flight, progress, incident is not None)
    if flight["phase"] or progress.state not in ("landed", "cancelled"):
        yield Record("alr", subject.id, alr_of(subject, progress, flight["phase"], settings), READERS)
    if incident:
        yield from _for_the_incident(subject, flight, progress)
