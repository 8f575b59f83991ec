from datetime import timedelta
from heapq import nsmallest
from math import cos, radians, sin
from typing import Any, Literal, TypedDict
from uuid import UUID

from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.accounts.models import Account
from apps.api.errors import cleaned
from apps.api.fields import text
from apps.api.schema import answers
from apps.beacons.models import Receiver, Ship
from apps.beacons.receiving import receive
from apps.beacons.tracking import pass_on
from apps.incidents.models import Incident
from apps.log.access import member_of, viewer_of
from apps.log.models import Log
from apps.log.store import Store
from ioer.beacons.tracks import FRESH
from ioer.log.times import stamp
from ioer.positions import Point, range_and_bearing, written
from ioer.roles import RESCUE_CENTRE

_SHOWN = 10
_STOPPED_AFTER = timedelta(minutes=1)


class SentencesSerializer(serializers.Serializer[Any]):
    text = text(500_000)


class Reception(TypedDict):
    # New ones. A repeat raises none.
    alerts: int
    distress: int
    ships: int
    tests: int
    other: int
    bad_checksums: int
    unreadable: int


class ReceiverState(TypedDict):
    state: Literal["none", "listening", "stopped"]
    running_at: str | None
    heard_at: str | None


class NearShip(TypedDict):
    mmsi: str
    name: str
    call_sign: str
    position: str
    at: str
    speed_knots: float | None
    # From the casualty.
    miles: float
    bearing: int


class NearShips(TypedDict):
    ships: list[NearShip]


def _watchkeeper(request: Request, organisation: UUID) -> Account:
    account = account_of(request)
    if viewer_of(account, Log.Kind.ORGANISATION, organisation).isdisjoint(RESCUE_CENTRE):
        raise PermissionDenied("The receiver is for the watch and mission coordinators.", "forbidden")
    return account


class ReceiverView(APIView):
    @extend_schema(responses=answers(ReceiverState))
    def get(self, request: Request, id: UUID) -> Response:
        """Whether `ioer listen` is running for this organisation, and when it last heard anything."""
        _watchkeeper(request, id)
        if (pulse := Receiver.objects.filter(pk=id).first()) is None:
            return Response({"state": "none", "running_at": None, "heard_at": None})
        state = "stopped" if timezone.now() - pulse.running_at > _STOPPED_AFTER else "listening"
        heard_at = pulse.heard_at and stamp(pulse.heard_at)
        return Response({"state": state, "running_at": stamp(pulse.running_at), "heard_at": heard_at})


class SentencesView(APIView):
    @extend_schema(request=SentencesSerializer, responses=answers(Reception))
    def post(self, request: Request, id: UUID) -> Response:
        """Reads NMEA 0183 sentences as if the organisation's receiver had just heard them."""
        account = _watchkeeper(request, id)
        from ioer.beacons.nmea import Reader  # Its library would slow every command's start.

        reader = Reader()
        reader.feed(cleaned(SentencesSerializer, request)["text"])
        traffic = reader.take(last=True)
        traffic.counts["alerts"] = receive(id, traffic, account)
        pass_on(id)
        return Response({name: traffic.counts[name] for name in Reception.__annotations__})


def _apart(one: Point, other: Point) -> float:
    """The haversine, which orders thousands of ships far quicker than a geodesic would."""
    north, east = radians(other.lat - one.lat), radians(other.lon - one.lon)
    return sin(north / 2) ** 2 + cos(radians(one.lat)) * cos(radians(other.lat)) * sin(east / 2) ** 2


def _near(scene: Point, ship: dict[str, Any]) -> NearShip:
    where = Point(ship["lat"], ship["lon"])
    miles, bearing = range_and_bearing(scene, where)
    return {
        "mmsi": ship["mmsi"],
        "name": ship["name"],
        "call_sign": ship["call_sign"],
        "position": written(where),
        "at": stamp(ship["at"]),
        "speed_knots": ship["speed_knots"],
        "miles": round(miles, 1),
        "bearing": round(bearing) % 360,
    }


class NearShipsView(APIView):
    @extend_schema(responses=answers(NearShips))
    def get(self, request: Request, id: UUID) -> Response:
        """The ten ships nearest the casualty, of those heard on AIS in the last hour."""
        member_of(account_of(request), id, (*RESCUE_CENTRE, "osc"))
        store = Store(Log.objects.get(pk=id))
        if (casualty := store.record(("casualty", "casualty"))) is None:
            return Response({"ships": []})
        scene, radio = Point(casualty.data["lat"], casualty.data["lon"]), store.record(("radio", "radio"))
        desks = Incident.objects.get(pk=id).desks.all()
        heard = Ship.objects.filter(organisation__in=desks, at__gte=timezone.now() - FRESH)
        others = heard.exclude(mmsi=radio.data.get("mmsi", "") if radio else "").order_by("at").values()
        ships: dict[str, dict[str, Any]] = {ship["mmsi"]: dict(ship) for ship in others}
        nearest = nsmallest(
            _SHOWN, ships.values(), lambda ship: _apart(scene, Point(ship["lat"], ship["lon"]))
        )
        return Response({"ships": [_near(scene, ship) for ship in nearest]})
