from typing import TypedDict

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.api.errors import cleaned
from apps.api.schema import answers
from apps.search.requests import DriftRequest
from ioer.positions import Located, Point, written
from ioer.search.asking import change_of, drift_of


class Datums(TypedDict):
    left: Located
    right: Located


class DriftView(APIView):
    @extend_schema(request=DriftRequest, responses=answers(Datums))
    def post(self, request: Request) -> Response:
        """The datums to the left and right of downwind. Land is not modelled, nor tides unless entered."""
        asked = cleaned(DriftRequest, request)
        changes = [change_of(each["hour"], each) for each in asked.get("changes", ())]
        datums = drift_of(asked, Point(**asked["position"]), asked["hours"], changes).datums()
        left, right = (Located(lat=each.lat, lon=each.lon, text=written(each)) for each in datums)
        return Response(Datums(left=left, right=right))
