"""Stores what a receiver heard: distress in the desk's log, and ships in a table."""

from datetime import datetime, timedelta
from typing import TYPE_CHECKING
from uuid import UUID, uuid4

from django.utils import timezone

from apps.accounts.models import Account
from apps.beacons.models import Ship
from apps.log.batch import Batch, exclusively, start_log, writing
from apps.log.models import Log
from ioer.beacons import signals
from ioer.beacons.heard import Call, Sighting
from ioer.deadlines.alerts import alert_id

if TYPE_CHECKING:
    from ioer.beacons.nmea import Traffic

_KEPT = timedelta(days=7)
_COLUMNS = ["name", "call_sign", "lat", "lon", "course", "speed_knots", "at", "heard"]
_AT_ONCE = 500


def sight(organisation: UUID, sightings: list[Sighting], now: datetime) -> None:
    known = Ship.objects.filter(organisation=organisation, mmsi__in={each.mmsi for each in sightings})
    ships = {
        row["mmsi"]: Ship(organisation_id=organisation, **row) for row in known.values("mmsi", *_COLUMNS)
    }
    for seen in sightings:
        ship = ships.get(seen.mmsi) or Ship(organisation_id=organisation, mmsi=seen.mmsi)
        ships[seen.mmsi], ship.heard = ship, now
        ship.name, ship.call_sign = seen.name or ship.name, seen.call_sign or ship.call_sign
        at = min(seen.at or now, now)
        if seen.where and (ship.at is None or at >= ship.at):
            ship.lat, ship.lon = seen.where
            ship.course, ship.speed_knots, ship.at = seen.course, seen.speed_knots, at
    Ship.objects.bulk_create(
        ships.values(), update_conflicts=True, update_fields=_COLUMNS, unique_fields=["organisation", "mmsi"]
    )


def _closed(batch: Batch, incident: str | None) -> bool:
    listing = batch.get("listing", incident) if incident else None
    return bool(listing and (listing.data["outcome"] or _closed(batch, listing.data["joined_into"])))


def _continued(batch: Batch, call: Call, ids: list[str]) -> str | None:
    """The signal that this call is a repeat of. `ids` has the newest first."""
    for key in ids:
        signal = batch.get("signal", key)
        if signal and signals.concerns(signal.data, call):
            alert = batch.get("alert", alert_id(f"signal:{key}", signal.data["first_heard"]))
            seen = bool(alert and alert.data["acknowledged"])
            closed = _closed(batch, signal.data["incident"])
            afresh = signals.starts_afresh(signal.data, call, batch.arrived, seen=seen, closed=closed)
            return None if afresh else key
    return None


def _hear(batch: Batch, calls: list[Call], author: Account | None) -> int:
    by_mmsi: dict[str, list[str]] = {}
    for known in sorted(batch.store.records_of("signal"), key=lambda each: each.data["first_heard"]):
        by_mmsi.setdefault(known.data["mmsi"], []).insert(0, known.id)
    raised = 0
    for call in calls:
        ids = by_mmsi.setdefault(call["mmsi"], [])
        if (key := _continued(batch, call, ids)) is None:
            ids.insert(0, key := str(uuid4()))
            raised += call["how"] != "cancellation"
        elif (signal := batch.get("signal", key)) and not signals.is_news(signal.data, call, batch.arrived):
            continue
        ship = Ship.objects.filter(organisation=batch.log.id, mmsi=call["mmsi"]).values("name", "call_sign")
        batch.write(signals.HEARD, {"signal": key, **call, **(ship.first() or {})}, author, "watch")
    return raised


def receive(organisation: UUID, traffic: "Traffic", author: Account | None = None) -> int:
    """Gives the number of alerts raised. Storing the same traffic again does no harm."""
    now = timezone.now()
    for start in range(0, len(traffic.sightings), _AT_ONCE):
        with exclusively():
            sight(organisation, traffic.sightings[start : start + _AT_ONCE], now)
            Ship.objects.filter(heard__lt=now - _KEPT).delete()
    if not traffic.calls:
        return 0
    with exclusively():
        start_log(organisation, Log.Kind.ORGANISATION)
    with writing(organisation) as batch:
        return _hear(batch, traffic.calls, author)
