from typing import TypedDict

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.api.schema import answers


class ChartTiles(TypedDict):
    # With {z}, {x} and {y}. Empty when the installation has none.
    url: str
    credit: str


class TilesView(APIView):
    @extend_schema(
        description="Where this installation's chart tiles come from.", responses=answers(ChartTiles)
    )
    def get(self, request: Request) -> Response:
        return Response(ChartTiles(url=settings.TILES_URL, credit=settings.TILES_CREDIT))
