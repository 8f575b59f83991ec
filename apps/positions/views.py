from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.api.schema import answers
from ioer.positions import Located, read_position, written


class PositionView(APIView):
    @extend_schema(
        description="Reads a position, and writes it back in degrees and decimal minutes.",
        parameters=[OpenApiParameter("text", required=True)],
        responses=answers(Located),
    )
    def get(self, request: Request) -> Response:
        point = read_position(request.query_params.get("text", ""))
        return Response(Located(lat=point.lat, lon=point.lon, text=written(point)))
