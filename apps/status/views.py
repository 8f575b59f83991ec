from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.permissions import AdminView
from apps.api.schema import answers
from apps.status import reading


class StatusView(AdminView):
    @extend_schema(responses=answers(reading.ServerStatus))
    def get(self, request: Request) -> Response:
        """The database, Redis, the clock and undelivered alerts. For administrators."""
        return Response(reading.status())
