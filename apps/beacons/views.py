from heapq import nsmallest
from math import cos, radians, sin
from typing import Any, TypedDict
from uuid import UUID

from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.errors import cleaned
from apps.api.fields import text
from apps.api.schema import answers
from apps.beacons.models import Ship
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


class SentencesView(APIView):
    @extend_schema(request=SentencesSerializer, responses=answers(Reception))
    def post(self, request: Request, id: UUID) -> Response:
        """Reads NMEA 0183 sentences as if the organisation's receiver had just heard them."""
        account = account_of(request)
        if viewer_of(account, Log.Kind.ORGANISATION, id).isdisjoint(RESCUE_CENTRE):
            raise PermissionDenied("Only the watch or a mission coordinator feeds the receiver.", "forbidden")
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
