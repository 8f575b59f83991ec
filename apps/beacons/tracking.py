"""Passes on to a desk's open incidents the little of its receiver's traffic that concerns them."""

from datetime import datetime
from uuid import UUID

from apps.beacons.models import Ship
from apps.incidents.models import Incident
from apps.log.batch import Batch, writing
from apps.log.models import Log
from apps.log.store import Store
from ioer.beacons import tracks
from ioer.log.model import Record
from ioer.units.model import RESPONDING


def _track_units(batch: Batch, organisation: UUID) -> None:
    roll = batch.get("unit_roll", "unit_roll")
    units = [each for each in (roll.data["units"] if roll else ()) if each["state"] in RESPONDING]
    recent = Ship.objects.filter(organisation=organisation, at__gte=batch.arrived - tracks.FRESH)
    for unit in units:
        ship = recent.filter(mmsi=unit["mmsi"]).first() if unit["mmsi"] else None
        if ship is None or ship.at is None:
            continue
        last = batch.get("unit_fix", f"ais:{unit['id']}")
        if last is None or ship.at - datetime.fromisoformat(last.data["at"]) >= tracks.TRACK_INTERVAL:
            motion = {"course": ship.course, "speed_knots": ship.speed_knots}
            data = {"unit": unit["id"], "position": [ship.lat, ship.lon], "motion": motion}
            batch.write(tracks.TRACKED, data, None, "watch", at=ship.at)


def _forward(batch: Batch, signal: Record) -> None:
    known = batch.get("signal", signal.id)
    if known is None or known.data["last_heard"] < signal.data["last_heard"]:
        batch.write(tracks.FORWARDED, {"signal": signal.id, "state": signal.data}, None, "watch")


def pass_on(organisation: UUID) -> None:
    if (log := Log.objects.filter(pk=organisation).first()) is None:
        return
    desk = Store(log)
    listings = {record.id: record.data for record in desk.records_of("listing")}

    def heir(incident: str | None) -> str | None:
        into = listings[incident]["joined_into"] if incident in listings else None
        return heir(into) if into else incident

    taken = [(heir(each.data["incident"]), each) for each in desk.records_of("signal")]
    for incident, listing in listings.items():
        if listing["outcome"] or listing["joined_into"] or "consultation" in listing:
            continue
        with writing(incident) as batch:
            # True positions have no place on an exercise's clock once it has been moved.
            if not batch.log.clock:
                _track_units(batch, organisation)
            for signal in (signal for home, signal in taken if home == incident):
                _forward(batch, signal)


def pass_on_to_new(incident: UUID) -> None:
    """A device sends a new incident and the desk's note of its signal apart, so the note may come first."""
    for desk in Log.objects.filter(pk__in=Incident.objects.filter(pk=incident).values("desks")):
        if any(each.data["incident"] == str(incident) for each in Store(desk).records_of("signal")):
            pass_on(desk.id)
